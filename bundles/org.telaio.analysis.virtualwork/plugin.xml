<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="lagrange" title="Lagrange's procedure" class="org.telaio.analysis.virtualwork.LagrangeAnalysis"
        quantities="true"
        handles="standard, oblique_springs, slides, spring_members">
      <option name="find" type="query" required="true" finds="reaction, action"
          description="A reaction or an internal action; with s for its position, the law."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <result name="value" description="The reaction, action or law."/>
    </analysis>
    <analysis id="influence" title="Influence line" class="org.telaio.analysis.virtualwork.InfluenceAnalysis"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="find" type="query" required="true" finds="reaction, action, displacement"
          description="A reaction, an internal action or a displacement."/>
      <option name="path" type="member" list="true"
          description="The members that the unit force travels along; all if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="ordinate" parameters="member, number" description="The quantity under a unit downward force there."/>
      <result name="greatest" description="The greatest ordinate on the path."/>
      <result name="least" description="The least ordinate on the path."/>
      <result name="positive_area" description="The area above zero, over the horizontal projection."/>
      <result name="negative_area" description="The area below zero, over the horizontal projection; not positive."/>
    </analysis>
    <analysis id="unit_load" title="Unit-load method" class="org.telaio.analysis.virtualwork.UnitLoadAnalysis"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="find" type="query" required="true" finds="displacement"
          description="A displacement, or a difference of two."/>
      <option name="redundants" type="query" list="true"
          description="What to remove from the virtual system; nothing if left out."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="value" description="The displacement."/>
      <result name="bending" description="The share of elastic bending."/>
      <result name="axial" description="The share of elastic axial strain."/>
      <result name="shear" description="The share of shear strain."/>
      <result name="springs" description="The share of springs, elastic hinges and elastic releases."/>
      <result name="thermal" description="The share of heat."/>
      <result name="misfit" description="The share of misfits."/>
      <result name="settlement" description="The share of settlements."/>
    </analysis>
    <analysis id="force_method" course="3" title="Force method" class="org.telaio.analysis.virtualwork.ForceMethodAnalysis"
        quantities="true"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="redundants" type="query" list="true"
          description="Reactions and internal actions; chosen for you if left out."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="degree" description="The degree of static indeterminacy."/>
      <result name="X" parameters="integer" description="The value of a redundant."/>
      <result name="flexibility" parameters="integer, integer"
          description="The displacement along one redundant under a unit of another."/>
    </analysis>
  </extension>
</plugin>
