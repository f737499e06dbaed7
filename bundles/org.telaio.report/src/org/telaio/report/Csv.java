package org.telaio.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** Comma-separated values, the same in every locale. */
public final class Csv {

  private static final Pattern READS_AS_FORMULA = Pattern.compile("(?s)\\s*[=+\\-@].*|[\\t\\r].*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private Csv() {}

  /**
   * One line, without its end. A number reads back as the same double, or is left empty if it is
   * not finite. All else is text, which no spreadsheet takes for a formula.
   */
  public static String line(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(","));
  }

  private static String cell(Object cell) {
    if (cell instanceof Number number) {
      double value = number.doubleValue();
      return Double.isFinite(value) ? Printer.SYNTAX.print(new Expr.Decimal(value)) : "";
    }
    String text = String.valueOf(cell);
    String guarded = READS_AS_FORMULA.matcher(text).matches() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }
}
