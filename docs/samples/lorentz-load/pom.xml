<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>samples</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>lorentz-load</artifactId>
  <packaging>nbm</packaging>
  <name>Lorentz load</name>
  <description>An objective: the mean square Lorentz force on the former.</description>
  <properties>
    <module.id>com.example.lorentzload</module.id>
  </properties>
</project>
