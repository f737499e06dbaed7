package org.telaio.analysis.buckling.continuation;

import org.telaio.algebra.linear.DoubleVectors;

/**
 * The first critical point within a very short step.
 *
 * @param before with {@code after}, the narrowest bracket of the point
 * @param beyond a station past all of its modes, and short of any further point
 */
record Crossing(PathPoint before, PathPoint after, PathPoint beyond) {
  /** In the path's measure: the bracket, and how near critical points must be to count as one. */
  private static final double NARROW = 1e-11;

  private static final double DISTINCT = 4e-9;

  /** Bisects on the chord, since Newton's method would magnify rounding so near to the point. */
  static Crossing within(Equilibria equilibria, PathPoint from, PathPoint to) {
    if (from.rises() != to.rises()) {
      return new Crossing(from, to, to);
    }
    double[] way = from.metric().unit(DoubleVectors.plus(to.z(), -1, from.z()));
    PathPoint near = from;
    PathPoint far = to;
    while (near.distanceTo(far) > NARROW) {
      PathPoint middle = shifted(equilibria, near, 0.47 * near.distanceTo(far), way);
      if (middle.unstable() == from.unstable()) {
        near = middle;
      } else {
        far = middle;
      }
    }
    PathPoint past = shifted(equilibria, far, DISTINCT, way);
    boolean further = far.distanceTo(to) < DISTINCT || past.unstable() != to.unstable();
    return new Crossing(near, far, further && past.unstable() != from.unstable() ? past : to);
  }

  private static PathPoint shifted(
      Equilibria equilibria, PathPoint from, double length, double[] way) {
    double[] z = DoubleVectors.plus(from.z(), length, way);
    return from.movedTo(z, equilibria.stiffness(z).restraining(from.neutral()).unstable());
  }

  boolean turns() {
    return before.rises() != after.rises();
  }

  /** How many modes are critical there. */
  int modes() {
    return Math.abs(beyond.unstable() - before.unstable());
  }
}
