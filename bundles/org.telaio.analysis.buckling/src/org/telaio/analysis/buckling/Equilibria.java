package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

  /** Stiffnesses, as {@link TangentStiffness.Mode} gives them, to become neutral and to stay so. */
  private static final double NEUTRAL = 1e-8;

  private static final double STILL_NEUTRAL = 1e-7;

  /** The force that may hold a neutral shape, relative to the elastic ones. */
  private static final double IDLE = 1e-6;

  private static final int MOST_NEUTRAL = 12;

  private static final int MOST_ITERATIONS = 10;
  private static final int DAMPED_ITERATIONS = 8;

  final Mesh mesh;

  /** The displacements that are held because nothing can ever stiffen them. */
  final BitSet slides;

  private final Level base;
  private final Level direction;

  /** The elastic stiffness of each unknown, and a spring as well if some motion strains nothing. */
  private final double[] elastic;

  Equilibria(Mesh mesh, BitSet slides, Level base, Level direction) {
    this.mesh = mesh;
    this.slides = slides;
    this.base = base;
    this.direction = direction;
    double[] ones = mesh.withoutForces(Vectors.of(mesh.size(), i -> 1));
    double[] own =
        mesh.tangent(new double[mesh.size()], Level.NONE, Level.NONE).hessian().times(ones);
    Scales scales = mesh.structure.scales;
    double spring = hasMechanism() ? scales.softest() * scales.length() : 0;
    this.elastic =
        mesh.withoutForces(
            Vectors.of(own.length, i -> own[i] + spring / Math.pow(mesh.units[i], 2)));
  }

  /** Whether the first shape has a mechanism that is no mere slide. */
  boolean hasMechanism() {
    return mesh.structure.ranks.mechanisms().cardinality() > slides.cardinality();
  }

  double[] elasticForces(double[] shape) {
    return Vectors.of(elastic.length, i -> elastic[i] * shape[i]);
  }

  double elasticNorm(double[] shape) {
    return Math.sqrt(Vectors.dot(elasticForces(shape), shape));
  }

  TangentStiffness stiffness(double[] z) {
    return new TangentStiffness(this, factorise(tangent(z), 0));
  }

  /** The stiffness against every motion but the path's own. */
  TangentStiffness stiffnessAcross(Station station) {
    return stiffness(station.z()).restraining(List.of(station.tangent()));
  }

  /** The shapes, other than the path's own, that have no stiffness at a station. */
  List<double[]> neutralShapes(Station station, boolean lenient) {
    return stiffnessAcross(station)
        .softest(MOST_NEUTRAL, lenient ? STILL_NEUTRAL : NEUTRAL)
        .stream()
        .map(TangentStiffness.Mode::shape)
        .toList();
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
  Optional<Station> correct(double[] guess, double[] across, Metric metric, List<double[]> held) {
    return correct(guess, across, metric, held, 0);
  }

  /** Damping helps the first iterations where the guess has no stiffness yet. */
  Optional<Station> correct(
      double[] guess, double[] across, Metric metric, List<double[]> held, double damping) {
    double[] z = guess.clone();
    double[] normal = metric.lowered(across);
    double earlier = Double.POSITIVE_INFINITY;
    for (int k = damping > 0 ? -DAMPED_ITERATIONS : 0; k < MOST_ITERATIONS; k++) {
      Mesh.Tangent tangent = tangent(z);
      double springs = k < 0 ? damping * Math.pow(0.25, k + DAMPED_ITERATIONS) : 0;
      TangentStiffness stiffness =
          new TangentStiffness(this, factorise(tangent, springs)).restraining(held);
      double[] velocity = extended(stiffness.solve(Vectors.scaled(-1, tangent.rate())), 1);
      double[] change = extended(stiffness.solve(Vectors.scaled(-1, tangent.gradient())), 0);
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
                stiffness.unstable(),
                metric.covering(z),
                isBalanced(z, tangent, metric)
                    && held.stream().allMatch(shape -> isIdle(shape, z, tangent)),
                held));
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

  private boolean isIdle(double[] shape, double[] z, Mesh.Tangent tangent) {
    return Math.abs(Vectors.dot(tangent.gradient(), shape))
        <= IDLE * elasticNorm(shape) * elasticNorm(z);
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
    return correct(Vectors.plus(one.z(), share, chord), chord, other.metric(), other.neutral())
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
