package org.telaio.analysis.buckling.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.struts.Characteristic;

/** The part of a worksheet that works a column or a small frame by its characteristic equation. */
public final class EquationLesson {
  /**
   * What the general method has found, and the equation agrees with.
   *
   * @param factors the lowest critical factors
   * @param shown how many of them were asked for
   * @param symmetric for each, whether its mode is symmetric or antisymmetric, if it is either
   */
  public record Confirmed(
      List<Double> factors, int shown, IntFunction<Optional<Boolean>> symmetric) {}

  private EquationLesson() {}

  public static void write(Worksheet.Builder sheet, Characteristic equation, Confirmed found) {
    PageSymbols symbols = new PageSymbols(equation);
    RootSteps roots = new RootSteps(sheet, symbols, equation, found);
    if (equation.derivation() instanceof Characteristic.OfColumn column) {
      Expr matrix = new ColumnSteps(sheet, symbols, equation, column).write();
      roots.write(LessonWords.text("column.determinant"), matrix);
    } else if (equation.derivation() instanceof Characteristic.OfFrame frame) {
      Expr matrix = new FrameSteps(sheet, symbols, equation, frame.matrix()).write();
      roots.write(
          LessonWords.text(frame.matrix().unknowns.isEmpty() ? "frame.still" : "frame.determinant"),
          matrix);
    }
  }
}
