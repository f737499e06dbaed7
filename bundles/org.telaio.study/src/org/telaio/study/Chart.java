package org.telaio.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/**
 * The rows of a sweep as curves against its first param, one for each quantity and each setting of
 * the others.
 */
public final class Chart {
  private static final int MOST_CURVES = 40;
  private static final int MOST_POINTS = 100_000;
  private static final Printer SHORT = Printer.UNICODE.withDigits(4);

  private final Sweep sweep;
  private final List<String> names;
  private final List<Row> rows;
  private final List<SampledCurve> curves = new ArrayList<>();

  /** Takes the quantities as they were written, and all the rows. It solves at further points. */
  public Chart(Sweep sweep, List<String> names, List<Row> rows) {
    this.sweep = sweep;
    this.names = List.copyOf(names);
    this.rows = List.copyOf(rows);
    int settings = settings(sweep);
    for (int i = 0; i < settings * names.size(); i++) {
      int quantity = i / settings;
      List<SampledCurve.Point> samples =
          IntStream.iterate(i % settings, row -> row < rows.size(), row -> row + settings)
              .mapToObj(rows::get)
              .map(
                  row ->
                      new SampledCurve.Point(
                          row.params().get(0), row.cells().get(quantity).value()))
              .toList();
      curves.add(new SampledCurve(samples, sweep.section(i % settings, quantity)));
    }
  }

  private static int settings(Sweep sweep) {
    return sweep.size() / sweep.variations().get(0).count();
  }

  /** Refuses, before any work is done, a sweep whose plot nobody could read. */
  public static void requireReadable(Sweep sweep) {
    long curves = (long) settings(sweep) * sweep.quantities().size();
    if (curves > MOST_CURVES || sweep.size() > MOST_POINTS) {
      throw Refusal.badInput(
          "too-large",
          "A plot takes up to "
              + MOST_CURVES
              + " curves and "
              + MOST_POINTS
              + " points, and this has "
              + curves
              + " and "
              + sweep.size()
              + ". The first --vary runs along the axis, and each value of the others gives a curve. Ask for fewer.",
          Source.NONE);
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public List<SampledCurve> curves() {
    return List.copyOf(curves);
  }

  /** That of a quantity, by its place in the list. */
  public Unit unit(int quantity) {
    return Unit.ofQuantity(sweep.specimen().study().frame(), sweep.quantities().get(quantity));
  }

  /** With the param in the file's units. */
  public Step.Plot plot() {
    return plot(Unit.ofParam(sweep.specimen().study().frame(), sweep.params().get(0)), List.of());
  }

  /** The marks are in the file's units, as the rows are. */
  public Step.Plot plot(Unit unit, List<Step.Mark> given) {
    List<Step.Series> series = new ArrayList<>();
    List<Step.Mark> marks = new ArrayList<>();
    given.forEach(mark -> marks.add(new Step.Mark(mark.x() / unit.size(), mark.y(), mark.label())));
    List<Unit> units = IntStream.range(0, names.size()).mapToObj(this::unit).toList();
    boolean oneUnit = units.stream().distinct().count() == 1;
    for (int i = 0; i < curves.size(); i++) {
      int quantity = i / settings(sweep);
      Text name =
          Text.of(
              name(
                  oneUnit ? names.get(quantity) : units.get(quantity).after(names.get(quantity)),
                  rows.get(i % settings(sweep))));
      for (List<SampledCurve.Point> piece : curves.get(i).shown()) {
        List<Double> x = piece.stream().map(point -> point.x() / unit.size()).toList();
        series.add(
            new Step.Series(name, x, piece.stream().map(SampledCurve.Point::y).toList(), false));
        if (piece.size() == 1) {
          marks.add(new Step.Mark(x.get(0), piece.get(0).y(), Text.EMPTY));
        }
      }
    }
    // Unseen points at the ends keep the whole range on the axis, failures included.
    double level = series.isEmpty() ? 0 : series.get(0).y().get(0);
    for (Row end : List.of(rows.get(0), rows.get(rows.size() - 1))) {
      series.add(
          new Step.Series(
              Text.EMPTY, List.of(end.params().get(0) / unit.size()), List.of(level), false));
    }
    return new Step.Plot(
        Text.of(sweep.specimen().study().frame().title()),
        Text.of(unit.after(SHORT.print(Expr.name(sweep.params().get(0))))),
        Text.of(oneUnit ? units.get(0).after(names.size() == 1 ? names.get(0) : "") : ""),
        series,
        marks);
  }

  /** What tells a curve from the others. */
  private String name(String quantity, Row first) {
    Stream<String> others =
        IntStream.range(1, first.params().size())
            .mapToObj(
                i ->
                    SHORT.print(Expr.name(sweep.params().get(i)))
                        + " = "
                        + SHORT.print(new Expr.Decimal(first.params().get(i))));
    return Stream.concat(
            Stream.of(quantity).filter(any -> names.size() > 1 || curves.size() == 1), others)
        .collect(Collectors.joining(", "));
  }
}
