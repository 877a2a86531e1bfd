<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayout</groupId>
    <artifactId>wayout</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>network-builder</artifactId>
  <description>Derives the walkable floor and the evacuation network</description>

  <properties>
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>importer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>scenario</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>samples</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
