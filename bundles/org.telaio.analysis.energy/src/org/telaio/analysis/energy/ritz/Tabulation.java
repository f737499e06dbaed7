package org.telaio.analysis.energy.ritz;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionNewtonForm;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.numeric.Real;
import org.telaio.analysis.energy.Formulas;

/** Goes between functions in plain doubles and laws. */
final class Tabulation {
  private static final int POINTS = 15;

  /** Of the interpolation, relative to the function's size. */
  private static final double ERROR = 1e-13;

  private Tabulation() {}

  static DoubleUnaryOperator sampler(Piecewise law) {
    List<Stretch> stretches = law.stretches();
    return x ->
        stretches.stream()
            .filter(part -> x < part.to().doubleValue())
            .findFirst()
            .orElse(stretches.get(stretches.size() - 1))
            .sample(x);
  }

  /** Interpolates a smooth function on equal windows, each of about one half wave. */
  static Piecewise of(DoubleUnaryOperator function, Scalar length, int windows) {
    double[] cuts = Formulas.stations(0, length.doubleValue(), windows);
    double size =
        Arrays.stream(Formulas.stations(0, length.doubleValue(), 101))
            .map(function)
            .map(Math::abs)
            .max()
            .orElse(0);
    return joined(
        0,
        windows,
        i ->
            window(
                function,
                length,
                cuts[i],
                i == windows - 1 ? length.doubleValue() : cuts[i + 1],
                ERROR * size));
  }

  /** By halves, since each sum goes through all the pieces. */
  private static Piecewise joined(int from, int to, IntFunction<Piecewise> window) {
    return to - from == 1
        ? window.apply(from)
        : joined(from, (from + to) / 2, window).plus(joined((from + to) / 2, to, window));
  }

  private static Piecewise window(
      DoubleUnaryOperator function, Scalar length, double from, double to, double noise) {
    Cancellation.check();
    double half = (to - from) / 2;
    double middle = from + half;
    double[] nodes =
        IntStream.range(0, POINTS)
            .mapToDouble(k -> -Math.cos(Math.PI * k / (POINTS - 1)))
            .toArray();
    PolynomialFunctionNewtonForm form =
        new DividedDifferenceInterpolator()
            .interpolate(
                nodes,
                Arrays.stream(nodes).map(t -> function.applyAsDouble(middle + half * t)).toArray());
    double[] powers = form.getCoefficients();
    Piecewise inside =
        Piecewise.polynomial(length, new Real(1, 0)).between(new Real(from, 0), new Real(to, 0));
    // Through exp and ln, t becomes a series about the window; powers of s itself would cancel.
    Piecewise t =
        Piecewise.polynomial(length, new Real(-middle / half / 4, 0), new Real(1 / half / 4, 0))
            .times(inside)
            .apply(Elementary.EXP)
            .apply(Elementary.LN)
            .times(new Real(4, 0));
    Piecewise sum = Piecewise.polynomial(length);
    for (int k = powers.length - 1; k >= 0; k--) {
      sum = sum.times(t).plus(new Real(powers[k], k == 0 ? noise : 0));
    }
    return sum.times(inside);
  }
}
