<?xml version="1.0" encoding="UTF-8"?>
<project default="jar">
  <target name="jar">
    <!-- Maven's class path also has what the bundles' POMs drag in. Keep only what the target platform pins. -->
    <loadresource property="pinned">
      <file file="${checkout}/releng/target-platform/slotlease.target"/>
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

    <pathconvert property="jars" pathsep=" ">
      <restrict><resources refid="bundles"/><not><name regex="org\.slotlease\.[^/\\]*$"/></not></restrict>
      <flattenmapper/>
    </pathconvert>
    <ant antfile="${checkout}/releng/licences/licences.xml"/>

    <!-- Under the LGPL a user must be able to replace it, so it is not merged. See JarStart. -->
    <restrict id="jfreechart"><resources refid="bundles"/><name regex="jfreechart-[^/\\]*$"/></restrict>
    <copy tofile="${project.build.directory}/jfreechart.jar">
      <!-- As published, and not the copy that Tycho has given a manifest. -->
      <restrict><resources refid="jfreechart"/><not><name regex="[/\\]bnd-[^/\\]*[/\\][^/\\]*$"/></not></restrict>
    </copy>

    <!-- Licences would overwrite each other here. They come from target/legal, where each library has a folder. -->
    <property name="merged" location="${project.build.directory}/merged"/>
    <unzip dest="${merged}">
      <difference><resources refid="bundles"/><resources refid="jfreechart"/></difference>
      <patternset excludes="plugin.xml module-info.class about* about_files/** LICENSE NOTICE META-INF/*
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
      <manifest>
        <attribute name="Main-Class" value="org.slotlease.cli.JarStart"/>
        <attribute name="Class-Path" value="jfreechart.jar"/>
      </manifest>
      <zipfileset prefix="META-INF" dir="${project.build.directory}/legal"/>
      <zipfileset prefix="spare-jfreechart" src="${project.build.directory}/jfreechart.jar" excludes="META-INF/**"/>
      <fileset dir="${merged}"/>
      <fileset dir="${project.build.outputDirectory}"/>
    </jar>
  </target>
</project>
