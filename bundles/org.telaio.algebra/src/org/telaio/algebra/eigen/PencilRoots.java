package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/** The eigenvalues and eigenvectors of a small A + λ·B, in any field. */
public final class PencilRoots {
  private PencilRoots() {}

  /** The root of a {@link PencilDeterminant} that has been located in doubles. */
  public static Scalar root(List<Scalar> polynomial, double located, Field field) {
    return field
        .root(
            x ->
                IntStream.range(0, polynomial.size())
                    .mapToObj(k -> polynomial.get(k).times(x.pow(k)))
                    .reduce(field.zero(), Scalar::plus),
            located)
        .simplified();
  }

  /** Takes A and B, and gives the vector of a root to any scale. Empty unless it has just one. */
  public static Optional<Scalar[]> vector(Scalar[][][] parts, Scalar root) {
    int n = parts[0].length;
    List<SparseRow> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      SparseRow.Builder row = new SparseRow.Builder();
      for (int j = 0; j < n; j++) {
        row.add(j, parts[0][i][j].plus(root.times(parts[1][i][j])).simplified());
      }
      rows.add(row.build());
    }
    Elimination elimination = new Elimination(root.field(), rows, n);
    return elimination.rank() == n - 1
        ? Optional.of(elimination.nullVector(elimination.freeColumns().nextSetBit(0)))
        : Optional.empty();
  }
}
