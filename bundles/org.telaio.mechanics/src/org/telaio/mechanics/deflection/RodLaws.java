package org.telaio.mechanics.deflection;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.rod.Segment;

/** Joins the laws of a member's rods into one function. */
final class RodLaws {
  /** In radians over the member: so little that a few terms give its sine. */
  private static final double SLIGHT_TURN = 1e-3;

  private static final int DEGREE = 18;

  private RodLaws() {}

  /** Values within the noise of zero, or of a straight line, are taken to be so. */
  static Piecewise of(List<RodState> rods, Quantity quantity, double noise) {
    Scalar extent = rods.get(0).segment.profile.axis.extent();
    List<double[]> series = rods.stream().map(rod -> chebyshev(t -> rod.at(quantity, t))).toList();
    boolean straight =
        series.stream()
            .allMatch(
                terms ->
                    DoubleVectors.largest(Arrays.copyOfRange(terms, 2, terms.length)) <= noise);
    Piecewise one =
        straight ? Piecewise.polynomial(extent, extent.field().one()) : seriesOfOne(extent);
    Piecewise law = Piecewise.polynomial(extent);
    for (int r = 0; r < rods.size(); r++) {
      Segment segment = rods.get(r).segment;
      double width = segment.to - segment.from;
      Piecewise window =
          one.between(number(segment.from), r == rods.size() - 1 ? extent : number(segment.to));
      Piecewise local =
          window.times(
              Piecewise.polynomial(
                  extent, number(-(segment.from + segment.to) / width), number(2 / width)));
      double[] terms = series.get(r);
      Piecewise sum =
          straight
              ? window.times(Real.of(terms[0], noise)).plus(local.times(Real.of(terms[1], noise)))
              : clenshaw(terms, window, local, noise);
      law = law.plus(sum);
    }
    return law;
  }

  private static Scalar number(double value) {
    return Field.doubles().approximately(value);
  }

  /**
   * The constant 1 as a numeric series, so that its products stay series and never cancel as powers
   * of s would.
   */
  private static Piecewise seriesOfOne(Scalar extent) {
    Piecewise angle = Piecewise.polynomial(extent, number(0.5), number(SLIGHT_TURN).over(extent));
    return angle
        .apply(Elementary.SIN)
        .pow(number(2))
        .plus(angle.apply(Elementary.COS).pow(number(2)));
  }

  private static Piecewise clenshaw(
      double[] terms, Piecewise window, Piecewise local, double noise) {
    Piecewise twice = local.times(number(2));
    Piecewise next = Piecewise.polynomial(window.length());
    Piecewise afterNext = next;
    for (int k = DEGREE; k > 0; k--) {
      double term = Math.abs(terms[k]) > noise / 1000 ? terms[k] : 0;
      Piecewise current = twice.times(next).minus(afterNext).plus(window.times(number(term)));
      afterNext = next;
      next = current;
    }
    Piecewise sum = local.times(next).minus(afterNext).plus(window.times(number(terms[0])));
    // Less noise than size, or a faint rod would become a separate stretch of zeros.
    return sum.times(new Real(1, noise / Math.max(2 * noise, DoubleVectors.largest(terms))));
  }

  /** Interpolates at points that include both ends, so that neighbours meet. */
  private static double[] chebyshev(DoubleUnaryOperator function) {
    double[] values =
        DoubleVectors.of(
            DEGREE + 1,
            j ->
                function.applyAsDouble((1 + Math.cos(Math.PI * j / DEGREE)) / 2)
                    / (j % DEGREE == 0 ? 2 : 1));
    return DoubleVectors.of(
        DEGREE + 1,
        k ->
            DoubleVectors.dot(
                    values, DoubleVectors.of(DEGREE + 1, j -> Math.cos(Math.PI * j * k / DEGREE)))
                * (k % DEGREE == 0 ? 1 : 2)
                / DEGREE);
  }
}
