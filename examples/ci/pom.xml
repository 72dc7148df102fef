<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of your own. `mvn verify` checks the scenarios in src/main/tdma, runs them, and judges their expect lines. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>plant-network</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where this example finds the tool in a built checkout. Point it at your copy, here or with -D. -->
    <slotlease.jar>${project.basedir}/../../plugins/org.slotlease.cli/target/slotlease.jar</slotlease.jar>
    <xtext.version>2.42.0</xtext.version>
    <studies>${project.build.directory}/studies</studies>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtext-maven-plugin</artifactId>
        <version>${xtext.version}</version>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
        <configuration>
          <sourceRoots><sourceRoot>${project.basedir}/src/main/tdma</sourceRoot></sourceRoots>
          <languages>
            <language>
              <setup>org.slotlease.dsl.TdmaStandaloneSetup</setup>
              <javaSupport>false</javaSupport>
              <outputConfigurations>
                <outputConfiguration><outputDirectory>${studies}</outputDirectory></outputConfiguration>
              </outputConfigurations>
            </language>
          </languages>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>org.slotlease</groupId>
            <artifactId>slotlease</artifactId>
            <version>0.1.0</version>
            <scope>system</scope>
            <systemPath>${slotlease.jar}</systemPath>
          </dependency>
          <!-- That jar has its own EMF and Eclipse runtime. The plugin's would clash with it, and their versions float. -->
          <dependency>
            <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.builder.standalone</artifactId><version>${xtext.version}</version>
            <exclusions>
              <exclusion><groupId>org.eclipse.emf</groupId><artifactId>*</artifactId></exclusion>
              <exclusion><groupId>org.eclipse.platform</groupId><artifactId>*</artifactId></exclusion>
              <exclusion><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId></exclusion>
            </exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.ecore</artifactId><version>${xtext.version}</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.smap</artifactId><version>${xtext.version}</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>${xtext.version}</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.37.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <!-- A scenario that was renamed or removed must not run again. -->
            <id>forget</id>
            <phase>initialize</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${studies}"/>
                <delete dir="${project.build.directory}/surefire-reports"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>simulate</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- Runs every study, and only then fails, so that each one is in the report. -->
                <fileset id="studies" dir="${studies}" includes="*.sim.json"/>
                <apply executable="${java.home}/bin/java">
                  <arg value="-jar"/>
                  <arg file="${slotlease.jar}"/>
                  <arg value="run"/>
                  <srcfile/>
                  <arg value="--out"/>
                  <arg file="${project.build.directory}/results"/>
                  <arg value="--junit"/>
                  <targetfile/>
                  <fileset refid="studies"/>
                  <globmapper from="*.sim.json" to="${project.build.directory}/surefire-reports/TEST-*.xml"/>
                </apply>
                <resourcecount property="all" refid="studies"/>
                <resourcecount property="passed">
                  <fileset dir="${project.build.directory}" includes="surefire-reports/TEST-*.xml">
                    <not><contains text="&lt;failure "/></not>
                  </fileset>
                </resourcecount>
                <fail message="Only ${passed} of ${all} scenarios met their expect lines.">
                  <condition><not><equals arg1="${passed}" arg2="${all}"/></not></condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>unpacked-zip</id>
      <activation><file><exists>${basedir}/../../lib/slotlease.jar</exists></file></activation>
      <properties><slotlease.jar>${project.basedir}/../../lib/slotlease.jar</slotlease.jar></properties>
    </profile>
  </profiles>
</project>
