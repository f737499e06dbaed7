package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.frame.Loading;

/** Writes the worked solution of free vibration. */
final class ModalWorksheet {
  private static final int MOST_ROWS = 20;
  private static final int MOST_DRAWN_MODES = 8;
  private static final Loading UNLOADED = new Loading("", List.of());

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final ModalAnswers answers;
  private final Vibration numbers;
  private final int shown;

  ModalWorksheet(Request request, ModalAnswers answers, int shown) {
    this.request = request;
    this.answers = answers;
    this.numbers = answers.numbers;
    this.shown = shown;
  }

  Worksheet build() {
    sheet.sentence(ModalWords.text("theory"));
    request.premises().stream().skip(1).forEach(sheet::sentence);
    numbers.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    if (!numbers.mode(0).pencil().neutral.held().isEmpty()) {
      sheet.sentence(ModalWords.text("neutral"));
    }
    masses();
    Optional<LumpedSteps> byHand =
        answers
            .lumped()
            .filter(
                system ->
                    IntStream.range(0, shown)
                        .allMatch(i -> system.hasRoot(numbers.mode(i).square())))
            .map(system -> new LumpedSteps(sheet, answers, system));
    byHand.ifPresentOrElse(steps -> steps.writeSolution(shown), this::method);
    frequencies();
    modes();
    byHand.ifPresent(LumpedSteps::writeRayleigh);
    return sheet.build();
  }

  private void masses() {
    Masses masses = new Masses(request.evaluator());
    sheet.heading(ModalWords.text("masses"));
    sheet.add(
        new Step.Figure(
            ModalWords.text("figure.structure"),
            request.evaluator(),
            numbers.structure.loads.constant(),
            Optional.empty(),
            Set.of(Show.LOADS)));
    List<Integer> components =
        Stream.of(0, 2)
            .filter(c -> masses.atNodes.keySet().stream().anyMatch(dof -> dof % 3 == c))
            .toList();
    Scalar zero = request.evaluator().field().zero();
    table(
        "masses.nodes",
        Stream.concat(
                Stream.of(ModalWords.text("head.node")),
                components.stream().map(c -> ModalWords.text(c == 0 ? "head.mass" : "head.rotary")))
            .toList(),
        masses.atNodes.keySet().stream()
            .map(masses::node)
            .distinct()
            .map(
                node ->
                    Stream.concat(
                            Stream.of(Text.of(node.name())),
                            components.stream()
                                .map(
                                    c ->
                                        Text.of(
                                            masses.atNodes.getOrDefault(
                                                3 * node.index() + c, zero))))
                        .toList())
            .toList());
    table(
        "masses.members",
        List.of(ModalWords.text("head.member"), ModalWords.text("head.spread")),
        masses.members.stream()
            .map(
                member ->
                    List.of(
                        Text.of(member.name()), perLength(masses.perLength(member).orElseThrow())))
            .toList());
  }

  private Text perLength(Expr mass) {
    return Text.of(request.evaluator().dependsOnS(mass) ? mass : request.evaluator().scalar(mass));
  }

  private void table(String caption, List<Text> headers, List<List<Text>> rows) {
    if (!rows.isEmpty()) {
      Text title = ModalWords.text(caption);
      sheet.add(
          new Step.Table(
              rows.size() > MOST_ROWS
                  ? ModalWords.text("some", title, MOST_ROWS, rows.size())
                  : title,
              headers,
              rows.stream().limit(MOST_ROWS).toList()));
    }
  }

  private void method() {
    Expr stiffness = Expr.name("K");
    Expr mass = Expr.name("M");
    Expr shape = Expr.name("u");
    sheet
        .heading(ModalWords.text("method"))
        .sentence(ModalWords.text("method.balance", shape, ModalWords.OMEGA, stiffness, mass));
    sheet.equation(stiffness.minus(ModalWords.OMEGA.pow(2).times(mass)).times(shape), Expr.of(0));
    if (numbers.structure.loads.hasConstant()) {
      sheet.sentence(
          ModalWords.text("method.constant", stiffness, numbers.structure.loads.constant().name()));
    }
    sheet.sentence(ModalWords.text("method.count", ModalWords.OMEGA));
  }

  private void frequencies() {
    Expr frequency = Expr.name("f");
    Expr period = Expr.name("T");
    boolean shares = numbers.mode(0).pencil().wholeMass() > 0;
    List<Text> headers =
        new ArrayList<>(
            List.of(
                ModalWords.text("head.mode"),
                Text.of(ModalWords.OMEGA, " (rad/s)"),
                Text.of(frequency, " (Hz)"),
                Text.of(period, " (s)")));
    List<List<Text>> rows = new ArrayList<>();
    double[] sums = new double[shares ? 2 : 0];
    for (int axis = 0; axis < sums.length; axis++) {
      headers.add(ModalWords.text("head.share", Expr.name(axis == 0 ? "x" : "y")));
    }
    for (int i = 0; i < shown; i++) {
      NaturalMode mode = numbers.mode(i);
      List<Text> row =
          new ArrayList<>(
              List.of(
                  Text.of(i + 1),
                  cell(mode.omega()),
                  cell(mode.frequency()),
                  cell(1 / mode.frequency())));
      for (int axis = 0; axis < sums.length; axis++) {
        double share = mode.share(axis);
        sums[axis] += share;
        row.add(cell(share));
      }
      rows.add(row);
    }
    sheet.heading(ModalWords.text("frequencies"));
    sheet.equation(
        frequency,
        Expr.of(1).over(period),
        ModalWords.OMEGA.over(Expr.of(2).times(Expr.name("pi"))));
    sheet.add(new Step.Table(ModalWords.text("frequencies.table"), headers, rows));
    if (shown == numbers.count) {
      sheet.sentence(ModalWords.text("frequencies.all"));
    }
    if (shares) {
      sheet.sentence(
          ModalWords.text(
              "shares",
              numbers.mode(0).pencil().wholeMass(),
              sums[0],
              Expr.name("x"),
              sums[1],
              Expr.name("y")));
    }
  }

  private static Text cell(double value) {
    return Text.of(ModalWords.number(value));
  }

  private void modes() {
    sheet.heading(ModalWords.text("modes")).sentence(ModalWords.text("modes.scale"));
    if (IntStream.range(0, shown).anyMatch(i -> numbers.mode(i).multiplicity() > 1)) {
      sheet.sentence(ModalWords.text("modes.repeated", Expr.name("x"), Expr.name("y")));
    }
    for (int i = 0; i < Math.min(shown, MOST_DRAWN_MODES); i++) {
      NaturalMode mode = numbers.mode(i);
      sheet.add(
          new Step.Figure(
              ModalWords.text("figure.mode", i + 1, Expr.name("f"), mode.frequency()),
              numbers.structure.skeleton.evaluator,
              UNLOADED,
              Optional.empty(),
              Set.of(),
              List.of(new Overlay.Motion(mode.shape(), false))));
    }
  }
}
