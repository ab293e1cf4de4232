<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coilsmith</groupId>
    <artifactId>coilsmith-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>coilsmith-modules</artifactId>
  <packaging>pom</packaging>
  <name>Coilsmith modules</name>

  <modules>
    <module>core/algorithms</module>
    <module>core/api</module>
    <module>core/cli</module>
    <module>core/engine</module>
    <module>core/fixtures</module>
    <module>core/libs/data-files</module>
    <module>core/libs/formats</module>
    <module>core/libs/jfreechart</module>
    <module>core/libs/jogl</module>
    <module>core/libs/math</module>
    <module>core/libs/openblas</module>
    <module>core/numerics</module>
    <module>core/physics</module>
    <module>core/support</module>
    <module>core/table-formats</module>
    <module>core/test-kit</module>

    <module>shapes/geometries</module>
    <module>shapes/mesh-import</module>
    <module>shapes/regions</module>

    <module>currents/argyris</module>
    <module>currents/loops</module>
    <module>currents/stream-function</module>
    <module>currents/wire-import</module>

    <module>solve/constraints</module>
    <module>solve/convex</module>
    <module>solve/least-squares</module>
    <module>solve/nonlinear</module>
    <module>solve/objectives</module>
    <module>solve/target-field</module>
    <module>solve/targets</module>

    <module>wires/correction</module>
    <module>wires/joining</module>

    <module>analysis/amplifier</module>
    <module>analysis/eddy</module>
    <module>analysis/field-mapping</module>
    <module>analysis/force</module>
    <module>analysis/heat</module>
    <module>analysis/impedance</module>
    <module>analysis/iron</module>
    <module>analysis/magnet</module>
    <module>analysis/measure-command</module>
    <module>analysis/measurements</module>
    <module>analysis/metrics</module>
    <module>analysis/stimulation</module>
    <module>analysis/tolerance</module>

    <module>export/core</module>
    <module>export/flat</module>
    <module>export/maps</module>
    <module>export/painter</module>
    <module>export/pictures</module>
    <module>export/report</module>
    <module>export/solids</module>
    <module>export/step</module>

    <module>scripting/arrays</module>
    <module>scripting/server</module>

    <module>sets/assemblies</module>
    <module>sets/distortion</module>
    <module>sets/waveforms</module>

    <module>studies/slurm</module>
    <module>studies/sweeps</module>
    <module>studies/validation</module>

    <module>ide/assemblies</module>
    <module>ide/charts</module>
    <module>ide/compare</module>
    <module>ide/core</module>
    <module>ide/editor</module>
    <module>ide/export</module>
    <module>ide/project</module>
    <module>ide/studies</module>
    <module>ide/viewer</module>
    <module>ide/widgets</module>
  </modules>

  <properties>
    <!-- Each module sets module.id, its code name, and may set module.exports, a list of packages. -->
    <module.exports/>
    <!-- javac 17 always warns of an incubator module, so -Werror and the Vector API exclude each other. A module that
         uses the API sets this to ${javac.vector}; .ci/run then fails on any other warning in it. -->
    <module.javac>-Werror</module.javac>
    <javac.vector>--add-modules=jdk.incubator.vector</javac.vector>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>${module.id}</codeNameBase>
          <publicPackages>${module.exports}</publicPackages>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <compilerArgs>
              <arg>${javac.vector}</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <!-- Modules are tested side by side, and idle OpenBLAS threads spin. The application's tests use them. -->
            <environmentVariables>
              <OPENBLAS_NUM_THREADS>1</OPENBLAS_NUM_THREADS>
            </environmentVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
              <manifestEntries>
                <!-- Tools > Plugins lists the user's plug-ins, and offers none of ours for removal. -->
                <AutoUpdate-Show-In-Client>false</AutoUpdate-Show-In-Client>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <!-- Left off: arrays in records and the identity of large immutable values are how numeric data is held and
             cached here; formulas follow the usual precedence; the formatter owns the layout of comments.
             nbproject/lint runs Error Prone with these. -->
        <errorprone.off>-Xep:ArrayRecordComponent:OFF -Xep:ReferenceEquality:OFF -Xep:OperatorPrecedence:OFF -Xep:MissingSummary:OFF -Xep:EnumOrdinal:OFF -Xep:StringSplitter:OFF -Xep:InlineMeSuggester:OFF</errorprone.off>
        <errorprone.nullness>-Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</errorprone.nullness>
      </properties>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <executions>
                <execution>
                  <id>default-compile</id>
                  <configuration>
                    <showWarnings>true</showWarnings>
                    <compilerArgs combine.self="override">
                      <!-- Swing classes are never serialised by field; NetBeans jars name class paths that Maven lacks. -->
                      <arg>-Xlint:all,-processing,-serial,-path,-classfile</arg>
                      <arg>${module.javac}</arg>
                    </compilerArgs>
                  </configuration>
                </execution>
              </executions>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>
