package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.HighPrecision;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;

/**
 * The statically determinate system that removing the redundants leaves. It is solved by
 * equilibrium alone, with each redundant's value as one more equation.
 *
 * <p>Precondition: there are as many redundants as the degree, and they leave no mechanism.
 */
public final class Primary {
  private final Structure structure;
  private final Assembly assembly;
  private final List<Restraint> redundants;
  private final Elimination equilibrium;
  private final List<Form> unitStates;

  public Primary(Structure structure, List<Restraint> redundants) {
    this.structure = structure;
    this.assembly = structure.assembly();
    this.redundants = List.copyOf(redundants);
    if (structure.degree() != redundants.size()
        || structure.forces() != structure.inNumbers().forces()) {
      throw ExactField.specialCase();
    }
    Field deciding = assembly.evaluator().field().deciding();
    List<SparseRow> rows =
        new ArrayList<>(SparseRow.transpose(assembly.compatibility(), assembly.dofs()));
    redundants.forEach(redundant -> rows.add(Restraints.form(redundant, assembly).toRow()));
    this.equilibrium = new Elimination(deciding, rows, structure.forces());
    this.unitStates =
        IntStream.range(assembly.dofs(), rows.size())
            .mapToObj(
                unit ->
                    Form.of(
                        balance(
                            IntStream.range(0, rows.size())
                                .mapToObj(row -> row == unit ? deciding.one() : deciding.zero())
                                .toArray(Scalar[]::new))))
            .toList();
  }

  public Structure structure() {
    return structure;
  }

  public List<Restraint> redundants() {
    return redundants;
  }

  /** Under loads, with every redundant zero. It has forces, and no displacements. */
  public Equilibrium under(Loading loading) {
    structure.requireBalance(loading);
    return under(RightSide.of(loading, assembly));
  }

  Equilibrium under(RightSide demand) {
    return forcesOnly(
        HighPrecision.apply(assembly.evaluator().field(), this::balance, rightSide(demand)),
        demand.memberLoads());
  }

  /** With one redundant 1, the others zero, and no load. */
  public Equilibrium underUnit(int redundant) {
    Scalar[] forces = assembly.zeros(structure.forces());
    unitStates
        .get(redundant)
        .terms()
        .forEach((row, force) -> forces[row] = assembly.evaluator().field().from(force));
    return forcesOnly(forces, LoadedMembers.NONE);
  }

  /** Whether a unit redundant only stretches inextensible members, and so bends nothing. */
  public boolean isInextensible(int redundant) {
    return unitStates.get(redundant).terms().keySet().stream()
        .allMatch(
            row ->
                assembly.isRigid(row)
                    && (assembly.isAxial(row) || assembly.memberOf(row).isEmpty()));
  }

  private Equilibrium forcesOnly(Scalar[] forces, LoadedMembers memberLoads) {
    return new Equilibrium(
        structure,
        forces,
        () -> {
          throw Refusal.unsolvable(
              "no-such-result", "A primary system is solved for its forces only.", Source.NONE);
        },
        memberLoads,
        Optional.empty());
  }

  Scalar[] rightSide(RightSide demand) {
    return Stream.concat(
            Arrays.stream(demand.loads()),
            redundants.stream()
                .map(
                    redundant ->
                        Restraints.offset(redundant, assembly, demand.memberLoads()).negate()))
        .toArray(Scalar[]::new);
  }

  Scalar[] balance(Scalar[] rightSide) {
    return equilibrium.solve(
        rightSide,
        free -> {
          throw ExactField.specialCase();
        });
  }

  List<Form> unitStates() {
    return unitStates;
  }
}
