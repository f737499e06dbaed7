package org.telaio.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.MixedSystem;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Actions;

/**
 * Linear statics, by one mixed system in member forces and displacements, factorised once for all
 * loadings. Mechanisms and redundant rigid parts are found exactly beforehand and taken out.
 *
 * <p>Precondition: the frame is valid. Postcondition: every quantity that a response gives is the
 * same in all solutions; the others are refused.
 */
public final class Statics {
  private final Assembly assembly;
  private final Mechanisms mechanisms;
  private final SelfStresses rigidStates;
  private final SelfStresses axialStates;
  private final Optional<AxialLimit> axialLimit;
  private final Optional<Scalar[]> openForces;
  private MixedSystem.@Nullable Solver solver;

  public Statics(Evaluator evaluator, Set<Strain> ignored) {
    this.assembly = new Assembly(evaluator, ignored);
    this.mechanisms = new Mechanisms(assembly);
    this.rigidStates = new SelfStresses(assembly, row -> true);
    this.axialStates =
        rigidStates.count() == 0
            ? rigidStates
            : new SelfStresses(
                assembly, row -> assembly.isAxial(row) || assembly.memberOf(row).isEmpty());
    this.axialLimit =
        axialStates.count() == 0
            ? Optional.empty()
            : Optional.of(new AxialLimit(assembly, axialStates));
    this.openForces =
        rigidStates.count() == axialStates.count()
            ? Optional.empty()
            : Optional.of(limit(rigidStates.generic(), Map.of()));
    if (evaluator.field().isExact()
        && !ranks()
            .equals(
                new Statics(new Evaluator(evaluator.frame(), Field.doubles()), ignored).ranks())) {
      throw ExactField.specialCase();
    }
  }

  private List<Integer> ranks() {
    return List.of(
        mechanisms.coordinates().cardinality(), rigidStates.count(), axialStates.count());
  }

  private Scalar[] limit(Scalar[] forces, Map<Integer, Actions> memberLoads) {
    return axialLimit.map(limit -> limit.apply(forces, memberLoads)).orElse(forces);
  }

  public Response solve(Loading loading) {
    Demand demand = Demand.of(loading, assembly);
    mechanisms.refuseIfLoaded(demand);
    axialStates.refuseIfStrained(demand);
    rigidStates.refuseIfStrained(demand);
    MixedSystem.Solution solution = solver().solve(demand.strains(), demand.loads());
    State state =
        new State(
            assembly,
            limit(solution.forces(), demand.memberLoads()),
            solution.displacements(),
            demand.memberLoads());
    return new StaticResponse(
        assembly, state, mechanisms.generic(), openForces, remarks(solution.accurate()));
  }

  private MixedSystem.Solver solver() {
    MixedSystem.Solver known = solver;
    if (known == null) {
      known =
          new MixedSystem(
                  assembly.evaluator().field(),
                  assembly.compatibility(),
                  assembly.flexibility(),
                  assembly.dofs(),
                  rigidStates.redundantForces(),
                  mechanisms.coordinates())
              .factorise();
      solver = known;
    }
    return known;
  }

  private List<Diagnostic> remarks(boolean accurate) {
    List<Diagnostic> remarks = new ArrayList<>();
    mechanisms.warning().ifPresent(remarks::add);
    if (!accurate) {
      remarks.add(
          Diagnostic.warning(
              "digits-lost",
              "Rounding has spoilt these results, so do not rely on them: stiffnesses or lengths differ too widely, or the structure is nearly a mechanism. Leave out an EA or EI that is meant to be infinite.",
              Source.NONE));
    }
    if (axialLimit.isPresent()) {
      Scalar[] state = axialStates.generic();
      String members =
          Wording.some(
                  "member",
                  SelfStresses.members(assembly, state, row -> true).stream()
                      .map(Member::name)
                      .toList())
              .orElse("");
      remarks.add(
          Diagnostic.note(
              "axial-limit",
              "Equilibrium leaves the axial force open in inextensible "
                  + members
                  + ". It is taken as the limit of one common, growing EA.",
              SelfStresses.place(assembly, state)));
    }
    openForces.ifPresent(
        state ->
            remarks.add(
                Diagnostic.warning(
                    "open-forces",
                    "Rigid parts hold each other more than is needed, so some forces are not determined. "
                        + SelfStresses.cure(assembly, state),
                    SelfStresses.place(assembly, state))));
    return remarks;
  }
}
