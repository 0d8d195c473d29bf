<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.contour</groupId>
  <artifactId>dev.contour.gradle.plugin</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Leads Gradle from the plugin id dev.contour to the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contour</groupId>
      <artifactId>contour-gradle-plugin</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>
</project>
