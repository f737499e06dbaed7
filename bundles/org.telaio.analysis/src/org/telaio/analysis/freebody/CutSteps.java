package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;

/** Writes N, V and M of each stretch from a cut, and the peaks of M. */
final class CutSteps {
  static final List<Quantity> ACTIONS = List.of(Quantity.N, Quantity.V, Quantity.M);

  private static final int ROW = 3;

  /** Relative to the size of a law that is known only as a series. */
  private static final double NEGLIGIBLE = 1e-10;

  /** A part of a member on which each action has one formula, and the simpler side of its cut. */
  private record Slice(
      Member member,
      Scalar from,
      Scalar to,
      Scalar cut,
      CutSide side,
      Map<Quantity, Optional<Expr>> laws) {}

  private final Blackboard board;
  private final Worksheet.Builder sheet;
  private final BalancedFrame frame;
  private final Set<List<Integer>> closedJoints = new HashSet<>();
  private boolean usedNumbers;

  /**
   * A free body ends at the joints whose unknowns have all been found, and runs on through others.
   */
  CutSteps(Blackboard board, Worksheet.Builder sheet, List<Deduction> steps) {
    this.board = board;
    this.sheet = sheet;
    this.frame = board.frame;
    List<Interaction> found = steps.stream().flatMap(step -> step.found().stream()).toList();
    board.assemblage.unknowns().stream()
        .filter(each -> each.kind() == Interaction.Kind.RELEASE && !found.contains(each))
        .forEach(each -> closedJoints.add(each.joint()));
  }

  /** How many stretches the beams have, at most. */
  static int stretches(BalancedFrame frame) {
    return frame.assemblage.beams().size()
        + frame.loads.stream().mapToInt(load -> load.load().positions().size()).sum();
  }

  void write() {
    List<Member> idle = new ArrayList<>();
    List<Slice> slices = new ArrayList<>();
    for (Member beam : board.assemblage.beams()) {
      Cancellation.check();
      if (ACTIONS.stream().allMatch(action -> frame.law(beam, action).isZero())) {
        idle.add(beam);
      } else {
        slices.addAll(slices(beam));
      }
    }
    if (!slices.isEmpty()) {
      sheet.working(() -> sheet.sentence(introduction(slices)));
    }
    Set<Quantity> shown = new TreeSet<>(List.of(Quantity.V, Quantity.M));
    if (slices.stream().anyMatch(slice -> slice.laws.containsKey(Quantity.N))) {
      shown.add(Quantity.N);
    }
    // A few cuts each have their laws beside them. Many stand in rows.
    int size = slices.size() <= 2 * ROW ? 1 : ROW;
    for (int first = 0; first < slices.size(); first += size) {
      List<Slice> row = slices.subList(first, Math.min(first + size, slices.size()));
      sheet.working(
          () ->
              row.stream()
                  .filter(slice -> !slice.laws.isEmpty())
                  .forEach(
                      slice ->
                          sheet.add(
                              slice.side.figure(
                                  slice.cut, Glossary.text("cut", place(slice)), shown))));
      for (Slice slice : row) {
        laws(slice);
        peaks(slice);
      }
    }
    if (!idle.isEmpty()) {
      sheet.sentence(Glossary.MESSAGES.counted("unstressed", idle.size(), Glossary.names(idle)));
    }
    if (usedNumbers) {
      sheet.sentence(Legibility.onNumbers());
    }
  }

  /** One action of one member, without figures. */
  void write(Member beam, Quantity action) {
    for (Slice slice : slices(beam)) {
      slice.laws.putIfAbsent(action, Optional.of(Expr.of(0)));
      slice.laws.keySet().retainAll(Set.of(action));
      laws(slice);
    }
  }

  private Text introduction(List<Slice> slices) {
    List<Object> parts = new ArrayList<>(List.of(Glossary.text("cuts")));
    Set<Abscissa.Kind> explained = new HashSet<>(Set.of(Abscissa.Kind.LINE));
    for (Slice slice : slices) {
      Abscissa abscissa = new Abscissa(board.evaluator, slice.member);
      if (explained.add(abscissa.kind())) {
        parts.addAll(
            List.of(" ", Glossary.text("variable." + abscissa.kind(), abscissa.variable())));
      }
    }
    return Text.of(parts.toArray());
  }

  private List<Slice> slices(Member beam) {
    Abscissa abscissa = new Abscissa(board.evaluator, beam);
    TreeSet<Scalar> ends = new TreeSet<>(Scalar::compareTo);
    ends.addAll(List.of(board.evaluator.field().zero(), abscissa.axis().extent()));
    frame.loadsOn(beam).forEach(load -> ends.addAll(load.range(board.evaluator)));
    ACTIONS.forEach(
        action ->
            abscissa.segments(frame.law(beam, action)).forEach(segment -> ends.add(segment.to())));
    CutSide before = new CutSide(board, beam, true, closedJoints);
    CutSide after = new CutSide(board, beam, false, closedJoints);
    List<Scalar> places = List.copyOf(ends);
    List<Slice> slices = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      Scalar from = places.get(i - 1);
      Scalar to = places.get(i);
      Scalar middle = from.plus(to).over(2);
      boolean forwards = before.burden(middle) <= after.burden(middle);
      Scalar cut = from.times(forwards ? 1 : 2).plus(to.times(forwards ? 2 : 1)).over(3);
      Map<Quantity, Optional<Expr>> laws = new EnumMap<>(Quantity.class);
      ACTIONS.forEach(
          action -> laws.put(action, CutSide.formula(abscissa, frame.law(beam, action), cut)));
      laws.values().removeIf(law -> law.filter(Terms::isZero).isPresent());
      slices.add(new Slice(beam, from, to, cut, forwards ? before : after, laws));
    }
    return slices;
  }

  /** The member, with the range if that is not all of it. */
  private Text place(Slice slice) {
    return isAllOfMember(slice)
        ? Text.of(slice.member.name())
        : Text.of(slice.member.name(), ", ", range(slice));
  }

  private boolean isAllOfMember(Slice slice) {
    return slice.from.isZero()
        && slice.to.compareTo(board.evaluator.axis(slice.member).extent()) == 0;
  }

  private void laws(Slice slice) {
    if (slice.laws.isEmpty()) {
      sheet.sentence(
          Glossary.MESSAGES.counted(
              "unstressed", 1, Text.of(slice.member.name(), " (", range(slice), ")")));
      return;
    }
    Abscissa abscissa = new Abscissa(board.evaluator, slice.member);
    slice.laws.forEach(
        (action, formula) -> {
          Expr name =
              Expr.call(
                  board.glossary.letter(action),
                  Expr.name(slice.member.name()),
                  abscissa.variable());
          Text remark = isAllOfMember(slice) ? Text.EMPTY : range(slice);
          if (formula.isEmpty()) {
            withoutFormula(slice, action, name, remark);
            return;
          }
          Expr[] sides =
              Summands.sides(
                  name, slice.side.sum(action, slice.cut).orElse(formula.get()), formula.get());
          if (mentions(formula.get(), abscissa.variable())) {
            sheet.equation(remark, sides);
          } else {
            sheet.result(board.glossary.magnitude(Magnitude.of(action)), remark, sides);
          }
        });
  }

  private Text range(Slice slice) {
    Abscissa abscissa = new Abscissa(board.evaluator, slice.member);
    return Text.of(
        abscissa.at(slice.from), " < ", abscissa.variable(), " < ", abscissa.at(slice.to));
  }

  private static boolean mentions(Expr formula, Expr name) {
    return formula.equals(name)
        || formula.children().stream().anyMatch(part -> mentions(part, name));
  }

  private BalancedFrame numbers() {
    usedNumbers |= board.evaluator.field().isExact();
    return board.evaluator.field().isExact() ? frame.inNumbers() : frame;
  }

  private void withoutFormula(Slice slice, Quantity action, Expr name, Text remark) {
    BalancedFrame numbers = numbers();
    Piecewise law = numbers.law(slice.member, action);
    Optional<Expr> formula =
        CutSide.formula(new Abscissa(numbers.evaluator, slice.member), law, slice.cut);
    if (formula.isPresent()) {
      sheet.equation(remark, name, formula.get());
      return;
    }
    Stretch stretch = around(law, slice);
    double first = stretch.sample(slice.from.doubleValue());
    double last = stretch.sample(slice.to.doubleValue());
    double rounding =
        NEGLIGIBLE
            * (Math.abs(first)
                + Math.abs(last)
                + Math.abs(stretch.sample(slice.cut.doubleValue())));
    Function<Double, Expr> shown =
        value -> new Expr.Decimal(Math.abs(value) < rounding ? 0 : value);
    sheet.sentence(
        Glossary.text("no.formula", name, range(slice), shown.apply(first), shown.apply(last)));
  }

  private static Stretch around(Piecewise law, Slice slice) {
    return law.stretches().stream()
        .filter(each -> each.to().doubleValue() > slice.cut.doubleValue())
        .findFirst()
        .orElseThrow();
  }

  private void peaks(Slice slice) {
    try {
      if (Legibility.isLong(around(frame.law(slice.member, Quantity.M), slice))) {
        throw Legibility.tooLong();
      }
      peaks(slice, frame).forEach(Runnable::run);
    } catch (NoClosedFormException e) {
      boolean before = usedNumbers;
      List<Runnable> lines = peaks(slice, numbers());
      usedNumbers = before || !lines.isEmpty();
      lines.forEach(Runnable::run);
    }
  }

  /** Nothing is written until every formula has been found. */
  private List<Runnable> peaks(Slice slice, BalancedFrame solved) {
    Abscissa abscissa = new Abscissa(solved.evaluator, slice.member);
    List<Runnable> lines = new ArrayList<>();
    Stretch stretch = around(solved.law(slice.member, Quantity.M), slice);
    for (Extreme peak : stretch.isLinear() ? List.<Extreme>of() : stretch.turningPoints()) {
      double place = peak.place().doubleValue();
      double step = (slice.to.doubleValue() - slice.from.doubleValue()) / 1000;
      if (place > slice.from.doubleValue() && place < slice.to.doubleValue()) {
        boolean greatest =
            stretch.sample(place - step) + stretch.sample(place + step) < 2 * stretch.sample(place);

        Text remark =
            Glossary.text(
                "peak",
                Text.of(Expr.name(board.glossary.letter(Quantity.V)), " = ", Expr.of(0)),
                abscissa.place(peak.place()));
        Expr value = peak.value().simplified().toExpr();
        lines.add(
            () ->
                sheet.result(
                    board.glossary.magnitude(Magnitude.MOMENT),
                    remark,
                    board.glossary.peak(slice.member, greatest, place),
                    value));
      }
    }
    return lines;
  }

  /** Those that are not zero everywhere. */
  static void diagrams(BalancedFrame frame, Worksheet.Builder sheet) {
    for (Quantity action : ACTIONS) {
      if (frame.evaluator.frame().members().stream()
          .anyMatch(member -> !frame.law(member, action).isZero())) {
        sheet.add(
            new Step.Figure(
                Glossary.text("diagram." + action),
                frame.evaluator,
                frame.loading,
                Optional.of(frame),
                Set.of(Show.valueOf(action.name()))));
      }
    }
  }
}
