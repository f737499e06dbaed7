package org.telaio.mechanics.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.HighPrecision;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.frame.Loading;

/**
 * The equations of the force method: the forces of each unit redundant do as much work on the real
 * strains as its reactions do on the settlements. Integrals are summed member by member, from each
 * member's flexibility.
 */
public final class Compatibility {
  /** The equation loadTerm + Σ coefficients·X = groundWork. */
  public record Equation(Scalar loadTerm, List<Scalar> coefficients, Scalar groundWork) {}

  /** The redundants, of which rigid parts may leave some open, and the structure's response. */
  public record Solution(List<Optional<Scalar>> redundants, Equilibrium response) {}

  private final Primary primary;
  private final Structure structure;
  private final Assembly assembly;
  private final Field field;
  private final Field deciding;
  private final List<Form> flexibility;
  private final List<Form> liftedFlexibility;
  private final AxialStates axialStates;
  private final List<Form> stretches;

  /** Each force, as a form in the redundants. */
  private final List<Form> shares;

  private final UnaryOperator<Scalar[]> solver;

  public Compatibility(Primary primary) {
    this.primary = primary;
    this.structure = primary.structure();
    this.assembly = structure.assembly();
    this.field = assembly.evaluator().field();
    this.deciding = field.deciding();
    this.flexibility = assembly.flexibility().stream().map(Form::of).toList();
    this.liftedFlexibility = flexibility.stream().map(row -> row.map(HighPrecision::up)).toList();
    this.axialStates = new AxialStates(structure);
    this.stretches = axialStates.onForces();
    this.shares =
        SparseRow.transpose(
                primary.unitStates().stream().map(Form::toRow).toList(), structure.forces())
            .stream()
            .map(Form::of)
            .toList();
    List<Form> equations =
        Stream.concat(
                primary.unitStates().stream()
                    .map(state -> state.substituted(liftedFlexibility::get)),
                stretches.stream())
            .map(
                work -> {
                  Cancellation.check();
                  return work.substituted(shares::get).map(Scalar::simplified);
                })
            .toList();
    this.solver = HighPrecision.solver(deciding, equations, primary.redundants().size());
  }

  public Primary primary() {
    return primary;
  }

  private Form unitState(int i) {
    return primary.unitStates().get(i).map(field::from);
  }

  /** The displacement along redundant i that a unit of redundant j causes. */
  public Scalar flexibility(int i, int j) {
    return unitState(i).substituted(flexibility::get).at(primary.underUnit(j).forces(), field);
  }

  /** One equation for each redundant. */
  public List<Equation> equations(Loading loading) {
    RightSide demand = structure.demand(loading);
    Scalar[] deformations =
        deformations(flexibility, primary.under(demand).forces(), demand.strains(), field);
    int count = primary.redundants().size();
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Scalar ground =
                  unitState(i)
                      .part(row -> assembly.memberOf(row).isEmpty())
                      .at(demand.strains(), field)
                      .negate();
              return new Equation(
                  unitState(i).at(deformations, field).plus(ground),
                  IntStream.range(0, count).mapToObj(j -> flexibility(i, j)).toList(),
                  ground);
            })
        .toList();
  }

  /** The further equations that decide the axial forces of inextensible members, with EA = 1. */
  public List<Equation> limits(Loading loading) {
    RightSide demand = structure.demand(loading);
    Scalar[] forces = primary.under(demand).forces();
    Scalar[] elongations = axialStates.elongations(demand.memberLoads());
    List<Form> states = axialStates.onElongations();
    return IntStream.range(0, states.size())
        .mapToObj(
            k -> {
              Form row = stretches.get(k).substituted(shares::get);
              Scalar first = field.from(row.terms().values().iterator().next());
              Scalar loadTerm =
                  stretches
                      .get(k)
                      .map(field::from)
                      .at(forces, field)
                      .plus(states.get(k).map(field::from).at(elongations, field));
              return new Equation(
                  loadTerm.over(first),
                  IntStream.range(0, primary.redundants().size())
                      .mapToObj(
                          j -> field.from(row.coefficient(j).orElse(deciding.zero())).over(first))
                      .toList(),
                  field.zero());
            })
        .toList();
  }

  private static Scalar[] deformations(
      List<Form> flexibility, Scalar[] forces, Scalar[] strains, Field field) {
    return IntStream.range(0, forces.length)
        .mapToObj(row -> flexibility.get(row).at(forces, field).plus(strains[row]))
        .toArray(Scalar[]::new);
  }

  public Solution solve(Loading loading) {
    RightSide demand = structure.demand(loading);
    int count = structure.forces();
    Scalar[] data =
        Stream.of(
                demand.strains(),
                axialStates.elongations(demand.memberLoads()),
                primary.rightSide(demand))
            .flatMap(Arrays::stream)
            .toArray(Scalar[]::new);
    Scalar[] solved =
        HighPrecision.apply(
            field,
            this::forcesAndRedundants,
            data,
            result ->
                IntStream.range(0, count)
                    .boxed()
                    .collect(
                        Collectors.toMap(
                            row -> row, row -> flexibility.get(row).at(result, field))));
    Scalar[] forces = Arrays.copyOf(solved, count);
    Equilibrium response =
        new Equilibrium(
            structure,
            forces,
            () ->
                HighPrecision.apply(
                    field,
                    structure::displacements,
                    deformations(flexibility, forces, demand.strains(), field)),
            demand.memberLoads(),
            Optional.of(structure.remarks(true)));
    return new Solution(
        IntStream.range(0, primary.redundants().size())
            .mapToObj(i -> isOpen(i) ? Optional.<Scalar>empty() : Optional.of(solved[count + i]))
            .toList(),
        response);
  }

  private boolean isOpen(int redundant) {
    return structure
        .openForces()
        .filter(
            open ->
                !Restraints.form(primary.redundants().get(redundant), assembly)
                    .map(field::from)
                    .at(open, field)
                    .isZero())
        .isPresent();
  }

  private Scalar[] forcesAndRedundants(Scalar[] data) {
    int count = structure.forces();
    Scalar[] elongations = Arrays.copyOfRange(data, count, 2 * count);
    Scalar[] loaded = primary.balance(Arrays.copyOfRange(data, 2 * count, data.length));
    Scalar[] deformations = deformations(liftedFlexibility, loaded, data, deciding);
    List<Form> states = axialStates.onElongations();
    Scalar[] redundants =
        solver.apply(
            Stream.concat(
                    primary.unitStates().stream().map(state -> state.at(deformations, deciding)),
                    IntStream.range(0, states.size())
                        .mapToObj(
                            k ->
                                stretches
                                    .get(k)
                                    .at(loaded, deciding)
                                    .plus(states.get(k).at(elongations, deciding))))
                .map(term -> term.negate().simplified())
                .toArray(Scalar[]::new));
    return Stream.concat(
            IntStream.range(0, count)
                .mapToObj(row -> loaded[row].plus(shares.get(row).at(redundants, deciding))),
            Arrays.stream(redundants))
        .toArray(Scalar[]::new);
  }
}
