<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contour</groupId>
    <artifactId>contour-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contour-earley-core</artifactId>
  <description>An Earley parser whose states carry their grammar.</description>

  <dependencies>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
    </dependency>
  </dependencies>
</project>
