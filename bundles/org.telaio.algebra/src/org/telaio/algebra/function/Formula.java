package org.telaio.algebra.function;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/**
 * A closed form that is kept as the rule for its value, such as a sum of hyperbolic functions. It
 * has no integral. Only closed forms use it.
 */
record Formula(UnaryOperator<Scalar> value, DoubleUnaryOperator number, Supplier<Smooth> slope)
    implements Smooth {
  /** A sum is zero if it is so for all params at these parts of the span, which nothing favours. */
  private static final List<Rational> PROBES =
      List.of(Rational.of(3719, 10_007), Rational.of(8111, 10_009));

  static boolean isHyperbolic(Elementary function) {
    return function == Elementary.SINH || function == Elementary.COSH;
  }

  /** The sinh or cosh of a piece. */
  static Smooth hyperbolic(Elementary function, SmoothSpan span) {
    Smooth inner = span.piece();
    if (span.isConstant()) {
      return PowerSeries.of(inner.at(span.from()).apply(function));
    } else if (inner == Unknown.PIECE) {
      return inner;
    }
    Elementary other = function == Elementary.SINH ? Elementary.COSH : Elementary.SINH;
    return new Formula(
        x -> inner.at(x).apply(function),
        x -> function.applyTo(inner.sample(x)),
        () -> span.with(inner.derivative()).times(hyperbolic(other, span)).piece());
  }

  static Smooth sum(SmoothSpan span, Smooth other) {
    Smooth one = span.piece();
    if (one.isZero() || other.isZero()) {
      return one.isZero() ? other : one;
    }
    return new Formula(
            x -> one.at(x).plus(other.at(x)),
            x -> one.sample(x) + other.sample(x),
            () -> span.with(one.derivative()).plus(other.derivative()).piece())
        .orZero(span.from(), span.to());
  }

  static Smooth product(SmoothSpan span, Smooth other) {
    Smooth one = span.piece();
    return new Formula(
        x -> one.at(x).times(other.at(x)),
        x -> one.sample(x) * other.sample(x),
        () ->
            span.with(one.derivative())
                .times(other)
                .plus(span.times(other.derivative()).piece())
                .piece());
  }

  /** A span with no length tells nothing, so what is on it is kept. */
  Smooth orZero(Scalar from, Scalar to) {
    Scalar width = to.minus(from);
    return !width.isZero()
            && PROBES.stream()
                .allMatch(part -> at(from.plus(width.times(from.field().of(part)))).isZero())
        ? PowerSeries.ZERO
        : this;
  }

  @Override
  public Scalar at(Scalar x) {
    return value.apply(x);
  }

  @Override
  public double sample(double x) {
    return number.applyAsDouble(x);
  }

  @Override
  public Smooth scaled(Scalar factor) {
    return factor.isZero()
        ? PowerSeries.ZERO
        : new Formula(
            x -> at(x).times(factor),
            x -> sample(x) * factor.doubleValue(),
            () -> derivative().scaled(factor));
  }

  @Override
  public Smooth derivative() {
    return slope.get();
  }

  @Override
  public Smooth integral(Scalar start) {
    return Unknown.PIECE;
  }

  @Override
  public boolean isZero() {
    return false;
  }
}
