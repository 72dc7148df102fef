<?xml version="1.0" encoding="UTF-8"?>
<project default="jar">
  <target name="jar">
    <!-- Maven's class path also has what the bundles' POMs drag in. Keep only what the target platform pins. -->
    <loadresource property="pinned">
      <concat><fileset dir="${checkout}/releng/target-platform"/></concat>
      <filterchain>
        <linecontains><contains value="&lt;artifactId>"/></linecontains>
        <replaceregex pattern=".*&lt;artifactId>(.*)&lt;/artifactId>&lt;version>(.*)&lt;/version>.*" replace="\1-\2|"/>
        <striplinebreaks/>
      </filterchain>
    </loadresource>
    <restrict id="bundles">
      <path refid="maven.compile.classpath"/>
      <name regex="[/\\](${pinned}org\.slotlease\.[^/\\]*)\.jar$"/>
      <not><name regex="org\.(apache\.felix|osgi|eclipse\.(osgi|core|equinox\.(app|preferences|registry)))[^/\\]*$"/></not>
    </restrict>

    <property name="merged" location="${project.build.directory}/merged"/>
    <unzip dest="${merged}">
      <resources refid="bundles"/>
      <patternset excludes="plugin.xml module-info.class META-INF/*.MF META-INF/*.SF META-INF/*.RSA META-INF/*.LIST
                            META-INF/versions/** META-INF/maven/**"/>
    </unzip>

    <!-- EMF's bundles each keep their messages under this one name. -->
    <concat destfile="${merged}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
      <restrict>
        <archives><zips><resources refid="bundles"/></zips></archives>
        <name name="plugin.properties"/>
      </restrict>
    </concat>

    <jar destfile="${project.build.directory}/slotlease.jar" level="1">
      <manifest><attribute name="Main-Class" value="org.slotlease.cli.Main"/></manifest>
      <fileset dir="${merged}"/>
      <fileset dir="${project.build.outputDirectory}"/>
    </jar>
  </target>
</project>
