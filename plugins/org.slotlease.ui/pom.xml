<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.slotlease</groupId>
    <artifactId>org.slotlease.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.slotlease.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- The manual for Help, from the README and docs/. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <?m2e ignore?>
            <id>manual</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${checkout}/releng/manual/src/org/slotlease/manual/ManualPages.java"
                    classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <arg value="${checkout}"/>
                  <arg value="${project.build.outputDirectory}/manual"/>
                </java>
                <copy todir="${project.build.outputDirectory}/manual">
                  <fileset dir="${checkout}/docs" excludes="*.md"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>0.27.1</version></dependency>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.27.1</version></dependency>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>0.27.1</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
