package org.telaio.analysis.energy.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.analysis.stability.SecondVariation;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Configuration;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;

/**
 * The total potential energy of a frame for small displacements, as a quadratic function of its
 * Lagrangian coordinates. Between its ends, a flexible member takes the shape that makes its own
 * energy least, so nothing is approximated.
 */
public final class DiscreteSystem {
  public final Request request;
  public final Evaluator evaluator;
  public final Field field;
  public final Freedoms freedoms;
  public final Configurations configurations;
  public final List<LagrangianCoordinates.Coordinate> coordinates;
  public final List<AppliedLoad> loads;

  /** The loaded frame with all coordinates zero, and the change for a unit of each. */
  public final Configuration origin;

  public final List<Configuration> units;
  final SecondVariation variation;

  private final Scalar[] rest;

  public DiscreteSystem(Request request) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.field = evaluator.field();
    this.loads = AppliedLoad.all(request);
    this.freedoms = new Freedoms(evaluator, request.ignored());
    this.configurations = new Configurations(freedoms, request.loading());
    this.coordinates =
        LagrangianCoordinates.of(freedoms, configurations, request.list("coordinates"));
    this.units =
        coordinates.stream()
            .map(coordinate -> configurations.variation(coordinate.motion()))
            .toList();
    this.variation = new SecondVariation(freedoms, request.ignored(), units);
    Scalar[] imposed = configurations.imposed();
    Configuration start = configurations.loaded(imposed);
    for (LagrangianCoordinates.Coordinate coordinate : coordinates) {
      imposed =
          ScalarVectors.plus(
              imposed, coordinate.reading().apply(start).negate(), coordinate.motion());
    }
    this.rest = imposed;
    this.origin = configurations.loaded(rest);
  }

  public int size() {
    return coordinates.size();
  }

  public List<Expr> symbols() {
    return coordinates.stream().map(LagrangianCoordinates.Coordinate::symbol).toList();
  }

  /** Less its value at the origin. */
  public Quadratic energy() {
    IntFunction<Scalar> prestress =
        i ->
            IntStream.range(0, freedoms.rows().size())
                .filter(
                    row -> !origin.force(row).isZero() && !units.get(i).deformation(row).isZero())
                .mapToObj(row -> units.get(i).deformation(row).times(origin.force(row)))
                .reduce(field.zero(), Scalar::plus);
    Scalar[] nodal = ScalarVectors.of(freedoms.count(), configurations::load);
    return new Quadratic(
        field,
        variation.elastic(),
        ScalarVectors.of(
            size(),
            i ->
                ScalarVectors.dot(nodal, coordinates.get(i).motion(), field)
                    .minus(prestress.apply(i))
                    .simplified()));
  }

  public Scalar[] displacements(Scalar[] values) {
    Scalar[] sum = rest;
    for (int i = 0; i < size(); i++) {
      sum = ScalarVectors.plus(sum, values[i], coordinates.get(i).motion());
    }
    return sum;
  }

  /** The coordinates that are left when one is held for each of some motions. */
  int[] apartFrom(List<Scalar[]> motions) {
    return ScalarVectors.eliminate(
            field,
            motions.stream()
                .map(configurations::variation)
                .map(
                    motion ->
                        ScalarVectors.of(size(), i -> coordinates.get(i).reading().apply(motion)))
                .toList(),
            size())
        .freeColumns()
        .stream()
        .toArray();
  }

  /** A strut's slope with all coordinates zero. */
  public Piecewise slopeAtOrigin(SecondVariation.Strut strut) {
    return variation.slope(origin, strut.member());
  }

  public int[] springs() {
    return freedoms.links().filter(row -> !freedoms.isRigid(row)).toArray();
  }

  public Scalar springEnergy(Configuration configuration) {
    return Arrays.stream(springs())
        .mapToObj(row -> configuration.force(row).times(configuration.deformation(row)).over(2))
        .reduce(field.zero(), Scalar::plus);
  }

  Scalar memberEnergy(Configuration configuration, Strain strain) {
    return evaluator.frame().members().stream()
        .map(member -> mutualWork(member, strain, configuration, configuration))
        .reduce(field.zero(), Scalar::plus)
        .over(2);
  }

  /** The work of one configuration's action in a member on the other's elastic strain. */
  public Scalar mutualWork(Member member, Strain strain, Configuration one, Configuration other) {
    Quantity action =
        strain == Strain.BENDING ? Quantity.M : strain == Strain.AXIAL ? Quantity.N : Quantity.V;
    Piecewise compliance = compliance(member, strain);
    return compliance.isZero()
        ? field.zero()
        : along(member, one.law(member, action).times(other.law(member, action)).times(compliance))
            .beyond();
  }

  /** The reciprocal of a stiffness, which is zero where the strain is not allowed. */
  Piecewise compliance(Member member, Strain strain) {
    return evaluator.function(
        strain
            .stiffnessOf(member.section(), request.ignored())
            .map(Expr.of(1)::over)
            .orElse(Expr.of(0)),
        member);
  }

  /** The integral in s from the member's start. */
  public Piecewise along(Member member, Piecewise integrand) {
    MemberAxis axis = (MemberAxis) evaluator.axis(member);
    return (axis.isParameterDistance() ? integrand : integrand.times(Along.speed(axis))).integral();
  }

  public Scalar strainEnergy(Configuration configuration) {
    return Arrays.stream(Strain.values())
        .map(strain -> memberEnergy(configuration, strain))
        .reduce(springEnergy(configuration), Scalar::plus);
  }

  /** Of the loads at their full size. */
  public Scalar work(Configuration configuration) {
    return loads.stream()
        .map(load -> load.work(evaluator, configuration))
        .reduce(field.zero(), Scalar::plus);
  }
}
