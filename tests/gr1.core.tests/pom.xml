<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>gr1.core.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.core</artifactId></dependency>
  </dependencies>

  <!-- The tests of the service use the explicit-state solver too. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions><execution><goals><goal>test-jar</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
