package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * L·D·Lᵀ of an indefinite matrix, by fronts with pivots of order one and two. Unlike the solver of
 * linear statics it pivots, so its count of negative eigenvalues holds past a critical load.
 */
public final class FrontalLdl {
  private final BlockMatrix matrix;
  private final Dissection dissection;
  private final double[] scales;
  private final BitSet held;
  private final List<PivotingFront.Pivot> pivots = new ArrayList<>();
  private final int[] positions;
  private final boolean complete;

  /**
   * Factorises the matrix without the held unknowns.
   *
   * @param scales what each row and column is multiplied by, to make the entries pure numbers
   */
  public FrontalLdl(BlockMatrix matrix, Dissection dissection, double[] scales, BitSet held) {
    this.matrix = matrix;
    this.dissection = dissection;
    this.scales = scales;
    this.held = held;
    this.positions = new int[matrix.size()];
    Arrays.fill(positions, -1);
    this.complete = reduce(0, matrix.blocks().length).size() == 0;
  }

  /** False if the entries overflowed, so that some unknowns found no pivot. */
  public boolean isComplete() {
    return complete;
  }

  private PivotingFront reduce(int from, int to) {
    Cancellation.check();
    int middle = (from + to) / 2;
    PivotingFront front =
        to - from == 1
            ? leaf(dissection.block(from))
            : merge(reduce(from, middle), reduce(middle, to));
    front.eliminate(unknown -> dissection.isInside(unknown, from, to), pivots);
    return front;
  }

  private PivotingFront leaf(int block) {
    int[] places = matrix.places()[block];
    int[] rows = new int[places.length];
    int[] unknowns = new int[places.length];
    int n = 0;
    for (int i = 0; i < places.length; i++) {
      if (!held.get(places[i])) {
        rows[n] = i;
        unknowns[n++] = places[i];
      }
    }
    PivotingFront front = new PivotingFront(Arrays.copyOf(unknowns, n));
    for (int i = 0; i < n; i++) {
      double[] row = matrix.blocks()[block][rows[i]];
      for (int j = 0; j <= i; j++) {
        front.set(i, j, row[rows[j]] * scales[unknowns[i]] * scales[unknowns[j]]);
      }
    }
    return front;
  }

  private PivotingFront merge(PivotingFront one, PivotingFront other) {
    int[] union = new int[one.size() + other.size()];
    int n = 0;
    for (PivotingFront part : List.of(one, other)) {
      for (int i = 0; i < part.size(); i++) {
        if (positions[part.unknowns[i]] < 0) {
          positions[part.unknowns[i]] = n;
          union[n++] = part.unknowns[i];
        }
      }
    }
    PivotingFront front = new PivotingFront(Arrays.copyOf(union, n));
    for (PivotingFront part : List.of(one, other)) {
      for (int i = 0; i < part.size(); i++) {
        int row = positions[part.unknowns[i]];
        for (int j = 0; j <= i; j++) {
          int column = positions[part.unknowns[j]];
          front.set(row, column, front.get(row, column) + part.get(i, j));
        }
      }
    }
    for (int unknown : front.unknowns) {
      positions[unknown] = -1;
    }
    return front;
  }

  public int negativeEigenvalues() {
    return pivots.stream().mapToInt(PivotingFront.Pivot::negatives).sum();
  }

  /** Of the scaled matrix's magnitude. */
  public double logDeterminant() {
    return pivots.stream().mapToDouble(PivotingFront.Pivot::logDeterminant).sum();
  }

  /** The solution, corrected once for its own rounding. Held unknowns are zero. */
  public double[] solve(double[] rightSide) {
    double[] x = solveRoughly(rightSide);
    return DoubleVectors.plus(
        x, 1, solveRoughly(DoubleVectors.plus(rightSide, -1, matrix.times(x))));
  }

  public double[] solveRoughly(double[] rightSide) {
    double[] b = scaled(rightSide);
    for (PivotingFront.Pivot pivot : pivots) {
      int[] others = pivot.others();
      for (int r = 0; r < pivot.unknowns().length; r++) {
        double value = b[pivot.unknowns()[r]];
        double[] column = pivot.columns()[r];
        for (int k = 0; k < others.length; k++) {
          b[others[k]] -= column[k] * value;
        }
      }
    }
    double[] x = new double[b.length];
    for (int p = pivots.size() - 1; p >= 0; p--) {
      PivotingFront.Pivot pivot = pivots.get(p);
      int[] own = pivot.unknowns();
      int[] others = pivot.others();
      for (int r = 0; r < own.length; r++) {
        double value = 0;
        for (int s = 0; s < own.length; s++) {
          value += pivot.inverse()[r][s] * b[own[s]];
        }
        double[] column = pivot.columns()[r];
        for (int k = 0; k < others.length; k++) {
          value -= column[k] * x[others[k]];
        }
        x[own[r]] = value;
      }
    }
    return scaled(x);
  }

  private double[] scaled(double[] vector) {
    double[] product = new double[scales.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = vector[i] * scales[i];
    }
    return product;
  }
}
