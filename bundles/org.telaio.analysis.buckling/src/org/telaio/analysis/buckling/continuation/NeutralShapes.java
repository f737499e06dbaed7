package org.telaio.analysis.buckling.continuation;

import java.util.List;
import java.util.Optional;

/**
 * The shapes that have no stiffness all along a stretch of a path, as when a buckled ring's oval
 * turns. Rounding alone would steer Newton's method along them, so they are held until they
 * stiffen.
 */
public final class NeutralShapes {
  /** Stiffnesses, as {@link TangentStiffness.Mode} gives them, to become neutral and to stay so. */
  private static final double NEUTRAL = 1e-8;

  private static final double STILL_NEUTRAL = 3e-8;

  private static final double FAR_SOFTER = 1e-3;

  /** A shorter step may be closing in on a critical point, and the bound shrinks with it. */
  private static final double FULL_STEP = 0.03;

  /** A force on a neutral shape, relative to those that act, that is no rounding. */
  private static final double PUSH = 1e-14;

  private static final int MOST = 12;
  private static final int BISECTIONS = 30;

  private NeutralShapes() {}

  /** Right beside a branch point every mode is soft, so the branch's own sets the measure. */
  static List<double[]> atExit(Equilibria equilibria, PathPoint exit) {
    List<double[]> shapes = below(equilibria, exit, NEUTRAL);
    if (shapes.isEmpty()) {
      return shapes;
    }
    double own =
        equilibria
            .stiffness(exit.z())
            .restraining(shapes)
            .softest(1, Double.POSITIVE_INFINITY)
            .stream()
            .mapToDouble(mode -> Math.abs(mode.stiffness()))
            .sum();
    return below(equilibria, exit, Math.min(NEUTRAL, FAR_SOFTER * own));
  }

  private static List<double[]> below(Equilibria equilibria, PathPoint station, double bound) {
    return equilibria.stiffnessAcross(station).softest(MOST, bound).stream()
        .map(TangentStiffness.Mode::shape)
        .toList();
  }

  public static boolean arePushed(Equilibria equilibria, PathPoint station) {
    return !station.isSingular()
        && station.neutral().stream()
            .anyMatch(
                shape ->
                    equilibria.forceOn(shape, station.z(), equilibria.tangent(station.z())) > PUSH);
  }

  /**
   * The station that a step has reached, with the shapes held that are neutral there; none if a
   * shape that has stiffened finds no equilibrium.
   */
  static Optional<PathPoint> reviewed(Equilibria equilibria, PathPoint station, double step) {
    boolean free = station.neutral().isEmpty();
    if (free && !station.soft()) {
      return Optional.of(station);
    }
    List<double[]> shapes =
        below(equilibria, station, free ? NEUTRAL * Math.min(1, step / FULL_STEP) : STILL_NEUTRAL);
    return free && shapes.isEmpty()
        ? Optional.of(station)
        : equilibria
            .correct(station.z(), station.tangent(), station.metric(), shapes)
            .or(() -> Optional.of(station).filter(own -> shapes.size() >= own.neutral().size()));
  }

  /**
   * A shape that was held has turned out unstable at the next station. Corrects the last stations,
   * and puts among them the point at which it lost its stiffness, if it ever had any.
   */
  static Optional<CriticalPoint> amend(
      Equilibria equilibria, List<PathPoint> stations, PathPoint next) {
    PathPoint after = next;
    for (int i = stations.size() - 1; i >= 0 && !stations.get(i).isSingular(); i--) {
      PathPoint station = stations.get(i);
      if (unstable(equilibria, station, next) != next.unstable()) {
        CriticalPoint critical = lost(equilibria, station, after, next);
        stations.add(i + 1, critical.at());
        return Optional.of(critical);
      }
      after = station.movedTo(station.z(), next.unstable());
      stations.set(i, after);
    }
    return Optional.empty();
  }

  private static int unstable(Equilibria equilibria, PathPoint station, PathPoint released) {
    return equilibria.stiffness(station.z()).restraining(released.neutral()).unstable();
  }

  private static CriticalPoint lost(
      Equilibria equilibria, PathPoint before, PathPoint after, PathPoint next) {
    PathPoint held = after.neutral().size() > before.neutral().size() ? after : before;
    PathPoint other = held == after ? before : after;
    double[] shares = {0, 1};
    PathPoint middle = held;
    for (int k = 0; k < BISECTIONS; k++) {
      double share = (shares[0] + shares[1]) / 2;
      middle = equilibria.between(other, held, share);
      boolean past = unstable(equilibria, middle, next) == next.unstable();
      shares[past == (held == after) ? 1 : 0] = share;
    }
    double[] mode =
        equilibria.stiffnessAcross(middle).softest(1, Double.POSITIVE_INFINITY).get(0).shape();
    PathPoint at = middle.singularAt(middle.z(), before.heading());
    return new CriticalPoint(
        at, CriticalPoint.Kind.UNRESOLVED, equilibria.mesh.withoutForces(mode), List.of());
  }
}
