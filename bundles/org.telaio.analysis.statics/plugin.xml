<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="static" title="Linear statics" class="org.telaio.analysis.statics.StaticAnalysis"
        quantities="true" default="true"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
    </analysis>
    <analysis id="elastic_line" title="The elastic line" class="org.telaio.analysis.statics.ElasticLineAnalysis"
        quantities="true">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="constants" description="The number of constants of integration."/>
    </analysis>
    <analysis id="strength" title="Strength" class="org.telaio.analysis.statics.StrengthAnalysis"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="stress" parameters="member" description="The greatest |N|/A + |M|/W."/>
      <result name="position" parameters="member" description="The distance of that section from the start."/>
      <result name="utilisation" parameters="member" description="That stress over the allowable one."/>
    </analysis>
  </extension>
</plugin>
