<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>elea</groupId>
    <artifactId>elea</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>elea-tests</artifactId>
  <description>End-to-end and differential tests</description>

  <dependencies>
    <dependency>
      <groupId>elea</groupId>
      <artifactId>elea-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.26.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>differential</excludedGroups>
            </configuration>
          </execution>
          <!-- In a JVM of its own, where even small searches use their threads, and soon the vector kernels. -->
          <execution>
            <id>differential</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>differential</groups>
              <argLine>-XX:+UseSerialGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED</argLine>
              <systemPropertyVariables>
                <elea.parallel.from>1</elea.parallel.from>
                <elea.vector.from>200</elea.vector.from>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
