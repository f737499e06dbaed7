package org.telaio.analysis.buckling.equation;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/** What becomes of the lowest root as one restraint goes from very soft to very stiff. */
public record SpringLimits(List<EquationFactor> factors, Variable ratio, Alphabet alphabet) {
  /** Of the unknown: near enough to 0 for the lowest terms of a series to be all that counts. */
  private static final double SMALL = 1e-7;

  /** The order of a root at 0 is a whole number, so it cannot be mistaken by this much. */
  private static final double HALF_AN_ORDER = 0.5;

  /** Relative: how far beside a threshold its two sides are tried. */
  private static final double BESIDE = 1e-3;

  private static final double REACH = 5 * Math.PI;

  /** Where a factor's root that the restraint does not move becomes the lowest. */
  public record Threshold(EquationFactor governing, Scalar ratio) {}

  private OptionalDouble lowest(UnaryOperator<Multinomial> change) {
    return factors.stream()
        .flatMap(factor -> Factoring.of(change.apply(factor.sum()), alphabet).stream())
        .flatMap(factor -> factor.roots(REACH, List.of()).stream())
        .mapToDouble(root -> root)
        .min();
  }

  public OptionalDouble stiff() {
    return lowest(sum -> sum.coefficient(ratio, sum.degree(ratio)));
  }

  /** Zero if the structure is a mechanism without the restraint. */
  public OptionalDouble soft() {
    return factors.stream().anyMatch(this::collapses)
        ? OptionalDouble.of(0)
        : lowest(sum -> sum.coefficient(ratio, 0));
  }

  /** For a mechanism: the square of the root over the ratio, as that tends to 0. */
  public OptionalDouble softSlope() {
    List<EquationFactor> falling = factors.stream().filter(this::collapses).toList();
    return falling.stream().anyMatch(factor -> factor.sum().degree(ratio) > 1)
        ? OptionalDouble.empty()
        : falling.stream().mapToDouble(factor -> SMALL * SMALL / needed(factor, SMALL)).min();
  }

  private boolean collapses(EquationFactor factor) {
    return factor.sum().degree(ratio) > 0
        && Math.log(needed(factor, 2 * SMALL) / needed(factor, SMALL)) > HALF_AN_ORDER;
  }

  /** The small ratio that makes a number a root. The terms cancel, so doubles will not do. */
  private double needed(EquationFactor factor, double root) {
    Field field = Precise.FIELD;
    IntFunction<Scalar> coefficient =
        power ->
            alphabet.value(
                factor.sum().coefficient(ratio, power),
                field.approximately(root),
                own -> field.approximately(alphabet.proportion(own).value().doubleValue()));
    return -coefficient.apply(0).doubleValue() / coefficient.apply(1).doubleValue();
  }

  /** If the restraint is the equation's only ratio, and a root in closed form takes over. */
  public Optional<Threshold> threshold(Field field) {
    if (factors.stream()
        .flatMap(own -> alphabet.ratiosIn(own.sum()).stream())
        .anyMatch(own -> !own.equals(ratio))) {
      return Optional.empty();
    }
    double top = stiff().orElse(0);
    for (EquationFactor steady : factors) {
      Optional<Scalar> root =
          Optional.of(steady)
              .filter(own -> own.isPeriodic() && own.hasRoot(top))
              .flatMap(own -> own.square(top, field, none -> field.zero()))
              .map(Scalar::sqrt);
      Optional<Scalar> meeting =
          root.flatMap(
              x ->
                  factors.stream()
                      .flatMap(other -> meeting(other, x).stream())
                      .max(Comparator.comparingDouble(Scalar::doubleValue)));
      if (meeting.isPresent() && takesOver(top, meeting.get().doubleValue())) {
        return Optional.of(new Threshold(steady, meeting.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<Scalar> meeting(EquationFactor other, Scalar root) {
    IntFunction<Scalar> coefficient =
        power ->
            alphabet.value(
                other.sum().coefficient(ratio, power), root, none -> root.field().zero());
    return other.sum().degree(ratio) == 1 && !coefficient.apply(1).isZero()
        ? Optional.of(coefficient.apply(0).over(coefficient.apply(1)).negate())
            .filter(value -> value.signum() > 0)
        : Optional.empty();
  }

  private boolean takesOver(double root, double threshold) {
    DoubleUnaryOperator lowestAt =
        value ->
            lowest(sum -> sum.with(ratio, Multinomial.of(Rational.of(BigDecimal.valueOf(value)))))
                .orElse(root);
    return EquationFactor.agree(lowestAt.applyAsDouble(threshold * (1 + BESIDE)), root)
        && !EquationFactor.agree(lowestAt.applyAsDouble(threshold * (1 - BESIDE)), root);
  }
}
