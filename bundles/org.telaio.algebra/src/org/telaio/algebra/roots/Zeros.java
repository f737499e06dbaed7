package org.telaio.algebra.roots;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Closes in on the zeros that a function's samples betray: a change of sign, a dip in size, and the
 * edge of its domain, outside which it gives NaN.
 */
public final class Zeros {
  /** A value has vanished if it is this much smaller than those around it. */
  static final double VANISHED = 1e-9;

  /** A change of sign or a corner is no pole or jump if the value there has fallen by this much. */
  private static final double FALLEN = 1e-6;

  /** Shares of the unit: what "around" means, a negligible move, and what cannot be told from 0. */
  private static final double AROUND = 1.0 / 64;

  private static final double NEGLIGIBLE = 1e-9;
  private static final double NOTHING = 1e-15;

  private static final int DIP_STEPS = 70;
  private static final double GOLDEN_SECTION = 0.382;

  record Sample(double x, double y) {
    double size() {
      return Math.abs(y);
    }
  }

  private final DoubleUnaryOperator function;
  private final double unit;
  private final Map<Double, Sample> known = new HashMap<>();

  Zeros(DoubleUnaryOperator function, double unit) {
    this.function = function;
    this.unit = unit;
  }

  /** The zero between two points at which the signs differ, unless it is a pole or a jump. */
  public static OptionalDouble between(DoubleUnaryOperator function, double one, double other) {
    Zeros zeros = new Zeros(function, Math.abs(other - one));
    return zeros.between(zeros.at(one), zeros.at(other)).findFirst();
  }

  Sample at(double x) {
    return known.computeIfAbsent(
        Math.abs(x) < NOTHING * unit ? 0 : x,
        place -> new Sample(place, function.applyAsDouble(place)));
  }

  private Sample crossing(DoubleUnaryOperator ofValue, Sample one, Sample other) {
    return at(Bisection.crossing(x -> ofValue.applyAsDouble(at(x).y), one.x, other.x));
  }

  /** The two samples beside a place, at a share of the unit or of the place's own size. */
  private DoubleStream beside(double x, double share) {
    double move = share * Math.max(unit, Math.abs(x));
    return DoubleStream.of(at(x - move).y, at(x + move).y).filter(Double::isFinite);
  }

  private double sizeAround(double x) {
    return beside(x, AROUND).map(Math::abs).max().orElse(0);
  }

  /** Whether the function vanishes here, and not all around. */
  boolean isZero(double x) {
    return at(x).size() < VANISHED * sizeAround(x);
  }

  private boolean hasFallen(Sample sample) {
    return sample.size() <= FALLEN * sizeAround(sample.x);
  }

  DoubleStream between(Sample one, Sample other) {
    if (Double.isNaN(one.y) != Double.isNaN(other.y)) {
      Sample inside = Double.isNaN(one.y) ? other : one;
      Sample edge = crossing(y -> Double.isNaN(y) ? -1 : 1, one, other);
      return edge.y != 0 && isZero(edge.x) ? DoubleStream.of(edge.x) : between(inside, edge);
    }
    if (one.y == 0 != (other.y == 0)) {
      return DoubleStream.of(one.y == 0 ? firstZero(other, one) : firstZero(one, other));
    }
    if (!(one.y < 0 && other.y > 0 || one.y > 0 && other.y < 0)) {
      return DoubleStream.empty();
    }
    Sample crossing = crossing(y -> y, one, other);
    return hasFallen(crossing) && crossing.size() <= Math.max(one.size(), other.size())
        ? DoubleStream.of(crossing.x)
        : DoubleStream.empty();
  }

  /** Of a whole stretch of zeros, that at its edge. */
  private double firstZero(Sample from, Sample zero) {
    boolean stretch = at(zero.x + (zero.x - from.x) / 4).y == 0;
    return stretch ? crossing(y -> y == 0 ? 1 : -1, from, zero).x : zero.x;
  }

  /** Two close zeros, or one at which the function only touches, smoothly or at a corner. */
  DoubleStream inDip(Sample before, Sample middle, Sample after) {
    double sign = Math.signum(middle.y);
    if (!(middle.y != 0 && sign * before.y > middle.size() && sign * after.y >= middle.size())) {
      return DoubleStream.empty();
    }
    Sample low = bottom(before, middle, after);
    // What a negligible move changes is the function's noise, or the slope of a corner.
    double doubt = beside(low.x, NEGLIGIBLE).map(y -> Math.abs(y - low.y)).max().orElse(0);
    if (low.size() > 2 * doubt || !hasFallen(low)) {
      return sign * low.y < 0
          ? DoubleStream.concat(between(before, low), between(low, after))
          : DoubleStream.empty();
    }
    // Rounding flattens a touching zero; the middle of a level just above it is far sharper.
    double rim = Math.min(before.size(), after.size());
    double level = Math.max(VANISHED * rim, Math.sqrt(low.size() * rim));
    DoubleUnaryOperator above = y -> sign * y - level;
    double centre = (crossing(above, low, before).x + crossing(above, low, after).x) / 2;
    // The sides of a corner differ, and its lowest point is sharp already.
    return DoubleStream.of(at(centre).size() <= 2 * (low.size() + doubt) ? at(centre).x : low.x);
  }

  /** By golden section. */
  private Sample bottom(Sample before, Sample middle, Sample after) {
    double sign = Math.signum(middle.y);
    Sample low = middle;
    double one = before.x;
    double other = after.x;
    for (int i = 0; i < DIP_STEPS; i++) {
      double far = Math.abs(one - low.x) > Math.abs(other - low.x) ? one : other;
      double near = far == one ? other : one;
      Sample probe = at(low.x + GOLDEN_SECTION * (far - low.x));
      boolean better = sign * probe.y < sign * low.y;
      one = better ? low.x : near;
      other = better ? far : probe.x;
      low = better ? probe : low;
    }
    return low;
  }
}
