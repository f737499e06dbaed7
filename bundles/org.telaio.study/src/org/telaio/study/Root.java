package org.telaio.study;

import java.time.Duration;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.numeric.Real;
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
              .filter(found -> !(found instanceof Expr.Decimal)));
    }
  }
}
