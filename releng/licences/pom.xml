<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests the tool that licences.xml runs, and what the update site and the products carry. It is built after them. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.slotlease</groupId>
    <artifactId>org.slotlease.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.slotlease.licences</artifactId>
  <packaging>pom</packaging>
  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
