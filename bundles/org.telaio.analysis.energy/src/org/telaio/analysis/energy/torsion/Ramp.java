package org.telaio.analysis.energy.torsion;

import org.telaio.algebra.Scalar;
import org.telaio.analysis.energy.forms.ScalarVectors;

/** A polynomial in the distance past a place, lowest power first, which is zero before it. */
record Ramp(Scalar place, Scalar[] coefficients) {
  static Ramp step(Scalar place, Scalar height) {
    return new Ramp(place, new Scalar[] {height});
  }

  Scalar coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : place.field().zero();
  }

  /** The polynomial itself, on whichever side of the place. */
  Scalar at(Scalar s) {
    Scalar distance = s.minus(place);
    Scalar value = place.field().zero();
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value.times(distance).plus(coefficients[power]);
    }
    return value;
  }

  Ramp times(Scalar factor) {
    return new Ramp(
        place, ScalarVectors.of(coefficients.length, i -> coefficients[i].times(factor)));
  }

  /** Both must start at the same place. */
  Ramp plus(Ramp other) {
    return new Ramp(
        place,
        ScalarVectors.of(
            Math.max(coefficients.length, other.coefficients.length),
            i -> coefficient(i).plus(other.coefficient(i))));
  }

  Ramp derivative() {
    return new Ramp(
        place,
        ScalarVectors.of(
            Math.max(0, coefficients.length - 1), i -> coefficients[i + 1].times(i + 1)));
  }

  Ramp integral() {
    return new Ramp(
        place,
        ScalarVectors.of(
            coefficients.length + 1,
            i -> i == 0 ? place.field().zero() : coefficients[i - 1].over(i)));
  }

  /** The same polynomial, starting elsewhere. */
  Ramp from(Scalar start) {
    Scalar[] shifted = new Scalar[coefficients.length];
    Ramp rest = this;
    for (int power = 0; power < shifted.length; power++) {
      shifted[power] = rest.at(start);
      rest = rest.derivative().times(start.field().one().over(power + 1));
    }
    return new Ramp(start, shifted);
  }
}
