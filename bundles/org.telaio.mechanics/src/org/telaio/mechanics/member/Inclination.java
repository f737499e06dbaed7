package org.telaio.mechanics.member;

import java.util.Set;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;

/**
 * The function inclination(s): the angle of the axis to the horizontal, from −π/2 to π/2, whichever
 * way the member runs. Its sine, cosine and tangent are read off the axis, so they have closed
 * forms where the angle has none.
 */
public final class Inclination {
  public static final String NAME = "inclination";

  private static final Set<String> RATIOS = Set.of("sin", "cos", "tan");

  private Inclination() {}

  /** Whether a call is the inclination, or its sine, cosine or tangent. */
  public static boolean isIn(Expr.Call call, Frame frame) {
    return call.function().equals(NAME)
        || RATIOS.contains(call.function())
            && throughLets(call.children().get(0), frame) instanceof Expr.Call inner
            && inner.function().equals(NAME);
  }

  private static Expr throughLets(Expr e, Frame frame) {
    return e instanceof Expr.Name name
        ? frame
            .value(name.name())
            .filter(value -> !value.param())
            .map(value -> throughLets(value.expression(), frame))
            .orElse(e)
        : e;
  }

  /** Takes a call that it {@link #isIn}. */
  public static Piecewise along(MemberAxis axis, Expr.Call call, Frame frame) {
    Expr angle = call.function().equals(NAME) ? call : throughLets(call.children().get(0), frame);
    if (!throughLets(angle.children().get(0), frame).equals(Expr.name("s"))) {
      throw misplaced(angle);
    }
    Scalar one = axis.field.one();
    VectorLaw velocity = axis.velocity().outOf(axis.heading());
    Piecewise forwards = Piecewise.polynomial(axis.extent(), one);
    Piecewise sense = velocity.x().ifNegative(forwards.negate(), forwards, false);
    VectorLaw tangent = axis.tangent().outOf(axis.heading()).times(sense);
    return switch (call.function()) {
      case "cos" -> tangent.x();
      case "sin" -> tangent.y();
      case "tan" -> velocity.y().times(velocity.x().pow(one.negate()));
      // By the half angle, which stays smooth where the axis is upright.
      default ->
          tangent
              .y()
              .times(tangent.x().plus(one).pow(one.negate()))
              .apply(Elementary.ATAN)
              .times(one.times(2));
    };
  }

  public static Refusal misplaced(Expr call) {
    return Refusal.badInput(
        "misplaced-s",
        "The inclination is that of the member on which a section or a load lies, all along it. Write inclination(s), with s alone.",
        call);
  }
}
