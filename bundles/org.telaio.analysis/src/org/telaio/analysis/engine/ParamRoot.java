package org.telaio.analysis.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.numeric.Bisection;
import org.telaio.algebra.numeric.Real;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.statics.Admissibility;

/** Finds the value of a param, nearest its own, at which a quantity vanishes. */
final class ParamRoot {
  /** The search goes outwards in steps that grow, in units of the param's own size. */
  private static final double FIRST_STEP = 1.0 / 64;

  private static final double GROWTH = 1.12;
  private static final double FARTHEST = 1e6;

  /**
   * A sign change is a zero, and no pole or jump, if the value falls by this much on closing in.
   */
  private static final double VANISHED = 1e-7;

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
    double here = single(Session.inNumbers(study), quantity).doubleValue();
    double size = own == 0 ? 1 : Math.abs(own);
    double[] places = {own, own};
    double[] values = {here, here};
    for (double step = FIRST_STEP; here != 0; step = Math.max(step * GROWTH, step + FIRST_STEP)) {
      if (step > FARTHEST) {
        throw Refusal.unsolvable(
            "no-root",
            "No value of "
                + param
                + " was found at which "
                + Printer.SYNTAX.print(quantity)
                + " changes sign. Start the param nearer to where you expect one.",
            Source.NONE);
      }
      List<Double> roots = new ArrayList<>();
      for (int side = 0; side < 2; side++) {
        double p = own + (side == 0 ? step : -step) * size;
        double value = valueAt(p);
        if (!Double.isNaN(value)) {
          rootBetween(places[side], values[side], p, value).ifPresent(roots::add);
          places[side] = p;
          values[side] = value;
        }
      }
      if (!roots.isEmpty()) {
        return Collections.min(roots, Comparator.comparingDouble(root -> Math.abs(root - own)));
      }
    }
    return own;
  }

  private OptionalDouble rootBetween(double near, double nearValue, double far, double farValue) {
    if (Math.signum(nearValue) == Math.signum(farValue)) {
      return OptionalDouble.empty();
    }
    double root = Bisection.crossing(p -> -Math.signum(nearValue) * valueAt(p), near, far);
    boolean vanishes =
        Math.abs(valueAt(root)) <= VANISHED * Math.max(Math.abs(nearValue), Math.abs(farValue));
    return vanishes ? OptionalDouble.of(root) : OptionalDouble.empty();
  }
}
