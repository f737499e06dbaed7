package org.telaio.algebra.exact;

import java.util.Optional;
import java.util.function.Supplier;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;

/**
 * What one variable of the polynomials stands for.
 *
 * @param value at the params' values; empty for an unknown that has none
 * @param probe at a generic point beside those values, where only identities vanish
 * @param square for a root or a cosine, its square in earlier variables
 * @param argument of a sine or cosine; for an angle, its tangent
 * @param independent whether its only relation to other atoms is its square
 */
record Atom(
    Kind kind,
    Supplier<Expr> display,
    Optional<Scalar> value,
    Scalar probe,
    double roughProbe,
    Optional<Polynomial> square,
    Optional<Exact> argument,
    boolean independent) {
  /** In the order in which a product is written. */
  enum Kind {
    SURD,
    PI,
    LOAD,
    GEOMETRY,
    VARIABLE,
    STIFFNESS,
    ANGLE,
    FUNCTION,
    SINE,
    COSINE,
    ROOT,
    UNKNOWN
  }

  static Atom free(Kind kind, String name, Optional<Scalar> value, Scalar probe) {
    return new Atom(
        kind,
        () -> Expr.name(name),
        value,
        probe,
        probe.doubleValue(),
        Optional.empty(),
        Optional.empty(),
        true);
  }

  static Atom function(
      Kind kind, Elementary function, Exact argument, Optional<Polynomial> square) {
    Scalar probe = argument.probe().apply(function);
    return new Atom(
        kind,
        () -> Expr.call(function.spelling(), argument.toExpr()),
        Optional.of(argument.value().apply(function)),
        probe,
        probe.doubleValue(),
        square,
        Optional.of(argument),
        false);
  }

  boolean isRadical() {
    return kind == Kind.SURD || kind == Kind.ROOT;
  }

  boolean isFree() {
    return independent && square.isEmpty();
  }
}
