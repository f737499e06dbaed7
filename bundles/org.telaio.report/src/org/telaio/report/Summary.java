package org.telaio.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Magnitude;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.document.ReportWords;

/** A response in numbers, as tables: reactions, displacements of nodes, and actions in members. */
public record Summary(Table reactions, Table displacements, Table actions) {
  /**
   * A column: its key in JSON, its heading, and its unit, which is empty in a file without units.
   */
  public record Column(String key, String heading, String unit) {
    public String title() {
      return unit.isEmpty() ? heading : heading + " [" + unit + "]";
    }
  }

  /** One node or member. A value that the structure leaves open is empty. */
  public record Row(String name, Source source, List<OptionalDouble> values) {}

  /** A table, whose rows are each a node or each a member. */
  public record Table(String owner, List<Column> columns, List<Row> rows) {

    /** The head of the column of names, in the current language. */
    public String heading() {
      return ReportWords.plain(owner.toLowerCase(Locale.ROOT));
    }
  }

  public static Summary of(Evaluator doubles, Response response) {
    Frame frame = doubles.frame();
    String force = frame.units().map(Frame.Units::force).orElse("");
    String length = frame.units().map(Frame.Units::length).orElse("");
    String moment = force.isEmpty() ? "" : force + "·" + length;
    List<Column> actions =
        new ArrayList<>(List.of(new Column("length", ReportWords.plain("length"), length)));
    for (String action : List.of("M", "V", "N")) {
      Stream.of("start", "end", "max", "min")
          .forEach(
              place ->
                  actions.add(
                      new Column(
                          action + "_" + place,
                          ReportWords.plain("column." + place, ReportWords.plain(action)),
                          action.equals("M") ? moment : force)));
    }
    actions.addAll(
        5,
        List.of(
            new Column("M_argmax", ReportWords.plain("column.argmax"), length),
            new Column("M_argmin", ReportWords.plain("column.argmin"), length)));
    return new Summary(
        nodes(
            frame.groundedNodes(),
            response,
            List.of(Quantity.RX, Quantity.RY, Quantity.RM),
            List.of(force, force, moment)),
        nodes(
            frame.nodes(),
            response,
            List.of(Quantity.UX, Quantity.UY, Quantity.RZ),
            List.of(length, length, length.isEmpty() ? "" : "rad")),
        new Table(
            "Member",
            actions,
            frame.members().stream()
                .map(member -> member(member, doubles.axis(member), response))
                .toList()));
  }

  /** With the displacements in the unit that the file asks pages to show. */
  public Summary inShownUnits(Frame frame) {
    List<Column> columns = new ArrayList<>(displacements.columns);
    IntStream.range(0, 2)
        .forEach(
            i ->
                columns.set(
                    i,
                    new Column(
                        columns.get(i).key,
                        columns.get(i).heading,
                        Magnitude.DISPLACEMENT.unit(frame))));
    List<Row> rows = new ArrayList<>();
    for (Row row : displacements.rows) {
      List<OptionalDouble> values = new ArrayList<>(row.values);
      IntStream.range(0, 2)
          .forEach(
              i ->
                  values.set(
                      i,
                      values.get(i).stream()
                          .map(value -> Magnitude.DISPLACEMENT.inUnit(value, frame))
                          .findAny()));
      rows.add(new Row(row.name, row.source, values));
    }
    return new Summary(reactions, new Table(displacements.owner, columns, rows), actions);
  }

  private static Table nodes(
      List<Node> nodes, Response response, List<Quantity> quantities, List<String> units) {
    List<Column> columns =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Column(
                        quantities.get(i).spelling(), quantities.get(i).spelling(), units.get(i)))
            .toList();
    return new Table(
        "Node",
        columns,
        nodes.stream()
            .map(
                node ->
                    new Row(
                        node.name(),
                        node.source(),
                        quantities.stream()
                            .flatMap(
                                quantity ->
                                    unlessOpen(1, () -> List.of(response.at(node, quantity)))
                                        .stream())
                            .toList()))
            .toList());
  }

  private static Row member(Member member, Axis axis, Response response) {
    Cancellation.check();
    List<OptionalDouble> values = new ArrayList<>(unlessOpen(1, () -> List.of(axis.length())));
    for (Quantity action : List.of(Quantity.M, Quantity.V, Quantity.N)) {
      int count = action == Quantity.M ? 6 : 4;
      values.addAll(
          unlessOpen(
              count,
              () -> {
                Piecewise law = response.law(member, action);
                Extreme max = law.max();
                Extreme min = law.min();
                return List.of(
                        law.at(axis.length().field().zero()),
                        law.at(axis.extent()),
                        max.value(),
                        min.value(),
                        axis.distanceAt(max.place()),
                        axis.distanceAt(min.place()))
                    .subList(0, count);
              }));
    }
    return new Row(member.name(), member.source(), values);
  }

  private static List<OptionalDouble> unlessOpen(int count, Supplier<List<Scalar>> values) {
    try {
      return values.get().stream()
          .map(value -> OptionalDouble.of(((Expr.Decimal) value.toExpr()).value()))
          .toList();
    } catch (Refusal open) {
      return Collections.nCopies(count, OptionalDouble.empty());
    }
  }
}
