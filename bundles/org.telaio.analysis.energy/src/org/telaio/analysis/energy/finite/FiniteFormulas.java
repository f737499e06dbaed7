package org.telaio.analysis.energy.finite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.energy.forms.Formulas;

/** The formulas of a finite system, in the symbols of its angles. */
record FiniteFormulas(FiniteSystem system, List<Expr> angles, Optional<Slant> slant) {
  Expr write(Harmonic function) {
    return slant
        .map(own -> own.write(function, angles.get(0)))
        .orElseGet(() -> function.toExpr(angles));
  }

  /** By the page's own angle. */
  Harmonic derivative(Harmonic function, int angle) {
    return function.derivative(angle).over(system.field.of(slant.map(Slant::sense).orElse(1)));
  }

  /** The page's own angle, at a rotation. */
  Expr shown(double rotation) {
    return new Expr.Decimal(slant.map(own -> own.of(rotation)).orElse(rotation));
  }

  Step.Plot shown(Step.Plot plot) {
    return slant.map(own -> own.over(plot)).orElse(plot);
  }

  Expr rate(int j) {
    return j == 0 ? Expr.of(1) : Expr.name(((Expr.Name) angles.get(j)).name() + "'");
  }

  /** The total derivative by the coordinate. */
  Expr slope(Harmonic function) {
    return Formulas.sum(
        IntStream.range(0, angles.size())
            .mapToObj(j -> Formulas.times(write(derivative(function, j)), rate(j)))
            .toList());
  }

  /** The second angle, where the one closure holds only its sine. */
  Optional<Expr> solvedClosure() {
    Harmonic closure = system.kinematics.closures.get(0);
    Scalar sine = closure.coefficients()[Harmonic.index(1, Harmonic.Part.SINE)];
    if (angles.size() > 2
        || system.kinematics.closures.size() > 1
        || !closure.coefficients()[Harmonic.index(1, Harmonic.Part.COSINE)].isZero()) {
      return Optional.empty();
    }
    return Optional.of(
        Formulas.negate(
            Expr.call(
                "asin",
                closure.plus(1, Harmonic.Part.SINE, sine.negate()).over(sine).toExpr(angles))));
  }

  /** Springs whose deformations differ only by a factor, as one. */
  List<FiniteSystem.Elastic> mergedSprings() {
    Map<Expr, FiniteSystem.Elastic> merged = new LinkedHashMap<>();
    for (FiniteSystem.Elastic spring : system.springs) {
      Scalar factor =
          slant
              .map(own -> own.factor(spring.deformation()))
              .orElseGet(spring.deformation()::factor);
      Harmonic shape = spring.deformation().over(factor);
      merged.merge(
          shape.toExpr(angles),
          new FiniteSystem.Elastic(spring.row(), spring.stiffness().times(factor.pow(2)), shape),
          (one, other) ->
              new FiniteSystem.Elastic(one.row(), one.stiffness().plus(other.stiffness()), shape));
    }
    return List.copyOf(merged.values());
  }

  /** From a central force's centre to its node, as two components. */
  private List<Harmonic> offsets(FiniteSystem.Central central) {
    return List.of(
        new Harmonic(central.arm().x().negate(), central.ux().coefficients()),
        new Harmonic(central.arm().y().negate(), central.uy().coefficients()));
  }

  Expr distance(FiniteSystem.Central central) {
    return Expr.call(
        "sqrt",
        Formulas.sum(
            offsets(central).stream()
                .filter(offset -> !offset.isZero())
                .map(offset -> offset.toExpr(angles).pow(2))
                .toList()));
  }

  /** The derivative of some loads' potential, over a divisor. */
  Expr slope(FiniteSystem.Group loads, Scalar divisor) {
    return Formulas.sum(
        Stream.concat(
                Stream.of(slope(loads.work().over(divisor.negate()))),
                loads.centrals().stream()
                    .map(
                        central ->
                            Formulas.over(
                                Formulas.times(
                                    central.size().over(divisor),
                                    Formulas.sum(
                                        offsets(central).stream()
                                            .map(
                                                offset ->
                                                    Formulas.times(
                                                        offset.toExpr(angles), slope(offset)))
                                            .toList())),
                                distance(central))))
            .toList());
  }

  /** With common factors cancelled, which only closed forms can do. */
  Optional<Expr> simplifiedRelation(Scalar load) {
    if (!(system.field instanceof ExactField exact)
        || angles.size() > 1
        || !system.varied.plus(system.held).centrals().isEmpty()) {
      return Optional.empty();
    }
    Scalar[] at = {exact.variable(((Expr.Name) angles.get(0)).name())};
    Function<Harmonic, Scalar> value =
        function -> slant.map(own -> own.at(function, at[0])).orElseGet(() -> function.at(at));
    Scalar resisting =
        system.springs.stream()
            .map(
                spring ->
                    spring
                        .stiffness()
                        .times(value.apply(spring.deformation()))
                        .times(value.apply(derivative(spring.deformation(), 0))))
            .reduce(value.apply(derivative(system.held.work(), 0)).negate(), Scalar::plus);
    return Optional.of(
        Formulas.variableLast(
            resisting.times(load).over(value.apply(derivative(system.varied.work(), 0))).toExpr(),
            angles.get(0)));
  }
}
