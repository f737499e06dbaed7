<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <property name="Mp" force="1" length="1" description="The plastic moment."/>
    <analysis id="plastic_collapse" title="Plastic collapse" class="org.example.collapse.PlasticCollapse">
      <option name="case" type="case" description="The loads that grow; all cases together if left out."/>
      <result name="factor" description="The multiple of the loads at which the structure collapses."/>
      <result name="hinges" description="The number of plastic hinges in the mechanism."/>
      <result name="hinge" parameters="integer" description="A plastic hinge, counted along the members in their order.">
        <result name="x" description="The hinge's abscissa."/>
        <result name="y" description="Its ordinate."/>
        <result name="position" description="Its distance from the start of its member."/>
        <result name="rotation" description="Its rotation, with the sign of M; the greatest is 1 in size."/>
      </result>
    </analysis>
  </extension>
</plugin>
