package org.telaio.analysis.energy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.telaio.acceptance.RandomLinkage;

/** Tries to move a linkage a finite step along a mode, by least squares on the exact geometry. */
public final class FiniteMotion {
  private static final double STEP = 0.01;
  private static final double DAMPING = 1e-9;
  private static final double DIFFERENCE = 1e-7;
  private static final int ITERATIONS = 8;

  /** A motion that is stopped leaves gaps of the order of the step's square, far above this. */
  private static final double CLOSED = 1e-10;

  private FiniteMotion() {}

  public static boolean exists(RandomLinkage linkage, double[] mode) {
    double size = Arrays.stream(mode).filter(Double::isFinite).map(Math::abs).max().orElseThrow();
    double[] x =
        Arrays.stream(mode).map(value -> Double.isNaN(value) ? 0 : STEP * value / size).toArray();
    int held =
        IntStream.range(0, 3 * linkage.members.size())
            .boxed()
            .max(Comparator.comparingDouble(j -> Math.abs(x[j])))
            .orElseThrow();
    for (int i = 0; i < ITERATIONS; i++) {
      double[] gaps = gaps(linkage, x);
      double[][] slopes = new double[x.length][gaps.length];
      for (int j = 0; j < x.length; j++) {
        double[] beside = x.clone();
        beside[j] += j == held ? 0 : DIFFERENCE;
        double[] changed = gaps(linkage, beside);
        Arrays.setAll(slopes[j], k -> (changed[k] - gaps[k]) / DIFFERENCE);
      }
      double[] correction = leastSquares(slopes, gaps);
      Arrays.setAll(x, j -> x[j] - correction[j]);
    }
    return Arrays.stream(gaps(linkage, x)).allMatch(gap -> Math.abs(gap) < CLOSED);
  }

  private static double[] gaps(RandomLinkage linkage, double[] x) {
    return linkage.rows.stream().mapToDouble(row -> gap(linkage, row, x)).toArray();
  }

  /** Only a tie between a member's end and its node is not linear: it turns with the member. */
  private static double gap(RandomLinkage linkage, long[] row, double[] x) {
    int members = linkage.members.size();
    int[] moved =
        IntStream.range(0, row.length / 3)
            .filter(i -> row[3 * i] != 0 || row[3 * i + 1] != 0)
            .toArray();
    if (moved.length < 2) {
      return IntStream.range(0, row.length).mapToDouble(j -> row[j] * x[j]).sum();
    }
    int m = 3 * moved[0];
    int n = 3 * moved[1];
    int[] start = linkage.points.get(linkage.members.get(moved[0])[0]);
    int[] point = linkage.points.get(moved[1] - members);
    double dx = point[0] + x[n] - start[0] - x[m];
    double dy = point[1] + x[n + 1] - start[1] - x[m + 1];
    double cos = Math.cos(x[m + 2]);
    double sin = Math.sin(x[m + 2]);
    return row[m] * (point[0] - start[0] - cos * dx - sin * dy)
        + row[m + 1] * (point[1] - start[1] + sin * dx - cos * dy);
  }

  private static double[] leastSquares(double[][] columns, double[] target) {
    int n = columns.length;
    double[][] system = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        double[] other = j < n ? columns[j] : target;
        for (int k = 0; k < target.length; k++) {
          system[i][j] += columns[i][k] * other[k];
        }
      }
      system[i][i] += DAMPING;
    }
    for (int pivot = 0; pivot < n; pivot++) {
      for (int i = 0; i < n; i++) {
        double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
        for (int j = pivot; j <= n; j++) {
          system[i][j] -= factor * system[pivot][j];
        }
      }
    }
    return IntStream.range(0, n).mapToDouble(i -> system[i][n] / system[i][i]).toArray();
  }
}
