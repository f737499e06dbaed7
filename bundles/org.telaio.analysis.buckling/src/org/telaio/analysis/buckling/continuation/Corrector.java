package org.telaio.analysis.buckling.continuation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Scales;

/**
 * Newton's method for the equilibrium on the plane through a guess, across a direction.
 *
 * <p>A mode with next to no stiffness magnifies rounding and the guess's error alike. So it is
 * first held. If that takes no force, the equilibrium is found. Otherwise it is let go for one
 * iteration at a time, and the rest settles after each.
 */
final class Corrector {
  /** Relative to the force that moves the softest part through the path's reach. */
  private static final double UNFELT = 1e-4;

  /** The last correction, in the path's measure: enough, and what rounding may leave. */
  private static final double CONVERGED = 1e-9;

  private static final double STALLED = 1e-6;

  /** Beside a soft mode, the count of negative eigenvalues needs this much. */
  private static final double POLISHED = 1e-13;

  /** A correction so long has lost the path. */
  private static final double ASTRAY = 10;

  /** Stiffnesses, as {@link TangentStiffness.Mode} gives them: at an equilibrium and at a guess. */
  private static final double SOFT = 1e-4;

  private static final double SEEMS_SOFT = 0.03;

  /** The share of the direction that may lie along a mode which the path leaves alone. */
  private static final double ASIDE = 0.01;

  /** Relative to the forces or the motion. */
  private static final double BALANCED = 1e-7;

  /** The relative force on a soft mode that is taken for rounding. */
  private static final double ROUNDING = 1e-13;

  private static final int MOST_SOFT = 12;
  private static final int MOST_ITERATIONS = 10;
  private static final int DAMPED_ITERATIONS = 8;

  /**
   * A point with its derivatives.
   *
   * @param relief the motion that would balance it under an unchanged load
   */
  private record Iterate(
      double[] z,
      Mesh.Tangent tangent,
      TangentStiffness stiffness,
      double[] velocity,
      double[] relief) {
    /** For a last correction, which is too small to change the derivatives. */
    Iterate movedTo(double[] place) {
      return new Iterate(place, tangent, stiffness, velocity, relief);
    }
  }

  private final Equilibria equilibria;
  private final Mesh mesh;
  private final double[] guess;
  private final double[] across;
  private final PathMetric metric;
  private final List<double[]> neutral;

  /** The neutral shapes stay as they are in the guess. */
  Corrector(
      Equilibria equilibria,
      double[] guess,
      double[] across,
      PathMetric metric,
      List<double[]> neutral) {
    this.equilibria = equilibria;
    this.mesh = equilibria.mesh;
    this.guess = guess;
    this.across = across;
    this.metric = metric;
    this.neutral = neutral;
  }

  /** Damping helps the first iterations where the guess has no stiffness yet. */
  Optional<PathPoint> damped(double damping) {
    return newton(guess, across, List.of(), damping, CONVERGED).map(found -> station(found, true));
  }

  Optional<PathPoint> solve() {
    Optional<Iterate> plain = newton(guess, across, List.of(), 0, CONVERGED);
    List<double[]> soft =
        plain.isPresent()
            ? softest(plain.get(), SOFT)
            : softest(at(guess, List.of(), 0), SEEMS_SOFT);
    return soft.isEmpty()
        ? plain.map(found -> station(found, false))
        : undisturbed(soft)
            .or(() -> plain.flatMap(rough -> newton(rough.z, across, List.of(), 0, POLISHED)))
            .or(() -> byTurns(soft))
            .or(() -> plain)
            .map(found -> station(found, true));
  }

  private static List<double[]> softest(Iterate iterate, double bound) {
    return iterate.stiffness.softest(MOST_SOFT, bound).stream()
        .map(TangentStiffness.Mode::shape)
        .toList();
  }

  private Optional<Iterate> undisturbed(List<double[]> soft) {
    List<double[]> aside = soft.stream().filter(this::isAside).toList();
    return aside.isEmpty()
        ? Optional.empty()
        : newton(guess, across, aside, 0, POLISHED)
            .filter(
                held ->
                    aside.stream()
                        .allMatch(
                            mode -> equilibria.forceOn(mode, held.z, held.tangent) <= ROUNDING));
  }

  private boolean isAside(double[] mode) {
    double share = DoubleVectors.dot(equilibria.elasticForces(mode), across);
    return Math.abs(share) * metric.norm(Equilibria.extended(mode, 0))
        <= ASIDE * metric.norm(across);
  }

  private Optional<Iterate> byTurns(List<double[]> firstModes) {
    double[] z = guess;
    List<double[]> held = firstModes;
    double earlier = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MOST_ITERATIONS; k++) {

      Optional<Iterate> settled =
          newton(z, at(z, held, 0).velocity, held, 0, POLISHED).map(own -> at(own.z, List.of(), 0));
      held = settled.map(own -> softest(own, SOFT)).orElse(List.of());
      if (held.isEmpty()) {
        return Optional.empty();
      }
      double[] change = correction(settled.get(), across, guess);
      double size = metric.norm(change);
      if (hasConverged(size, earlier, CONVERGED)) {
        return settled;
      } else if (!(size < Math.min(1, earlier))) {
        return Optional.empty();
      }
      z = DoubleVectors.plus(settled.get().z, 1, change);

      earlier = size;
    }
    return Optional.empty();
  }

  private Optional<Iterate> newton(
      double[] start, double[] direction, List<double[]> held, double damping, double tolerance) {
    double[] z = start;
    double earlier = Double.POSITIVE_INFINITY;
    for (int k = damping > 0 ? -DAMPED_ITERATIONS : 0; k < MOST_ITERATIONS; k++) {
      Iterate here = at(z, held, k < 0 ? damping * Math.pow(0.25, k + DAMPED_ITERATIONS) : 0);
      double[] change = correction(here, direction, start);
      z = DoubleVectors.plus(z, 1, change);
      double size =
          Math.max(
              metric.norm(change),
              0.01 * mesh.stress(change) / Math.max(mesh.stress(z), weakest()));
      if (!(metric.norm(change) < ASTRAY) || k > 2 && size > earlier && size > STALLED) {
        return Optional.empty();
      }
      if (k >= 0 && hasConverged(size, k > 1 ? earlier : Double.POSITIVE_INFINITY, tolerance)) {
        return Optional.of(here.movedTo(z));
      }
      earlier = size;
    }
    return Optional.empty();
  }

  private static boolean hasConverged(double size, double earlier, double tolerance) {
    return size < tolerance || size < STALLED && size > earlier / 4;
  }

  /** The stiffness that it keeps has only the neutral shapes restrained. */
  private Iterate at(double[] z, List<double[]> held, double springs) {
    Mesh.Tangent tangent = equilibria.tangent(z);
    TangentStiffness stiffness =
        new TangentStiffness(equilibria, equilibria.factorise(tangent, springs))
            .restraining(neutral);
    TangentStiffness firm = stiffness.restraining(held);
    return new Iterate(
        z,
        tangent,
        stiffness,
        Equilibria.extended(firm.solve(DoubleVectors.scaled(-1, tangent.rate())), 1),
        Equilibria.extended(firm.solve(DoubleVectors.scaled(-1, tangent.gradient())), 0));
  }

  /** The change that ends on the plane through a point. */
  private double[] correction(Iterate here, double[] direction, double[] through) {
    double[] normal = metric.lowered(direction);
    double off =
        DoubleVectors.dot(normal, DoubleVectors.plus(here.z, -1, through))
            + DoubleVectors.dot(normal, here.relief);
    return DoubleVectors.plus(
        here.relief, -off / DoubleVectors.dot(normal, here.velocity), here.velocity);
  }

  private PathPoint station(Iterate found, boolean soft) {
    return new PathPoint(
        found.z,
        DoubleVectors.scaled(Math.signum(metric.dot(across, found.velocity)), found.velocity),
        found.stiffness.unstable(),
        metric.covering(found.z),
        isBalanced(found.z, found.tangent),
        neutral,
        soft);
  }

  /** A force too small to matter, in the mesh's units. */
  private double weakest() {
    Scales scales = mesh.structure.scales;
    return UNFELT * Math.pow(Math.min(1, metric.reach()), 2) * scales.softest() / scales.force();
  }

  private boolean isBalanced(double[] z, Mesh.Tangent tangent) {
    IntToDoubleFunction residual =
        i -> Math.abs(tangent.gradient()[i]) * mesh.units[i] / mesh.structure.scales.energy();
    double force = BALANCED * Math.max(mesh.stress(z), weakest());
    return IntStream.concat(equilibria.slides.stream(), mesh.structure.ranks.idle().stream())
            .allMatch(i -> residual.applyAsDouble(i) <= 10 * force)
        && mesh.redundant.stream()
            .allMatch(i -> residual.applyAsDouble(i) <= BALANCED * metric.reach())
        && neutral.stream().allMatch(shape -> equilibria.forceOn(shape, z, tangent) <= BALANCED);
  }
}
