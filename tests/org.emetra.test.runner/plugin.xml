<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="main" point="org.eclipse.core.runtime.applications">
    <application thread="main">
      <run class="org.emetra.test.runner.TestApplication"/>
    </application>
  </extension>
</plugin>
