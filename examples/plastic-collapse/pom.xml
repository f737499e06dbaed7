<!-- Builds against Telaio's p2 repository: mvn package -Dtelaio.repository=file:///FOLDER -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>org.example.collapse</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where tools/package puts it in a checkout. -->
    <telaio.repository>${project.baseUri}../../dist/repository</telaio.repository>
  </properties>
  <repositories>
    <repository><id>telaio</id><layout>p2</layout><url>${telaio.repository}</url></repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-compiler-plugin</artifactId><version>${tycho.version}</version>
        <configuration>
          <!-- Using a package that is not API is an error. -->
          <compilerArgs><arg>-err:+discouraged,forbidden</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
