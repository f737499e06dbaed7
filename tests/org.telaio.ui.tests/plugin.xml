<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="showcase" title="Showcase" class="org.telaio.ui.tests.Guests$Showcase"/>
    <analysis id="finder" title="Finder" class="org.telaio.ui.tests.Guests$Showcase">
      <option name="find" type="query" finds="reaction, action" required="true"/>
      <option name="path" type="member" list="true"/>
    </analysis>
    <analysis id="endless" title="Endless" class="org.telaio.ui.tests.Guests$Endless"/>
    <analysis id="absent" title="Absent" class="no.such.Type"/>
  </extension>
</plugin>
