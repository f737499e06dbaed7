package org.telaio.algebra.roots;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.telaio.algebra.roots.Zeros.Sample;

/**
 * Finds the zero of a function nearest to a point. It walks outwards, in steps that shrink wherever
 * the function does not go on as it came, and it tries the zeros of the function's closed form,
 * which no crowding can hide. Outside its domain the function gives NaN.
 */
public final class ZeroSearch {
  /** A full step is this share of the search's unit, or the next share of the way gone. */
  private static final double STEP_OF_UNIT = 1.0 / 64;

  private static final double STEP_OF_WAY = 0.08;

  /** Shares of a full step. */
  private static final double FIRST_STEP = 1.0 / 64;

  private static final double LEAST_STEP = 1.0 / 4096;

  /** A step is halved if the last three values foretell the next worse than this, relatively. */
  private static final double SURPRISE = 0.02;

  /** On each side. Noise or endless waves would ask for any number of them. */
  private static final int MOST_HALVINGS = 400;

  /** In units: how far rounding can move a multiple zero from where the closed form has it. */
  private static final double BLUR = 1e-3;

  private final Zeros zeros;
  private final double start;
  private final double unit;
  private final DoublePredicate wanted;

  /** The unit is a change of the argument that matters: as a rule, the start's own size. */
  public ZeroSearch(
      DoubleUnaryOperator function, double start, double unit, DoublePredicate wanted) {
    this.zeros = new Zeros(function, unit);
    this.start = start;
    this.unit = unit;
    this.wanted = wanted;
  }

  /**
   * The nearest of the wanted zeros. The walk goes no farther than the reach.
   *
   * @param ofFormula the zeros of the closed form that holds about a place, or none if there is
   *     none. They are only tried, since the form may have ceased to hold there.
   */
  public OptionalDouble nearest(double reach, DoubleFunction<double[]> ofFormula) {
    if (zeros.at(start).y() == 0) {
      return OptionalDouble.of(start);
    }
    OptionalDouble solved = confirmed(ofFormula.apply(start));
    OptionalDouble walked = walk(Math.min(reach, distance(solved.orElse(start + reach))));
    if (walked.isEmpty() || supersedes(solved, walked.getAsDouble())) {
      return solved;
    }
    OptionalDouble solvedThere = confirmed(ofFormula.apply(walked.getAsDouble()));
    return supersedes(solvedThere, walked.getAsDouble()) ? solvedThere : walked;
  }

  private double distance(double x) {
    return Math.abs(x - start);
  }

  private OptionalDouble nearestOf(DoubleStream places) {
    return places.reduce((one, other) -> distance(other) < distance(one) ? other : one);
  }

  private OptionalDouble confirmed(double[] suspects) {
    return nearestOf(Arrays.stream(suspects).filter(zeros::isZero).filter(wanted));
  }

  /** Whether the closed form's zero is nearer than the walk's, or is the same one, unblurred. */
  private boolean supersedes(OptionalDouble solved, double walked) {
    return solved.stream()
        .anyMatch(
            x ->
                distance(x) <= distance(walked)
                    || Math.abs(x - walked) <= BLUR * unit && zeros.isZero((x + walked) / 2));
  }

  private OptionalDouble walk(double reach) {
    Trail up = new Trail(1);
    Trail down = new Trail(-1);
    OptionalDouble best = OptionalDouble.empty();
    while (true) {
      Trail behind = up.cleared() <= down.cleared() ? up : down;
      if (behind.cleared() > (best.isPresent() ? distance(best.getAsDouble()) : reach)) {
        return best;
      }
      best = nearestOf(DoubleStream.concat(best.stream(), behind.advance().filter(wanted)));
    }
  }

  /** The last three samples on one side. */
  private final class Trail {
    private final int direction;
    private Sample first;
    private Sample second;
    private Sample last;
    private int halvingsLeft = MOST_HALVINGS;

    Trail(int direction) {
      double step = direction * FIRST_STEP * STEP_OF_UNIT * unit;
      this.direction = direction;
      this.first = zeros.at(start - 2 * step);
      this.second = zeros.at(start - step);
      this.last = zeros.at(start);
    }

    /** How far out no zero is left. A dip shows a step late. */
    double cleared() {
      return direction * (second.x() - start);
    }

    /** The zeros that one more step shows. */
    DoubleStream advance() {
      double full = Math.max(STEP_OF_UNIT * unit, STEP_OF_WAY * distance(last.x()));
      double step = Math.min(full, 2 * Math.abs(last.x() - second.x()));
      Sample next = zeros.at(last.x() + direction * step);
      while (step > LEAST_STEP * full && surprises(next) && halvingsLeft-- > 0) {
        step /= 2;
        next = zeros.at(last.x() + direction * step);
      }
      first = second;
      second = last;
      last = next;
      return DoubleStream.concat(
          zeros.between(second, last).filter(zero -> !fadesAt(zero, direction * full)),
          zeros.inDip(first, second, last));
    }

    private boolean surprises(Sample next) {
      double slope = slope(second, last);
      double bend = (slope - slope(first, second)) / (last.x() - first.x());
      double foretold = last.y() + (next.x() - last.x()) * (slope + bend * (next.x() - second.x()));
      return Math.abs(foretold - next.y()) > SURPRISE * Math.max(last.size(), next.size());
    }

    private static double slope(Sample from, Sample to) {
      return (to.y() - from.y()) / (to.x() - from.x());
    }

    /** Whether the function only tends to zero, and is lost in rounding from there on. */
    private boolean fadesAt(double zero, double step) {
      return !(zeros.at(zero + step / 4).size() > 0)
          && zeros.at(zero - step).size() <= Zeros.VANISHED * zeros.at(start).size();
    }
  }
}
