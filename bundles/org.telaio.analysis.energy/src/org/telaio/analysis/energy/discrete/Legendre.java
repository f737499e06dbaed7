package org.telaio.analysis.energy.discrete;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Legendre's polynomials on [−1, 1], and functions that are known at its Gauss points. */
final class Legendre {
  static final int POINTS = 24;

  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(POINTS);
  private static final double[][] AT_POINTS =
      IntStream.range(0, POINTS).mapToObj(q -> at(point(q))).toArray(double[][]::new);

  private Legendre() {}

  static double point(int q) {
    return GAUSS.getPoint(q);
  }

  static double weight(int q) {
    return GAUSS.getWeight(q);
  }

  static double value(int degree, int q) {
    return AT_POINTS[q][degree];
  }

  private static double[] at(double x) {
    double[] values = new double[POINTS + 1];
    values[0] = 1;
    values[1] = x;
    for (int n = 1; n < POINTS; n++) {
      values[n + 1] = ((2 * n + 1) * x * values[n] - n * values[n - 1]) / (n + 1);
    }
    return values;
  }

  /** The coefficients of the polynomial through the samples that begin at an offset. */
  static double[] series(double[] samples, int offset) {
    double[] series = new double[POINTS];
    for (int q = 0; q < POINTS; q++) {
      double weighted = weight(q) * samples[offset + q];
      for (int n = 0; n < POINTS; n++) {
        series[n] += (n + 0.5) * weighted * value(n, q);
      }
    }
    return series;
  }

  static double sum(double[] series, double x) {
    double[] values = at(x);
    return IntStream.range(0, POINTS).mapToDouble(n -> series[n] * values[n]).sum();
  }

  /** Of a series, from −1 to one of the points. */
  static double integral(double[] series, int q) {
    double sum = series[0] * (1 + point(q));
    for (int n = 1; n < POINTS; n++) {
      sum += series[n] * (value(n + 1, q) - value(n - 1, q)) / (2 * n + 1);
    }
    return sum;
  }
}
