package org.telaio.drawing;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.textbook.Decimals;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;

/**
 * How a reader wants pictures drawn.
 *
 * @param digits how many are significant in a label
 * @param decimals whether tenths in a formula are written as decimal numbers
 */
public record Style(int digits, boolean momentOnStretchedSide, boolean decimals) {
  public Style(int digits, boolean momentOnStretchedSide) {
    this(digits, momentOnStretchedSide, false);
  }

  /** This, for the formulas of one frame. */
  public Style suiting(Evaluator evaluator) {
    return new Style(
        digits,
        momentOnStretchedSide,
        evaluator.field().isExact() && Legibility.hasDecimalData(evaluator.frame()));
  }

  private String print(Expr formula) {
    return Printer.UNICODE
        .withDigits(digits)
        .print((decimals ? Decimals.LIBERAL : Decimals.SPARING).of(subscripted(formula)));
  }

  /** So that uy(B) is set as on the page, with its y below. */
  private static Expr subscripted(Expr e) {
    Expr inner = e.map(Style::subscripted);
    return inner instanceof Expr.Call call
            && Quantity.named(call.function()).isPresent()
            && call.function().length() == 2
        ? new Expr.Call(
            call.function().charAt(0) + "_" + call.function().charAt(1), call.children())
        : inner;
  }

  public static final Style DEFAULT = new Style(4, true);
  private static final int LONGEST_FORMULA = 20;

  /** The text of a value: its formula if that is short, and else its number. */
  public String of(Scalar value) {
    boolean plain =
        !(value.simplified() instanceof Exact exact)
            || !exact.isKnown()
            || exact.size() > LONGEST_FORMULA;
    String formula = plain ? "" : print(value.toExpr());
    return plain || formula.length() > LONGEST_FORMULA ? number(value.doubleValue()) : formula;
  }

  public String size(Scalar value) {
    return of(value.signum() < 0 ? value.negate() : value);
  }

  /** A label, with its numbers rounded. */
  public String of(Text label) {
    return label.write(words -> words, this::print);
  }

  public String number(double value) {
    return Printer.UNICODE.withDigits(digits).print(new Expr.Decimal(value));
  }
}
