<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr1</groupId>
    <artifactId>gr1.tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>gr1.install.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <dependencies>
    <dependency><groupId>gr1</groupId><artifactId>gr1.product</artifactId><type>eclipse-repository</type></dependency>
    <dependency><groupId>gr1</groupId><artifactId>gr1.site</artifactId><type>eclipse-repository</type></dependency>
    <!-- Modules build in parallel, but those that open windows take turns on the display. -->
    <dependency>
      <groupId>gr1</groupId><artifactId>gr1.ui.tests</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <properties>
    <bare>${project.build.directory}/eclipse</bare>
    <beside>${project.build.directory}/beside-xtext</beside>
    <!-- The oldest Xtext that the plug-in accepts, in Maven's spelling and in OSGi's. -->
    <own.xtext>2.41.0</own.xtext>
    <own.xtext.bundle>2.41.0.v20251124-0739</own.xtext.bundle>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>own-xtext</id>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/xtext/plugins</outputDirectory>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId><version>${own.xtext}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.util</artifactId><version>${own.xtext}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase.lib</artifactId><version>${own.xtext}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtend.lib</artifactId><version>${own.xtext}</version></artifactItem>
                <artifactItem><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtend.lib.macro</artifactId><version>${own.xtext}</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- First a platform with nothing of ours in it, -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>bare-platform</id>
            <phase>package</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../../releng/gr1.product/target/repository</repositories>
              <installIUs>bare</installIUs>
              <destination>${bare}</destination>
              <profile>DefaultProfile</profile>
              <roaming>true</roaming>
              <p2os>${tycho.env.osgi.os}</p2os>
              <p2ws>${tycho.env.osgi.ws}</p2ws>
              <p2arch>${tycho.env.osgi.arch}</p2arch>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- whose own director then installs the feature from the update site: see install.xml. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>install-feature</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="install.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <testRuntime>p2Installed</testRuntime>
          <work>${bare}</work>
          <profileName>DefaultProfile</profileName>
          <systemProperties><gr1.xtext>${xtext.version}</gr1.xtext></systemProperties>
        </configuration>
        <executions>
          <execution>
            <id>beside-xtext</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <work>${beside}</work>
              <osgiDataDirectory>${beside}/data</osgiDataDirectory>
              <reportNameSuffix>beside-xtext</reportNameSuffix>
              <systemProperties><gr1.xtext>${own.xtext}</gr1.xtext></systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
