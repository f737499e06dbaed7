package org.telaio.analysis.energy.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;

/** The function ½·cᵀKc − fᵀc of some coordinates c, and the point where it is stationary. */
public record Quadratic(Field field, Scalar[][] matrix, Scalar[] loads) {
  /** Shares of the answer that rounding may reach: beyond them it is spoilt, and meaningless. */
  private static final double SPOILT = 1e-7;

  private static final double SINGULAR = 0.05;

  /** Relative. Errors of neighbouring coordinates go together, so their full bounds mislead. */
  private static final double GREATEST_NOISE = 1e-13;

  /** The coordinates at which the function is stationary. */
  public record Point(Scalar[] values, boolean accurate) {}

  public int size() {
    return loads.length;
  }

  public Quadratic plus(Quadratic other) {
    return new Quadratic(
        field,
        ScalarVectors.symmetric(size(), (i, j) -> matrix[i][j].plus(other.matrix[i][j])),
        ScalarVectors.of(size(), i -> loads[i].plus(other.loads[i])));
  }

  public Quadratic times(Scalar factor) {
    return map(field, entry -> entry.times(factor));
  }

  public Quadratic inNumbers() {
    return field.isExact()
        ? map(Field.doubles(), entry -> Field.doubles().approximately(entry.doubleValue()))
        : this;
  }

  private Quadratic map(Field target, UnaryOperator<Scalar> change) {
    return new Quadratic(
        target,
        ScalarVectors.symmetric(size(), (i, j) -> change.apply(matrix[i][j])),
        ScalarVectors.of(size(), i -> change.apply(loads[i])));
  }

  /** The same function with all other coordinates held at zero. */
  public Quadratic on(int[] kept) {
    return new Quadratic(
        field,
        ScalarVectors.symmetric(kept.length, (i, j) -> matrix[kept[i]][kept[j]]),
        ScalarVectors.of(kept.length, i -> loads[kept[i]]));
  }

  public Scalar[] gradient(Scalar[] point) {
    return ScalarVectors.of(
        size(), i -> ScalarVectors.dot(matrix[i], point, field).minus(loads[i]));
  }

  public Scalar at(Scalar[] point) {
    return ScalarVectors.dot(gradient(point), point, field)
        .minus(ScalarVectors.dot(loads, point, field))
        .over(2);
  }

  public boolean isDiagonal() {
    return IntStream.range(0, size())
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> matrix[i][j].isZero()));
  }

  /** Empty if the matrix is singular. */
  public Optional<Point> stationary() {
    if (isDiagonal()) {
      return IntStream.range(0, size()).anyMatch(i -> matrix[i][i].isZero())
          ? Optional.empty()
          : Optional.of(
              new Point(
                  ScalarVectors.of(size(), i -> loads[i].over(matrix[i][i]).simplified()), true));
    } else if (!field.isExact()) {
      return inDoubles();
    }
    Elimination elimination = ScalarVectors.eliminate(field, List.of(matrix), size());
    return elimination.rank() < size()
        ? Optional.empty()
        : Optional.of(
            new Point(
                Arrays.stream(elimination.solve(loads, i -> field.zero()))
                    .map(Scalar::simplified)
                    .toArray(Scalar[]::new),
                true));
  }

  /** Factors that bring the diagonal to 1, so that nothing below depends on units. */
  public double[] scales() {
    return IntStream.range(0, size())
        .mapToDouble(i -> Math.abs(matrix[i][i].doubleValue()))
        .map(entry -> entry == 0 ? 1 : 1 / Math.sqrt(entry))
        .toArray();
  }

  public RealMatrix scaled(double[] scales) {
    RealMatrix scaled = new Array2DRowRealMatrix(size(), size());
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        scaled.setEntry(i, j, matrix[i][j].doubleValue() * scales[i] * scales[j]);
        scaled.setEntry(j, i, scaled.getEntry(i, j));
      }
    }
    return scaled;
  }

  /** A running error bound grows without reason in a long elimination, so Skeel's is used. */
  private Optional<Point> inDoubles() {
    int n = size();
    double[] scales = scales();
    DecompositionSolver solver = new LUDecomposition(scaled(scales), Real.EPSILON).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    Cancellation.check();
    double[] x =
        solver
            .solve(
                new ArrayRealVector(ScalarVectors.doubles(loads))
                    .ebeMultiply(new ArrayRealVector(scales)))
            .toArray();
    double[] rowNoise = new double[n];
    double[] residual = new double[n];
    for (int i = 0; i < n; i++) {
      residual[i] = noise(loads[i]) * scales[i];
      for (int j = 0; j < n; j++) {
        double noise = noise(matrix[i][j]) * scales[i] * scales[j];
        rowNoise[i] += noise;
        residual[i] += noise * Math.abs(x[j]);
      }
    }
    RealMatrix inverse =
        new Array2DRowRealMatrix(
            Arrays.stream(solver.getInverse().getData())
                .map(row -> Arrays.stream(row).map(Math::abs).toArray())
                .toArray(double[][]::new),
            false);
    double share = Arrays.stream(inverse.operate(rowNoise)).max().orElse(0);
    double[] errors = inverse.operate(residual);
    double floor = Real.EPSILON * Arrays.stream(x).map(Math::abs).max().orElse(0);
    Scalar[] values =
        ScalarVectors.of(
            n,
            i -> {
              double error = errors[i] + floor;
              double noise = Math.min(error, GREATEST_NOISE * floor / Real.EPSILON) * scales[i];
              return Real.of(
                  Math.abs(x[i]) <= error && share <= SPOILT ? 0 : x[i] * scales[i], noise);
            });
    return share > SINGULAR ? Optional.empty() : Optional.of(new Point(values, share <= SPOILT));
  }

  private static double noise(Scalar value) {
    return ((Real) value).noise() + Real.EPSILON * Math.abs(value.doubleValue());
  }

  /** Whether the matrix is positive definite at the params' values. */
  public boolean isPositive() {
    if (isDiagonal()) {
      return IntStream.range(0, size()).allMatch(i -> matrix[i][i].signum() > 0);
    }
    try {
      return new CholeskyDecomposition(scaled(scales()), Real.EPSILON, 16 * Real.EPSILON)
              .getL()
              .getEntry(0, 0)
          > 0;
    } catch (NonPositiveDefiniteMatrixException e) {
      return false;
    }
  }
}
