<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayout</groupId>
    <artifactId>wayout</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>improve</artifactId>
  <description>Finds the least changes to a building that meet a time, a guarantee or a code</description>

  <dependencies>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>planning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>review</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>samples</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
