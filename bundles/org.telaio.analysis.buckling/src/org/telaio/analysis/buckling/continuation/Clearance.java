package org.telaio.analysis.buckling.continuation;

import org.telaio.algebra.linear.DoubleVectors;

/**
 * How clear a station is of critical points: log |det K|, and its rate along the path.
 *
 * <p>A loss and a regain of stability within one step leave the count of negative eigenvalues as it
 * was. But each is a zero of the determinant, and wherever two zeros lie in a step, they raise the
 * rate from its start to its end by at least 8 over its length. A step over which the logarithm is
 * nearly straight holds none.
 */
record Clearance(PathPoint station, double log, double rate) {
  /** The greatest change of the rate over a step, times its length. */
  private static final double BEND = 2;

  /** The greatest error of the trapezoidal rule on the rate. */
  private static final double SKEW = 0.4;

  /** The difference that gives the rate, relative to the step. */
  private static final double PROBE = 1e-4;

  static Clearance at(Equilibria equilibria, PathPoint station, double step) {
    double probe = PROBE * step;
    double[] tangent = station.tangent();
    double[] logs =
        DoubleVectors.of(
            2,
            side ->
                equilibria
                    .stiffness(DoubleVectors.plus(station.z(), side == 0 ? -probe : probe, tangent))
                    .restraining(station.neutral())
                    .logDeterminant());
    return new Clearance(station, (logs[0] + logs[1]) / 2, (logs[1] - logs[0]) / (2 * probe));
  }

  boolean leavesNoRoomBefore(Clearance next) {
    double first = rise(next.station);
    double last = next.rise(station);
    return Math.abs(last - first) <= BEND && Math.abs(next.log - log - (first + last) / 2) <= SKEW;
  }

  /** The rate times the distance to a station; if that is critical, the order of its zero. */
  double rise(PathPoint other) {
    return rate * station.distanceTo(other);
  }
}
