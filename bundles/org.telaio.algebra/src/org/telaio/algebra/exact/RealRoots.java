package org.telaio.algebra.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Precise;
import org.telaio.algebra.roots.Bisection;

/**
 * Isolates the real zeros of a closed form in one unknown, however close they lie. Square roots are
 * squared away, which can add zeros. A factor with the unknown inside another function is left out.
 */
final class RealRoots {
  private static final int GREATEST_DEGREE = 48;
  private static final MathContext DIGITS = new MathContext(70);

  /** At the double nearest to a multiple zero, the value is this far below its terms' total. */
  private static final BigDecimal TOUCHING = new BigDecimal("1e-29");

  private RealRoots() {}

  static double[] of(Exact equation, int unknown, double bound) {
    if (equation.isZero() || !equation.isKnown()) {
      return new double[0];
    }
    Atoms atoms = equation.field().atoms();
    return equation.field().factoriser().factors(equation.top()).keySet().stream()
        .flatMap(factor -> withoutRoots(atoms, factor, unknown).stream())
        .flatMapToDouble(
            factor -> Arrays.stream(zeros(coefficients(atoms, factor, unknown), bound)))
        .toArray();
  }

  /** The product with all its conjugates, in which the unknown stands bare. */
  private static Optional<Polynomial> withoutRoots(Atoms atoms, Polynomial factor, int unknown) {
    Polynomial reduced = atoms.reduce(factor, Atoms.Circle.KEEP);
    Optional<Integer> outermost =
        reduced
            .variables()
            .filter(i -> atoms.hides(i, unknown))
            .boxed()
            .max(Comparator.naturalOrder());
    if (reduced.degree(unknown) > GREATEST_DEGREE) {
      return Optional.empty();
    }
    if (outermost.isEmpty()) {
      return Optional.of(reduced);
    }
    Atom atom = atoms.get(outermost.get());
    if (!atom.isRadical()) {
      return Optional.empty();
    }
    Polynomial plain = reduced.coefficient(outermost.get(), 0);
    Polynomial rooted = reduced.coefficient(outermost.get(), 1);
    return withoutRoots(
        atoms,
        plain.pow(2).plus(rooted.pow(2).times(atom.square().orElseThrow()).negate()),
        unknown);
  }

  private static BigDecimal[] coefficients(Atoms atoms, Polynomial polynomial, int unknown) {
    BigDecimal[] c = new BigDecimal[polynomial.degree(unknown) + 1];
    Arrays.setAll(c, i -> ((Precise) atoms.value(polynomial.coefficient(unknown, i))).decimal());
    return c;
  }

  /** In order. Between two zeros of its derivative a polynomial has one at most. */
  private static double[] zeros(BigDecimal[] c, double bound) {
    if (c.length < 2) {
      return new double[0];
    }
    Cancellation.check();
    BigDecimal[] derivative = new BigDecimal[c.length - 1];
    Arrays.setAll(derivative, i -> c[i + 1].multiply(BigDecimal.valueOf(i + 1L)));
    BigDecimal[] sizes = Arrays.stream(c).map(BigDecimal::abs).toArray(BigDecimal[]::new);
    double[] stops =
        DoubleStream.concat(
                Arrays.stream(zeros(derivative, bound)), DoubleStream.of(-bound, 0, bound))
            .sorted()
            .distinct()
            .toArray();
    DoubleStream.Builder zeros = DoubleStream.builder();
    int before = 0;
    for (int i = 0; i < stops.length; i++) {
      BigDecimal value = value(c, stops[i]);
      boolean touches =
          value.abs().compareTo(TOUCHING.multiply(value(sizes, Math.abs(stops[i])))) <= 0;
      int sign = touches ? 0 : value.signum();
      if (touches) {
        zeros.add(stops[i]);
      } else if (sign * before < 0) {
        zeros.add(Bisection.crossing(x -> value(c, x).signum(), stops[i - 1], stops[i]));
      }
      before = sign;
    }
    return zeros.build().toArray();
  }

  private static BigDecimal value(BigDecimal[] c, double x) {
    BigDecimal place = BigDecimal.valueOf(x);
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = c.length - 1; i >= 0; i--) {
      sum = sum.multiply(place).add(c[i], DIGITS);
    }
    return sum;
  }
}
