package org.telaio.analysis.buckling;

/**
 * The first critical point within a very short step.
 *
 * @param before with {@code after}, the narrowest bracket of the point
 * @param beyond a station past all of its modes, and short of any further point
 */
record Crossing(Station before, Station after, Station beyond) {
  /** In the path's measure: the bracket, and how near critical points must be to count as one. */
  private static final double NARROW = 1e-11;

  private static final double DISTINCT = 4e-9;

  /** Bisects on the chord, since Newton's method would magnify rounding so near to the point. */
  static Crossing within(Equilibria equilibria, Station from, Station to) {
    if (from.rises() != to.rises()) {
      return new Crossing(from, to, to);
    }
    double[] way = from.metric().unit(Vectors.plus(to.z(), -1, from.z()));
    Station near = from;
    Station far = to;
    while (near.distanceTo(far) > NARROW) {
      Station middle = shifted(equilibria, near, 0.47 * near.distanceTo(far), way);
      if (middle.unstable() == from.unstable()) {
        near = middle;
      } else {
        far = middle;
      }
    }
    Station past = shifted(equilibria, far, DISTINCT, way);
    boolean further = far.distanceTo(to) < DISTINCT || past.unstable() != to.unstable();
    return new Crossing(near, far, further && past.unstable() != from.unstable() ? past : to);
  }

  private static Station shifted(Equilibria equilibria, Station from, double length, double[] way) {
    double[] z = Vectors.plus(from.z(), length, way);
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
