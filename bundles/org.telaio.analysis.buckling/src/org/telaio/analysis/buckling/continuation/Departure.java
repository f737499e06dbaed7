package org.telaio.analysis.buckling.continuation;

import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Scales;

/** The first steps of a path, which set its measure and may have to do without any stiffness. */
public final class Departure {
  /** Relative to the forces: a smaller motion is rounding. */
  private static final double UNMOVED = 1e-6;

  /** Relative to the force that the first step raises in the softest part. */
  private static final double UNSTRESSED = 1e-6;

  /** In the mesh's units: a stiffness just above rounding. */
  private static final double LEAST_DAMPING = 1e-14;

  /** The length of a step that is taken with no tangent to trust. */
  private static final double BLIND_STEP = 0.0207;

  /** Relative to the softest part. */
  private static final double DAMPING = 1e-7;

  private Departure() {}

  /** The weak springs that a mechanism needs in its first shape. */
  public static double damping(Equilibria equilibria) {
    Scales scales = equilibria.mesh.structure.scales;
    return equilibria.hasMechanism() ? DAMPING * scales.softest() / scales.force() : 0;
  }

  /**
   * The start, and one more station if the structure is a mechanism there.
   *
   * @param greatest the factor beyond which the path is known not to go
   */
  public static List<PathPoint> from(
      Equilibria equilibria, double[] x, double reach, double greatest) {
    Mesh mesh = equilibria.mesh;
    Scales scales = mesh.structure.scales;
    double[] z = Equilibria.extended(x, 0);
    Mesh.Tangent tangent = equilibria.tangent(z);
    boolean mechanism = equilibria.hasMechanism();
    double damping = damping(equilibria);
    Mesh.Factorised factors = equilibria.factorise(tangent, damping);
    double[] velocity = Equilibria.velocity(tangent, factors.solver());
    PathMetric still = new PathMetric(mesh, reach, Double.POSITIVE_INFINITY);
    double telling = Math.min(reach / still.motion(velocity), 1 / mesh.stress(velocity));
    if (!Double.isFinite(telling)) {
      throw StabilityWords.unsolvable("no-load", "path.unloaded", Source.NONE);
    }
    PathMetric metric = new PathMetric(mesh, reach, 2 * Math.min(telling, greatest));
    double firmer =
        mechanism
            ? still.motion(
                Equilibria.velocity(tangent, equilibria.factorise(tangent, 100 * damping).solver()))
            : 0;
    boolean slack =
        mechanism
            && still.motion(velocity) > Math.max(10 * firmer, UNMOVED * mesh.stress(velocity));
    if (!mechanism || !slack && mesh.stress(z) > 0) {
      if (mechanism) {
        requireSteadied(equilibria, z);
      }
      return List.of(new PathPoint(z, velocity, factors.unstable(), metric.covering(z), true));
    }
    double[] way =
        slack
            ? still.unit(
                Equilibria.extended(mesh.withoutForces(Arrays.copyOf(velocity, mesh.size())), 0))
            : metric.unit(velocity);
    double step = slack ? BLIND_STEP : BLIND_STEP / 1000;
    double taut = Math.pow(step * reach, 2);
    PathPoint first =
        new Corrector(
                equilibria,
                DoubleVectors.plus(z, step, way),
                way,
                slack ? still : metric,
                List.of())
            .damped(slack ? taut : 0)
            .filter(
                station ->
                    !slack
                        || station.factor() > 0
                            && mesh.stress(station.z())
                                > UNSTRESSED * taut * scales.softest() / scales.force())
            .orElseThrow(
                () -> StabilityWords.unsolvable("mechanism", "path.mechanism", Source.NONE));
    requireSteadied(equilibria, first.z());
    PathMetric measure =
        slack ? new PathMetric(mesh, reach, first.factor() / (step * step)) : metric;
    return List.of(
        new PathPoint(z, way, PathPoint.SINGULAR, measure, true),
        new PathPoint(first.z(), first.heading(), first.unstable(), measure, first.balanced()));
  }

  /** A part that stays loose under load has an eigenvalue at zero, whose sign would be rounding. */
  private static void requireSteadied(Equilibria equilibria, double[] z) {
    Mesh.Tangent tangent = equilibria.tangent(z);
    double slight = DAMPING * equilibria.mesh.stress(z) + LEAST_DAMPING;
    if (equilibria.factorise(tangent, slight).unstable()
        != equilibria.factorise(tangent, -slight).unstable()) {
      throw StabilityWords.unsolvable("mechanism", "path.mechanism", Source.NONE);
    }
  }
}
