package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * The factors just above a shift, by Lanczos's method on the inverse, with full orthogonalisation.
 * More start vectors can be added at any time, which is how the further modes of a repeated factor
 * are found.
 *
 * <p>Precondition: the structure is stable at the shift, so that its energy there is a norm.
 */
final class Lanczos {
  /** Both relative: a converged pair's residual, and what is left of a vector that adds nothing. */
  private static final double CONVERGED = 1e-10;

  private static final double EXHAUSTED = 1e-11;

  /** Keeps the small matrix's eigenvalues away from zero, where its solver does not settle. */
  private static final double OFFSET = 2;

  private final MatrixPencil pencil;
  private final BlockMatrix stiffness;
  private final BlockMatrix geometric;
  private final Factorisation solver;
  private final double shift;
  private final Random random = new Random(1);
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> forces = new ArrayList<>();

  /** The lower triangle of −G in the basis. */
  private final List<double[]> projection = new ArrayList<>();

  private int expanded;

  Lanczos(MatrixPencil pencil, double shift) {
    this.pencil = pencil;
    this.stiffness = pencil.at(shift);
    this.geometric = pencil.rate();
    this.solver = pencil.factorise(stiffness);
    this.shift = shift;
  }

  int size() {
    return basis.size();
  }

  /** False if the basis holds every admissible shape already. */
  boolean addStart() {
    return add(solver.solveRoughly(pencil.randomLoads(random)), 0);
  }

  /** False if there is nothing left to expand. */
  boolean expand(int steps) {
    int before = expanded;
    for (int k = 0; k < steps && expanded < basis.size(); k++) {
      add(solver.solveRoughly(geometric.times(basis.get(expanded++))), 1 / shift);
    }
    return expanded > before;
  }

  private double[] force(double[] shape) {
    return pencil.withoutForces(stiffness.times(shape));
  }

  private boolean add(double[] candidate, double usualNorm) {
    Cancellation.check();
    double[] shape = pencil.withoutForces(candidate);
    double removed = orthogonalise(shape);
    // What is left may be mostly rounding, which breaks the constraints: project it back.
    shape = pencil.withoutForces(solver.solve(force(shape)));
    double again = orthogonalise(shape);
    double[] force = force(shape);
    double norm = Math.sqrt(DoubleVectors.dot(shape, force));
    if (!(norm > Math.max(again, EXHAUSTED * Math.max(removed, usualNorm / 100)))) {
      return false;
    }
    basis.add(DoubleVectors.scaled(1 / norm, shape));
    forces.add(DoubleVectors.scaled(1 / norm, force));
    double[] pushed = geometric.times(shape);
    projection.add(DoubleVectors.of(size(), j -> -DoubleVectors.dot(basis.get(j), pushed) / norm));
    return true;
  }

  /** Gives the norm of what it took away. */
  private double orthogonalise(double[] shape) {
    double square = 0;
    for (int j = 0; j < size(); j++) {
      double share = DoubleVectors.dot(forces.get(j), shape);
      DoubleVectors.addTo(shape, -share, basis.get(j));
      square += share * share;
    }
    return Math.sqrt(square);
  }

  /** So many of the lowest factors, if they have all converged; otherwise none. */
  List<Eigenpair> lowest(int count) {
    if (expanded < count) {
      return List.of();
    }
    double[][] matrix = new double[expanded][];
    Arrays.setAll(
        matrix,
        i ->
            DoubleVectors.of(
                expanded,
                j ->
                    shift * projection.get(Math.max(i, j))[Math.min(i, j)]
                        + (i == j ? OFFSET : 0)));
    EigenDecomposition pairs;
    try {
      pairs = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
    } catch (MaxCountExceededException tooClustered) {
      return List.of();
    }
    List<Eigenpair> modes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double inverse = (pairs.getRealEigenvalue(k) - OFFSET) / shift;
      double[] weights = pairs.getEigenvector(k).toArray();
      double residual =
          DoubleVectors.largest(
              DoubleVectors.of(
                  size() - expanded,
                  i -> DoubleVectors.dot(weights, projection.get(expanded + i))));
      if (inverse <= 0 || residual > CONVERGED * inverse) {
        return List.of();
      }
      double[] shape = new double[stiffness.size()];
      IntStream.range(0, expanded)
          .forEach(j -> DoubleVectors.addTo(shape, weights[j], basis.get(j)));
      // The quotient keeps its digits for a factor far above the shift, where the eigenvalue does
      // not.
      modes.add(
          new Eigenpair(
              shift
                  - DoubleVectors.dot(shape, force(shape))
                      / DoubleVectors.dot(shape, geometric.times(shape)),
              shape));
    }
    modes.sort(Comparator.comparingDouble(Eigenpair::factor));
    return modes;
  }
}
