package org.telaio.mechanics.assembly;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/**
 * Works linear problems in the deciding field. Doubles go up into high precision and come back
 * rounded once, so that an ill-conditioned choice of unknowns costs no digits.
 */
public final class HighPrecision {
  private static final int NOISE_SAMPLES = 2;

  private HighPrecision() {}

  public static Scalar up(Scalar value) {
    return value instanceof Real real ? Precise.of(new BigDecimal(real.value())) : value;
  }

  public static Scalar[] apply(Field field, UnaryOperator<Scalar[]> map, Scalar[] data) {
    return apply(field, map, data, result -> Map.of());
  }

  /**
   * Applies a linear map. A double's noise is measured by applying it to random errors.
   *
   * @param companions given the result, the terms that the map adds to some of the data, and whose
   *     own rounding therefore counts as theirs
   */
  public static Scalar[] apply(
      Field field,
      UnaryOperator<Scalar[]> map,
      Scalar[] data,
      Function<Scalar[], Map<Integer, Scalar>> companions) {
    if (field.deciding() == field) {
      return map.apply(data);
    }
    Scalar[] result =
        Arrays.stream(map.apply(Arrays.stream(data).map(HighPrecision::up).toArray(Scalar[]::new)))
            .map(field::from)
            .toArray(Scalar[]::new);
    double[] errors = Arrays.stream(data).mapToDouble(value -> ((Real) value).noise()).toArray();
    companions.apply(result).forEach((i, term) -> errors[i] += ((Real) term).noise());
    Random random = new Random(1);
    double[] noise = new double[result.length];
    for (int sample = 0; sample < NOISE_SAMPLES; sample++) {
      Scalar[] effect =
          map.apply(
              Arrays.stream(errors)
                  .map(
                      error ->
                          error * (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1))
                  .mapToObj(error -> Precise.of(BigDecimal.valueOf(error)))
                  .toArray(Scalar[]::new));
      Arrays.setAll(noise, i -> noise[i] + Math.abs(effect[i].doubleValue()));
    }
    return IntStream.range(0, result.length)
        .mapToObj(i -> Real.of(result[i].doubleValue(), noise[i]))
        .toArray(Scalar[]::new);
  }

  /**
   * Solves consistent equations for any right side, with 0 for what they leave free. An equation
   * that has no closed form is dropped, and what only it decides stays unknown.
   */
  public static UnaryOperator<Scalar[]> solver(Field deciding, List<Form> equations, int unknowns) {
    Predicate<Form> known =
        equation ->
            equation.terms().values().stream()
                .allMatch(value -> !(value instanceof Exact exact) || exact.isKnown());
    boolean complete = equations.stream().allMatch(known);
    Elimination elimination =
        new Elimination(
            deciding,
            equations.stream()
                .map(equation -> known.test(equation) ? equation.toRow() : SparseRow.EMPTY)
                .toList(),
            unknowns);
    return rightSide ->
        elimination.solve(
            rightSide, free -> complete ? deciding.zero() : deciding.approximately(Double.NaN));
  }
}
