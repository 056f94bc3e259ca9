<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archives</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>target/bspline</directory>
      <outputDirectory>.</outputDirectory>
      <!-- What running this checkout has left there. -->
      <excludes>
        <exclude>cache/**</exclude>
        <exclude>etc/*.cfg</exclude>
        <exclude>deploy/*.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
