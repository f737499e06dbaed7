package org.telaio.algebra.eigen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * An order of blocks in which each half, quarter and so on lies together in the plane, so that few
 * unknowns are shared between them.
 */
public final class Dissection {
  private final int[] order;
  private final int[] first;
  private final int[] last;

  public Dissection(int size, int[][] places, double[][] centres) {
    Integer[] sorted = IntStream.range(0, places.length).boxed().toArray(Integer[]::new);
    halve(sorted, 0, sorted.length, centres);
    order = Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
    first = new int[size];
    last = new int[size];
    Arrays.fill(first, order.length);
    for (int k = 0; k < order.length; k++) {
      for (int unknown : places[order[k]]) {
        first[unknown] = Math.min(first[unknown], k);
        last[unknown] = k;
      }
    }
  }

  private static void halve(Integer[] blocks, int from, int to, double[][] centres) {
    if (to - from <= 2) {
      return;
    }
    double[] spreads =
        DoubleVectors.of(
            2,
            axis -> {
              DoubleSummaryStatistics range =
                  Arrays.stream(blocks, from, to)
                      .mapToDouble(b -> centres[b][axis])
                      .summaryStatistics();
              return range.getMax() - range.getMin();
            });
    int axis = spreads[0] >= spreads[1] ? 0 : 1;
    Arrays.sort(
        blocks,
        from,
        to,
        Comparator.<Integer>comparingDouble(b -> centres[b][axis])
            .thenComparingDouble(b -> centres[b][1 - axis]));
    halve(blocks, from, (from + to) / 2, centres);
    halve(blocks, (from + to) / 2, to, centres);
  }

  int block(int position) {
    return order[position];
  }

  /** Whether only the blocks of a range of positions touch an unknown. */
  boolean isInside(int unknown, int from, int to) {
    return first[unknown] >= from && last[unknown] < to;
  }
}
