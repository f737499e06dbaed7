package org.telaio.analysis.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.telaio.algebra.numeric.Bisection;

/**
 * Finds the zero of a function nearest to a point, by walking outwards. It follows up a change of
 * sign, a dip in size (two close zeros, or one that only touches) and the edge of the function's
 * domain, outside which the function gives NaN.
 */
public final class ZeroSearch {
  /** The steps grow, in the search's unit: by default, the starting point's own size. */
  private static final double FIRST_STEP = 1.0 / 64;

  private static final double GROWTH = 1.08;
  private static final double FARTHEST = 1e6;
  private static final int DIP_STEPS = 70;

  /** A place is a zero, and no pole or jump, if the value there has fallen by this much. */
  private static final double VANISHED = 1e-9;

  private record Sample(double x, double y) {
    double size() {
      return Math.abs(y);
    }
  }

  private final DoubleUnaryOperator function;

  public ZeroSearch(DoubleUnaryOperator function) {
    this.function = function;
  }

  private Sample at(double x) {
    return new Sample(x, function.applyAsDouble(x));
  }

  OptionalDouble nearest(double start) {
    double unit = start == 0 ? 1 : Math.abs(start);
    return nearest(start, unit, FARTHEST * unit, zero -> true);
  }

  /** The nearest of the wanted zeros, no farther away than the reach. */
  public OptionalDouble nearest(double start, double unit, double reach, DoublePredicate wanted) {
    Sample here = at(start);
    Sample[][] trails = {
      {at(start - FIRST_STEP * unit), here}, {at(start + FIRST_STEP * unit), here}
    };
    List<Double> zeros = new ArrayList<>(here.y == 0 ? List.of(start) : List.of());
    // A dip shows a step late, so the walk goes one step past the first zero.
    int stepsLeft = 1;
    for (double step = FIRST_STEP;
        step * unit <= reach && here.y != 0 && (zeros.isEmpty() || stepsLeft-- > 0);
        step = Math.max(step * GROWTH, step + FIRST_STEP)) {
      for (int side = 0; side < 2; side++) {
        Sample[] trail = trails[side];
        Sample next = at(start + (side == 0 ? step : -step) * unit);
        DoubleStream.concat(
                between(trail[1], next).filter(zero -> !fades(trail[1], next, zero, here)),
                dip(trail[0], trail[1], next))
            .filter(wanted)
            .forEach(zeros::add);
        trails[side] = new Sample[] {trail[1], next};
      }
    }
    return zeros.stream().min(Comparator.comparingDouble(zero -> Math.abs(zero - start))).stream()
        .mapToDouble(zero -> zero)
        .findFirst();
  }

  /** The zero between two points at which the signs differ, unless it is a pole or a jump. */
  public OptionalDouble between(double one, double other) {
    return between(at(one), at(other)).findFirst();
  }

  private DoubleStream between(Sample one, Sample other) {
    if (Double.isNaN(one.y) != Double.isNaN(other.y)) {
      Sample inside = Double.isNaN(one.y) ? other : one;
      Sample edge =
          at(
              Bisection.crossing(
                  x -> Double.isNaN(function.applyAsDouble(x)) ? -1 : 1, one.x, other.x));
      return edge.size() <= VANISHED * inside.size()
          ? DoubleStream.of(edge.x)
          : Double.isNaN(edge.y) ? DoubleStream.empty() : between(inside, edge);
    }
    if (one.y == 0 != (other.y == 0)) {
      return DoubleStream.of(one.y == 0 ? firstZero(other, one) : firstZero(one, other));
    }
    if (!(one.y < 0 && other.y > 0 || one.y > 0 && other.y < 0)) {
      return DoubleStream.empty();
    }
    Sample crossing = at(Bisection.crossing(function, one.x, other.x));
    return crossing.size() <= VANISHED * Math.max(one.size(), other.size())
        ? DoubleStream.of(crossing.x)
        : DoubleStream.empty();
  }

  private boolean staysZero(Sample from, Sample zero) {
    return zero.y == 0 && at(zero.x + (zero.x - from.x) / 4).y == 0;
  }

  /** Of a whole stretch of zeros, that at its edge. */
  private double firstZero(Sample from, Sample zero) {
    return staysZero(from, zero)
        ? Bisection.crossing(x -> function.applyAsDouble(x) == 0 ? 1 : -1, from.x, zero.x)
        : zero.x;
  }

  /** Whether the function only tends to zero, and is lost in rounding from there on. */
  private boolean fades(Sample from, Sample to, double zero, Sample start) {
    return (Double.isNaN(to.y) || staysZero(from, to))
        && at(zero - (to.x - from.x)).size() <= VANISHED * start.size();
  }

  /** Closes in on the least size between two samples, by golden section. */
  private DoubleStream dip(Sample before, Sample middle, Sample after) {
    double sign = Math.signum(middle.y);
    if (!(middle.y != 0 && sign * before.y > middle.size() && sign * after.y >= middle.size())) {
      return DoubleStream.empty();
    }
    Sample low = middle;
    double one = before.x;
    double other = after.x;
    for (int i = 0; i < DIP_STEPS && sign * low.y > 0; i++) {
      double far = Math.abs(one - low.x) > Math.abs(other - low.x) ? one : other;
      double near = far == one ? other : one;
      Sample probe = at(low.x + 0.382 * (far - low.x));
      boolean better = sign * probe.y < sign * low.y;
      one = better ? low.x : near;
      other = better ? far : probe.x;
      low = better ? probe : low;
    }
    if (sign * low.y < 0) {
      return DoubleStream.concat(between(before, low), between(low, after));
    }
    if (low.size() > VANISHED * VANISHED * middle.size()) {
      return DoubleStream.empty();
    }
    // Rounding flattens a touching zero; the middle of a level just above it is far sharper.
    double level = VANISHED * Math.min(before.size(), after.size());
    DoubleUnaryOperator above = x -> sign * function.applyAsDouble(x) - level;
    return DoubleStream.of(
        (Bisection.crossing(above, low.x, before.x) + Bisection.crossing(above, low.x, after.x))
            / 2);
  }
}
