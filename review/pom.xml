<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayout</groupId>
    <artifactId>wayout</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>review</artifactId>
  <description>Checks a walkable floor against building codes</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>network-builder</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>samples</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
