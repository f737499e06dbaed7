package org.telaio.algebra.textbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;

/** A fraction times powers of anything, in the order in which those were met. */
record Monomial(Rational coefficient, Map<Expr, Integer> powers) {
  static final Monomial ONE = new Monomial(Rational.ONE, Map.of());

  /** A greater power is left whole. */
  private static final int HIGHEST_POWER = 64;

  static Monomial of(Expr e) {
    if (e instanceof Expr.Constant constant) {
      return new Monomial(constant.value(), Map.of());
    } else if (e instanceof Expr.Negation negation) {
      return of(negation.operand()).times(Rational.ONE.negate());
    } else if (e instanceof Expr.Product) {
      return e.children().stream().map(Monomial::of).reduce(ONE, Monomial::times);
    } else if (e instanceof Expr.Quotient quotient
        && of(quotient.divisor()).coefficient.signum() != 0) {
      return of(quotient.dividend()).times(of(quotient.divisor()).pow(-1));
    } else if (e instanceof Expr.Power power
        && power.exponent() instanceof Expr.Constant n
        && n.value().isInteger()
        && n.value().signum() > 0
        && n.value().doubleValue() <= HIGHEST_POWER) {
      return of(power.base()).pow(n.value().numerator().intValue());
    }
    return new Monomial(Rational.ONE, Map.of(e, 1));
  }

  /** The greatest that divides them all, with the coefficient one. */
  static Monomial common(List<Monomial> terms) {
    Map<Expr, Integer> least = new LinkedHashMap<>();
    terms.forEach(
        term ->
            term.powers
                .keySet()
                .forEach(
                    base ->
                        least.put(
                            base,
                            terms.stream().mapToInt(each -> each.power(base)).min().orElse(0))));
    least.values().removeIf(power -> power == 0);
    return new Monomial(Rational.ONE, least);
  }

  static Expr sum(List<Monomial> terms) {
    return Terms.sum(terms.stream().map(Monomial::toExpr).toList());
  }

  int power(Expr base) {
    return powers.getOrDefault(base, 0);
  }

  Monomial times(Rational factor) {
    return new Monomial(coefficient.times(factor), powers);
  }

  Monomial times(Monomial other) {
    Map<Expr, Integer> all = new LinkedHashMap<>(powers);
    other.powers.forEach((base, power) -> all.merge(base, power, Integer::sum));
    all.values().removeIf(power -> power == 0);
    return new Monomial(coefficient.times(other.coefficient), all);
  }

  Monomial pow(int exponent) {
    Rational raised = Rational.ONE;
    for (int i = 0; i < Math.abs(exponent); i++) {
      raised = exponent > 0 ? raised.times(coefficient) : raised.over(coefficient);
    }
    Map<Expr, Integer> all = new LinkedHashMap<>(powers);
    all.replaceAll((base, power) -> power * exponent);
    all.values().removeIf(power -> power == 0);
    return new Monomial(raised, all);
  }

  /** What stands below the bar. */
  Monomial denominator() {
    Map<Expr, Integer> below = new LinkedHashMap<>();
    powers.forEach((base, power) -> below.put(base, Math.max(0, -power)));
    below.values().removeIf(power -> power == 0);
    return new Monomial(Rational.of(coefficient.denominator()), below);
  }

  Expr toExpr() {
    return written(
        new Expr.Constant(Rational.of(coefficient.numerator().abs())),
        new Expr.Constant(Rational.of(coefficient.denominator())));
  }

  /** With the coefficient as one decimal number. */
  Expr inDecimals() {
    return written(new Expr.Decimal(Math.abs(coefficient.doubleValue())), Expr.of(1));
  }

  private Expr written(Expr top, Expr bottom) {
    Expr below = side(bottom, -1);
    Expr size = Terms.isOne(below) ? side(top, 1) : side(top, 1).over(below);
    return coefficient.signum() == 0
        ? Expr.of(0)
        : coefficient.signum() < 0 ? new Expr.Negation(size) : size;
  }

  /** Roots of numbers first, then names, then sums, then functions. */
  private Expr side(Expr number, int sign) {
    List<Expr> factors = new ArrayList<>(Terms.isOne(number) ? List.of() : List.of(number));
    powers.entrySet().stream()
        .filter(entry -> sign * entry.getValue() > 0)
        .sorted(Comparator.comparingInt(entry -> rank(entry.getKey())))
        .forEach(
            entry ->
                factors.add(
                    sign * entry.getValue() == 1
                        ? entry.getKey()
                        : entry.getKey().pow(sign * entry.getValue())));
    return factors.isEmpty() ? Expr.of(1) : Terms.product(factors.toArray(Expr[]::new));
  }

  private static int rank(Expr base) {
    if (base instanceof Expr.Decimal
        || base instanceof Expr.Call
            && base.children().stream().allMatch(Expr.Constant.class::isInstance)) {
      return 0;
    }
    return base instanceof Expr.Name ? 1 : base instanceof Expr.Sum ? 2 : 3;
  }
}
