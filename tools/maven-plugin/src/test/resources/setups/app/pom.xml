<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>setups</groupId><artifactId>parent</artifactId><version>1-SNAPSHOT</version></parent>
  <artifactId>app</artifactId>
  <dependencies>
    <dependency><groupId>setups</groupId><artifactId>lib</artifactId><version>1-SNAPSHOT</version></dependency>
  </dependencies>
</project>
