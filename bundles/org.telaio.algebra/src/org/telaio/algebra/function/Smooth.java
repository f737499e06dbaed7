package org.telaio.algebra.function;

import org.telaio.algebra.Scalar;

/** One piece of a {@link Piecewise}. Operands are of one kind; {@link SmoothSpan} sees to that. */
sealed interface Smooth permits PowerSeries, Wave, Surd, Chebyshev, Formula, Unknown {
  Scalar at(Scalar x);

  /** The value in plain doubles, for drawing and for locating roots. */
  double sample(double x);

  Smooth scaled(Scalar factor);

  Smooth derivative();

  /** The integral from a point. */
  Smooth integral(Scalar from);

  boolean isZero();
}
