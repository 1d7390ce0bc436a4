<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>gr1.product.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.core</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.lang</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.formats</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.export</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.service</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.lsp</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.ui</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.cli</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.archives</artifactId><type>pom</type></dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>test</scope>
    </dependency>
    <!-- Modules build in parallel, but those that open windows take turns on the display. -->
    <dependency>
      <groupId>gr1</groupId><artifactId>gr1.install.tests</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
