<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs an archive for each platform, and the update site, each with the licences of what it holds. -->
<project default="archives">
  <property name="out" location="${project.build.directory}"/>
  <property name="launcher" location="${gr1.root}/releng/launcher"/>
  <property name="products" location="${gr1.root}/releng/gr1.product/target/products/gr1"/>
  <property name="top" value="gr1-${gr1.version}"/>

  <!-- SPDX keeps the text of a licence as a JSON string on one line. -->
  <macrodef name="licence">
    <attribute name="id"/>
    <sequential>
      <copy tofile="${out}/common/licenses/@{id}.txt" encoding="UTF-8">
        <javaresource name="resources/stdlicenses/@{id}.json" classpathref="maven.plugin.classpath"/>
        <filterchain>
          <linecontains><contains value='"licenseText":'/></linecontains>
          <tokenfilter>
            <replaceregex pattern='^\s*"licenseText": "(.*)",?$' replace="\1"/>
            <replacestring from="\n" to="&#10;"/>
            <replacestring from="\t" to="&#9;"/>
            <replacestring from='\"' to='"'/>
            <native2asciifilter reverse="true"/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="unix">
    <attribute name="platform"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="${out}/${top}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="${top}" dir="${launcher}" includes="gr1" filemode="755"/>
        <tarfileset prefix="${top}/lib" dir="${launcher}" includes="system.sh run.sh"/>
        <tarfileset prefix="${top}" dir="${out}/common"/>
        <tarfileset prefix="${top}/eclipse" dir="${products}/@{product}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="common">
    <licence id="0BSD"/>
    <licence id="Apache-2.0"/>
    <licence id="BSD-3-Clause"/>
    <licence id="EPL-1.0"/>
    <licence id="EPL-2.0"/>
    <licence id="LGPL-2.0-or-later"/>
    <licence id="MIT"/>
    <licence id="Unicode-3.0"/>
    <licence id="W3C-19980720"/>
    <copy file="THIRD-PARTY.md" todir="${out}/common/licenses"/>
    <copy todir="${out}/common/lib">
      <file file="${gr1.root}/bundles/gr1.cli/target/gr1.jar"/>
      <file file="${launcher}/workbench.ini"/>
    </copy>
    <copy todir="${out}/common">
      <fileset dir="${gr1.root}" includes="README.md LICENSE* docs/ examples/"/>
    </copy>
  </target>

  <target name="archives" depends="common">
    <unix platform="linux-x86_64" product="linux/gtk/x86_64"/>
    <unix platform="linux-aarch64" product="linux/gtk/aarch64"/>
    <unix platform="macos-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <unix platform="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

    <mkdir dir="${out}/windows"/>
    <fixcrlf srcdir="${launcher}" includes="gr1.cmd" destdir="${out}/windows" eol="crlf"/>
    <zip destfile="${out}/${top}-windows-x86_64.zip">
      <zipfileset prefix="${top}" dir="${out}/windows"/>
      <zipfileset prefix="${top}" dir="${out}/common"/>
      <zipfileset prefix="${top}/eclipse" dir="${products}/win32/win32/x86_64"/>
    </zip>

    <zip destfile="${out}/${top}-update-site.zip">
      <fileset dir="${gr1.root}/releng/gr1.site/target/repository"/>
      <fileset dir="${out}/common" includes="licenses/"/>
    </zip>
  </target>
</project>
