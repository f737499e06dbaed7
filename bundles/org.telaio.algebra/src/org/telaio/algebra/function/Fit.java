package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;

/**
 * Approximates a function of a piece to double precision, halving the span where it must. A spike
 * too narrow for samples can only stand where the piece turns or vanishes, so those places are made
 * ends of parts, and each part is tested at its ends.
 */
final class Fit {
  private static final int POINTS = 32;
  private static final int MOST_HALVINGS = 46;
  private static final int MOST_PARTS = 4000;

  /** Tolerances on the error of a part: relative to its own size, and to the whole area. */
  private static final double CONVERGED = 4e-16;

  private static final double NEGLIGIBLE_AREA = 1e-17;
  private static final double UNRESOLVED_AREA = 1e-10;
  private static final double NOISY_AREA = 1e-7;

  /** An interpolation is this many times less sure at its ends than its last terms are small. */
  private static final double END_SLACK = 100;

  private final Smooth inner;
  private final DoubleUnaryOperator outer;
  private final List<SmoothSpan> parts = new ArrayList<>();
  private double area;

  private Fit(Smooth inner, DoubleUnaryOperator outer) {
    this.inner = inner;
    this.outer = outer;
  }

  static UndefinedException tooWild() {
    return new UndefinedException("this grows without bound, or varies too fast, along the member");
  }

  static List<SmoothSpan> of(SmoothSpan span, DoubleUnaryOperator outer) {
    Fit fit = new Fit(span.piece(), outer);
    List<Scalar> ends = new ArrayList<>(List.of(span.from()));
    Stream.concat(
            span.crossings().stream(), span.with(span.piece().derivative()).crossings().stream())
        .sorted()
        .distinct()
        .forEach(x -> ends.add(new Real(x, 0)));
    ends.add(span.to());
    for (int i = 1; i < ends.size(); i++) {
      double from = ends.get(i - 1).doubleValue();
      double to = ends.get(i).doubleValue();
      fit.area += fit.series(from, to).size() * (to - from);
    }
    IntStream.range(1, ends.size()).forEach(i -> fit.cover(ends.get(i - 1), ends.get(i), 0));
    fit.parts.sort(Comparator.comparingDouble(part -> part.from().doubleValue()));
    return fit.parts;
  }

  private double valueAt(double x) {
    return outer.applyAsDouble(inner.sample(x));
  }

  private Chebyshev series(double from, double to) {
    return Chebyshev.through(this::valueAt, from, to, POINTS, 0);
  }

  /** How far the piece's own rounding moves the function: no fit can be better than that. */
  private double noiseAt(double x) {
    double spread =
        inner.at(new Real(x, Real.EPSILON * Math.abs(x))) instanceof Real real ? real.noise() : 0;
    double change = Math.abs(outer.applyAsDouble(inner.sample(x) + spread) - valueAt(x));
    return Double.isFinite(change) ? change : 0;
  }

  private void cover(Scalar from, Scalar to, int halvings) {
    Cancellation.check();
    double low = from.doubleValue();
    double width = to.doubleValue() - low;
    Chebyshev series = series(low, to.doubleValue());
    double missed =
        DoubleStream.of(low, to.doubleValue())
            .map(x -> Math.abs(valueAt(x) - series.sample(x)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double error = Math.max(series.tail(), missed / END_SLACK);
    double noise =
        DoubleStream.of(0.1, 0.5, 0.9).map(part -> noiseAt(low + part * width)).max().orElse(0);
    boolean smooth =
        error <= CONVERGED * series.size() + noise
            || (series.size() + missed) * width <= NEGLIGIBLE_AREA * area;
    boolean atLimit = halvings == MOST_HALVINGS || parts.size() > MOST_PARTS;
    // Beside a pole the noise is as large as the function, and excuses nothing.
    if (smooth && noise * width <= NOISY_AREA * Math.max(area, series.size() * width)
        || atLimit && error * width <= UNRESOLVED_AREA * area) {
      parts.add(new SmoothSpan(from, to, series.trimmed(error)));
      area = Math.max(area, series.size() * width);
    } else if (atLimit) {
      throw tooWild();
    } else {
      Scalar middle = new Real(low + width / 2, 0);
      // The larger half first, so that its area shows how little of the other matters.
      boolean reversed = Math.abs(valueAt(to.doubleValue())) > Math.abs(valueAt(low));
      cover(reversed ? middle : from, reversed ? to : middle, halvings + 1);
      cover(reversed ? from : middle, reversed ? middle : to, halvings + 1);
    }
  }
}
