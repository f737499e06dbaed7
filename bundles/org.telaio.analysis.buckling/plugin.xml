<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="buckling" title="Buckling" class="org.telaio.analysis.buckling.BucklingAnalysis"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="case" type="case"
          description="The loads that the factor multiplies; all but the constant ones if left out."/>
      <option name="constant" type="case" description="Loads that stay as they are."/>
      <option name="modes" type="integer"
          description="How many modes to show; if left out, one, or all those of a small rigid system."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="factor" parameters="integer" description="A critical load factor, counted from the lowest."/>
      <result name="mode" parameters="integer" quantities="true"
          description="The displacements of a mode, whose greatest ux or uy is +1."/>
      <result name="effective_length" parameters="member"
          description="The length of the pinned column that buckles under the member's greatest critical compression."/>
    </analysis>
    <analysis id="second_order" title="Second-order statics"
        class="org.telaio.analysis.buckling.SecondOrderAnalysis" quantities="true"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
    </analysis>
    <analysis id="path" title="Equilibrium path" class="org.telaio.analysis.buckling.PathAnalysis"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="monitor" type="query" required="true"
          description="The displacement against which the load factor is followed."/>
      <option name="until" type="number" required="true" description="The monitor's last value."/>
      <option name="case" type="case"
          description="The loads that the factor multiplies; all but the constant ones if left out."/>
      <option name="constant" type="case" description="Loads that are applied first, and then stay as they are."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="factor_at" parameters="number" description="The load factor where the monitor first reads a value."/>
      <result name="stable_at" parameters="number"
          description="1 if the equilibrium is stable where the monitor first reads a value, and otherwise 0."/>
      <result name="critical" parameters="integer" description="The load factor at a limit or branch point, counted along the path."/>
      <result name="slope"
          description="On the branch that leaves the first branch point, the a in λ/λc = 1 + a·ξ + b·ξ², where ξ is the monitor's change."/>
      <result name="bend" description="The b of that series."/>
      <result name="state" parameters="number" quantities="true"
          description="The structure at the first point of the path that has a load factor."/>
    </analysis>
  </extension>
</plugin>
