package org.telaio.algebra.textbook;

import java.util.Map;
import org.telaio.algebra.expr.Expr;

/** Writes sin θ over cos θ as tan θ. */
public final class Tangents {
  private Tangents() {}

  /** Only where no sine or cosine of the angle is left, so that the term gets shorter. */
  public static Expr of(Expr term) {
    if (!(term instanceof Expr.Quotient)) {
      return term;
    }
    Monomial whole = Monomial.of(term);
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
}
