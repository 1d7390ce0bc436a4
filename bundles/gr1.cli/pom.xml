<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>gr1.cli</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.core</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.lang</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.formats</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.export</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.service</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.lsp</artifactId></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.libraries</artifactId><type>pom</type></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${project.build.directory}/gr1.jar</outputFile>
              <!-- The licences are shipped beside the jar: see releng/gr1.archives. -->
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/eclipse.inf</exclude>
                    <exclude>**/module-info.class</exclude>
                    <exclude>.api_description</exclude>
                    <exclude>META-INF/LICENSE</exclude>
                    <exclude>about.html</exclude>
                    <exclude>about.ini</exclude>
                    <exclude>about.mappings</exclude>
                    <exclude>about.properties</exclude>
                    <exclude>modeling32.png</exclude>
                    <exclude>plugin.xml</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>gr1.cli.Main</mainClass>
                  <manifestEntries><Implementation-Version>${gr1.version}</Implementation-Version></manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>plugin.properties</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
