package org.telaio.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Real;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;

/** A value of a param at which a quantity vanishes, and its closed form in the other params. */
public record Root(double value, Optional<Expr> formula) {
  private static final Duration BUDGET = Duration.ofSeconds(3);

  /** Asks {@code root} for its closed form, with the param standing at the value. */
  public Root withFormula(Study study, Expr quantity, String param) {
    Study there = study.with(study.frame().with(param, new Expr.Decimal(value)));
    try (ClosedForms closedForms = new ClosedForms(there, BUDGET)) {
      Answer numeric = new Answer.Single(Real.of(value, 0));
      return new Root(
          value,
          closedForms
              .formula(Expr.call("root", quantity, Expr.name(param)), numeric)
              .value()
              .filter(found -> !(found instanceof Expr.Decimal))
              .map(Root::underOneRadical));
    }
  }

  /** √2·√H/√q as √(2H/q). Each radicand is positive, or the formula would have no value. */
  private static Expr underOneRadical(Expr e) {
    if (e instanceof Expr.Negation || e instanceof Expr.Sum) {
      return e.map(Root::underOneRadical);
    }
    List<Expr> above = factors(e instanceof Expr.Quotient quotient ? quotient.dividend() : e);
    List<Expr> below =
        e instanceof Expr.Quotient quotient ? factors(quotient.divisor()) : List.of();
    if (radicands(above).size() + radicands(below).size() < 2) {
      return e;
    }
    List<Expr> outside = new ArrayList<>(others(above));
    outside.add(Expr.call("sqrt", fraction(radicands(above), radicands(below))));
    return fraction(outside, others(below));
  }

  private static List<Expr> factors(Expr e) {
    return e instanceof Expr.Product ? e.children() : Terms.isOne(e) ? List.of() : List.of(e);
  }

  private static boolean isRadical(Expr e) {
    return e instanceof Expr.Call call && call.function().equals("sqrt");
  }

  private static List<Expr> radicands(List<Expr> factors) {
    return factors.stream().filter(Root::isRadical).map(root -> root.children().get(0)).toList();
  }

  private static List<Expr> others(List<Expr> factors) {
    return factors.stream().filter(factor -> !isRadical(factor)).toList();
  }

  private static Expr fraction(List<Expr> above, List<Expr> below) {
    Expr dividend = above.isEmpty() ? Expr.of(1) : Terms.product(above.toArray(Expr[]::new));
    return below.isEmpty() ? dividend : dividend.over(Terms.product(below.toArray(Expr[]::new)));
  }
}
