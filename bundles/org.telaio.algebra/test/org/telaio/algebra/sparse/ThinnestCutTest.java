package org.telaio.algebra.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cut of small random graphs, beside the smallest one that trying every set finds. */
class ThinnestCutTest {
  private static final int SIZE = 12;
  private static final int SIDE = 3;

  @Test
  void itPartsTheSidesAndNoSmallerSetDoes() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      int[] adjacent = new int[SIZE];
      for (int edge = random.nextInt(8, 30); edge > 0; edge--) {
        int one = random.nextInt(SIZE - 1);
        int other = Math.min(SIZE - 1, one + random.nextInt(1, 5));
        adjacent[one] |= 1 << other;
        adjacent[other] |= 1 << one;
      }
      int cut =
          IntStream.of(ThinnestCut.of(graph(adjacent), SIDE, SIZE - SIDE)).map(v -> 1 << v).sum();
      assertTrue(parts(adjacent, cut));
      assertEquals(
          IntStream.range(0, 1 << SIZE)
              .filter(set -> parts(adjacent, set))
              .map(Integer::bitCount)
              .min()
              .orElseThrow(),
          Integer.bitCount(cut));
    }
  }

  private static IntStream members(int set) {
    return BitSet.valueOf(new long[] {set}).stream();
  }

  private static Graph graph(int[] adjacent) {
    int[] starts = new int[SIZE + 1];
    for (int v = 0; v < SIZE; v++) {
      starts[v + 1] = starts[v] + Integer.bitCount(adjacent[v]);
    }
    return new Graph(starts, IntStream.of(adjacent).flatMap(ThinnestCutTest::members).toArray());
  }

  private static boolean parts(int[] adjacent, int removed) {
    int reached = (1 << SIDE) - 1 & ~removed;
    for (int step = 0; step < SIZE * SIZE; step++) {
      reached |= (reached >> step % SIZE & 1) * adjacent[step % SIZE] & ~removed;
    }
    return reached >> SIZE - SIDE == 0;
  }
}
