package org.telaio.analysis.engine;

import java.time.Duration;
import java.util.Optional;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.roots.ZeroSearch;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Admissibility;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;

/** Finds the value of a param, nearest its own, at which a quantity vanishes. */
final class ParamRoot {
  /**
   * In units of the param's own size: how far the search walks, and how far a closed form is
   * solved.
   */
  private static final double REACH = 1e6;

  private static final double REACH_OF_FORMULA = 1e12;

  /** An analysis may take seconds for each of some hundred values. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** A larger structure's closed form is seldom found, and takes long to give up on. */
  private static final int MOST_MEMBERS_FOR_FORMULA = 60;

  private final long deadline = System.nanoTime() + PATIENCE.toNanos();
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
    return ((Answer.Single) new Queries(session).answer(quantity, Optional.empty())).value();
  }

  private double valueAt(double p) {
    Cancellation.check();
    if (System.nanoTime() - deadline > 0) {
      throw noRoot("in " + PATIENCE.toSeconds() + " s of searching ");
    }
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
    double unit = own == 0 ? 1 : Math.abs(own);
    return new ZeroSearch(this::valueAt, own, unit, zero -> true)
        .nearest(REACH * unit, about -> zerosOfFormula(about, REACH_OF_FORMULA * unit))
        .orElseThrow(() -> noRoot(""));
  }

  private double[] zerosOfFormula(double about, double bound) {
    if (study.frame().members().size() > MOST_MEMBERS_FOR_FORMULA) {
      return new double[0];
    }
    Study there = study.with(study.frame().with(param, new Expr.Decimal(about)));
    try {
      return ExactField.zeros(param, bound, field -> single(new Session(there, field), quantity));
    } catch (Refusal specialCase) {
      return new double[0];
    }
  }

  private Refusal noRoot(String how) {
    return Refusal.unsolvable(
        "no-root",
        "No value of "
            + param
            + " was found "
            + how
            + "at which "
            + Printer.SYNTAX.print(quantity)
            + " vanishes. Start the param nearer to where you expect one.",
        Source.NONE);
  }
}
