<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 installed for each platform into a runnable product in target/platforms/OS-ARCH. -->
<project default="finish" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <dirname property="module" file="${ant.file}"/>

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

    <!-- The class path. Equinox loses its signature here, because class-data sharing skips signed jars. -->
    <copy tofile="${product}/lib/launcher.jar">
      <fileset dir="${plugins}" includes="org.emetra.launcher_*.jar"/>
    </copy>
    <pathconvert property="equinox">
      <fileset dir="${plugins}" includes="org.eclipse.osgi_*.jar"/>
    </pathconvert>
    <zip destfile="${product}/lib/equinox.jar">
      <zipfileset src="${equinox}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
    </zip>

    <echo file="${product}/lib/build-id" message="${built}${line.separator}"/>
  </target>
</project>
