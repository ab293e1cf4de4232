<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>samples</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>rounded-duct</artifactId>
  <packaging>nbm</packaging>
  <name>Rounded duct</name>
  <description>A surface: a rectangular tube with rounded corners.</description>
  <properties>
    <module.id>com.example.roundedduct</module.id>
  </properties>
</project>
