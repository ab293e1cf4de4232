<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>samples</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>stray-field</artifactId>
  <packaging>nbm</packaging>
  <name>Stray field</name>
  <description>A constraint: the size of the field at one place.</description>
  <properties>
    <module.id>com.example.strayfield</module.id>
  </properties>
</project>
