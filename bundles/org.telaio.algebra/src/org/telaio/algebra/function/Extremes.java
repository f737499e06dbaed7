package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.numeric.Real;

/** Finds the greatest value among the ends of pieces and the zeros of their derivatives. */
final class Extremes {
  /**
   * A multiple zero at an end splits under rounding; within this part of the span it is the end.
   */
  private static final double SPLIT_ZONE = 1e-3;

  /** In closed form, only peaks this close to the best, relatively, are worth solving for. */
  private static final double RIVAL = 1e-9;

  private Extremes() {}

  static Extreme greatest(List<Span> spans) {
    Field field = spans.get(0).from().field();
    double threshold = field.isExact() ? threshold(spans) : Double.NEGATIVE_INFINITY;
    List<Extreme> candidates = new ArrayList<>();
    for (Span span : spans) {
      candidates.add(new Extreme(span.from(), span.piece().at(span.from())));
      Span slope = span.with(span.piece().derivative());
      for (double place : slope.crossings()) {
        if (span.piece().sample(place) >= threshold && !isAnEnd(span, place)) {
          Scalar root = slope.root(place);
          field.assumeOrdered(span.from(), root);
          field.assumeOrdered(root, span.to());
          candidates.add(new Extreme(root, span.piece().at(root)));
        }
      }
      candidates.add(new Extreme(span.to(), span.piece().at(span.to())));
    }
    Extreme best = candidates.get(0);
    for (Extreme candidate : candidates) {
      best = candidate.value().compareTo(best.value()) > 0 ? candidate : best;
    }
    for (Extreme candidate : candidates) {
      field.assumeOrdered(candidate.value(), best.value());
    }
    return best;
  }

  private static double threshold(List<Span> spans) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Span span : spans) {
      values.accept(span.piece().sample(span.from().doubleValue()));
      values.accept(span.piece().sample(span.to().doubleValue()));
      span.with(span.piece().derivative())
          .crossings()
          .forEach(x -> values.accept(span.piece().sample(x)));
    }
    return values.getMax() - RIVAL * (values.getMax() - values.getMin());
  }

  private static boolean isAnEnd(Span span, double place) {
    double from = span.from().doubleValue();
    double to = span.to().doubleValue();
    double nearest = place - from < to - place ? from : to;
    return Math.abs(place - nearest) < SPLIT_ZONE * (to - from)
        && Math.abs(span.piece().sample(place) - span.piece().sample(nearest))
            <= 32 * Real.EPSILON * span.series().size();
  }
}
