package org.telaio.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.telaio.algebra.roots.Zeros;

/**
 * A function through its samples, in pieces that end at failures, poles and jumps. Samples alone
 * cannot tell a pole from a steep stretch, so the function is asked again where they look odd.
 */
public final class SampledCurve {
  /** A step that is still there after this many halvings is a pole or a jump. */
  private static final int HALVINGS = 24;

  /** A step of this share of the usual spread of values would not be seen. */
  private static final double UNSEEN = 2e-3;

  /** Beside a pole, values this many spreads from the median are left off the plot. */
  private static final double OUTLYING = 4;

  /** One sample, whose value is NaN where the function has none. */
  public record Point(double x, double y) {}

  private final DoubleUnaryOperator function;
  private final List<List<Point>> pieces = new ArrayList<>();
  private final double median;
  private final double spread;

  /** Takes the samples in order. */
  SampledCurve(List<Point> samples, DoubleUnaryOperator function) {
    this.function = function;
    double[] sorted =
        samples.stream().mapToDouble(Point::y).filter(Double::isFinite).sorted().toArray();
    int last = sorted.length - 1;
    this.median = last < 0 ? 0 : sorted[last / 2];
    double usual = last < 0 ? 0 : sorted[last - last / 10] - sorted[last / 10];
    this.spread =
        usual > 0
            ? Math.max(usual, 1e-6 * Math.abs(median))
            : Arrays.stream(sorted).map(Math::abs).max().orElse(0);
    for (int i = 0; i < samples.size(); i++) {
      Point point = samples.get(i);
      if (Double.isFinite(point.y)) {
        if (i == 0
            || Double.isNaN(samples.get(i - 1).y)
            || looksOdd(samples, i) && breaks(samples.get(i - 1), point, HALVINGS, false)) {
          pieces.add(new ArrayList<>());
        }
        pieces.get(pieces.size() - 1).add(point);
      }
    }
  }

  /** Whether the step up to a sample is unlike the steps beside it. */
  private static boolean looksOdd(List<Point> samples, int end) {
    IntToDoubleFunction step =
        i -> i < 1 || i >= samples.size() ? Double.NaN : samples.get(i).y - samples.get(i - 1).y;
    double own = step.applyAsDouble(end);
    return !DoubleStream.of(step.applyAsDouble(end - 1), step.applyAsDouble(end + 1))
        .allMatch(other -> Math.abs(own - other) <= Math.min(Math.abs(own), Math.abs(other)) / 2);
  }

  /** A stretch is whole once it has looked straight at two halvings in a row. */
  private boolean breaks(Point one, Point other, int halvings, boolean wasStraight) {
    double x = (one.x + other.x) / 2;
    Point middle = new Point(x, function.applyAsDouble(x));
    double step = Math.max(Math.abs(middle.y - one.y), Math.abs(other.y - middle.y));
    boolean straight = step <= 0.7 * Math.abs(other.y - one.y);
    if (step <= UNSEEN * spread || straight && wasStraight) {
      return false;
    }
    return Double.isNaN(step)
        || halvings == 0
        || breaks(one, middle, halvings - 1, straight)
        || breaks(middle, other, halvings - 1, straight);
  }

  /** The pieces as they are drawn: without the values beside a pole that would flatten the rest. */
  public List<List<Point>> shown() {
    List<List<Point>> shown = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      List<Point> piece = pieces.get(i);
      int from = 0;
      int to = piece.size();
      while (i > 0 && from < to && isOutlying(piece.get(from))) {
        from++;
      }
      while (i < pieces.size() - 1 && from < to && isOutlying(piece.get(to - 1))) {
        to--;
      }
      if (from < to) {
        shown.add(piece.subList(from, to));
      }
    }
    return shown;
  }

  private boolean isOutlying(Point point) {
    return Math.abs(point.y - median) > OUTLYING * spread;
  }

  /** Where the function passes through zero, or is zero at a sample and not beside it. */
  public List<Double> zeros() {
    List<Double> zeros = new ArrayList<>();
    for (List<Point> piece : pieces) {
      for (int i = 0; i < piece.size(); i++) {
        Point here = piece.get(i);
        double before = i > 0 ? piece.get(i - 1).y : Double.NaN;
        double after = i + 1 < piece.size() ? piece.get(i + 1).y : Double.NaN;
        if (here.y == 0 && before != 0 && after != 0 && piece.size() > 1) {
          zeros.add(here.x);
        } else if (Math.signum(here.y) * Math.signum(after) < 0) {
          Zeros.between(function, here.x, piece.get(i + 1).x).ifPresent(zeros::add);
        }
      }
    }
    return zeros;
  }
}
