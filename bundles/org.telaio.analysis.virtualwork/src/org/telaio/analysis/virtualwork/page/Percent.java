package org.telaio.analysis.virtualwork.page;

import java.math.BigDecimal;
import java.math.MathContext;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Text;

/** A ratio as a percentage, short enough to take in at a glance. */
public final class Percent {
  private static final MathContext DIGITS = new MathContext(3);

  private Percent() {}

  public static Text of(double ratio) {
    double percent = 100 * ratio;
    double rounded =
        Math.abs(percent) < 10
            ? BigDecimal.valueOf(percent).round(DIGITS).doubleValue()
            : Math.rint(100 * percent) / 100;
    return Text.of(new Expr.Decimal(rounded), " %");
  }
}
