package org.telaio.algebra.print;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;

/** Puts worksheet formulas together without simplifying them, but for zeros, ones and signs. */
public final class Terms {
  /** The name of the call that {@link Printer} sets as an integral. No user can spell it. */
  static final String INTEGRAL = "∫";

  /** Likewise, of the call that is set as a number with its unit. */
  static final String MEASURED = "[]";

  private Terms() {}

  /** A number with a unit after it, which is set upright. It is for print, and has no value. */
  public static Expr measured(Expr number, String unit) {
    return unit.isEmpty() ? number : Expr.call(MEASURED, number, Expr.name(unit));
  }

  public static boolean isMeasured(Expr e) {
    return e instanceof Expr.Call call && call.function().equals(MEASURED);
  }

  public static boolean isZero(Expr e) {
    return e.equals(Expr.of(0)) || e.equals(new Expr.Decimal(0));
  }

  public static boolean isOne(Expr e) {
    return e.equals(Expr.of(1)) || e.equals(new Expr.Decimal(1));
  }

  /** What stands after a leading minus sign, if there is one. */
  private static Optional<Expr> negated(Expr e) {
    if (e instanceof Expr.Decimal decimal && decimal.value() < 0) {
      return Optional.of(new Expr.Decimal(-decimal.value()));
    }
    return e instanceof Expr.Negation negation ? Optional.of(negation.operand()) : Optional.empty();
  }

  public static Expr negate(Expr e) {
    return isZero(e) ? e : negated(e).orElseGet(() -> new Expr.Negation(e));
  }

  /** The terms that are not zero, with inner sums opened. */
  public static Expr sum(List<Expr> terms) {
    List<Expr> kept =
        terms.stream()
            .flatMap(term -> term instanceof Expr.Sum ? term.children().stream() : Stream.of(term))
            .filter(term -> !isZero(term))
            .toList();
    return kept.isEmpty() ? Expr.of(0) : kept.size() == 1 ? kept.get(0) : new Expr.Sum(kept);
  }

  /** Factors side by side, each to be recognised as it was given. */
  public static Expr product(Expr... factors) {
    return factors.length == 1 ? factors[0] : new Expr.Product(List.of(factors));
  }

  /** A coefficient times an unknown, which goes after the constants and before s or x. */
  public static Expr scaled(Expr coefficient, Expr unknown) {
    Optional<Expr> size = negated(coefficient);
    if (size.isPresent()) {
      return negate(scaled(size.get(), unknown));
    } else if (isZero(coefficient) || isOne(coefficient)) {
      return isZero(coefficient) ? coefficient : unknown;
    } else if (coefficient instanceof Expr.Quotient quotient) {
      return scaled(quotient.dividend(), unknown).over(quotient.divisor());
    }
    Map<Boolean, List<Expr>> varying =
        (coefficient instanceof Expr.Product ? coefficient.children() : List.of(coefficient))
            .stream().collect(Collectors.partitioningBy(Terms::varies));
    return new Expr.Product(
        Stream.of(varying.get(false), List.of(unknown), varying.get(true))
            .flatMap(List::stream)
            .toList());
  }

  private static boolean varies(Expr e) {
    return e.equals(Expr.name("s"))
        || e.equals(Expr.name("x"))
        || e.children().stream().anyMatch(Terms::varies);
  }

  /** The integral in s, over whatever the context says. */
  public static Expr integral(Expr integrand) {
    return Expr.call(INTEGRAL, integrand, Expr.name("s"));
  }

  public static Expr integral(Expr integrand, Expr from, Expr to) {
    return integral(integrand, Expr.name("s"), from, to);
  }

  public static Expr integral(Expr integrand, Expr variable, Expr from, Expr to) {
    return Expr.call(INTEGRAL, integrand, variable, from, to);
  }
}
