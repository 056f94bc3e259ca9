<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bspline</groupId>
    <artifactId>bspline.parent</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../cnf</relativePath>
  </parent>
  <artifactId>bspline.shell.launcher</artifactId>
  <description>Runs one command on the class path, or starts an embedded Felix for a command, a script or a terminal.</description>

  <properties>
    <javadoc.skip>true</javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>bspline</groupId>
      <artifactId>bspline.api</artifactId>
    </dependency>
    <dependency>
      <groupId>bspline</groupId>
      <artifactId>bspline.embed</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>bspline</groupId>
      <artifactId>bspline.shell.commands</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
