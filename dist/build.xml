<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the download in target/image, and zips it. pom.xml runs this. -->
<project name="dist" default="zip">
  <condition property="windows"><os family="windows"/></condition>
  <condition property="linux"><os name="Linux"/></condition>
  <condition property="system" value="windows"><isset property="windows"/></condition>
  <condition property="system" value="linux"><isset property="linux"/></condition>
  <condition property="system" value="macos"><os family="mac"/></condition>
  <condition property="arch" value="x86_64" else="${os.arch}"><os arch="amd64"/></condition>
  <condition property="scripts" value="*.cmd" else="wayout *.sh"><isset property="windows"/></condition>

  <property name="root" location=".."/>
  <property name="image" location="target/image"/>
  <property name="folder" value="wayout-${version}"/>

  <target name="files">
    <fail unless="system" message="The download can be built on Linux, macOS and Windows only."/>
    <delete dir="${image}"/>
    <copy todir="${image}/bin"><fileset dir="src/bin" includes="${scripts}"/></copy>
    <copy todir="${image}/lib">
      <fileset file="${root}/cli/target/wayout.jar"/>
      <fileset dir="${root}/cli/src/launcher" includes="*.options ${scripts}"/>
    </copy>
    <copy todir="${image}/samples"><fileset dir="${root}/samples" includes="*.ifc *.dxf *.yaml"/></copy>
    <copy todir="${image}">
      <fileset dir="${root}" includes="README.md docs/** schemas/**"/>
    </copy>
    <copy todir="${image}/licences/libraries" includeEmptyDirs="false"><fileset dir="target/notices"/></copy>
  </target>

  <target name="runtime" depends="files">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <!-- What jdeps finds in the jar. -->
      <arg value="--add-modules=java.compiler,java.desktop,java.instrument,java.naming,java.net.http,java.prefs"/>
      <arg value="--add-modules=java.rmi,java.security.jgss,java.sql,jdk.management,jdk.unsupported"/>
      <!-- What it cannot find: drawings' code pages, the curves of https, and where Thai lines may break. -->
      <arg value="--add-modules=jdk.charsets,jdk.crypto.ec,jdk.localedata"/>
      <arg line="--include-locales=en,th --no-header-files --no-man-pages"/>
      <arg value="--output=${image}/runtime"/>
    </exec>
  </target>

  <!-- With the new runtime, so a module that the usual jobs miss fails the build. -->
  <target name="classes" depends="runtime">
    <delete dir="target/rehearsal"/>
    <exec executable="${image}/runtime/bin/java" failonerror="true">
      <arg value="@${image}/lib/jvm.options"/>
      <arg value="-XX:DumpLoadedClassList=${basedir}/target/classes.list"/>
      <arg value="-cp"/>
      <arg file="${image}/lib/wayout.jar"/>
      <arg value="org.wayout.cli.Rehearsal"/>
      <arg file="${image}/samples"/>
      <arg file="target/rehearsal"/>
    </exec>
    <loadfile property="unshared" srcFile="${root}/cli/src/launcher/unshared.txt">
      <filterchain>
        <striplinecomments><comment value="#"/></striplinecomments>
        <tokenfilter delimOutput="|"/>
        <tokenfilter><replaceregex pattern="\|$" replace=""/></tokenfilter>
      </filterchain>
    </loadfile>
    <copy file="target/classes.list" todir="${image}/lib">
      <filterchain><linecontainsregexp negate="true"><regexp pattern="${unshared}"/></linecontainsregexp></filterchain>
    </copy>
  </target>

  <target name="completion" depends="runtime" unless="windows">
    <mkdir dir="${image}/share"/>
    <exec executable="${image}/runtime/bin/java" failonerror="true" logError="true"
      output="${image}/share/wayout-completion.bash">
      <arg value="-jar"/>
      <arg file="${image}/lib/wayout.jar"/>
      <arg value="completion"/>
    </exec>
  </target>

  <target name="linux" depends="classes" if="linux">
    <exec executable="sh" failonerror="true">
      <arg file="src/linux/bundle-libraries"/>
      <arg file="${image}"/>
    </exec>
    <exec executable="sh" failonerror="true">
      <arg file="src/linux/archive-classes"/>
      <arg file="${image}"/>
    </exec>
  </target>

  <target name="zip" depends="classes,completion,linux">
    <property name="programs" value="bin/* runtime/bin/* runtime/lib/jspawnhelper"/>
    <delete><fileset dir="target" includes="*.zip"/></delete>
    <zip destfile="target/${folder}-${system}-${arch}.zip" encoding="UTF-8">
      <zipfileset dir="${image}" prefix="${folder}" excludes="${programs}"/>
      <zipfileset dir="${image}" prefix="${folder}" includes="${programs}" filemode="755"/>
    </zip>
  </target>
</project>
