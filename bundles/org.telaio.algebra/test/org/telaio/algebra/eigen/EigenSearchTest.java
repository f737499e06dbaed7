package org.telaio.algebra.eigen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.linear.DoubleVectors;

/** Two equal chains of unit masses and springs, between walls: each eigenvalue comes twice. */
class EigenSearchTest {
  private static final int MASSES = 30;

  /** Each chain has an unknown for either wall, which is held. */
  private static final class Chains implements MatrixPencil {
    private static final int SIZE = 2 * (MASSES + 2);

    private final int[][] places =
        IntStream.range(0, SIZE)
            .filter(i -> i % (MASSES + 2) <= MASSES)
            .mapToObj(i -> new int[] {i, i + 1})
            .toArray(int[][]::new);

    private BlockMatrix ofBlocks(double diagonal, double beside) {
      double[][] block = {{diagonal, beside}, {beside, diagonal}};
      return new BlockMatrix(
          SIZE, places, Arrays.stream(places).map(any -> block).toArray(double[][][]::new));
    }

    @Override
    public BlockMatrix at(double factor) {
      return ofBlocks(1 - factor / 2, -1);
    }

    @Override
    public BlockMatrix rate() {
      return ofBlocks(-0.5, 0);
    }

    @Override
    public Factorisation factorise(BlockMatrix matrix) {
      BitSet walls = new BitSet();
      IntStream.of(0, MASSES + 1, MASSES + 2, SIZE - 1).forEach(walls::set);
      return new Factorisation(
          matrix, new BlockPattern(SIZE, places), DoubleVectors.of(SIZE, i -> 1), walls);
    }

    @Override
    public int countBelow(double factor) {
      return factorise(at(factor)).negativeEigenvalues();
    }

    @Override
    public double[] randomLoads(Random random) {
      return random.doubles(SIZE, -1, 1).toArray();
    }

    @Override
    public double[] withoutForces(double[] vector) {
      return vector.clone();
    }

    @Override
    public double size(double[] shape) {
      return DoubleVectors.largest(shape);
    }
  }

  private static double eigenvalue(int index) {
    return 2 - 2 * Math.cos((index / 2 + 1) * Math.PI / (MASSES + 1));
  }

  @Test
  void theInertiaCountsTheEigenvaluesBelow() {
    for (int index = 0; index < 2 * MASSES; index += 2) {
      assertEquals(index, new Chains().countBelow(eigenvalue(index) - 1e-9));
      assertEquals(index + 2, new Chains().countBelow(eigenvalue(index) + 1e-9));
    }
  }

  @Test
  void bothMethodsFindRepeatedEigenvalues() {
    EigenSearch search = new EigenSearch(new Chains());
    double shift = 0.75 * search.stableFactor(1, 5).orElseThrow();
    for (double crowded : new double[] {5, shift}) {
      List<Eigenpair> pairs = search.lowest(7, shift, crowded, 5);
      assertEquals(7, pairs.size());
      IntStream.range(0, 7).forEach(i -> assertEquals(eigenvalue(i), pairs.get(i).factor(), 1e-12));
    }
  }
}
