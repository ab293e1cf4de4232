<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>samples</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>rotary-gcode</artifactId>
  <packaging>nbm</packaging>
  <name>Rotary G-code</name>
  <description>An exporter: grooves for a mill with a rotary axis.</description>
  <properties>
    <module.id>com.example.rotarygcode</module.id>
  </properties>
</project>
