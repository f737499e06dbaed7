<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="equilibrium" course="2" title="Equilibrium of free bodies"
        class="org.telaio.analysis.equilibrium.EquilibriumAnalysis" quantities="true"
        handles="standard, oblique_springs, slides, spring_members">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect, which change no force of a determinate structure."/>
    </analysis>
    <analysis id="truss" course="1" title="Truss by joints or sections" class="org.telaio.analysis.equilibrium.TrussAnalysis"
        quantities="true"
        handles="standard, oblique_springs, spring_members">
      <option name="method" type="choice" choices="joints, sections"
          description="Joint by joint, which is the default, or by Ritter's sections."/>
      <option name="find" type="query" list="true" description="The forces to work out, such as N(AB); all if left out."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect, which change no force of a determinate structure."/>
      <result name="idle" description="How many bars carry nothing."/>
    </analysis>
  </extension>
</plugin>
