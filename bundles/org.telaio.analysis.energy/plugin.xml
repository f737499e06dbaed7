<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.analyses">
    <analysis id="energy" title="Total potential energy" class="org.telaio.analysis.energy.EnergyAnalysis"
        quantities="true"
        handles="standard, oblique_springs, slides, spring_members, coils">
      <option name="coordinates" type="query" list="true"
          description="The displacements that serve as Lagrangian coordinates; chosen if left out. With order 2, naming them gives the hand version."/>
      <option name="order" type="expression" choices="exact"
          description="1 (the default); 2, with the second-order work of axial forces; or exact, for finite rotations."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="strain" description="The strain energy at equilibrium."/>
      <result name="potential" description="The loads' potential at equilibrium."/>
      <result name="total" description="The total potential energy at equilibrium."/>
      <result name="stable" description="1 if the energy has a strict minimum there, and else 0."/>
      <result name="factor" parameters="integer" description="With order 2, a critical factor of the loads."/>
    </analysis>
    <analysis id="ritz" title="Ritz method" class="org.telaio.analysis.energy.ritz.RitzAnalysis" quantities="true">
      <option name="members" type="member" list="true"
          description="The members of one straight line, in order; all members if left out."/>
      <option name="basis" type="expression" choices="sine, polynomial" list="true"
          description="sine, polynomial, or functions of s; by default sines where they fit the ends."/>
      <option name="terms" type="integer" description="How many functions to use; by default the whole list, or 5 and one for each inner constraint."/>
      <option name="order" type="integer" description="1 (the default), or 2 with the work of the axial force."/>
      <option name="case" type="case" description="The case or combination; all cases together if left out."/>
      <option name="ignore" type="choice" choices="axial, shear" list="true"
          description="The elastic strains to neglect."/>
      <result name="coefficient" parameters="integer" description="The multiple of one function in the deflection."/>
      <result name="factor" parameters="integer" description="A critical factor of the loads, from above."/>
      <result name="total" description="The total potential energy of the bending."/>
    </analysis>
    <analysis id="torsion" title="Non-uniform torsion" class="org.telaio.analysis.energy.torsion.TorsionAnalysis">
      <option name="member" type="member" required="true" description="The straight member that is twisted."/>
      <option name="start" type="choice" choices="fork, fixed, free"
          description="How the start is held; a fork if left out."/>
      <option name="end" type="choice" choices="fork, fixed, free"
          description="How the end is held; a fork if left out."/>
      <option name="distributed" type="expression" description="The torque per length, which may depend on s."/>
      <option name="torques" type="expression" list="true"
          description="Concentrated torques, each as (distance, torque)."/>
      <result name="twist" parameters="number" description="The rotation of a section about the member's axis; with s, its law."/>
      <result name="bimoment" parameters="number" description="−EIw·θ″ at a section; with s, its law."/>
      <result name="primary" parameters="number" description="The Saint-Venant torque GJ·θ′ at a section; with s, its law."/>
      <result name="secondary" parameters="number" description="The warping torque −EIw·θ‴ at a section; with s, its law."/>
    </analysis>
  </extension>
</plugin>
