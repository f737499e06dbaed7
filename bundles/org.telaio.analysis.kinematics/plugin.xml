<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="kinematics" title="Kinematic analysis"
        class="org.telaio.analysis.kinematics.KinematicAnalysis" default="true"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="poles" type="node" list="true"
          description="The nodes whose displacements describe the bodies; chosen if left out."/>
      <result name="lability" description="How many independent mechanisms there are."/>
      <result name="redundancy" description="How many independent self-stresses there are."/>
      <result name="bodies" description="How many rigid bodies there are; a bar is one."/>
      <result name="mode" parameters="integer" quantities="true"
          description="The displacements of a mechanism, with its coordinate equal to 1."/>
      <result name="centre" parameters="member, member?"
          description="In the first mechanism, the absolute centre of a member's body, or the relative centre of two.">
        <result name="x" description="The centre's abscissa."/>
        <result name="y" description="The centre's ordinate."/>
        <result name="angle" description="The direction of a centre at infinity."/>
      </result>
      <result name="critical" parameters="param"
          description="The value of a param, nearest its own, at which the rank drops."/>
    </analysis>
  </extension>
</plugin>
