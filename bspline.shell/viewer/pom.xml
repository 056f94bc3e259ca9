<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bspline</groupId>
    <artifactId>bspline.parent</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../cnf</relativePath>
  </parent>
  <artifactId>bspline.shell.viewer</artifactId>
  <description>The interactive viewer, on the OSGi HTTP whiteboard.</description>

  <dependencies>
    <dependency>
      <groupId>bspline</groupId>
      <artifactId>bspline.api</artifactId>
    </dependency>
    <dependency>
      <groupId>bspline</groupId>
      <artifactId>bspline.api.internal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>preact</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
