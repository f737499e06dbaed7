<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.telaio</groupId><artifactId>org.telaio.bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.telaio.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <!-- The workbench carries the project's examples inside it. -->
    <resources>
      <resource><directory>../../examples</directory><targetPath>examples</targetPath><includes><include>*.telaio</include></includes></resource>
    </resources>
  </build>
</project>
