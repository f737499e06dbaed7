package org.telaio.algebra;

import java.util.function.UnaryOperator;

/** Where {@link Scalar}s come from. Plug-ins are handed a field and do not implement one. */
public interface Field {
  /** Doubles that keep track of their rounding error. */
  static Field doubles() {
    return Real.FIELD;
  }

  Scalar of(Rational value);

  /** A number that is known only to double precision, such as a root found by iteration. */
  Scalar approximately(double value);

  Scalar pi();

  default Scalar of(long value) {
    return of(Rational.of(value));
  }

  default Scalar zero() {
    return of(Rational.ZERO);
  }

  default Scalar one() {
    return of(Rational.ONE);
  }

  /** Whether scalars are closed forms. */
  default boolean isExact() {
    return false;
  }

  /** The field in which geometry and rank are decided for this one. Doubles cannot decide them. */
  default Field deciding() {
    return this;
  }

  /** Takes over a scalar of the {@link #deciding()} field. */
  default Scalar from(Scalar decided) {
    return decided;
  }

  /** A param: its symbol in closed forms, and otherwise its value. */
  default Scalar parameter(String name, Scalar value) {
    return value;
  }

  /** Notes that the result in hand holds only while this order does. */
  default void assumeOrdered(Scalar lower, Scalar upper) {}

  /** The zero of a function that has been located numerically, as well as this field can say it. */
  default Scalar root(UnaryOperator<Scalar> function, double located) {
    return approximately(located);
  }
}
