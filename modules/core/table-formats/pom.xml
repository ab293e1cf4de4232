<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>coilsmith-table-formats</artifactId>
  <packaging>nbm</packaging>
  <name>Workbooks, arrays and images as tables</name>

  <properties>
    <module.id>org.coilsmith.tableformats</module.id>
    <module.exports>org.coilsmith.tableformats.images</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-data-files</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-math</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-fixtures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-formats</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.coilsmith</groupId><artifactId>coilsmith-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
