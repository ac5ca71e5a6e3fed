<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>elea</groupId>
    <artifactId>elea</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>elea-emptiness</artifactId>
  <description>State stores and searches</description>

  <dependencies>
    <dependency>
      <groupId>elea</groupId>
      <artifactId>elea-product</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
