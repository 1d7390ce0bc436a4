<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>gr1.archives</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.cli</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.product</artifactId><type>eclipse-repository</type></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.site</artifactId><type>eclipse-repository</type></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/archives.xml" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <!-- For its copies of the licence texts. -->
          <dependency>
            <groupId>org.spdx</groupId><artifactId>java-spdx-library</artifactId><version>2.0.1</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
