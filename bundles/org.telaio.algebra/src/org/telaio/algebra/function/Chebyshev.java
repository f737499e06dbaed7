package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.roots.Bisection;

/** A smooth function on an interval, to double precision, as a series of Chebyshev polynomials. */
record Chebyshev(double from, double to, double[] coefficients, double noise) implements Smooth {
  private static final int MOST_TERMS = 4000;

  /** Interpolates at the given number of points, none of them an end. */
  static Chebyshev through(
      DoubleUnaryOperator function, double from, double to, int points, double noise) {
    int n = to > from ? points : 1;
    double[] cosines = new double[4 * n];
    Arrays.setAll(cosines, i -> Math.cos(Math.PI * i / (2 * n)));
    double[] coefficients = new double[n];
    for (int j = 0; j < n; j++) {
      double value = function.applyAsDouble((from + to) / 2 + (to - from) / 2 * cosines[2 * j + 1]);
      if (!Double.isFinite(value)) {
        throw new UndefinedException("this has no value somewhere along the member");
      }
      for (int k = 0; k < n; k++) {
        coefficients[k] += value * cosines[k * (2 * j + 1) % (4 * n)] * (k == 0 ? 1 : 2) / n;
      }
    }
    return new Chebyshev(from, to, coefficients, noise);
  }

  /** A bound on the function's magnitude. */
  double size() {
    double size = 0;
    for (double coefficient : coefficients) {
      size += Math.abs(coefficient);
    }
    return size;
  }

  /** The greatest of the last coefficients: about the error of an interpolation. */
  double tail() {
    double tail = 0;
    for (int k = Math.max(1, coefficients.length - 4); k < coefficients.length; k++) {
      tail = Math.max(tail, Math.abs(coefficients[k]));
    }
    return tail;
  }

  /** Without the last terms that are only rounding, whose size joins the noise. */
  Chebyshev trimmed(double addedNoise) {
    double rounding = Real.EPSILON * size();
    int n = coefficients.length;
    while (n > 1 && Math.abs(coefficients[n - 1]) <= rounding) {
      n--;
    }
    return new Chebyshev(
        from, to, Arrays.copyOf(coefficients, n), noise + addedNoise + 4 * rounding);
  }

  /** The sum, on the same interval. */
  Chebyshev plus(Chebyshev other) {
    double[] sum =
        Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
    for (int k = 0; k < other.coefficients.length; k++) {
      sum[k] += other.coefficients[k];
    }
    return new Chebyshev(from, to, sum, noise).trimmed(other.noise);
  }

  /** The product, on the same interval. */
  Chebyshev times(Chebyshev other) {
    if (coefficients.length + other.coefficients.length > MOST_TERMS) {
      throw Fit.tooWild();
    }
    double[] product = new double[coefficients.length + other.coefficients.length - 1];
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < other.coefficients.length; j++) {
        double half = coefficients[i] * other.coefficients[j] / 2;
        product[i + j] += half;
        product[Math.abs(i - j)] += half;
      }
    }
    return new Chebyshev(from, to, product, noise * other.size()).trimmed(other.noise * size());
  }

  @Override
  public Scalar at(Scalar x) {
    return Real.of(sample(x.doubleValue()), noise);
  }

  @Override
  public double sample(double x) {
    double t = to > from ? (2 * x - from - to) / (to - from) : 0;
    double next = 0;
    double afterNext = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = 2 * t * next - afterNext + coefficients[k];
      afterNext = next;
      next = current;
    }
    return t * next - afterNext + coefficients[0];
  }

  @Override
  public Smooth scaled(Scalar factor) {
    Real real = (Real) factor;
    double[] scaled = Arrays.stream(coefficients).map(c -> c * real.value()).toArray();
    return real.isZero()
        ? PowerSeries.ZERO
        : new Chebyshev(from, to, scaled, noise * Math.abs(real.value()) + real.noise() * size());
  }

  @Override
  public Chebyshev derivative() {
    int n = coefficients.length;
    double[] slope = new double[n + 1];
    for (int k = n - 1; k > 0; k--) {
      slope[k - 1] = slope[k + 1] + 4 * k * coefficients[k] / (to - from);
    }
    slope[0] /= 2;
    return new Chebyshev(
        from, to, Arrays.copyOf(slope, Math.max(1, n - 1)), n == 1 ? 0 : noise * n / (to - from));
  }

  @Override
  public Smooth integral(Scalar start) {
    double[] padded = Arrays.copyOf(coefficients, coefficients.length + 2);
    padded[0] *= 2;
    double[] area = new double[coefficients.length + 1];
    for (int k = 1; k < area.length; k++) {
      area[k] = (padded[k - 1] - padded[k + 1]) * (to - from) / (4 * k);
    }
    Chebyshev primitive = new Chebyshev(from, to, area, noise * (to - from));
    area[0] = -primitive.sample(start.doubleValue());
    return primitive.trimmed(0);
  }

  @Override
  public boolean isZero() {
    return size() <= noise;
  }

  /** Every place where the sign changes. Between the derivative's, there is at most one. */
  List<Double> crossings() {
    List<Double> found = new ArrayList<>();
    double size = size();
    if (coefficients.length < 2 || 2 * Math.abs(coefficients[0]) >= size * (1 + 1e-9)) {
      return found;
    }
    // Rescaled, so that a long chain of derivatives cannot overflow.
    double[] unit = Arrays.stream(coefficients).map(c -> c * (to - from) / size).toArray();
    List<Double> ends = new Chebyshev(from, to, unit, 0).derivative().crossings();
    ends.add(to);
    double low = from;
    for (double high : ends) {
      if (sample(low) < 0 != sample(high) < 0) {
        found.add(Bisection.crossing(this::sample, low, high));
      }
      low = high;
    }
    return found;
  }
}
