<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>coilsmith-waveforms</artifactId>
  <packaging>nbm</packaging>
  <name>Waveforms</name>

  <properties>
    <module.id>org.coilsmith.waveforms</module.id>
    <module.exports>org.coilsmith.waveforms.api</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
