<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>coilsmith-stimulation</artifactId>
  <packaging>nbm</packaging>
  <name>Nerve stimulation</name>

  <properties>
    <module.id>org.coilsmith.stimulation</module.id>
  </properties>

  <dependencies>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-assemblies</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-magnet</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-math</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-physics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-support</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-waveforms</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-solver-convex</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-wire-correction</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-amplifier</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-iron</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
