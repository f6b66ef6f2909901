<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 installed for this machine into the runnable product in target/emetra. -->
<project default="finish">
  <target name="finish">
    <property name="product" location="target/emetra"/>
    <pathconvert property="plugins">
      <first><dirset dir="target/products" includes="**/plugins"/></first>
    </pathconvert>
    <dirname property="installed" file="${plugins}"/>

    <delete dir="${product}"/>
    <copy todir="${product}">
      <fileset dir="${installed}" includes="plugins/**,features/**,configuration/*.simpleconfigurator/**"/>
      <fileset dir="root"/>
      <fileset file="../../LICENSE"/>
      <fileset dir="../.." includes="examples/**" excludes="**/target/**"/>
    </copy>
    <chmod file="${product}/emetra" perm="755"/>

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

    <!-- The start script keeps one cache for each build. -->
    <tstamp><format property="built" pattern="yyyyMMddHHmmssSSS" timezone="UTC"/></tstamp>
    <echo file="${product}/lib/build-id" message="${built}${line.separator}"/>
  </target>
</project>
