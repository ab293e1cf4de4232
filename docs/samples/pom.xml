<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>samples</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <name>Sample plug-ins</name>

  <modules>
    <module>lorentz-load</module>
    <module>rotary-gcode</module>
    <module>rounded-duct</module>
    <module>stray-field</module>
    <module>truncated-svd</module>
  </modules>

  <properties>
    <!-- The Coilsmith that holds this folder. Elsewhere, give -Dcoilsmith.home=FOLDER. -->
    <coilsmith.home>${maven.multiModuleProjectDirectory}/../..</coilsmith.home>
    <coilsmith.modules>${coilsmith.home}/coilsmith/modules</coilsmith.modules>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- A module of Coilsmith that a sample uses is listed both here and in manifest.mf.
       Any other library that is added here is packed into the .nbm. -->
  <dependencies>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-api</artifactId><version>0.1.0</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-numerics</artifactId><version>0.1.0</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-numerics.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-physics</artifactId><version>0.1.0</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-physics.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-engine</artifactId><version>0.1.0</version>
      <scope>system</scope><systemPath>${coilsmith.modules}/org-coilsmith-engine.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.coilsmith</groupId><artifactId>coilsmith-test-kit</artifactId><version>0.1.0</version>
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
          <codeNameBase>${module.id}</codeNameBase>
          <sourceManifestFile>../manifest.mf</sourceManifestFile>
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
