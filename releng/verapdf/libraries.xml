<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of CheckPdf.java, which scripts/verapdf fetches. None of it goes into the product. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.emetra</groupId>
  <artifactId>verapdf</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.verapdf</groupId><artifactId>validation-model</artifactId><version>1.28.2</version>
    </dependency>
  </dependencies>
</project>
