package org.telaio.analysis.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.PencilDeterminant;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.exact.ExactField;
import org.telaio.analysis.Messages;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Source;

/**
 * The equilibrium equations of a linkage under displacements of any size, in any field. A state
 * holds the variables, a multiplier for each closure, and last the factor of the varied loads.
 */
public final class ExactEnergy {
  private static final Messages WORDS = Messages.beside(ExactEnergy.class);

  private final FiniteKinematics kinematics;
  private final List<EnergyTerm> fixed;
  private final List<EnergyTerm> varied;
  private final Field field;
  private final int variables;
  private final int size;

  /**
   * Takes the springs with the loads that stay as they are, and the loads that are varied. Refuses
   * closures that repeat each other at rest, since they leave their multipliers open.
   */
  public ExactEnergy(FiniteKinematics kinematics, List<EnergyTerm> fixed, List<EnergyTerm> varied) {
    this.kinematics = kinematics;
    this.fixed = fixed;
    this.varied = varied;
    this.field = kinematics.field;
    this.variables = kinematics.variables().size();
    this.size = variables + kinematics.closures().size();
    if (variables - kinematics.closures().size() != kinematics.coordinates.size()) {
      throw WORDS.unsolvable("not-one-rigid-coordinate.locked", Source.NONE);
    }
  }

  /** What is left over of each equation. */
  public Scalar[] gradient(Scalar[] state) {
    return series(0, List.<Scalar[]>of(state));
  }

  /** For each entry of the state, the gradient's derivative by it: the Hessian, then one more. */
  public Scalar[][] jacobian(Scalar[] state) {
    return IntStream.rangeClosed(0, size)
        .mapToObj(j -> series(1, List.of(state, Columns.unit(field, size + 1, j))))
        .toArray(Scalar[][]::new);
  }

  /** One coefficient of the gradient's Taylor series along a curve. */
  private Scalar[] series(int order, List<Scalar[]> powers) {
    Cancellation.check();
    Trajectory curve = new Trajectory(variables, order, powers);
    Scalar[] sums = Columns.of(size, i -> field.zero());
    for (int k = 0; k < fixed.size() + varied.size(); k++) {
      EnergyTerm term = k < fixed.size() ? fixed.get(k) : varied.get(k - fixed.size());
      List<Jet> gauge = curve.withSlopes(term.gauge());
      Jet force =
          k >= fixed.size()
              ? curve.entry(size)
              : term.row() < 0 ? Jet.constant(field.one(), order) : gauge.get(0);
      addWork(sums, force.times(term.size()), gauge, order);
    }
    for (int c = variables; c < size; c++) {
      List<Jet> gap = curve.withSlopes(List.of(kinematics.closures().get(c - variables)));
      addWork(sums, curve.entry(c), gap, order);
      sums[c] = gap.get(0).term(order);
    }
    return Columns.of(size, i -> sums[i].simplified());
  }

  private void addWork(Scalar[] sums, Jet force, List<Jet> gauge, int order) {
    for (int j = 0; j < variables; j++) {
      sums[j] = sums[j].plus(force.times(gauge.get(j + 1)).term(order));
    }
  }

  /**
   * The state that linear statics gives at a factor. It is an exact equilibrium if nothing turns,
   * as on the fundamental path of a perfect system; the {@link #gradient} tells.
   */
  public Scalar[] linearState(Scalar factor) {
    Scalar[] rest = Columns.of(size + 1, i -> i < size ? field.zero() : factor);
    List<EnergyTerm> springs = fixed.stream().filter(term -> term.row() >= 0).toList();
    Scalar[][] elastic =
        Arrays.copyOf(new ExactEnergy(kinematics, springs, List.of()).jacobian(rest), size);
    return Columns.plus(rest, field.of(-1), Columns.solve(elastic, gradient(rest)));
  }

  /**
   * The critical state of a perfect system, given its factor in doubles. Empty if the {@link
   * #linearState}s are no equilibria.
   */
  public Optional<Scalar[]> criticalState(double located) {
    Scalar[] start = linearState(field.zero());
    Scalar[] rate = Columns.plus(linearState(field.one()), field.of(-1), start);
    for (int j = 0; j < variables; j++) {
      boolean turns = kinematics.freedoms.place(kinematics.variables().get(j)).component() == 2;
      if (turns && !(start[j].isZero() && rate[j].isZero())) {
        return Optional.empty();
      }
    }
    if (!keepsDirections(start) || !keepsDirections(rate)) {
      return Optional.empty();
    }
    UnaryOperator<Scalar> determinant =
        x -> {
          Scalar[][] none = new Scalar[size][];
          Arrays.setAll(none, i -> Columns.of(size, j -> field.zero()));
          Scalar[][] hessian = Arrays.copyOf(jacobian(Columns.plus(start, x, rate)), size);
          return PencilDeterminant.of(new Scalar[][][] {hessian, none}, field).get(0);
        };
    // A length's sign is read for the unknown factor here, and for its formula below.
    Scalar factor =
        field instanceof ExactField forms
            ? forms.conditions().unrecorded(() -> field.root(determinant, located))
            : field.approximately(located);
    Scalar[] state = Columns.plus(start, factor.simplified(), rate);
    if (factor instanceof Exact exact && !exact.isKnown()) {
      throw ExactField.notElementary();
    }
    return Optional.of(state)
        .filter(any -> Arrays.stream(gradient(state)).allMatch(Scalar::isZero));
  }

  /** The formula of a limit point whose factor has been located, if it has one. */
  public Optional<LimitLoad> limitLoad(double located) {
    return LimitLoad.of(kinematics, fixed, varied, located);
  }

  /** Whether a change of the variables turns no bar that stretches and no central force. */
  private boolean keepsDirections(Scalar[] change) {
    return Stream.concat(fixed.stream(), varied.stream())
        .map(EnergyTerm::gauge)
        .filter(gauge -> gauge.size() > 1)
        .allMatch(
            gauge ->
                new Vec(gauge.get(0).constant(), gauge.get(1).constant())
                    .cross(new Vec(gauge.get(0).at(change), gauge.get(1).at(change)))
                    .isZero());
  }

  /**
   * Expands the branch at a simple branch point.
   *
   * @param heading the direction of the path that leads there
   * @param pivot a variable that the mode moves
   */
  public Bifurcation bifurcation(Scalar[] state, Scalar[] heading, int pivot) {
    Scalar[][] jacobian = jacobian(state);
    Scalar[][] held = new Scalar[size][];
    Arrays.setAll(
        held,
        i ->
            i == pivot
                ? Columns.unit(field, size, pivot)
                : Columns.of(size, j -> j == pivot ? field.zero() : jacobian[i][j]));
    Bifurcation.Equations equations =
        new Bifurcation.Equations() {
          @Override
          public Scalar[] derivative(int order, Scalar[] along, Scalar[] on) {
            return order == 0 ? series(1, List.of(state, on)) : mixed(order, state, along, on);
          }

          @Override
          public Scalar[] solve(Scalar[] forces) {
            return Columns.solve(
                held, Columns.of(size, i -> i == pivot ? field.zero() : forces[i]));
          }
        };
    return new Bifurcation(equations, state[size], heading, pivot);
  }

  /** A mixed derivative, from the series along straight lines, by polarisation. */
  private Scalar[] mixed(int order, Scalar[] state, Scalar[] along, Scalar[] on) {
    Function<Scalar[], Scalar[]> pure = way -> series(order + 1, List.of(state, way));
    Scalar[] own = pure.apply(on);
    if (along == on) {
      return Columns.of(size, i -> own[i].times(order == 1 ? 2 : 6));
    }
    Scalar[] sum = pure.apply(Columns.plus(on, field.one(), along));
    Scalar[] other = pure.apply(order == 1 ? along : Columns.plus(on, field.of(-1), along));
    return Columns.of(
        size,
        i ->
            order == 1
                ? sum[i].minus(own[i]).minus(other[i])
                : sum[i].plus(other[i]).minus(own[i].times(2)));
  }

  /** The rate and the curve of a function along the branch from a state, for its slope and bend. */
  public List<Scalar> measure(Harmonic function, Scalar[] state, Bifurcation branch) {
    Jet series =
        new Trajectory(variables, 2, List.of(state, branch.term(1), branch.term(2))).of(function);
    return List.of(series.term(1).simplified(), series.term(2).simplified());
  }
}
