<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayout</groupId>
    <artifactId>wayout</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>workbench</artifactId>
  <description>A building in the browser, to check, mend and question</description>

  <dependencies>
    <!-- First on the class path, since GeoTools' jar holds an SLF4J that is too old for Jetty. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
      <exclusions>
        <!-- Scans web applications for annotations, and brings ASM and CDI along. -->
        <exclusion>
          <groupId>org.eclipse.jetty.ee10</groupId>
          <artifactId>jetty-ee10-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.wayout</groupId>
      <artifactId>plugin</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../samples</directory>
        <targetPath>org/wayout/workbench/files/samples</targetPath>
        <includes>
          <include>school.*</include>
          <include>shopping-centre.*</include>
          <include>office.*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
