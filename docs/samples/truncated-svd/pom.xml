<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>samples</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>truncated-svd</artifactId>
  <packaging>nbm</packaging>
  <name>Truncated SVD</name>
  <description>A solver: the fewest field modes that meet the tolerances.</description>
  <properties>
    <module.id>com.example.truncatedsvd</module.id>
  </properties>
</project>
