package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.telaio.mechanics.frame.Source;

/** Finds the equilibria of a mesh under loads that vary with one factor, by Newton's method. */
final class Equilibria {
  /**
   * The last correction, in the path's measure: enough, and what rounding may leave near a critical
   * point.
   */
  private static final double CONVERGED = 1e-9;

  private static final double STALLED = 1e-6;

  /** Relative to the forces or the motion. */
  private static final double BALANCED = 1e-7;

  private static final int MOST_ITERATIONS = 10;
  private static final int DAMPED_ITERATIONS = 8;

  final Mesh mesh;

  /** The displacements that are held because nothing can ever stiffen them. */
  final BitSet slides;

  private final Level base;
  private final Level direction;

  Equilibria(Mesh mesh, BitSet slides, Level base, Level direction) {
    this.mesh = mesh;
    this.slides = slides;
    this.base = base;
    this.direction = direction;
  }

  Level level(double[] z) {
    return base.plus(z[mesh.size()], direction);
  }

  Shape shape(double[] z) {
    return new Shape(mesh, Arrays.copyOf(z, mesh.size()), Theory.finite(level(z)));
  }

  Mesh.Tangent tangent(double[] z) {
    return mesh.tangent(z, level(z), direction);
  }

  /** With weak springs on everything, whose stiffness is given in the structure's own measure. */
  Mesh.Factorised factorise(Mesh.Tangent tangent, double damping) {
    return mesh.factorise(
        damping == 0
            ? tangent.hessian()
            : tangent
                .hessian()
                .plusDiagonal(
                    mesh.withoutForces(
                        Vectors.of(
                            mesh.size(),
                            i ->
                                damping
                                    * mesh.structure.scales.energy()
                                    / Math.pow(mesh.units[i], 2)))),
        slides);
  }

  /** How everything changes for a unit of the factor. */
  static double[] velocity(Mesh.Tangent tangent, FrontalLdl solver) {
    return extended(solver.solve(Vectors.scaled(-1, tangent.rate())), 1);
  }

  static double[] extended(double[] x, double factor) {
    double[] z = Arrays.copyOf(x, x.length + 1);
    z[x.length] = factor;
    return z;
  }

  /** The equilibrium on the plane through a guess across a direction, heading that way. */
  Optional<Station> correct(double[] guess, double[] across, Metric metric) {
    return correct(guess, across, metric, 0);
  }

  /** Damping helps the first iterations where the guess has no stiffness yet. */
  Optional<Station> correct(double[] guess, double[] across, Metric metric, double damping) {
    double[] z = guess.clone();
    double[] normal = metric.lowered(across);
    double earlier = Double.POSITIVE_INFINITY;
    for (int k = damping > 0 ? -DAMPED_ITERATIONS : 0; k < MOST_ITERATIONS; k++) {
      Mesh.Tangent tangent = tangent(z);
      Mesh.Factorised factors =
          factorise(tangent, k < 0 ? damping * Math.pow(0.25, k + DAMPED_ITERATIONS) : 0);
      double[] velocity = velocity(tangent, factors.solver());
      double[] change = extended(factors.solver().solve(Vectors.scaled(-1, tangent.gradient())), 0);
      double advance = Vectors.dot(normal, velocity);
      Vectors.addTo(change, -Vectors.dot(normal, change) / advance, velocity);
      Vectors.addTo(z, 1, change);
      double size =
          Math.max(
              metric.norm(change),
              0.01 * mesh.stress(change) / Math.max(mesh.stress(z), weakest(metric)));
      if (!(metric.norm(change) < 10) || k > 2 && size > earlier && size > STALLED) {
        return Optional.empty();
      }
      if (k >= 0 && (size < CONVERGED || k > 1 && size < STALLED && size > earlier / 4)) {
        return Optional.of(
            new Station(
                z,
                Vectors.scaled(Math.signum(advance), velocity),
                factors.unstable(),
                metric.covering(z),
                isBalanced(z, tangent, metric)));
      }
      earlier = size;
    }
    return Optional.empty();
  }

  /** A force too small to matter, in the mesh's units. */
  private double weakest(Metric metric) {
    Scales scales = mesh.structure.scales;
    return 1e-4 * Math.pow(Math.min(1, metric.reach()), 2) * scales.softest() / scales.force();
  }

  private boolean isBalanced(double[] z, Mesh.Tangent tangent, Metric metric) {
    IntToDoubleFunction residual =
        i -> Math.abs(tangent.gradient()[i]) * mesh.units[i] / mesh.structure.scales.energy();
    double force = BALANCED * Math.max(mesh.stress(z), weakest(metric));
    return IntStream.concat(slides.stream(), mesh.structure.ranks.idle().stream())
            .allMatch(i -> residual.applyAsDouble(i) <= 10 * force)
        && mesh.redundant.stream()
            .allMatch(i -> residual.applyAsDouble(i) <= BALANCED * metric.reach());
  }

  /** The equilibrium at a share of the way between two neighbours. */
  Station between(Station one, Station other, double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? one : other;
    }
    double[] chord = Vectors.plus(other.z(), -1, one.z());
    return correct(Vectors.plus(one.z(), share, chord), chord, other.metric())
        .orElseThrow(
            () ->
                Words.unsolvable(
                    "no-convergence", "path.between", Source.NONE, one.factor(), other.factor()));
  }

  /** Where a function that changes sign between two neighbours vanishes. */
  Station locate(Station one, Station other, ToDoubleFunction<Station> function) {
    UnivariateFunction along = share -> function.applyAsDouble(between(one, other, share));
    return between(one, other, new BrentSolver(1e-14, 1e-13, 0).solve(200, along, 0, 1));
  }
}
