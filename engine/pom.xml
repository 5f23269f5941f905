<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.continua</groupId>
    <artifactId>continua</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>engine</artifactId>
  <description>The whole market as a deterministic state machine</description>

  <dependencies>
    <dependency>
      <groupId>io.continua</groupId>
      <artifactId>schemas</artifactId>
    </dependency>
  </dependencies>
</project>
