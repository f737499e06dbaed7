package org.telaio.algebra.function;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;

/**
 * A piece that has no closed form. Its values are fresh unknowns, so whatever does not depend on
 * them still comes out in closed form.
 */
enum Unknown implements Smooth {
  PIECE;

  @Override
  public Scalar at(Scalar x) {
    return x.field().approximately(Double.NaN);
  }

  @Override
  public double sample(double x) {
    throw ExactField.notElementary();
  }

  @Override
  public Smooth scaled(Scalar factor) {
    return factor.isZero() ? PowerSeries.ZERO : this;
  }

  @Override
  public Smooth derivative() {
    return this;
  }

  @Override
  public Smooth integral(Scalar from) {
    return this;
  }

  @Override
  public boolean isZero() {
    return false;
  }
}
