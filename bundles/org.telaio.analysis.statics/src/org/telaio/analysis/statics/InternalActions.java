package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;

/** The part of the worksheet on N, V and M: their laws piece by piece, and their extremes. */
final class InternalActions {
  private static final List<Quantity> ACTIONS = List.of(Quantity.N, Quantity.V, Quantity.M);
  private static final int TABLE_INTERVALS = 8;

  /** In characters. */
  private static final int LONGEST_IN_TABLE = 60;

  private record Line(Expr formula, Text range) {}

  private final Worksheet.Builder sheet;
  private final Messages messages;
  private final Solved solved;

  InternalActions(Worksheet.Builder sheet, Messages messages, Solved solved) {
    this.sheet = sheet;
    this.messages = messages;
    this.solved = solved;
  }

  /** One table, if each law is one short formula. */
  void writeLaws(List<Member> members) {
    List<List<Text>> rows = new ArrayList<>();
    for (Member member : members) {
      List<Text> row =
          new ArrayList<>(
              List.of(
                  Text.of(member.name()),
                  solved
                      .ask(view -> new Abscissa(view.evaluator(), member).range())
                      .orElseThrow()));
      ACTIONS.forEach(
          action ->
              lines(member, action)
                  .filter(
                      lines ->
                          lines.size() == 1
                              && Legibility.length(lines.get(0).formula) <= LONGEST_IN_TABLE)
                  .ifPresent(lines -> row.add(Text.of(lines.get(0).formula))));
      if (row.size() < 2 + ACTIONS.size() || member.bend().isPresent()) {
        members.forEach(each -> writeLaws(each, ACTIONS));
        return;
      }
      rows.add(row);
    }
    List<Text> headers =
        new ArrayList<>(
            List.of(messages.text("extremes.member"), messages.text("laws.range.head")));
    ACTIONS.forEach(
        action -> headers.add(Text.of(Expr.call(Language.symbol(action), Expr.name("s")))));
    List<Integer> columns =
        IntStream.range(0, headers.size())
            .filter(j -> rows.stream().anyMatch(row -> !row.get(j).toString().equals("0")))
            .boxed()
            .toList();
    UnaryOperator<List<Text>> kept = row -> columns.stream().map(row::get).toList();
    sheet.add(new Step.Table(Text.EMPTY, kept.apply(headers), rows.stream().map(kept).toList()));
  }

  private Optional<List<Line>> lines(Member member, Quantity action) {
    return solved.ask(
        view -> lines(view.response().law(member, action), new Abscissa(view.evaluator(), member)));
  }

  void writeLaws(Member member, List<Quantity> quantities) {
    Abscissa own = new Abscissa(solved.own().evaluator(), member);
    Expr variable = own.variable();
    sheet.sentence(
        solved.ask(view -> heading(new Abscissa(view.evaluator(), member), member)).orElseThrow());
    List<Quantity> tabulated = new ArrayList<>();
    for (Quantity action : quantities) {
      Expr name = Expr.call(Language.symbol(action), variable);
      Optional<List<Line>> lines = lines(member, action);
      if (lines.isEmpty()) {
        sheet.equation(messages.text("open"), name);
      } else if (lines.get().isEmpty()) {
        tabulated.add(action);
      } else {
        lines.get().forEach(line -> sheet.equation(line.range, name, line.formula));
      }
    }
    if (!tabulated.isEmpty()) {
      writeTable(member, tabulated, variable);
    }
  }

  private Text heading(Abscissa abscissa, Member member) {
    return messages.text(
        "laws." + abscissa.kind(),
        member.name(),
        abscissa.size(),
        abscissa.variable(),
        member.start().name(),
        abscissa.range());
  }

  /** One line for each stretch; none if the law is known only as numbers. */
  private List<Line> lines(Piecewise law, Abscissa abscissa) {
    List<Abscissa.Segment> segments = abscissa.segments(law);
    if (segments.stream().anyMatch(segment -> segment.formula().isEmpty())) {
      if (law.length().field().isExact()) {
        throw new NoClosedFormException("this law has no formula");
      }
      return List.of();
    }
    return segments.stream()
        .map(
            segment ->
                new Line(
                    segment.formula().orElseThrow(),
                    segments.size() == 1
                        ? Text.EMPTY
                        : messages.text(
                            "laws.range",
                            abscissa.at(segment.from()),
                            abscissa.variable(),
                            abscissa.at(segment.to()))))
        .toList();
  }

  private void writeTable(Member member, List<Quantity> actions, Expr variable) {
    List<Text> headers =
        Stream.concat(
                Stream.of(variable),
                actions.stream().map(action -> Expr.name(Language.symbol(action))))
            .map(Text::of)
            .toList();
    List<List<Text>> rows =
        solved
            .ask(
                view -> {
                  if (view.evaluator().field().isExact()) {
                    throw new NoClosedFormException("a table holds numbers");
                  }
                  List<Piecewise> laws =
                      actions.stream().map(action -> view.response().law(member, action)).toList();
                  Abscissa abscissa = new Abscissa(view.evaluator(), member);
                  Scalar step = abscissa.axis().extent().over(TABLE_INTERVALS);
                  return IntStream.rangeClosed(0, TABLE_INTERVALS)
                      .mapToObj(step::times)
                      .map(
                          place ->
                              Stream.concat(
                                      Stream.of(abscissa.at(place)),
                                      laws.stream().map(law -> law.at(place)))
                                  .map(Text::of)
                                  .toList())
                      .toList();
                })
            .orElseThrow();
    sheet.add(new Step.Table(messages.text("laws.table", member.name()), headers, rows));
  }

  /** The greatest and least of each action in the whole frame, and each peak of M between ends. */
  void writeExtremes(List<Member> members, boolean all) {
    boolean straight = members.stream().allMatch(member -> member.bend().isEmpty());
    List<List<Text>> rows = new ArrayList<>();
    for (Quantity action : ACTIONS) {
      for (int sense : List.of(1, -1)) {
        Map<Member, Double> reaches = new LinkedHashMap<>();
        members.forEach(member -> reaches.put(member, reach(member, action, sense)));
        Optional<Member> worst =
            reaches.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        (all && action == Quantity.M ? members.stream() : worst.stream())
            .forEach(
                member ->
                    solved
                        .ask(
                            view ->
                                extreme(
                                    view,
                                    member,
                                    action,
                                    sense,
                                    worst.equals(Optional.of(member)),
                                    straight))
                        .ifPresent(rows::addAll));
      }
    }
    if (!rows.isEmpty()) {
      List<Text> headers =
          List.of(
              messages.text("extremes.member"),
              messages.text("extremes.kind"),
              messages.text("extremes.value"),
              straight
                  ? messages.text("extremes.at", Expr.name("s"))
                  : messages.text("extremes.where"));
      sheet
          .heading(messages.text("extremes"))
          .add(new Step.Table(messages.text("extremes.table"), headers, rows));
    }
  }

  /** How far an action goes in one sense, at the params' values. */
  private double reach(Member member, Quantity action, int sense) {
    return solved
        .ask(
            view -> {
              Piecewise law = view.response().law(member, action);
              return sense * legible(law, sense).value().doubleValue();
            })
        .orElse(0.0);
  }

  private static Extreme legible(Piecewise law, int sense) {
    if (law.stretches().stream().anyMatch(Legibility::isLong)) {
      throw Legibility.tooLong();
    }
    return sense > 0 ? law.max() : law.min();
  }

  /** One row; none for a member that does not govern, unless it has a peak. */
  private List<List<Text>> extreme(
      Solved.View view,
      Member member,
      Quantity action,
      int sense,
      boolean governs,
      boolean straight) {
    Piecewise law = view.response().law(member, action);
    Extreme extreme = legible(law, sense);
    Abscissa abscissa = new Abscissa(view.evaluator(), member);
    if (!governs
        && (extreme.place().signum() == 0
            || extreme.place().compareTo(abscissa.axis().extent()) == 0)) {
      return List.of();
    }
    Frame frame = view.evaluator().frame();
    return List.of(
        List.of(
            Text.of(member.name()),
            messages.text(
                sense > 0 ? "extremes.max" : "extremes.min", Expr.name(Language.symbol(action))),
            Solved.cell(extreme.value(), Magnitude.of(action), frame),
            law.asConstant().isPresent()
                ? messages.text("extremes.everywhere")
                : straight
                    ? Solved.cell(extreme.place(), Magnitude.LENGTH, frame)
                    : abscissa.place(extreme.place())));
  }
}
