<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="displacement_method" course="4" title="Displacement method"
        class="org.telaio.analysis.displacement.DisplacementMethod" quantities="true"
        handles="standard, oblique_springs, slides, spring_members">
      <option name="coordinates" type="query" list="true"
          description="Displacements and rotations of joints; the fewest are chosen for you if left out."/>
      <option name="show" type="choice" choices="cross, matrix" list="true"
          description="Adds the table of moment distribution, or gives the direct stiffness version."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="degree" description="The number of unknowns."/>
      <result name="Z" parameters="integer" description="The value of a coordinate."/>
      <result name="stiffness" parameters="integer, integer"
          description="The force along one coordinate for a unit of another, with the rest locked."/>
    </analysis>
  </extension>
</plugin>
