<?xml version="1.0" encoding="UTF-8"?>
<!-- How BIMserver names the bundle. It would download any dependency listed here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${project.groupId}</groupId>
  <artifactId>${project.artifactId}</artifactId>
  <version>${project.version}</version>
  <name>wayout</name>
  <description>Evacuation plans and egress reviews</description>
  <organization>
    <name>wayout</name>
  </organization>
</project>
