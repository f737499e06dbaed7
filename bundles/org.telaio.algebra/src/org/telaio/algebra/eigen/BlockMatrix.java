package org.telaio.algebra.eigen;

import java.util.BitSet;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * A symmetric matrix kept as the sum of small dense blocks.
 *
 * @param places for each block, the unknowns of its rows and columns
 */
public record BlockMatrix(int size, int[][] places, double[][][] blocks) {
  public double[] times(double[] vector) {
    double[] product = new double[size];
    for (int b = 0; b < blocks.length; b++) {
      DoubleVectors.scatter(
          DoubleVectors.times(blocks[b], DoubleVectors.gather(vector, places[b])),
          places[b],
          product);
    }
    return product;
  }

  /** The other matrix has the same places. */
  public BlockMatrix plus(double factor, BlockMatrix other) {
    double[][][] sum = new double[blocks.length][][];
    for (int b = 0; b < sum.length; b++) {
      sum[b] = new double[blocks[b].length][];
      for (int i = 0; i < sum[b].length; i++) {
        sum[b][i] = DoubleVectors.plus(blocks[b][i], factor, other.blocks[b][i]);
      }
    }
    return new BlockMatrix(size, places, sum);
  }

  /** Only the entries that join one of some unknowns to one of the others. */
  public BlockMatrix across(BitSet some) {
    BlockMatrix part = plus(0, this);
    for (int b = 0; b < blocks.length; b++) {
      for (int i = 0; i < places[b].length; i++) {
        for (int j = 0; j < places[b].length; j++) {
          if (some.get(places[b][i]) == some.get(places[b][j])) {
            part.blocks[b][i][j] = 0;
          }
        }
      }
    }
    return part;
  }

  public BlockMatrix plusDiagonal(double[] diagonal) {
    BlockMatrix sum = plus(0, this);
    double[] left = diagonal.clone();
    for (int b = 0; b < blocks.length; b++) {
      for (int i = 0; i < places[b].length; i++) {
        sum.blocks[b][i][i] += left[places[b][i]];
        left[places[b][i]] = 0;
      }
    }
    return sum;
  }
}
