package org.telaio.algebra.textbook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;

/**
 * Takes a sine or cosine from below the bar: into a tangent, or into a difference that begins with
 * it.
 */
public final class Tangents {
  private Tangents() {}

  /** Only where no sine or cosine of the angle is left, so that the term gets shorter. */
  public static Expr of(Expr term) {
    if (!((term instanceof Expr.Negation negation ? negation.operand() : term)
        instanceof Expr.Quotient)) {
      return term;
    }
    Monomial whole = Monomial.of(term);
    Optional<Expr> divided = divided(whole);
    if (divided.isPresent()) {
      return divided.get();
    }
    Monomial shorter = whole;
    for (Map.Entry<Expr, Integer> factor : whole.powers().entrySet()) {
      if (factor.getKey() instanceof Expr.Call sine && sine.function().equals("sin")) {
        Expr cosine = new Expr.Call("cos", sine.children());
        if (whole.power(cosine) == -factor.getValue()) {
          shorter =
              shorter.times(
                  Monomial.of(new Expr.Call("tan", sine.children()).times(cosine).over(sine))
                      .pow(factor.getValue()));
        }
      }
    }
    return shorter == whole ? term : shorter.toExpr();
  }

  /** (sin θ − sin θ₀)/sin θ is 1 − sin θ₀/sin θ. */
  private static Optional<Expr> divided(Monomial whole) {
    Monomial below = whole.denominator();
    if (!(below.toExpr() instanceof Expr.Call function)
        || !Set.of("sin", "cos").contains(function.function())) {
      return Optional.empty();
    }
    for (Expr base : whole.powers().keySet()) {
      List<Expr> terms = base.children();
      if (base instanceof Expr.Sum
          && whole.power(base) == 1
          && terms.size() == 2
          && terms.stream()
              .anyMatch(term -> term.equals(function) || term.equals(Terms.negate(function)))) {
        int own =
            terms.get(0).equals(function) || terms.get(0).equals(Terms.negate(function)) ? 0 : 1;
        Monomial first = Monomial.of(terms.get(own));
        Expr quotient =
            Monomial.sum(
                List.of(Monomial.ONE, Monomial.of(terms.get(1 - own)).times(first.pow(-1))));
        return Optional.of(
            whole
                .times(Monomial.of(quotient))
                .times(first)
                .times(Monomial.of(base).pow(-1))
                .toExpr());
      }
    }
    return Optional.empty();
  }
}
