<?xml version="1.0" encoding="UTF-8"?>
<project default="zip">
  <target name="zip">
    <property name="name" value="slotlease-${unqualifiedVersion}"/>
    <property name="jar" location="${project.build.directory}/slotlease.jar"/>
    <property name="staged" location="${project.build.directory}/staged"/>
    <mkdir dir="${staged}/completion"/>
    <mkdir dir="${staged}/bin"/>

    <!-- Derived from the commands themselves, so it knows every option. -->
    <java classname="picocli.AutoComplete" classpath="${jar}" jvm="${java.home}/bin/java" fork="true" failonerror="true">
      <arg value="--force"/>
      <arg value="--completionScript"/>
      <arg file="${staged}/completion/slotlease.bash"/>
      <arg value="org.slotlease.cli.Main"/>
    </java>
    <fixcrlf srcdir="${checkout}/releng/distribution" includes="*.cmd" destdir="${staged}/bin" eol="crlf"/>

    <zip destfile="${project.build.directory}/${name}.zip" level="1" encoding="UTF-8">
      <zipfileset prefix="${name}/bin" file="${checkout}/releng/distribution/slotlease" filemode="755"/>
      <zipfileset prefix="${name}/lib" dir="${project.build.directory}" includes="slotlease.jar jfreechart.jar"/>
      <zipfileset prefix="${name}" dir="${staged}"/>
      <zipfileset prefix="${name}" dir="${project.build.directory}/legal"/>
      <zipfileset prefix="${name}" dir="${checkout}" includes="README.md CONTRIBUTING.md CITATION.cff docs/** examples/**"
                  excludes="**/results/** **/target/**"/>
    </zip>
  </target>
</project>
