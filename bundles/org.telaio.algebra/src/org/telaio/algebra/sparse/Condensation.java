package org.telaio.algebra.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Factorises a {@link MixedSystem} through its stiffness matrix. Elastic forces are condensed out.
 * Each constraint keeps its multiplier, placed after the displacements it ties, and is also added
 * to the stiffness with a weight. That changes no solution, and lets LDLᵀ go without pivoting.
 *
 * <p>A force that is far stiffer than the softest can be treated likewise: a part of its stiffness
 * goes into the matrix, and a multiplier carries the rest.
 */
final class Condensation {
  /** How many times stiffer than the softest a force may be, where that is limited. */
  private static final double STIFFEST = 1e5;

  private final Packed b;
  private final int forces;
  private final int displacements;

  /** For each force, its block's first row and its own row of the inverse of F, or its weight. */
  private final int[] blockStarts;

  private final double[][] stiffnesses;
  private final double[] diagonal;

  /** For each constraint, the number of its multiplier; −1 for other rows. */
  private final int[] multipliers;

  /** For each force with a multiplier, the flexibility that goes with that. */
  private final double[] slack;

  private final int size;
  private final SparseLdl factor;
  private final double[] weights;

  Condensation(Packed b, Packed f, Displacements unknowns, boolean limitsStiffness) {
    this.b = b;
    this.forces = b.rows();
    this.displacements = unknowns.count();
    this.slack = new double[forces];
    this.blockStarts = IntStream.range(0, forces).toArray();
    this.stiffnesses = new double[forces][];
    this.diagonal = new double[displacements];
    this.multipliers = new int[forces];
    for (int i = 0; i < forces; ) {
      i += f.isEmpty(i) ? 1 : invertBlock(f, i);
    }
    if (limitsStiffness) {
      limitStiffness(f, unknowns.sizes());
    }
    for (int i = 0; i < forces; i++) {
      if (!f.isEmpty(i)) {
        addToDiagonal(i);
      }
    }
    int next = displacements;
    for (int i = 0; i < forces; i++) {
      multipliers[i] = (f.isEmpty(i) || slack[i] > 0) && !b.isEmpty(i) ? next++ : -1;
      stiffnesses[i] = f.isEmpty(i) ? new double[] {constraintWeight(i)} : stiffnesses[i];
    }
    this.size = next;
    IntStream.range(0, forces).filter(f::isEmpty).forEach(this::addToDiagonal);
    this.factor = new SparseLdl(assemble(), unknowns.groups());
    this.weights = new double[forces + displacements];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          i < forces
              ? 1 / Math.sqrt(Math.abs(ownStiffness(i)))
              : Math.sqrt(Math.abs(diagonal[i - forces]));
    }
  }

  private void limitStiffness(Packed f, double[] sizes) {
    double[] energies = new double[forces];
    double softest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < forces; i++) {
      for (int k = b.starts()[i]; k < b.starts()[i + 1] && !f.isEmpty(i); k++) {
        energies[i] += ownStiffness(i) * Math.pow(b.values()[k] * sizes[b.columns()[k]], 2);
      }
      softest = energies[i] > 0 ? Math.min(softest, energies[i]) : softest;
    }
    for (int i = 0; i < forces; i++) {
      if (energies[i] > 2 * STIFFEST * softest && stiffnesses[i].length == 1) {
        double whole = stiffnesses[i][0];
        stiffnesses[i][0] *= STIFFEST * softest / energies[i];
        slack[i] = 1 / (whole - stiffnesses[i][0]);
      }
    }
  }

  /** Inverts the block that begins at a row, by Gauss-Jordan, and gives its size. */
  private int invertBlock(Packed f, int first) {
    int n = 1;
    for (int i = 0; i < n; i++) {
      n = Math.max(n, f.columns()[f.starts()[first + i + 1] - 1] - first + 1);
    }
    if (n == 1) {
      stiffnesses[first] = new double[] {1 / f.values()[f.starts()[first]]};
      return n;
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
        matrix.add(multipliers[i], -slack[i]);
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

  /** About how many operations the factorisation took. */
  double work() {
    return factor.work();
  }

  /** What turns an unknown into the square root of an energy, so that all can be compared. */
  double[] weights() {
    return weights;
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
    for (int i = 0; i < forces; i++) {
      strains[i] = b.dot(i, u) - rightSide[i];
    }
    double[] x = new double[forces + displacements];
    for (int i = 0; i < forces; i++) {
      x[i] =
          multipliers[i] < 0
              ? stiffnessTimes(i, strains)
              : u[multipliers[i]] * (1 + slack[i] * ownStiffness(i));
    }
    System.arraycopy(u, 0, x, forces, displacements);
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
