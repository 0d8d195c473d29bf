<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contour</groupId>
    <artifactId>contour-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contour-extensions</artifactId>
  <description>The standard modules, and the two classes that worlds needs at run time.</description>

  <properties>
    <!-- Users' own programs load the classes of worlds, and a translation needs only Java 17. -->
    <maven.compiler.release>17</maven.compiler.release>
  </properties>
</project>
