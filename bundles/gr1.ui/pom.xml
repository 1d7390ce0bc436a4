<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>gr1.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The examples wizard reads its files from the bundle. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>examples</id>
            <phase>generate-resources</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <resources><resource><directory>${gr1.root}/examples</directory></resource></resources>
              <outputDirectory>examples</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration><filesets><fileset><directory>examples</directory></fileset></filesets></configuration>
      </plugin>
    </plugins>
  </build>
</project>
