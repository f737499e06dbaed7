package org.telaio.analysis.energy.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.PencilDeterminant;
import org.telaio.algebra.eigen.PencilRoots;
import org.telaio.mechanics.frame.Source;

/** The positive roots of det(K + λG) = 0, for a positive definite K. */
public final class CriticalFactors {
  /** The determinant is expanded up to this size. */
  public static final int MOST_EXPANDED = 5;

  /** An eigenvalue this far below the greatest is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Quadratic elastic;
  private final Quadratic geometric;
  private final Field field;
  private final Memo<double[]> located = new Memo<>(this::locate);

  public CriticalFactors(Quadratic elastic, Quadratic geometric) {
    this.elastic = elastic;
    this.geometric = geometric;
    this.field = elastic.field();
  }

  public int count() {
    return located.get().length;
  }

  /** From 0, in ascending order. */
  public Scalar get(int index) {
    if (isUncoupled()) {
      return ratios().get(index);
    }
    double near = located.get()[index];
    if (!field.isExact() || elastic.size() > MOST_EXPANDED) {
      return field.approximately(near);
    }
    return PencilRoots.root(List.of(determinant()), near, field);
  }

  private boolean isUncoupled() {
    return elastic.isDiagonal() && geometric.isDiagonal();
  }

  private List<Scalar> ratios() {
    return IntStream.range(0, elastic.size())
        .filter(i -> geometric.matrix()[i][i].signum() < 0)
        .mapToObj(i -> elastic.matrix()[i][i].over(geometric.matrix()[i][i]).negate())
        .sorted(Comparator.comparingDouble(Scalar::doubleValue))
        .toList();
  }

  private double[] locate() {
    if (isUncoupled()) {
      return ratios().stream().mapToDouble(Scalar::doubleValue).toArray();
    }
    double[] scales = elastic.scales();
    RealMatrix inverse =
        new LUDecomposition(
                new CholeskyDecomposition(elastic.scaled(scales), Real.EPSILON, 0).getL(), 0)
            .getSolver()
            .getInverse();
    RealMatrix reduced =
        blocks(inverse)
            .multiply(blocks(geometric.scaled(scales)))
            .multiply(blocks(inverse.transpose()));
    double size = reduced.getNorm();
    if (size == 0) {
      return new double[0];
    }
    Cancellation.check();
    double[] values =
        new EigenDecomposition(reduced.add(reduced.transpose()).scalarMultiply(-0.5 / size))
            .getRealEigenvalues();
    return Arrays.stream(values)
        .filter(value -> value > NEGLIGIBLE)
        .map(value -> 1 / (value * size))
        .sorted()
        .toArray();
  }

  private static RealMatrix blocks(RealMatrix matrix) {
    return new BlockRealMatrix(matrix.getData());
  }

  /** The coefficients of the powers of λ, lowest first. */
  public Scalar[] determinant() {
    return PencilDeterminant.of(new Scalar[][][] {elastic.matrix(), geometric.matrix()}, field)
        .toArray(Scalar[]::new);
  }

  /** Answers {@code factor(i)}. */
  public Scalar asked(int number) {
    if (number < 1 || number > count()) {
      throw Formulas.wording(Formulas.class)
          .unsolvable(
              count() == 0 ? "no-such-factor.none" : "no-such-factor",
              Source.NONE,
              number,
              count());
    }
    return get(number - 1);
  }
}
