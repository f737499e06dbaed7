package org.telaio.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;

/**
 * Sparse Gaussian elimination of any matrix, in a field that can decide what is zero. It gives the
 * rank, null vectors and solutions. Pivots are chosen to keep rows sparse and formulas short, and
 * never by their size.
 */
public final class Elimination {
  /** Closed forms cost so much more than the search that many rows are worth looking at. */
  private static final int ROWS_SEARCHED_IF_EXACT = 400;

  private static final int[] NONE = {};

  private record Pivot(int row, int column, int[] targets, Scalar[] factors) {}

  private final Field field;
  private final int columns;
  private final SparseRow[] rows;
  private final List<Pivot> pivots = new ArrayList<>();
  private final BitSet pivotRows = new BitSet();
  private final BitSet pivotColumns = new BitSet();

  public Elimination(Field field, List<SparseRow> matrix, int columns) {
    this.field = field;
    this.columns = columns;
    this.rows = matrix.toArray(SparseRow[]::new);
    new Sweep().run();
  }

  public int rank() {
    return pivots.size();
  }

  /** The rows that depend on the others. */
  public BitSet dependentRows() {
    return complement(pivotRows, rows.length);
  }

  /** The columns that depend on the others: the unknowns that stay free. */
  public BitSet freeColumns() {
    return complement(pivotColumns, columns);
  }

  /**
   * The determinant of the independent rows and columns, in their own order. For a regular matrix
   * it is the determinant.
   */
  public Scalar minor() {
    Scalar product = field.one();
    int[] columnOfRow = new int[rows.length];
    for (Pivot pivot : pivots) {
      SparseRow row = rows[pivot.row];
      product = product.times(row.values()[row.find(pivot.column)]);
      columnOfRow[pivot.row] = pivot.column;
    }
    int[] order = pivotRows.stream().map(row -> columnOfRow[row]).toArray();
    boolean odd = false;
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < i; j++) {
        odd ^= order[j] > order[i];
      }
    }
    return odd ? product.negate() : product;
  }

  private static BitSet complement(BitSet set, int size) {
    BitSet complement = (BitSet) set.clone();
    complement.flip(0, size);
    return complement;
  }

  /** The solution of the independent rows, given the free unknowns. */
  public Scalar[] solve(Scalar[] rightSide, IntFunction<Scalar> free) {
    Scalar[] b = rightSide.clone();
    for (Pivot pivot : pivots) {
      for (int k = 0; k < pivot.targets.length && !b[pivot.row].isZero(); k++) {
        b[pivot.targets[k]] = b[pivot.targets[k]].plus(pivot.factors[k].times(b[pivot.row]));
      }
    }
    Scalar[] x = new Scalar[columns];
    freeColumns().stream().forEach(column -> x[column] = free.apply(column));
    for (int p = pivots.size() - 1; p >= 0; p--) {
      Cancellation.check();
      Pivot pivot = pivots.get(p);
      SparseRow row = rows[pivot.row];
      Scalar sum = b[pivot.row];
      for (int k = 0; k < row.size(); k++) {
        int column = row.columns()[k];
        sum =
            column == pivot.column || x[column].isZero()
                ? sum
                : sum.minus(row.values()[k].times(x[column]));
      }
      x[pivot.column] = sum.isZero() ? sum : sum.over(row.values()[row.find(pivot.column)]);
    }
    return x;
  }

  /** The null vector in which one free unknown is 1 and the others are 0. */
  public Scalar[] nullVector(int freeColumn) {
    return solve(zeros(), column -> column == freeColumn ? field.one() : field.zero());
  }

  /** A random blend of all null vectors: what vanishes on it vanishes on each of them. */
  public Scalar[] genericNullVector() {
    Random random = new Random(1);
    return solve(zeros(), column -> field.of(1_000_000 + random.nextInt(1_000_000)));
  }

  private Scalar[] zeros() {
    Scalar[] zeros = new Scalar[rows.length];
    Arrays.fill(zeros, field.zero());
    return zeros;
  }

  /** The bookkeeping that only the elimination itself needs. */
  private final class Sweep {
    private final ShortestRows shortestFirst = new ShortestRows(rows.length);
    private final int[] candidates = new int[field.isExact() ? ROWS_SEARCHED_IF_EXACT : 1];
    private final int[] counts = new int[columns];

    /** For each column, the rows that have, or once had, an entry there. */
    private final int[][] users = new int[columns][];

    private final int[] userCounts = new int[columns];

    void run() {
      Arrays.fill(users, NONE);
      for (int i = 0; i < rows.length; i++) {
        replace(i, SparseRow.EMPTY, rows[i]);
      }
      for (int n = shortestFirst.first(candidates); n > 0; n = shortestFirst.first(candidates)) {
        Cancellation.check();
        choosePivot(n);
      }
    }

    private void replace(int i, SparseRow old, SparseRow fresh) {
      shortestFirst.resize(i, old.size(), fresh.size());
      for (int column : old.columns()) {
        counts[column]--;
      }
      for (int column : fresh.columns()) {
        counts[column]++;
        if (old.find(column) < 0) {
          if (userCounts[column] == users[column].length) {
            users[column] = Arrays.copyOf(users[column], 2 * userCounts[column] + 4);
          }
          users[column][userCounts[column]++] = i;
        }
      }
    }

    private void choosePivot(int rowsFound) {
      double least = Double.POSITIVE_INFINITY;
      int bestRow = -1;
      int bestColumn = -1;
      for (int n = 0; n < rowsFound; n++) {
        int i = candidates[n];
        SparseRow row = rows[i];
        for (int k = 0; k < row.size(); k++) {
          double terms = row.values()[k] instanceof Exact exact ? exact.size() : 1;
          double cost = ((row.size() - 1.0) * (counts[row.columns()[k]] - 1) + 0.5) * terms * terms;
          if (cost < least) {
            least = cost;
            bestRow = i;
            bestColumn = row.columns()[k];
          }
        }
      }
      pivot(bestRow, bestColumn);
    }

    private void pivot(int source, int column) {
      SparseRow row = rows[source];
      replace(source, row, SparseRow.EMPTY);
      pivotRows.set(source);
      pivotColumns.set(column);
      Scalar opposite = row.values()[row.find(column)].negate();
      int[] targets = new int[counts[column]];
      Scalar[] factors = new Scalar[targets.length];
      int n = 0;
      for (int k = 0; k < userCounts[column]; k++) {
        int i = users[column][k];
        SparseRow old = rows[i];
        if (!pivotRows.get(i) && old.find(column) >= 0) {
          targets[n] = i;
          factors[n] = old.values()[old.find(column)].over(opposite);
          rows[i] = old.eliminate(factors[n++], row, column);
          replace(i, old, rows[i]);
        }
      }
      users[column] = NONE;
      pivots.add(new Pivot(source, column, targets, factors));
    }
  }
}
