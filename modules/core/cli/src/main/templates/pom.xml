<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>@GROUP@</groupId>
  <artifactId>@NAME@</artifactId>
  <version>1.0</version>
  <packaging>nbm</packaging>
  <name>@NAME@</name>
  <description>A plug-in for Coilsmith.</description>

  <properties>
    <!-- The installed Coilsmith to build against. On another machine, give -Dcoilsmith.home=FOLDER. -->
    <coilsmith.home>@HOME@</coilsmith.home>
    <coilsmith.modules>${coilsmith.home}/coilsmith/modules</coilsmith.modules>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- A module of Coilsmith that the plug-in uses is listed both here and in src/main/nbm/manifest.mf.
       Any other library that is added here is packed into the .nbm. -->
  <dependencies>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>@VERSION@</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>@VERSION@</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-numerics.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-physics</artifactId><version>@VERSION@</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-physics.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-engine</artifactId><version>@VERSION@</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-engine.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-test-kit</artifactId><version>@VERSION@</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-test-kit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId><artifactId>org-openide-util-lookup</artifactId><version>installed</version>
      <scope>system</scope><systemPath>${coilsmith.home}/platform/lib/org-openide-util-lookup.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>14.4</version>
        <extensions>true</extensions>
        <configuration>
          <codeNameBase>@PACKAGE@</codeNameBase>
          <verifyRuntime>skip</verifyRuntime>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <!-- An annotation processor registers each @ServiceProvider. -->
          <proc>full</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- Tests see all of Coilsmith, and so can solve designs. -->
          <argLine>--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED</argLine>
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${coilsmith.modules}/*</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
