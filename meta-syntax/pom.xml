<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contour</groupId>
    <artifactId>contour-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contour-meta-syntax</artifactId>
  <description>Syntax declarations, the meta-language, templates and modules.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contour</groupId>
      <artifactId>contour-earley-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
