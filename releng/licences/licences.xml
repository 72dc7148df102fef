<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills target/legal with our licence and those of the libraries: of the ones named in "jars", or else of all. -->
<project default="licences">
  <target name="licences">
    <property name="jars" value=""/>
    <property name="tool" location="${project.build.directory}/licence-tool"/>
    <property name="legal" location="${project.build.directory}/legal"/>
    <delete dir="${legal}"/>
    <mkdir dir="${tool}"/>
    <javac srcdir="${checkout}/releng/licences/src" destdir="${tool}" encoding="UTF-8" includeantruntime="false"/>
    <java classname="org.slotlease.licences.LicenceFolder" classpath="${tool}"
          jvm="${java.home}/bin/java" fork="true" failonerror="true">
      <arg file="${checkout}"/>
      <arg file="${settings.localRepository}"/>
      <arg file="${legal}/licences"/>
      <arg line="${jars}"/>
    </java>
    <copy todir="${legal}"><fileset dir="${checkout}" includes="LICENSE NOTICE"/></copy>
  </target>
</project>
