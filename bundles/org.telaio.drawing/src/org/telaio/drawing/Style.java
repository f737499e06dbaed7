package org.telaio.drawing;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.textbook.Decimals;
import org.telaio.analysis.Text;

/**
 * How a reader wants pictures drawn.
 *
 * @param digits how many are significant in a label
 */
public record Style(int digits, boolean momentOnStretchedSide) {
  public static final Style DEFAULT = new Style(4, true);
  private static final int LONGEST_FORMULA = 30;

  /** The text of a value: its formula if that is short, and else its number. */
  public String of(Scalar value) {
    boolean plain =
        !(value.simplified() instanceof Exact exact)
            || !exact.isKnown()
            || exact.size() > LONGEST_FORMULA;
    String formula =
        plain ? "" : Printer.UNICODE.withDigits(digits).print(Decimals.SPARING.of(value.toExpr()));
    return plain || formula.length() > LONGEST_FORMULA ? number(value.doubleValue()) : formula;
  }

  public String size(Scalar value) {
    return of(value.signum() < 0 ? value.negate() : value);
  }

  /** A label, with its numbers rounded. */
  public String of(Text label) {
    return label.write(
        words -> words,
        formula -> Printer.UNICODE.withDigits(digits).print(Decimals.SPARING.of(formula)));
  }

  public String number(double value) {
    return Printer.UNICODE.withDigits(digits).print(new Expr.Decimal(value));
  }
}
