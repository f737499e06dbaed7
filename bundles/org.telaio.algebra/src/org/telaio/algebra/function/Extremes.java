package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;

/** Finds the greatest value among the ends of pieces and the zeros of their derivatives. */
final class Extremes {
  /**
   * A multiple zero at an end splits under rounding; within this part of the span it is the end.
   */
  private static final double SPLIT_ZONE = 1e-3;

  /** In closed form, only places this close to the best, relatively, are worth solving for. */
  private static final double RIVAL = 1e-9;

  private final Field field;
  private final double threshold;
  private final List<Extreme> candidates = new ArrayList<>();

  private Extremes(List<SmoothSpan> spans) {
    this.field = spans.get(0).from().field();
    this.threshold = field.isExact() ? threshold(spans) : Double.NEGATIVE_INFINITY;
  }

  static Extreme greatest(List<SmoothSpan> spans) {
    Extremes search = new Extremes(spans);
    spans.forEach(search::addCandidates);
    Extreme best = search.candidates.get(0);
    for (Extreme candidate : search.candidates) {
      best = candidate.value().compareTo(best.value()) > 0 ? candidate : best;
    }
    for (Extreme candidate : search.candidates) {
      // One place, reached from two pieces, is no rival to itself.
      boolean twin =
          candidate.place().compareTo(best.place()) == 0
              && candidate.value().compareTo(best.value()) == 0;
      if (!twin) {
        search.field.assumeOrdered(candidate.value(), best.value());
      }
    }
    return best;
  }

  private void addCandidates(SmoothSpan span) {
    SmoothSpan slope = span.with(span.piece().derivative());
    addEnd(span, slope, span.from(), -1);
    for (double place : slope.crossings()) {
      if (span.piece().sample(place) >= threshold && !isAnEnd(span, place)) {
        addPeak(span, slope.root(place));
      }
    }
    addEnd(span, slope, span.to(), 1);
  }

  private void addPeak(SmoothSpan span, Scalar root) {
    field.assumeOrdered(span.from(), root);
    field.assumeOrdered(root, span.to());
    candidates.add(new Extreme(root, span.piece().at(root)));
  }

  /** An end is the greatest only while the piece rises towards it. */
  private void addEnd(SmoothSpan span, SmoothSpan slope, Scalar end, int outwards) {
    Scalar value = span.piece().at(end);
    if (field.isExact() && value.doubleValue() >= threshold) {
      Scalar rise = slope.piece().at(end).times(outwards);
      boolean firstHere =
          candidates.stream()
              .noneMatch(
                  known ->
                      known.place().compareTo(end) == 0 && known.value().compareTo(value) == 0);
      if (rise.signum() == 0 && !rise.isZero() && !slope.isConstant()) {
        // A peak that lies at the end only at the params' values; beside them it moves inside.
        if (firstHere) {
          addPeak(span, slope.root(end.doubleValue()));
        }
        return;
      }
      field.assumeOrdered(field.zero(), rise);
    }
    candidates.add(new Extreme(end, value));
  }

  private static double threshold(List<SmoothSpan> spans) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (SmoothSpan span : spans) {
      values.accept(span.piece().sample(span.from().doubleValue()));
      values.accept(span.piece().sample(span.to().doubleValue()));
      span.with(span.piece().derivative())
          .crossings()
          .forEach(x -> values.accept(span.piece().sample(x)));
    }
    return values.getMax()
        - RIVAL * Math.max(values.getMax() - values.getMin(), Math.abs(values.getMax()));
  }

  private static boolean isAnEnd(SmoothSpan span, double place) {
    double from = span.from().doubleValue();
    double to = span.to().doubleValue();
    double nearest = place - from < to - place ? from : to;
    return Math.abs(place - nearest) < SPLIT_ZONE * (to - from)
        && Math.abs(span.piece().sample(place) - span.piece().sample(nearest))
            <= 32 * Real.EPSILON * span.series().size();
  }
}
