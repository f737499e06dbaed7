package org.telaio.analysis.energy.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.linear.Elimination;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.ExactEnergy;
import org.telaio.analysis.stability.FiniteKinematics;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Freedoms;

/**
 * The energy of rigid members and springs with a few coordinates, for rotations of any size. Its
 * loads are split for the equilibrium path: those that only act once it has turned are varied, and
 * the others held as an imperfection. If all are of one kind, all are varied.
 */
public final class FiniteSystem {
  static final Messages WORDS = Formulas.wording(FiniteSystem.class);
  private static final int MOST_COORDINATES = 3;

  final DiscreteSystem linear;
  public final Field field;
  final Evaluator evaluator;
  final FiniteKinematics kinematics;
  final List<EnergyTerm> springs;
  final List<EnergyTerm> varied;
  final List<EnergyTerm> held;

  /** The longest member. */
  final double span;

  public FiniteSystem(DiscreteSystem linear) {
    this.linear = linear;
    this.field = linear.field;
    this.evaluator = linear.evaluator;
    this.span = span(evaluator);
    this.kinematics = kinematics(linear);
    List<EnergyTerm> terms = kinematics.terms(linear.request.loading());
    requireSomethingTurning();
    this.springs = terms.stream().filter(term -> term.row() >= 0).toList();
    List<EnergyTerm> loads = terms.stream().filter(term -> term.row() < 0).toList();
    Map<Boolean, List<EnergyTerm>> turning =
        loads.stream().collect(Collectors.partitioningBy(load -> turnsAtOnce(List.of(load))));
    boolean imperfection = !turning.get(false).isEmpty() && turnsAtOnce(turning.get(true));
    this.varied = imperfection ? turning.get(false) : loads;
    this.held = imperfection ? turning.get(true) : List.of();
  }

  private FiniteSystem(FiniteSystem whole, List<EnergyTerm> held) {
    this.linear = whole.linear;
    this.field = whole.field;
    this.evaluator = whole.evaluator;
    this.span = whole.span;
    this.kinematics = whole.kinematics;
    this.springs = whole.springs;
    this.varied = whole.varied;
    this.held = held;
  }

  /** For its energy alone: the linear system keeps the loads as they were given. */
  FiniteSystem withHeldTimes(Scalar factor) {
    return new FiniteSystem(
        this,
        held.stream()
            .filter(any -> !factor.isZero())
            .map(
                load ->
                    new EnergyTerm(
                        load.size().times(factor), load.gauge(), load.row(), load.written()))
            .toList());
  }

  private static double span(Evaluator evaluator) {
    return evaluator.frame().members().stream()
        .mapToDouble(member -> evaluator.axis(member).length().doubleValue())
        .max()
        .orElse(1);
  }

  private static FiniteKinematics kinematics(DiscreteSystem linear) {
    if (linear.size() == 0) {
      throw WORDS.unsolvable("not-one-rigid-coordinate.none", Source.NONE);
    }
    FiniteKinematics.requireLinkage(linear.freedoms);
    if (linear.size() > MOST_COORDINATES) {
      throw WORDS.unsolvable("not-one-rigid-coordinate", Source.NONE, linear.size());
    }
    return new FiniteKinematics(linear.freedoms, linear.coordinates);
  }

  private void requireSomethingTurning() {
    Freedoms freedoms = linear.freedoms;
    if (linear.size() == 1
        && !isAngle(0)
        && evaluator.frame().members().stream().allMatch(freedoms::isRigid)) {
      throw WORDS.unsolvable("not-one-rigid-coordinate.translation", Source.NONE);
    }
    Elimination free = new Elimination(field.deciding(), freedoms.rows(), freedoms.count());
    Scalar[] loads =
        ScalarVectors.of(
            freedoms.count(),
            dof -> freedoms.belongsToMember(dof) ? field.zero() : linear.configurations.load(dof));
    Scalar[] idle = Arrays.stream(free.genericNullVector()).map(field::from).toArray(Scalar[]::new);
    if (!ScalarVectors.dot(loads, idle, field).isZero()) {
      linear.configurations.checkMechanisms();
    }
  }

  int variables() {
    return kinematics.variables().size();
  }

  boolean isAngle(int variable) {
    return linear.freedoms.place(kinematics.variables().get(variable)).component() == 2;
  }

  /** A variable's natural size. */
  double unit(int variable) {
    return isAngle(variable) ? 1 : span;
  }

  /** The greatest variable of a position, in natural units. */
  double motion(double[] position) {
    return DoubleVectors.largest(DoubleVectors.of(variables(), j -> position[j] / unit(j)));
  }

  /** Whether one rotation tells the position, so that the whole {@link Landscape} can be seen. */
  boolean hasOneAngle() {
    return linear.size() == 1 && isAngle(0);
  }

  /** The loads' potential per unit of each coordinate, at rest. */
  private Scalar[] pushes(List<EnergyTerm> loads) {
    Scalar[] rest = ScalarVectors.zeros(field, variables());
    Scalar[] sum = ScalarVectors.zeros(field, linear.size());
    for (EnergyTerm load : loads) {
      List<Harmonic> gauge = load.gauge();
      for (int j = 0; j < variables(); j++) {
        Scalar slope = gauge.get(0).derivative(j).at(rest);
        if (gauge.size() > 1) {
          Vec arm = new Vec(gauge.get(0).constant(), gauge.get(1).constant());
          slope = arm.dot(new Vec(slope, gauge.get(1).derivative(j).at(rest))).over(arm.length());
        }
        int dof = kinematics.variables().get(j);
        sum =
            ScalarVectors.plus(
                sum,
                slope.times(load.size()),
                ScalarVectors.of(sum.length, i -> linear.coordinates.get(i).motion()[dof]));
      }
    }
    return sum;
  }

  /** A load that only shortens a spring in its own line does not. */
  private boolean turnsAtOnce(List<EnergyTerm> loads) {
    Scalar[] pushes = pushes(loads);
    if (ScalarVectors.isZero(pushes) || linear.size() == 1) {
      return !ScalarVectors.isZero(pushes);
    }
    Elimination stiffness =
        ScalarVectors.eliminate(field, List.of(linear.energy().matrix()), linear.size());
    Scalar[] values = stiffness.solve(pushes, free -> field.zero());
    Scalar[] balanced =
        ScalarVectors.of(
            values.length, i -> ScalarVectors.dot(linear.energy().matrix()[i], values, field));
    return !ScalarVectors.isZero(ScalarVectors.plus(balanced, field.of(-1), pushes))
        || IntStream.range(0, linear.freedoms.count())
            .filter(dof -> linear.freedoms.place(dof).component() == 2)
            .mapToObj(
                dof ->
                    ScalarVectors.of(values.length, i -> linear.coordinates.get(i).motion()[dof]))
            .anyMatch(turn -> !ScalarVectors.dot(turn, values, field).isZero());
  }

  List<EnergyTerm> loads() {
    return Stream.concat(held.stream(), varied.stream()).toList();
  }

  /** With the held loads as they are, and the factor on the others. */
  ExactEnergy energy() {
    return new ExactEnergy(
        kinematics, Stream.concat(springs.stream(), held.stream()).toList(), varied);
  }

  /** Whether the frame is in equilibrium as it is drawn. */
  boolean isPerfect() {
    return ScalarVectors.isZero(linear.energy().loads());
  }

  boolean isUnstrainedAtRest() {
    return springs.stream()
        .allMatch(spring -> spring.gauge().size() > 1 || spring.gauge().get(0).constant().isZero());
  }

  /** Whether it stays as it is drawn, whatever the factor. */
  boolean staysAtRest() {
    return held.isEmpty() && isUnstrainedAtRest() && ScalarVectors.isZero(pushes(varied));
  }

  /** Whether nothing turns as the varied loads begin to act. */
  boolean startsStraight() {
    return held.isEmpty() && isUnstrainedAtRest() && !turnsAtOnce(varied);
  }

  /**
   * The quantities at an equilibrium. At rest they are the linear ones, which have closed forms.
   */
  Response response(double[] position) {
    boolean regular =
        ScalarVectors.eliminate(field, List.of(linear.energy().matrix()), linear.size()).rank()
            == linear.size();
    return DoubleVectors.largest(position) == 0 && regular
        ? new Stationarity(linear, false).response
        : new FiniteResponse(this, position);
  }

  /** The one param to which all the varied loads, and no others, are proportional. */
  Optional<Expr> loadParam() {
    Frame frame = evaluator.frame();
    return new LoadParams(frame)
        .common(varied, held, name -> Roles.of(frame).get(name) == Role.LOAD);
  }
}
