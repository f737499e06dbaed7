package org.telaio.algebra.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Factorises a {@link MixedSystem} through its stiffness matrix. Elastic forces are condensed out.
 * Each constraint keeps its multiplier, placed after the displacements it ties, and is also added
 * to the stiffness with a weight. That changes no solution, and lets LDLᵀ go without pivoting.
 */
final class Condensation {
  private final Packed b;
  private final int forces;
  private final int displacements;

  /** For each force, its block's first row and its own row of the inverse of F, or its weight. */
  private final int[] blockStarts;

  private final double[][] stiffnesses;
  private final double[] diagonal;

  /** For each constraint, the number of its multiplier; −1 for other rows. */
  private final int[] multipliers;

  private final int size;
  private final SparseLdl factor;

  Condensation(Packed b, Packed f, int[] groups) {
    this.b = b;
    this.forces = b.rows();
    this.displacements = groups.length;
    this.blockStarts = IntStream.range(0, forces).toArray();
    this.stiffnesses = new double[forces][];
    this.diagonal = new double[displacements];
    this.multipliers = new int[forces];
    for (int i = 0; i < forces; ) {
      i += f.isEmpty(i) ? 1 : invertBlock(f, i);
    }
    int next = displacements;
    for (int i = 0; i < forces; i++) {
      multipliers[i] = f.isEmpty(i) && !b.isEmpty(i) ? next++ : -1;
      stiffnesses[i] = f.isEmpty(i) ? new double[] {constraintWeight(i)} : stiffnesses[i];
    }
    this.size = next;
    IntStream.range(0, forces).filter(f::isEmpty).forEach(this::addToDiagonal);
    this.factor = new SparseLdl(assemble(), groups);
  }

  /** Inverts the block that begins at a row, by Gauss-Jordan, and gives its size. */
  private int invertBlock(Packed f, int first) {
    int n = 1;
    for (int i = 0; i < n; i++) {
      n = Math.max(n, f.columns()[f.starts()[first + i + 1] - 1] - first + 1);
    }
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = f.starts()[first + i]; k < f.starts()[first + i + 1]; k++) {
        a[i][f.columns()[k] - first] = f.values()[k];
      }
    }
    for (int p = 0; p < n; p++) {
      double pivot = a[p][p];
      a[p][p] = 1;
      for (int j = 0; j < n; j++) {
        a[p][j] /= pivot;
      }
      for (int i = 0; i < n; i++) {
        double multiple = i == p ? 0 : a[i][p];
        a[i][p] -= multiple;
        for (int j = 0; j < n; j++) {
          a[i][j] -= multiple * a[p][j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      blockStarts[first + i] = first;
      stiffnesses[first + i] = a[i];
      addToDiagonal(first + i);
    }
    return n;
  }

  private double ownStiffness(int row) {
    return stiffnesses[row][row - blockStarts[row]];
  }

  private void addToDiagonal(int row) {
    for (int k = b.starts()[row]; k < b.starts()[row + 1]; k++) {
      diagonal[b.columns()[k]] += ownStiffness(row) * b.values()[k] * b.values()[k];
    }
  }

  /** As stiff as the softest place it touches, so that it swamps nothing. */
  private double constraintWeight(int row) {
    double weight = Double.POSITIVE_INFINITY;
    double square = 0;
    for (int k = b.starts()[row]; k < b.starts()[row + 1]; k++) {
      double own = b.values()[k] * b.values()[k];
      square += own;
      weight =
          diagonal[b.columns()[k]] > 0 ? Math.min(weight, diagonal[b.columns()[k]] / own) : weight;
    }
    return Double.isFinite(weight) ? weight : square > 0 ? 1 / square : 1;
  }

  private SymmetricMatrix assemble() {
    SymmetricMatrix.Builder matrix = new SymmetricMatrix.Builder(size);
    Packed byColumns = b.transposed(displacements);
    for (int j = 0; j < displacements; j++) {
      matrix.add(j, diagonal[j] == 0 ? 1 : 0);
      for (int k = byColumns.starts()[j]; k < byColumns.starts()[j + 1]; k++) {
        addForce(matrix, byColumns.columns()[k], byColumns.values()[k]);
      }
      matrix.endRow();
    }
    for (int i = 0; i < forces; i++) {
      if (multipliers[i] >= 0) {
        matrix.add(b, i, 1);
        matrix.endRow();
      }
    }
    return matrix.build();
  }

  /** Adds a multiple of a force, in terms of the unknowns, to the row in hand. */
  private void addForce(SymmetricMatrix.Builder matrix, int force, double multiple) {
    for (int j = 0; j < stiffnesses[force].length; j++) {
      matrix.add(b, blockStarts[force] + j, multiple * stiffnesses[force][j]);
    }
    if (multipliers[force] >= 0) {
      matrix.add(multipliers[force], multiple);
    }
  }

  long entries() {
    return factor.entries();
  }

  /** What turns an unknown into the square root of an energy, so that all can be compared. */
  double weight(int unknown) {
    return unknown < forces
        ? 1 / Math.sqrt(Math.abs(ownStiffness(unknown)))
        : Math.sqrt(Math.abs(diagonal[unknown - forces]));
  }

  double[] solve(double[] rightSide) {
    double[] reduced = Arrays.copyOfRange(rightSide, forces, forces + size);
    for (int i = 0; i < forces; i++) {
      b.spread(i, stiffnessTimes(i, rightSide), reduced);
      if (multipliers[i] >= 0) {
        reduced[multipliers[i]] = rightSide[i];
      }
    }
    double[] u = factor.solve(reduced);
    double[] strains = new double[forces];
    Arrays.setAll(strains, i -> b.dot(i, u, 0) - rightSide[i]);
    double[] x = new double[forces + displacements];
    Arrays.setAll(
        x,
        i ->
            i >= forces
                ? u[i - forces]
                : multipliers[i] >= 0 ? u[multipliers[i]] : stiffnessTimes(i, strains));
    return x;
  }

  private double stiffnessTimes(int row, double[] strains) {
    double force = 0;
    for (int j = 0; j < stiffnesses[row].length; j++) {
      force += stiffnesses[row][j] * strains[blockStarts[row] + j];
    }
    return force;
  }
}
