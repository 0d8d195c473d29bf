<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contour</groupId>
    <artifactId>contour-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contour-dfa-example</artifactId>
  <description>Finite automata as Java syntax: a project to copy.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contour</groupId>
      <artifactId>contour-compiler</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.contour</groupId>
        <artifactId>contour-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>generate-test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
