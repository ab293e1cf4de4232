<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>coilsmith-distortion</artifactId>
  <packaging>nbm</packaging>
  <name>Distortion</name>

  <properties>
    <module.id>org.coilsmith.distortion</module.id>
  </properties>

  <dependencies>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-algorithms</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-assemblies</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-field-mapping</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-math</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
