package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.sparse.FrontTree;
import org.telaio.algebra.sparse.SparseLdl;
import org.telaio.algebra.sparse.SymmetricMatrix;

/** Where the entries of some blocks go in a sparse matrix, and the plan for factorising that. */
public final class BlockPattern {
  private final int[] starts;
  private final int[] columns;

  /** For each block, row by row, the index of each entry. */
  private final int[][] slots;

  private final BitSet untouched = new BitSet();
  private final FrontTree plan;

  /** Takes the number of unknowns, and those of each block. */
  public BlockPattern(int size, int[][] places) {
    List<List<Integer>> blocksOf =
        IntStream.range(0, size).<List<Integer>>mapToObj(i -> new ArrayList<>(2)).toList();
    IntStream.range(0, places.length)
        .forEach(b -> Arrays.stream(places[b]).forEach(unknown -> blocksOf.get(unknown).add(b)));
    SymmetricMatrix.Builder pattern = new SymmetricMatrix.Builder(size);
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] groups = new int[size];
    for (int i = 0; i < size; i++) {
      // The diagonal comes first in its row, where it is found again.
      pattern.add(i, 0);
      for (int block : blocksOf.get(i)) {
        for (int column : places[block]) {
          pattern.add(column, 0);
        }
      }
      pattern.endRow();
      groups[i] = numbers.computeIfAbsent(blocksOf.get(i), any -> numbers.size());
      untouched.set(i, blocksOf.get(i).isEmpty());
    }
    SymmetricMatrix empty = pattern.build();
    this.starts = empty.starts();
    this.columns = Arrays.copyOf(empty.columns(), starts[size]);
    this.plan = new FrontTree(empty, groups);
    int[] slotOf = new int[size];
    this.slots = Arrays.stream(places).map(own -> slots(own, slotOf)).toArray(int[][]::new);
  }

  private int[] slots(int[] unknowns, int[] slotOf) {
    int[] own = new int[unknowns.length * unknowns.length];
    for (int i = 0; i < unknowns.length; i++) {
      for (int k = starts[unknowns[i]]; k < starts[unknowns[i] + 1]; k++) {
        slotOf[columns[k]] = k;
      }
      for (int j = 0; j < unknowns.length; j++) {
        own[i * unknowns.length + j] = slotOf[unknowns[j]];
      }
    }
    return own;
  }

  /** The scales, with zero for an unknown that is held or that no block has. */
  double[] active(double[] scales, BitSet held) {
    return DoubleVectors.of(scales.length, i -> held.get(i) || untouched.get(i) ? 0 : scales[i]);
  }

  /** An unknown whose scale is zero gets a one on the diagonal, which changes no count. */
  SparseLdl factorise(BlockMatrix matrix, double[] scales) {
    double[] values = new double[columns.length];
    for (int b = 0; b < slots.length; b++) {
      int[] unknowns = matrix.places()[b];
      for (int i = 0; i < unknowns.length; i++) {
        double[] row = matrix.blocks()[b][i];
        for (int j = 0; j <= i; j++) {
          double scale = scales[unknowns[i]] * scales[unknowns[j]];
          if (row[j] != 0 && scale != 0) {
            values[slots[b][i * unknowns.length + j]] += scale * row[j];
            values[slots[b][j * unknowns.length + i]] += j < i ? scale * row[j] : 0;
          }
        }
      }
    }
    IntStream.range(0, scales.length)
        .filter(i -> scales[i] == 0)
        .forEach(i -> values[starts[i]] = 1);
    return SparseLdl.pivoting(new SymmetricMatrix(starts, columns, values), plan);
  }
}
