package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.numeric.Real;

/** Approximates any function of a piece to double precision, halving the span where it must. */
final class Fit {
  private static final int POINTS = 32;
  private static final int MOST_HALVINGS = 46;
  private static final int MOST_PARTS = 4000;

  /** Tolerances on the error of a part: relative to its own size, and to the whole area. */
  private static final double CONVERGED = 4e-16;

  private static final double PLATEAU = 1e-10;
  private static final double NEGLIGIBLE_AREA = 1e-16;
  private static final double UNRESOLVED_AREA = 1e-10;

  private final DoubleUnaryOperator function;
  private final List<Span> parts = new ArrayList<>();
  private final double area;

  private Fit(DoubleUnaryOperator function, double from, double to) {
    this.function = function;
    this.area = Chebyshev.through(function, from, to, POINTS, 0).size() * (to - from);
  }

  static List<Span> of(Span span, DoubleUnaryOperator outer) {
    Smooth inner = span.piece();
    Fit fit =
        new Fit(
            x -> outer.applyAsDouble(inner.sample(x)),
            span.from().doubleValue(),
            span.to().doubleValue());
    fit.cover(span.from(), span.to(), 0);
    return fit.parts;
  }

  private void cover(Scalar from, Scalar to, int halvings) {
    Cancellation.check();
    double width = to.doubleValue() - from.doubleValue();
    Chebyshev series = Chebyshev.through(function, from.doubleValue(), to.doubleValue(), POINTS, 0);
    double error = series.tail();
    boolean smooth =
        error <= CONVERGED * series.size()
            || error <= PLATEAU * series.size() && error * width <= NEGLIGIBLE_AREA * area;
    boolean atLimit = halvings == MOST_HALVINGS || parts.size() > MOST_PARTS;
    if (smooth || atLimit && error * width <= UNRESOLVED_AREA * area) {
      parts.add(new Span(from, to, series.trimmed(error)));
    } else if (atLimit) {
      throw new UndefinedException(
          "this grows without bound, or varies too fast, along the member");
    } else {
      Scalar middle = new Real(from.doubleValue() + width / 2, 0);
      cover(from, middle, halvings + 1);
      cover(middle, to, halvings + 1);
    }
  }
}
