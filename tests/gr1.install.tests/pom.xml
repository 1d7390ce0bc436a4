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
    <installation>${project.build.directory}/eclipse</installation>
  </properties>

  <build>
    <plugins>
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
              <destination>${installation}</destination>
              <profile>DefaultProfile</profile>
              <roaming>true</roaming>
              <p2os>${tycho.env.osgi.os}</p2os>
              <p2ws>${tycho.env.osgi.ws}</p2ws>
              <p2arch>${tycho.env.osgi.arch}</p2arch>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- whose own director then installs the feature, from the update site alone. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>install-feature</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true" timeout="180000">
                  <classpath><fileset dir="${installation}" includes="**/plugins/org.eclipse.equinox.launcher_*.jar"/></classpath>
                  <arg line="-nosplash -application org.eclipse.equinox.p2.director -installIU gr1.feature.feature.group"/>
                  <arg value="-repository"/>
                  <arg value="${project.baseUri}../../releng/gr1.site/target/repository"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <testRuntime>p2Installed</testRuntime>
          <work>${installation}</work>
          <profileName>DefaultProfile</profileName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
