package org.telaio.analysis.buckling.factors;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** Tells whether a mode is its own mirror image, or the opposite of that. */
final class ModeSymmetry {
  /** Relative to the frame's size, and to the mode's greatest translation. */
  private static final double ROUNDING = 1e-6;

  /** Shares of a member's length, in mirrored pairs. */
  private static final double[] PLACES = {0.13, 0.41, 0.59, 0.87};

  private ModeSymmetry() {}

  /** True if symmetric and false if antisymmetric, about an upright or a level axis. */
  static Optional<Boolean> of(Evaluator evaluator, Response mode) {
    // Each is x, y, ux and uy.
    List<double[]> samples = new ArrayList<>();
    for (Member member : evaluator.frame().members()) {
      Vec start = evaluator.position(member.start());
      Vec chord = evaluator.position(member.end()).minus(start);
      for (double place : PLACES) {
        Scalar share = evaluator.field().approximately(place);
        Vec point = start.plus(chord.times(share));
        Scalar s = chord.length().times(share);
        samples.add(
            Stream.of(
                    point.x(),
                    point.y(),
                    mode.at(member, Quantity.UX, s),
                    mode.at(member, Quantity.UY, s))
                .mapToDouble(Scalar::doubleValue)
                .toArray());
      }
    }
    double size = Math.max(extent(samples, 0), extent(samples, 1));
    return Stream.of(0, 1)
        .filter(axis -> extent(samples, axis) > ROUNDING * size)
        .flatMap(
            axis ->
                Stream.of(true, false).filter(same -> mirrors(samples, axis, same ? 1 : -1, size)))
        .findFirst();
  }

  private static double extent(List<double[]> samples, int axis) {
    DoubleSummaryStatistics range =
        samples.stream().mapToDouble(own -> own[axis]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static boolean mirrors(List<double[]> samples, int axis, int sign, double size) {
    double middle = samples.stream().mapToDouble(own -> own[axis]).average().orElseThrow();
    int other = 1 - axis;
    BiPredicate<double[], double[]> images =
        (one, two) ->
            Math.hypot(one[axis] + two[axis] - 2 * middle, one[other] - two[other])
                    <= ROUNDING * size
                && Math.hypot(
                        one[2 + axis] + sign * two[2 + axis],
                        one[2 + other] - sign * two[2 + other])
                    <= ROUNDING;
    return samples.stream()
        .allMatch(one -> samples.stream().anyMatch(two -> images.test(one, two)));
  }
}
