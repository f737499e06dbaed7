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
    <attachment word="ballast" title="Ballast" places="node" passive="true" symbol="disc">
      <key name="m" force="1" length="-1" time="2" positive="true"/>
      <key name="J" force="1" length="1" time="2" positive="true"/>
    </attachment>
    <attachment word="lining" title="Lining" places="member" passive="true">
      <key name="k" force="1" length="-2"/>
    </attachment>
  </extension>
</plugin>
