<?xml version="1.0" encoding="UTF-8"?>
<!-- Installs the feature from the update site alone into a platform without it, and runs a scenario there. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.slotlease</groupId>
    <artifactId>org.slotlease.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.slotlease.site.tests</artifactId>
  <packaging>eclipse-repository</packaging>
  <properties>
    <installation>${project.build.directory}/products/bare/linux/gtk/x86_64</installation>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>install-and-run</id>
      <activation><os><name>linux</name><arch>amd64</arch></os></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution><id>platform</id><goals><goal>materialize-products</goal></goals></execution>
              <execution>
                <id>feature</id>
                <phase>pre-integration-test</phase>
                <goals><goal>director</goal></goals>
                <configuration>
                  <destination>${installation}</destination>
                  <profile>DefaultProfile</profile>
                  <repositories>${project.baseUri}../org.slotlease.site/target/repository</repositories>
                  <installIUs>org.slotlease.feature.feature.group</installIUs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property name="work" location="${project.build.directory}/work"/>
                    <copy file="${checkout}/examples/chain.tdma" todir="${work}"/>
                    <exec executable="${installation}/slotlease-ide" dir="${work}" failonerror="true">
                      <arg line="-data workspace -consoleLog -application org.slotlease.ui.run chain.tdma"/>
                    </exec>
                    <fail message="The installed feature drew no charts, or wrote to the workspace log.">
                      <condition>
                        <or>
                          <not><resourcecontains resource="${work}/results/Locked/report.html" substring="packet loss&lt;/text"/></not>
                          <available file="${work}/workspace/.metadata/.log"/>
                        </or>
                      </condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
