<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quadkit</groupId>
    <artifactId>quadkit</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>reports</artifactId>
  <description>What needs both a converter and a renderer: HTML pages, GIFs, views tables and frame timing</description>

  <properties>
    <!-- Nothing in this module is promised. -->
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.quadkit</groupId>
      <artifactId>viewer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
  </dependencies>
</project>
