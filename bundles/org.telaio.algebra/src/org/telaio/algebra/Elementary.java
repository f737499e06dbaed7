package org.telaio.algebra;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The functions of one number that the language knows. */
public enum Elementary {
  SQRT(Math::sqrt),
  SIN(Math::sin),
  COS(Math::cos),
  TAN(Math::tan),
  ASIN(Math::asin),
  ACOS(Math::acos),
  ATAN(Math::atan),
  SINH(Math::sinh),
  COSH(Math::cosh),
  TANH(Math::tanh),
  EXP(Math::exp),
  LN(Math::log),
  ABS(Math::abs);

  private final DoubleUnaryOperator function;

  Elementary(DoubleUnaryOperator function) {
    this.function = function;
  }

  public static Optional<Elementary> named(String name) {
    return Arrays.stream(values()).filter(f -> f.spelling().equals(name)).findFirst();
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double applyTo(double x) {
    return function.applyAsDouble(x);
  }
}
