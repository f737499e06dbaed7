package org.telaio.analysis.energy.forms;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Patchwork;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;

/** Goes between functions in plain doubles and laws. */
public final class Tabulation {
  /** Of a sum of many functions in doubles, relative to its size. */
  private static final double ERROR = 1e-13;

  private Tabulation() {}

  public static DoubleUnaryOperator sampler(Piecewise law) {
    List<Stretch> stretches = law.stretches();
    double[] ends = stretches.stream().mapToDouble(part -> part.to().doubleValue()).toArray();
    return x -> {
      int found = Arrays.binarySearch(ends, x);
      return stretches.get(Math.min(ends.length - 1, found < 0 ? -found - 1 : found + 1)).sample(x);
    };
  }

  /** Interpolates a smooth function on equal windows, each of about one half wave. */
  public static Piecewise of(DoubleUnaryOperator function, Scalar length, int windows) {
    return Patchwork.sampled(
        IntStream.rangeClosed(0, windows)
            .mapToObj(i -> i == windows ? length : length.times(i).over(windows))
            .toList(),
        window -> function,
        ERROR);
  }
}
