package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;

/**
 * Makes a {@link Piecewise} of functions that are known by their values, one between each two cuts.
 * The cuts rise from 0 to the length.
 */
public final class Patchwork {
  /** Enough for three half waves, or for a decay by e⁸, to double precision. */
  private static final int POINTS = 28;

  private Patchwork() {}

  /**
   * Interpolates in doubles, so the cuts must be close enough for each function to be a gentle one.
   *
   * @param error of the values, relative to the greatest of them
   */
  public static Piecewise sampled(
      List<Scalar> cuts, IntFunction<DoubleUnaryOperator> pieces, double error) {
    List<Chebyshev> all = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.size(); i++) {
      Cancellation.check();
      all.add(
          Chebyshev.through(
              pieces.apply(i),
              cuts.get(i).doubleValue(),
              cuts.get(i + 1).doubleValue(),
              POINTS,
              0));
    }
    double noise = error * all.stream().mapToDouble(Chebyshev::size).max().orElse(0);
    return of(cuts, i -> noise == 0 ? PowerSeries.ZERO : all.get(i).trimmed(noise));
  }

  /**
   * Keeps closed forms, which can be evaluated, combined and searched for extremes.
   *
   * @param numbers the same functions in doubles, none of which may decay by more than e⁴⁰
   */
  public static Piecewise closed(
      List<Scalar> cuts,
      IntFunction<UnaryOperator<Scalar>> pieces,
      IntFunction<UnaryOperator<Scalar>> slopes,
      IntFunction<DoubleUnaryOperator> numbers) {
    return of(
        cuts,
        i -> {
          Scalar from = cuts.get(i);
          Scalar to = cuts.get(i + 1);
          Chebyshev series =
              Chebyshev.through(
                      numbers.apply(i), from.doubleValue(), to.doubleValue(), 2 * POINTS, 0)
                  .trimmed(0);
          Supplier<Smooth> slope =
              () ->
                  new Formula(slopes.apply(i), series.derivative()::sample, () -> Unknown.PIECE)
                      .orZero(from, to);
          return new Formula(pieces.apply(i), series::sample, slope).orZero(from, to);
        });
  }

  private static Piecewise of(List<Scalar> cuts, IntFunction<Smooth> pieces) {
    return new Piecewise(
        IntStream.range(0, cuts.size() - 1)
            .mapToObj(i -> new SmoothSpan(cuts.get(i), cuts.get(i + 1), pieces.apply(i)))
            .toList());
  }
}
