package org.telaio.mechanics.rod;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.telaio.algebra.linear.DoubleVectors;

/** A Gauss-Legendre rule on [0, 1], with the polynomial that interpolates values at its points. */
public final class GaussRule {
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

  /** A polynomial on [0, 1], by its Legendre coefficients. */
  public record Polynomial(double[] coefficients) {
    public double at(double t) {
      return DoubleVectors.dot(coefficients, legendre(t, coefficients.length));
    }

    /** The integral from 0. */
    public double integral(double t) {
      double[] p = legendre(t, coefficients.length + 1);
      double sum = coefficients[0] * t;
      for (int k = 1; k < coefficients.length; k++) {
        sum += coefficients[k] * (p[k + 1] - p[k - 1]) / (4 * k + 2);
      }
      return sum;
    }

    /** The size of the last two terms, which bounds what the interpolation has missed. */
    public double tail() {
      int n = coefficients.length;
      return n < 3
          ? 0
          : Math.max(Math.abs(coefficients[n - 1]), Math.abs(coefficients[n - 2]) / 10);
    }
  }

  public final double[] points;
  final double[] weights;

  /** Row i integrates values from 0 to point i. */
  final double[][] running;

  private final double[][] toCoefficients;

  private GaussRule(int n) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(n, 0, 1);
    points = IntStream.range(0, n).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, n).mapToDouble(rule::getWeight).toArray();
    toCoefficients = new double[n][n];
    running = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] column = legendre(points[j], n);
      for (int k = 0; k < n; k++) {
        column[k] *= (2 * k + 1) * weights[j];
        toCoefficients[k][j] = column[k];
      }
      for (int i = 0; i < n; i++) {
        running[i][j] = new Polynomial(column).integral(points[i]);
      }
    }
  }

  static GaussRule of(int points) {
    return RULES.computeIfAbsent(points, GaussRule::new);
  }

  public Polynomial through(IntToDoubleFunction valueAtPoint) {
    return new Polynomial(
        DoubleVectors.times(toCoefficients, DoubleVectors.of(points.length, valueAtPoint)));
  }

  private static double[] legendre(double t, int count) {
    double x = 2 * t - 1;
    double[] p = new double[count];
    for (int k = 0; k < count; k++) {
      p[k] = k == 0 ? 1 : k == 1 ? x : ((2 * k - 1) * x * p[k - 1] - (k - 1) * p[k - 2]) / k;
    }
    return p;
  }
}
