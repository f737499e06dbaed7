package org.telaio.dsl.load;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.expr.Expr;
import org.telaio.model.Expression;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Unary;

/** Compiles the directions of supports, slides, springs and forces. */
final class Angles {
  private Angles() {}

  /**
   * One that is left out is zero. A bare number is refused, as it is too often meant as degrees.
   */
  static Expr compile(@Nullable Expression angle, Expressions expressions, Findings findings) {
    if (angle == null) {
      return Expressions.ZERO;
    }
    Expression unsigned = angle instanceof Unary unary ? unary.getOperand() : angle;
    if (unsigned instanceof NumberLiteral literal
        && DimensionRules.literal(literal).orElse(0) != 0) {
      String number = (unsigned == angle ? "" : "-") + literal.getText();
      findings.error(
          "bare-angle",
          angle,
          "Is this angle in degrees or radians? Write "
              + number
              + "° or "
              + number
              + " [deg] for degrees, or "
              + number
              + " [rad] for radians.");
    }
    return expressions.value(angle, Dimension.NONE, "an angle");
  }

  /** The angle that goes with a size, such as f; none if neither is given. */
  static Optional<Expr> beside(
      String size, Attributes given, Expressions expressions, Findings findings) {
    if (given.get(size).isPresent() != given.get("angle").isPresent()) {
      findings.error(
          "missing-key",
          given.get(size).or(() -> given.get("angle")).orElseThrow(),
          "key",
          size
              + " and angle go together, as in: "
              + size
              + " = 10, angle = 30°. The angle runs anticlockwise from x.");
    }
    return given.raw("angle").map(angle -> compile(angle, expressions, findings));
  }
}
