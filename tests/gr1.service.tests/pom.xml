<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>gr1.service.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.core</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.lang</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.formats</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.export</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.service</artifactId></dependency>
    <dependency>
      <groupId>gr1</groupId><artifactId>gr1.core.tests</artifactId><version>${project.version}</version>
      <type>test-jar</type><scope>test</scope>
    </dependency>
  </dependencies>
</project>
