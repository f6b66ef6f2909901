<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 installed for each platform into a runnable product in target/platforms/OS-ARCH. -->
<project default="finish" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <dirname property="module" file="${ant.file}"/>

  <!-- Class-data sharing skips signed jars. -->
  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <attribute name="to"/>
    <sequential>
      <local name="signed"/>
      <pathconvert property="signed">
        <fileset dir="${plugins}" includes="@{bundle}_*.jar"/>
      </pathconvert>
      <zip destfile="${product}/lib/@{to}">
        <zipfileset src="${signed}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="finish">
    <!-- The start script keeps one cache for each build. -->
    <tstamp><format property="built" pattern="yyyyMMddHHmmssSSS" timezone="UTC"/></tstamp>
    <delete dir="${module}/target/platforms"/>
    <subant genericantfile="${ant.file}" target="platform">
      <property name="built" value="${built}"/>
      <dirset dir="${module}/target/products/emetra" includes="*/*/*"/>
    </subant>
  </target>

  <!-- Runs in target/products/emetra/OS/WINDOW-SYSTEM/ARCH. -->
  <target name="platform">
    <basename property="arch" file="${basedir}"/>
    <property name="os.folder" location="../.."/>
    <basename property="os" file="${os.folder}"/>
    <condition property="windows"><equals arg1="${os}" arg2="win32"/></condition>
    <property name="product" location="${module}/target/platforms/${os}-${arch}"/>
    <pathconvert property="plugins">
      <first><dirset dir="." includes="plugins,*.app/Contents/Eclipse/plugins"/></first>
    </pathconvert>
    <dirname property="installed" file="${plugins}"/>

    <copy todir="${product}">
      <fileset dir="${installed}" includes="plugins/**,features/**,configuration/*.simpleconfigurator/**"/>
      <fileset dir="${module}/root" excludes="emetra,emetra.cmd"/>
      <fileset file="${module}/../../LICENSE"/>
    </copy>
    <fixcrlf if:set="windows" srcdir="${module}/root" includes="emetra.cmd" destdir="${product}" eol="crlf"/>
    <copy unless:set="windows" file="${module}/root/emetra" todir="${product}"/>
    <chmod unless:set="windows" file="${product}/emetra" perm="755"/>

    <!-- The class path. -->
    <copy tofile="${product}/lib/launcher.jar">
      <fileset dir="${plugins}" includes="org.emetra.launcher_*.jar"/>
    </copy>
    <unsigned bundle="org.eclipse.osgi" to="equinox.jar"/>

    <!-- What commands add to it; see lib/commands.options. A bundle here must find all that it needs here too. -->
    <unsigned bundle="org.eclipse.emf.common" to="emf-common.jar"/>
    <unsigned bundle="org.eclipse.emf.ecore" to="emf-ecore.jar"/>
    <manifestclasspath property="calculating" jarfile="${product}/lib/commands.jar">
      <classpath>
        <fileset dir="${product}/lib" includes="emf-*.jar"/>
        <fileset dir="${product}/plugins">
          <include name="org.emetra.core_*"/>
          <include name="org.emetra.formula_*"/>
          <include name="org.emetra.uncertainty_*"/>
          <include name="org.emetra.standards_*"/>
          <include name="org.emetra.method*"/>
          <include name="org.emetra.model_*"/>
          <include name="org.emetra.evaluation_*"/>
          <include name="org.emetra.io_*"/>
          <include name="com.fasterxml.jackson.core.jackson-core_*"/>
          <include name="de.siegmar.fastcsv_*"/>
          <include name="org.apache.commons.math3_*"/>
          <include name="org.apache.commons.rng*"/>
          <include name="picocli_*"/>
          <include name="wrapped.fastexcel_*"/>
          <include name="wrapped.opczip_*"/>
          <include name="wrapped.tomlj_*"/>
        </fileset>
      </classpath>
    </manifestclasspath>
    <jar destfile="${product}/lib/commands.jar">
      <manifest><attribute name="Class-Path" value="${calculating}"/></manifest>
    </jar>

    <copy todir="${product}/lib/rehearsal">
      <fileset dir="${module}/../../examples/esc" includes="*.csv,*.toml"/>
    </copy>

    <echo file="${product}/lib/build-id" message="${built}${line.separator}"/>
  </target>
</project>
