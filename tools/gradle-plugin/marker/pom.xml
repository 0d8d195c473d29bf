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

  <!-- This module has no parent, and "mvn spotless:apply" fails unless every module knows the prefix. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.12.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
