package org.telaio.analysis.engine;

import java.util.Optional;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.numeric.Real;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.statics.Admissibility;

/** Finds the value of a param, nearest its own, at which a quantity vanishes. */
final class ParamRoot {
  private final Study study;
  private final Expr quantity;
  private final String param;

  private ParamRoot(Study study, Expr quantity, String param) {
    this.study = study;
    this.quantity = quantity;
    this.param = param;
  }

  static Scalar find(Session session, Expr quantity, String param) {
    Evaluator evaluator = session.evaluator();
    Scalar own = evaluator.scalar(Expr.name(param));
    double root = new ParamRoot(session.study(), quantity, param).nearest(own.doubleValue());
    if (!(evaluator.field() instanceof ExactField field)) {
      return Real.of(root, 8 * Real.EPSILON * Math.abs(own.doubleValue()));
    }
    // Taken at the root, so that the formula is that of the right ordering of loads and sections.
    Study there = session.study().with(evaluator.frame().with(param, new Expr.Decimal(root)));
    return field.root(
        unknown ->
            field.withParameter(param, unknown, () -> single(new Session(there, field), quantity)),
        root);
  }

  private static Scalar single(Session session, Expr quantity) {
    return ((Answer.Single) session.answer(quantity, Optional.empty())).value();
  }

  private double valueAt(double p) {
    Cancellation.check();
    try {
      Frame frame = study.frame().with(param, new Expr.Decimal(p));
      Session session = Session.inNumbers(study.with(frame));
      return Admissibility.holds(session.evaluator())
          ? single(session, quantity).doubleValue()
          : Double.NaN;
    } catch (Refusal refusal) {
      return Double.NaN;
    }
  }

  private double nearest(double own) {
    // What is refused at the param's own value is refused with its own reason.
    single(Session.inNumbers(study), quantity);
    return new ZeroSearch(this::valueAt)
        .nearest(own)
        .orElseThrow(
            () ->
                Refusal.unsolvable(
                    "no-root",
                    "No value of "
                        + param
                        + " was found at which "
                        + Printer.SYNTAX.print(quantity)
                        + " vanishes. Start the param nearer to where you expect one.",
                    Source.NONE));
  }
}
