package org.telaio.algebra.textbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;

/** Takes fractions out of fractions, and pairs of minus signs out of products. */
public final class Fractions {
  private final List<Expr> above = new ArrayList<>();

  /** Factors that hold a fraction, and so stand after the bar. */
  private final List<Expr> after = new ArrayList<>();

  private Monomial below = Monomial.ONE;
  private boolean negative;

  private Fractions() {}

  public static Expr flattened(Expr formula) {
    Expr e = formula.map(Fractions::flattened);
    if (e instanceof Expr.Negation negation) {
      return positive(negation.operand()).orElse(e);
    }
    if (e instanceof Expr.Quotient quotient
        && e.children().stream().anyMatch(Fractions::holdsOne)) {
      Fractions parts = new Fractions();
      parts.multiply(quotient.dividend());
      if (!parts.after.isEmpty()
          && quotient.dividend() instanceof Expr.Product product
          && product.children().stream().filter(Fractions::holdsOne).count() > 1) {
        // Two laws that are multiplied keep their order, and their own fractions.
        parts = new Fractions();
        parts.after.addAll(product.children());
      }
      parts.divide(quotient.divisor());
      return parts.written();
    }
    return e;
  }

  /** The opposite of what begins with a minus sign. */
  private static Optional<Expr> positive(Expr e) {
    if (e instanceof Expr.Negation || e instanceof Expr.Decimal number && number.value() < 0) {
      return Optional.of(Terms.negate(e));
    } else if (e instanceof Expr.Product) {
      List<Expr> factors = new ArrayList<>(e.children());
      return positive(factors.get(0))
          .map(
              first -> {
                factors.set(0, first);
                return new Expr.Product(factors);
              });
    }
    return e instanceof Expr.Quotient quotient
        ? positive(quotient.dividend()).map(top -> top.over(quotient.divisor()))
        : Optional.empty();
  }

  /** Whether a fraction bar shows in it. That of an exponent is written as a stroke. */
  public static boolean holdsOne(Expr e) {
    return e instanceof Expr.Quotient
        || e instanceof Expr.Constant constant && !constant.value().isInteger()
        || (e instanceof Expr.Power power
            ? holdsOne(power.base())
            : e.children().stream().anyMatch(Fractions::holdsOne));
  }

  /** Factors are kept apart, so that what was put into a formula can be recognised. */
  private void multiply(Expr e) {
    if (!holdsOne(e)) {
      above.add(e);
    } else if (e instanceof Expr.Negation negation) {
      negative = !negative;
      multiply(negation.operand());
    } else if (e instanceof Expr.Product) {
      e.children().forEach(this::multiply);
    } else if (e instanceof Expr.Quotient quotient) {
      multiply(quotient.dividend());
      divide(quotient.divisor());
    } else if (Monomial.of(e).denominator().equals(Monomial.ONE)) {
      after.add(e);
    } else {
      Monomial parts = Monomial.of(e);
      multiply(parts.times(parts.denominator()).toExpr());
      divide(parts.denominator().toExpr());
    }
  }

  private void divide(Expr e) {
    Monomial parts = overOneBar(e);
    Monomial lifted = parts.denominator();
    if (!lifted.equals(Monomial.ONE)) {
      multiply(lifted.toExpr());
    }
    below = below.times(parts).times(lifted);
  }

  /** With no fraction left in any sum among its factors. */
  private static Monomial overOneBar(Expr e) {
    Monomial whole = Monomial.of(e);
    Monomial cleared = whole;
    for (Map.Entry<Expr, Integer> factor : whole.powers().entrySet()) {
      if (factor.getKey() instanceof Expr.Sum sum && holdsOne(sum)) {
        cleared = cleared.times(Monomial.of(sum).pow(-1).times(added(sum)).pow(factor.getValue()));
      }
    }
    return cleared;
  }

  private static Monomial added(Expr sum) {
    List<Monomial> terms = sum.children().stream().map(Fractions::overOneBar).toList();
    Monomial multiple = Monomial.common(terms).denominator();
    for (Monomial term : terms) {
      multiple = multiple.times(term.times(multiple).denominator());
    }
    return Monomial.of(Monomial.sum(terms.stream().map(multiple::times).toList()))
        .times(multiple.pow(-1));
  }

  private Expr written() {
    if (below.coefficient().signum() < 0) {
      below = below.times(Rational.ONE.negate());
      negative = !negative;
    }
    List<Expr> factors = above.stream().filter(factor -> !Terms.isOne(factor)).toList();
    Expr top = factors.isEmpty() ? Expr.of(1) : Terms.product(factors.toArray(Expr[]::new));
    Expr fraction = below.equals(Monomial.ONE) ? top : top.over(below.toExpr());
    if (!Terms.isOne(fraction) || after.isEmpty()) {
      after.add(0, fraction);
    }
    Expr size = Terms.product(after.toArray(Expr[]::new));
    return negative ? Terms.negate(size) : size;
  }
}
