package org.telaio.algebra.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The factorisation, on networks of springs. A solution is judged by putting it into its equations.
 */
class SparseLdlTest {
  private static Entries grounded(int size, int multipliers) {
    Entries entries = new Entries(size + multipliers);
    IntStream.range(0, size).forEach(i -> entries.add(i, i, 0.1));
    return entries;
  }

  private static void tie(Entries entries, int one, int other) {
    if (one != other) {
      entries.add(one, one, 1);
      entries.add(other, other, 1);
      entries.add(one, other, -1);
    }
  }

  private static long solved(Entries entries, int[] groups) {
    SymmetricMatrix matrix = entries.matrix();
    double[] rightSide = new Random(1).doubles(matrix.size(), 1, 2).toArray();
    SparseLdl factor = new SparseLdl(matrix, groups);
    assertEquals(0, BackwardError.of(matrix, factor.solve(rightSide), rightSide), 1e-11);
    return factor.entries();
  }

  private static int[] singles(int size) {
    return IntStream.range(0, size).toArray();
  }

  @Test
  void solvesRandomNetworksWithGroupsAndConstraints() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int size = 2 + random.nextInt(150);
      int multipliers = random.nextInt(size / 2);
      Entries entries = grounded(size, multipliers);
      for (int k = random.nextInt(3 * size); k > 0; k--) {
        tie(entries, random.nextInt(size), random.nextInt(size));
      }
      // Each constraint brings in an unknown of its own, so they are independent.
      for (int k = 0; k < multipliers; k++) {
        int other = multipliers + random.nextInt(size - multipliers);
        tie(entries, k, other);
        entries.add(size + k, k, 1);
        entries.add(size + k, other, -1);
      }
      int groups = 1 + random.nextInt(size);
      solved(entries, random.ints(size, 0, groups).toArray());
    }
  }

  /** George's count for nested dissection is 7.75·n·log₂(side); a band would hold n·side. */
  @Test
  void dissectsAShuffledGrid() {
    int side = 256;
    List<Integer> number = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(number, new Random(1));
    Entries entries = grounded(side * side, 0);
    for (int i = 0; i < side * side; i++) {
      tie(entries, number.get(i), number.get(i % side == 0 ? i : i - 1));
      tie(entries, number.get(i), number.get(i < side ? i : i - side));
    }
    assertTrue(solved(entries, singles(side * side)) < 7.75 * side * side * 8);
  }

  @Test
  void keepsAWheelAndATreeSparse() {
    int size = 20_000;
    Entries wheel = grounded(size, 0);
    Entries tree = grounded(size, 0);
    Random random = new Random(1);
    for (int i = 1; i < size; i++) {
      tie(wheel, 0, i);
      tie(wheel, i, i % (size - 1) + 1);
      tie(tree, i, random.nextInt(i));
    }
    assertTrue(solved(wheel, singles(size)) < 15L * size);
    assertTrue(solved(tree, singles(size)) < 15L * size);
  }
}
