package org.telaio.drawing.sketch;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Source;

/** Marks the angle that a sloping track, spring or force makes with the horizontal. */
final class Slopes {
  private static final double LEVEL = 1e-6;

  private Slopes() {}

  /** None for a line along an axis. The mark opens towards the side on which the line is drawn. */
  static Optional<Sketch.Mark> mark(Xy at, Xy side, Expr angle, Evaluator evaluator, Style style) {
    double radians = evaluator.scalar(angle).doubleValue();
    Xy line = Xy.polar(radians);
    if (Math.min(Math.abs(line.x()), Math.abs(line.y())) <= LEVEL) {
      return Optional.empty();
    }
    Xy along = line.dot(side) < 0 ? line.times(-1) : line;
    Expr size = angle instanceof Expr.Negation negation ? negation.operand() : angle;
    String label =
        size instanceof Expr.Name && Math.abs(radians) < Math.PI / 2
            ? Printer.UNICODE.print(size)
            : style.number(Math.toDegrees(Math.acos(Math.abs(line.x())))) + "°";
    return Optional.of(
        new Sketch.Mark(
            Sketch.Symbol.ANGLE,
            at,
            Xy.RIGHT.times(Math.signum(along.x())),
            along,
            label,
            Source.NONE));
  }
}
