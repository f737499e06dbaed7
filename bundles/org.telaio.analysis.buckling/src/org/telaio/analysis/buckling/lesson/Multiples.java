package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.buckling.wording.StabilityWords;

/** Writes multiples of formulas. */
public final class Multiples {
  private Multiples() {}

  /** A computed number times a formula, whose own whole numbers it takes in. */
  public static Expr of(double number, Expr formula) {
    boolean fraction = formula instanceof Expr.Quotient;
    List<Expr> above = new ArrayList<>(factors(fraction ? formula.children().get(0) : formula));
    List<Expr> below = new ArrayList<>(fraction ? factors(formula.children().get(1)) : List.of());
    double whole = number * takeNumbers(above) / takeNumbers(below);
    above.add(0, StabilityWords.number(whole));
    return quotient(above, below);
  }

  private static List<Expr> factors(Expr e) {
    return e instanceof Expr.Product ? e.children() : List.of(e);
  }

  private static double takeNumbers(List<Expr> factors) {
    double product = 1;
    for (Expr factor : factors) {
      product *= factor instanceof Expr.Constant constant ? constant.value().doubleValue() : 1;
    }
    factors.removeIf(Expr.Constant.class::isInstance);
    return product;
  }

  static Expr product(List<Expr> factors) {
    List<Expr> flat =
        factors.stream()
            .flatMap(own -> factors(own).stream())
            .filter(own -> !Terms.isOne(own))
            .toList();
    return flat.isEmpty() ? Expr.of(1) : flat.size() == 1 ? flat.get(0) : new Expr.Product(flat);
  }

  static Expr quotient(List<Expr> above, List<Expr> below) {
    return Terms.isOne(product(below)) ? product(above) : product(above).over(product(below));
  }
}
