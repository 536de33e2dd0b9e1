<!-- The licence texts for target/qcs.jar. The folders beside this file have those that a library's
     own jar lacks, and the one text of the Apache License serves all that come under it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>licenses</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/bundled</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>config/licenses</directory>
      <outputDirectory>META-INF/licenses</outputDirectory>
      <excludes>
        <exclude>assembly.xml</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
