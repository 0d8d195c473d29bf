<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contour</groupId>
    <artifactId>contour-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>contour-gradle-plugin</artifactId>
  <description>Translates the .xjava files of every source set.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contour</groupId>
      <artifactId>contour-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The newest API in Maven Central. GradleIT checks the plugin on Gradle 9. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-opens java.base/java.lang=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <!-- The test's Gradle build runs offline. -->
          <extraArtifacts>
            <extraArtifact>junit:junit:4.13.2</extraArtifact>
            <extraArtifact>org.projectlombok:lombok:1.18.48</extraArtifact>
            <extraArtifact>org.jacoco:org.jacoco.agent:0.8.16</extraArtifact>
            <extraArtifact>org.jacoco:org.jacoco.ant:0.8.16</extraArtifact>
          </extraArtifacts>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.contour</groupId>
          <artifactId>contour-compiler</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.contour</groupId>
          <artifactId>contour-lsp</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.contour</groupId>
          <artifactId>contour-lsp</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
