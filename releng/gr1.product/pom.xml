<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>gr1.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <!-- The installation test takes its bare platform from this repository. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration><includeAllDependencies>true</includeAllDependencies></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-director-plugin</artifactId>
        <executions><execution><id>materialize</id><goals><goal>materialize-products</goal></goals></execution></executions>
        <configuration><products><product><id>gr1</id></product></products></configuration>
      </plugin>
    </plugins>
  </build>
</project>
