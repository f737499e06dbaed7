package org.telaio.analysis.buckling;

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

  record Mode(double factor, double[] shape) {}

  private final Mesh mesh;
  private final BlockMatrix stiffness;
  private final BlockMatrix geometric;
  private final FrontalLdl solver;
  private final double shift;
  private final Random random = new Random(1);
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> forces = new ArrayList<>();

  /** The lower triangle of −G in the basis. */
  private final List<double[]> projection = new ArrayList<>();

  private int expanded;

  Lanczos(
      Mesh mesh, BlockMatrix stiffness, BlockMatrix geometric, FrontalLdl solver, double shift) {
    this.mesh = mesh;
    this.stiffness = stiffness;
    this.geometric = geometric;
    this.solver = solver;
    this.shift = shift;
  }

  int size() {
    return basis.size();
  }

  /** False if the basis holds every admissible shape already. */
  boolean addStart() {
    return add(solver.solveRoughly(mesh.randomLoads(random)), 0);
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
    return mesh.withoutForces(stiffness.times(shape));
  }

  private boolean add(double[] candidate, double usualNorm) {
    Cancellation.check();
    double[] shape = mesh.withoutForces(candidate);
    double removed = orthogonalise(shape);
    // What is left may be mostly rounding, which breaks the constraints: project it back.
    shape = mesh.withoutForces(solver.solve(force(shape)));
    double again = orthogonalise(shape);
    double[] force = force(shape);
    double norm = Math.sqrt(Vectors.dot(shape, force));
    if (!(norm > Math.max(again, EXHAUSTED * Math.max(removed, usualNorm / 100)))) {
      return false;
    }
    basis.add(Vectors.scaled(1 / norm, shape));
    forces.add(Vectors.scaled(1 / norm, force));
    double[] pushed = geometric.times(shape);
    projection.add(Vectors.of(size(), j -> -Vectors.dot(basis.get(j), pushed) / norm));
    return true;
  }

  /** Gives the norm of what it took away. */
  private double orthogonalise(double[] shape) {
    double square = 0;
    for (int j = 0; j < size(); j++) {
      double share = Vectors.dot(forces.get(j), shape);
      Vectors.addTo(shape, -share, basis.get(j));
      square += share * share;
    }
    return Math.sqrt(square);
  }

  /** So many of the lowest factors, if they have all converged; otherwise none. */
  List<Mode> lowest(int count) {
    if (expanded < count) {
      return List.of();
    }
    double[][] matrix = new double[expanded][];
    Arrays.setAll(
        matrix,
        i ->
            Vectors.of(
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
    List<Mode> modes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double inverse = (pairs.getRealEigenvalue(k) - OFFSET) / shift;
      double[] weights = pairs.getEigenvector(k).toArray();
      double residual =
          Vectors.largest(
              Vectors.of(
                  size() - expanded, i -> Vectors.dot(weights, projection.get(expanded + i))));
      if (inverse <= 0 || residual > CONVERGED * inverse) {
        return List.of();
      }
      double[] shape = new double[mesh.size()];
      IntStream.range(0, expanded).forEach(j -> Vectors.addTo(shape, weights[j], basis.get(j)));
      // The quotient keeps its digits for a factor far above the shift, where the eigenvalue does
      // not.
      modes.add(
          new Mode(
              shift - Vectors.dot(shape, force(shape)) / Vectors.dot(shape, geometric.times(shape)),
              shape));
    }
    modes.sort(Comparator.comparingDouble(Mode::factor));
    return modes;
  }
}
