package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;

/** The part of the worksheet on N, V and M: their laws piece by piece, and their extremes. */
final class InternalActions {
  private static final List<Quantity> ACTIONS = List.of(Quantity.N, Quantity.V, Quantity.M);
  private static final int TABLE_INTERVALS = 8;

  private record Line(Expr formula, Text range) {}

  private final Worksheet.Builder sheet;
  private final Messages messages;
  private final Solved solved;

  InternalActions(Worksheet.Builder sheet, Messages messages, Solved solved) {
    this.sheet = sheet;
    this.messages = messages;
    this.solved = solved;
  }

  void writeLaws(Member member) {
    writeLaws(member, ACTIONS);
  }

  void writeLaws(Member member, List<Quantity> quantities) {
    Abscissa own = new Abscissa(solved.own().evaluator(), member);
    Expr variable = own.variable();
    sheet.sentence(
        solved.ask(view -> heading(new Abscissa(view.evaluator(), member), member)).orElseThrow());
    List<Quantity> tabulated = new ArrayList<>();
    for (Quantity action : quantities) {
      Expr name = Expr.call(Language.symbol(action), variable);
      Optional<List<Line>> lines =
          solved.ask(
              view ->
                  lines(
                      view.response().law(member, action), new Abscissa(view.evaluator(), member)));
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

  /** Lists every member, or only those where an action is greatest or least of all. */
  void writeExtremes(List<Member> members, boolean all) {
    boolean straight = members.stream().allMatch(member -> member.bend().isEmpty());
    List<List<Text>> rows = new ArrayList<>();
    for (Member member : all ? members : governing(members)) {
      ACTIONS.forEach(
          action ->
              solved
                  .ask(view -> extremes(view, member, action, all, straight))
                  .ifPresent(rows::addAll));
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
          .add(
              new Step.Table(
                  messages.text(all ? "extremes.table" : "extremes.governing"), headers, rows));
    }
  }

  /** Two rows, or none for a constant whose law has been listed. */
  private List<List<Text>> extremes(
      Solved.View view, Member member, Quantity action, boolean listed, boolean straight) {
    Piecewise law = view.response().law(member, action);
    if (law.isZero() || listed && law.asConstant().isPresent()) {
      return List.of();
    }
    if (law.stretches().stream().anyMatch(Legibility::isLong)) {
      throw Legibility.tooLong();
    }
    Abscissa abscissa = new Abscissa(view.evaluator(), member);
    BiFunction<String, Extreme, List<Text>> row =
        (kind, extreme) ->
            List.of(
                Text.of(member.name()),
                messages.text(kind, Expr.name(Language.symbol(action))),
                Text.of(extreme.value()),
                straight ? Text.of(extreme.place()) : abscissa.place(extreme.place()));
    return List.of(row.apply("extremes.max", law.max()), row.apply("extremes.min", law.min()));
  }

  private List<Member> governing(List<Member> members) {
    BitSet chosen = new BitSet();
    for (Quantity action : ACTIONS) {
      double[] sizes =
          members.stream()
              .mapToDouble(
                  member ->
                      solved.ask(view -> size(view.response().law(member, action))).orElse(0.0))
              .toArray();
      chosen.set(
          IntStream.range(0, sizes.length)
              .reduce((best, i) -> sizes[i] > sizes[best] ? i : best)
              .orElseThrow());
    }
    return chosen.stream().mapToObj(members::get).toList();
  }

  private static double size(Piecewise law) {
    return Math.max(law.max().value().doubleValue(), -law.min().value().doubleValue());
  }
}
