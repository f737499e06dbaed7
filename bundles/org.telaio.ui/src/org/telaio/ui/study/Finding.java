package org.telaio.ui.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.Csv;
import org.telaio.study.Chart;
import org.telaio.study.Root;
import org.telaio.study.Row;
import org.telaio.study.Unit;
import org.telaio.ui.look.Settings;

/**
 * A question answered. Values of the param are in the file's units.
 *
 * @param unit that which the param is written with, in which it is shown and set
 * @param present the point at the param's own value
 */
record Finding(Question question, Chart chart, Unit unit, Row present, List<Root> roots) {
  Finding with(List<Root> others) {
    return new Finding(question, chart, unit, present, others);
  }

  static double x(Row row) {
    return row.params().get(0);
  }

  static double y(Row row) {
    return row.cells().get(0).value();
  }

  /** The param at a row, in its own unit, without the digits that are finer than a step. */
  double roundedPlace(Row row) {
    double step = Math.abs(x(chart.rows().get(1)) - x(chart.rows().get(0))) / unit.size();
    return BigDecimal.valueOf(x(row) / unit.size())
        .setScale(-(int) Math.floor(Math.log10(step)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  boolean covers(double value) {
    List<Row> rows = chart.rows();
    return (value - x(rows.get(0))) * (value - x(rows.get(rows.size() - 1))) <= 0;
  }

  Step.Plot plot() {
    List<Step.Mark> marks = new ArrayList<>();
    roots.forEach(
        root ->
            marks.add(
                new Step.Mark(
                    root.value(),
                    0,
                    Text.of(Settings.style().number(root.value() / unit.size())))));
    if (covers(x(present)) && !present.hasFailed()) {
      marks.add(new Step.Mark(x(present), y(present), Text.EMPTY));
    }
    return chart.plot(unit, marks);
  }

  /** "L = 6 m". */
  String place(double value) {
    String space = unit.name().isEmpty() || unit.name().equals("°") ? "" : " ";
    return Printer.UNICODE.print(Expr.name(question.param()))
        + " = "
        + number(value / unit.size())
        + space
        + unit.name();
  }

  /** The param and the quantity at one point, with any reason or warning. */
  String readOut(Row row) {
    String value =
        row.hasFailed()
            ? ""
            : (question.quantity() + " = " + number(y(row)) + " " + chart.unit(0).name()).strip()
                + "    ";
    return (place(x(row)) + ":  " + value + row.note(List.of(question.quantity()))).strip();
  }

  private static String number(double value) {
    return Settings.withDigits(Printer.UNICODE).print(new Expr.Decimal(value));
  }

  byte[] csv() {
    List<String> quantities = List.of(question.quantity());
    return Stream.<List<?>>concat(
            Stream.of(Row.header(List.of(question.param()), quantities)),
            chart.rows().stream().map(row -> row.fields(quantities)))
        .map(fields -> Csv.line(fields) + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }
}
