<?xml version="1.0" encoding="UTF-8"?>
<!-- Installs the update site into the bare platform, and into a copy that has an Xtext of its own. -->
<project default="install">
  <makeurl property="site" file="${gr1.root}/releng/gr1.site/target/repository"/>
  <makeurl property="xtext.site" file="${project.build.directory}/xtext-site" validate="false"/>

  <macrodef name="eclipse">
    <attribute name="in"/>
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true" timeout="180000">
        <classpath><fileset dir="@{in}" includes="**/plugins/org.eclipse.equinox.launcher_*.jar"/></classpath>
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="-nosplash -application org.eclipse.equinox.p2.@{application}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <macrodef name="install">
    <attribute name="in"/>
    <attribute name="units"/>
    <attribute name="from"/>
    <sequential>
      <eclipse in="@{in}" application="director">
        <arg value="-installIU"/><arg value="@{units}"/>
        <arg value="-repository"/><arg value="@{from}"/>
      </eclipse>
    </sequential>
  </macrodef>

  <target name="install">
    <copy todir="${beside}"><fileset dir="${bare}"/></copy>
    <install in="${bare}" units="gr1.feature.feature.group" from="${site}"/>

    <eclipse in="${beside}" application="publisher.FeaturesAndBundlesPublisher">
      <arg value="-source"/><arg value="${project.build.directory}/xtext"/>
      <arg value="-metadataRepository"/><arg value="${xtext.site}"/>
      <arg value="-artifactRepository"/><arg value="${xtext.site}"/>
      <arg value="-publishArtifacts"/>
    </eclipse>
    <!-- As roots at exact versions, like a feature's bundles, these cannot be updated away. Our site lends Guice and Guava. -->
    <property name="at" value="/${own.xtext.bundle}"/>
    <install in="${beside}" from="${xtext.site},${site}"
        units="org.eclipse.xtext${at},org.eclipse.xtext.util${at},org.eclipse.xtext.xbase.lib${at},org.eclipse.xtend.lib${at},org.eclipse.xtend.lib.macro${at}"/>
    <install in="${beside}" units="gr1.feature.feature.group" from="${site}"/>
  </target>
</project>
