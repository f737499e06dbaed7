<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="static" title="Linear statics" class="org.telaio.analysis.statics.StaticAnalysis"
        quantities="true" default="true">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
    </analysis>
  </extension>
</plugin>
