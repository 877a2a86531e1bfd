<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS imports the folder by its name, so that has no version in it. -->
  <baseDirectory>wayout_qgis</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>wayout_qgis</directory>
      <outputDirectory/>
      <includes>
        <include>*.py</include>
        <include>*.svg</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>wayout_qgis/metadata.txt</source>
      <filtered>true</filtered>
    </file>
  </files>
</assembly>
