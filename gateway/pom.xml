<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.continua</groupId>
    <artifactId>continua</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gateway</artifactId>
  <description>Order entry and market data over Aeron</description>
  <packaging>pom</packaging>

  <modules>
    <module>client</module>
    <module>server</module>
    <module>cluster</module>
  </modules>

  <properties>
    <root.dir>${project.basedir}/../..</root.dir>
  </properties>
</project>
