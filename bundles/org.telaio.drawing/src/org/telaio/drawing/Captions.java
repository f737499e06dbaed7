package org.telaio.drawing;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** The text of a value on a picture: its formula if that is short, and else four digits. */
final class Captions {
  private static final int LONGEST_FORMULA = 30;
  private static final Printer PRINTER = Printer.UNICODE.withDigits(4);

  private Captions() {}

  static String of(Scalar value) {
    boolean plain =
        !(value.simplified() instanceof Exact exact)
            || !exact.isKnown()
            || exact.size() > LONGEST_FORMULA;
    String formula = plain ? "" : PRINTER.print(value.toExpr());
    return plain || formula.length() > LONGEST_FORMULA ? number(value.doubleValue()) : formula;
  }

  static String size(Scalar value) {
    return of(value.signum() < 0 ? value.negate() : value);
  }

  static String number(double value) {
    return PRINTER.print(new Expr.Decimal(value));
  }
}
