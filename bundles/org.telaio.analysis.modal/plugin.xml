<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <attachment word="mass" title="Mass" places="node" passive="true" symbol="disc">
      <key name="m" force="1" length="-1" time="2" positive="true" description="The mass."/>
      <key name="J" force="1" length="1" time="2" positive="true" description="The rotary inertia."/>
    </attachment>
    <property name="mass" force="1" length="-2" time="2" description="Mass per length."/>
    <property name="density" force="1" length="-4" time="2" description="Mass per volume."/>
    <analysis id="modal" title="Free vibration" class="org.telaio.analysis.modal.ModalAnalysis"
        handles="standard, mass, oblique_springs, slides, spring_members, coils">
      <option name="modes" type="integer"
          description="How many modes to show; if left out, three, or all those of a few point masses."/>
      <option name="constant" type="case" description="Loads whose axial forces stiffen or soften the structure."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="omega" parameters="integer" description="A circular frequency in rad/s, counted from the lowest."/>
      <result name="frequency" parameters="integer" description="A frequency in Hz, counted from the lowest."/>
      <result name="period" parameters="integer" description="A period in seconds, counted from the longest."/>
      <result name="mode" parameters="integer" quantities="true"
          description="The displacements of a mode, whose greatest ux or uy is +1."/>
      <result name="mass_share" parameters="integer" description="A mode's effective mass over the whole mass.">
        <result name="x" description="For a motion of the ground along x."/>
        <result name="y" description="For a motion of the ground along y."/>
      </result>
    </analysis>
  </extension>
</plugin>
