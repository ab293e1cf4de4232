<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>coilsmith-jfreechart</artifactId>
  <packaging>nbm</packaging>
  <name>JFreeChart</name>

  <properties>
    <module.id>org.coilsmith.libs.jfreechart</module.id>
    <module.exports>org.jfree.**</module.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
  </dependencies>
</project>
