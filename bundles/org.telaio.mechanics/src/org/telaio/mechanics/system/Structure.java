package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.sparse.MixedSystem;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.AxialLimit;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.Mechanisms;
import org.telaio.mechanics.assembly.OpenForces;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.assembly.State;
import org.telaio.mechanics.assembly.StaticResponse;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/**
 * A frame's constraints, with the mechanisms and the open forces that they leave. Every method of
 * solution starts from here, and so refuses the same things in the same words.
 */
public final class Structure {
  private final Assembly assembly;
  private final Set<Strain> ignored;
  private final Mechanisms mechanisms;
  private final OpenForces rigidStates;
  private final OpenForces axialStates;
  private final Optional<AxialLimit> axialLimit;
  private final Optional<Scalar[]> openForces;
  private final Structure numbers;

  private @Nullable Elimination kinematics;

  public Structure(Evaluator evaluator, Set<Strain> ignored) {
    this.assembly = new Assembly(evaluator, ignored);
    this.ignored = ignored;
    this.mechanisms = new Mechanisms(assembly);
    this.rigidStates = new OpenForces(assembly, row -> true);
    this.axialStates =
        rigidStates.count() == 0
            ? rigidStates
            : new OpenForces(
                assembly, row -> assembly.isAxial(row) || assembly.memberOf(row).isEmpty());
    this.axialLimit =
        axialStates.count() == 0
            ? Optional.empty()
            : Optional.of(new AxialLimit(assembly, axialStates));
    this.openForces =
        rigidStates.count() == axialStates.count()
            ? Optional.empty()
            : Optional.of(limit(rigidStates.generic(), LoadedMembers.NONE));
    this.numbers =
        evaluator.field().isExact()
            ? new Structure(new Evaluator(evaluator.frame(), Field.doubles()), ignored)
            : this;
    if (!ranks().equals(numbers.ranks())) {
      throw ExactField.specialCase();
    }
  }

  private List<Integer> ranks() {
    return List.of(
        mechanisms.coordinates().cardinality(), rigidStates.count(), axialStates.count());
  }

  public Evaluator evaluator() {
    return assembly.evaluator();
  }

  public Set<Strain> ignored() {
    return ignored;
  }

  /** The same structure at the params' values, where choices are made for both fields. */
  public Structure inNumbers() {
    return numbers;
  }

  /** The number of reactions and member forces that no hinge or release makes zero. */
  public int unknowns() {
    return forces() - assembly.dofs() + 3 * evaluator().frame().nodes().size();
  }

  /** The degree of static indeterminacy. */
  public int degree() {
    return forces() - assembly.dofs() + mechanisms.coordinates().cardinality();
  }

  public boolean leavesForcesOpen() {
    return openForces.isPresent();
  }

  public Optional<Diagnostic> mechanismWarning() {
    return mechanisms.warning();
  }

  /** Refuses loads that set a mechanism moving. */
  public void requireBalance(Loading loading) {
    if (mechanisms.generic().isPresent()) {
      mechanisms.refuseIfLoaded(RightSide.of(loading, assembly));
    }
  }

  /** Refuses a node at which each member turns on its own, so that it has no rotation. */
  public void requireRotation(Node node) {
    new Equilibrium(
            this,
            assembly.zeros(forces()),
            () -> assembly.zeros(assembly.dofs()),
            LoadedMembers.NONE,
            Optional.empty())
        .at(node, Quantity.RZ);
  }

  /** A loading, with the elongations added that make its strains fit inextensible members. */
  RightSide yieldingDemand(Loading loading) {
    RightSide demand = RightSide.of(loading, assembly);
    mechanisms.refuseIfLoaded(demand);
    if (axialLimit.isPresent()) {
      new AxialStates(this).giveWay(demand);
    }
    if (openForces.isPresent()) {
      rigidStates.refuseIfStrained(demand);
    }
    return demand;
  }

  /** The equations of linear statics, with the mechanisms held and the open forces left out. */
  MixedSystem system() {
    return new MixedSystem(
        evaluator().field(),
        assembly.compatibility(),
        assembly.flexibility(),
        assembly.displacements(),
        rigidStates.states().redundantForces(),
        mechanisms.coordinates());
  }

  Scalar[] limit(Scalar[] forces, LoadedMembers memberLoads) {
    return axialLimit.map(limit -> limit.apply(forces, memberLoads)).orElse(forces);
  }

  Assembly assembly() {
    return assembly;
  }

  int forces() {
    return assembly.compatibility().size();
  }

  int axialStateCount() {
    return axialStates.count();
  }

  Optional<Scalar[]> openForces() {
    return openForces;
  }

  /** A loading that the structure can take. */
  RightSide demand(Loading loading) {
    RightSide demand = RightSide.of(loading, assembly);
    mechanisms.refuseIfLoaded(demand);
    axialStates.refuseIfStrained(demand);
    rigidStates.refuseIfStrained(demand);
    return demand;
  }

  /** The displacements that go with deformations which fit together; in the deciding field. */
  Scalar[] displacements(Scalar[] deformations) {
    Field deciding = evaluator().field().deciding();
    Elimination known = kinematics;
    if (known == null) {
      known = new Elimination(deciding, assembly.compatibility(), assembly.dofs());
      kinematics = known;
    }
    return known.solve(deformations, free -> deciding.zero());
  }

  Response response(State state, List<Diagnostic> remarks) {
    return new StaticResponse(assembly, state, mechanisms.generic(), openForces, remarks);
  }

  List<Diagnostic> remarks(boolean accurate) {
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
                  OpenForces.members(assembly, state, row -> true).stream()
                      .map(Member::name)
                      .toList())
              .orElse("");
      remarks.add(
          Diagnostic.note(
              "axial-limit",
              "Equilibrium leaves the axial force open in inextensible "
                  + members
                  + ". It is taken as the limit of one common, growing EA.",
              OpenForces.place(assembly, state)));
    }
    openForces.ifPresent(
        state ->
            remarks.add(
                Diagnostic.warning(
                    "open-forces",
                    "Rigid parts hold each other more than is needed, so some forces are not determined. "
                        + OpenForces.cure(assembly, state),
                    OpenForces.place(assembly, state))));
    return remarks;
  }
}
