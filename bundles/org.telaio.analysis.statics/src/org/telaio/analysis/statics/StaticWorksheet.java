package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.chain.DisplacedChain;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Resultant;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;

/** Writes the worked solution of linear statics. */
final class StaticWorksheet {
  /** Beyond this many members or nodes, a list of them helps nobody. */
  static final int MOST_LISTED = 60;

  private final Messages messages = Messages.beside(StaticWorksheet.class);
  private final Worksheet.Builder sheet;
  private final Request request;
  private final Frame frame;
  private final Solved solved;

  StaticWorksheet(Request request, Solved solved, Worksheet.Builder sheet) {
    this.request = request;
    this.frame = request.frame();
    this.solved = solved;
    this.sheet = sheet;
  }

  Worksheet build() {
    premises();
    reactions();
    InternalActions actions = new InternalActions(sheet, messages, solved);
    boolean few = frame.members().size() <= MOST_LISTED;
    sheet.heading(messages.text("laws"));
    if (few) {
      sheet.working(() -> actions.writeLaws(frame.members()));
    } else {
      sheet.sentence(messages.text("laws.many", frame.members().size()));
    }
    Stream.of(Show.N, Show.V, Show.M).forEach(show -> figure("figure." + show, show));

    actions.writeExtremes(frame.members(), few);
    DisplacedChain.write(sheet, request);
    if (frame.nodes().size() <= MOST_LISTED) {
      displacements();
    }
    frame.nodes().stream().findFirst().ifPresent(this::equilibrium);
    if (solved.hasUsedNumbers()) {
      sheet.sentence(Legibility.onNumbers());
    }
    return sheet.build();
  }

  void figure(String caption, Show... shown) {
    if (frame.members().size() <= MOST_LISTED) {
      sheet.add(
          new Step.Figure(
              messages.text(caption),
              request.evaluator(),
              request.loading(),
              Optional.of(solved.own().response()),
              Set.of(shown)));
    }
  }

  void assumptions() {
    premises();
    figure("figure.loads", Show.LOADS);
  }

  private void premises() {
    request.premises().forEach(sheet::sentence);
    solved
        .own()
        .response()
        .remarks()
        .forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(messages.text("loading", request.loading().name()));
    }
  }

  void reactions() {
    sheet.heading(messages.text("reactions"));
    if (frame.groundedNodes().isEmpty()) {
      sheet.sentence(messages.text("reactions.none"));
    }
    figure("figure.reactions", Show.LOADS, Show.REACTIONS);
    for (Node node : frame.groundedNodes()) {
      for (Quantity quantity : List.of(Quantity.RX, Quantity.RY, Quantity.RM)) {
        Optional<Expr> value = solved.ask(view -> view.response().at(node, quantity).toExpr());
        if (value.isEmpty()) {
          sheet.equation(messages.text("open"), quantity.of(node.name()));
        } else if (isHeld(node, quantity) || !Terms.isZero(value.get())) {
          sheet.result(Magnitude.of(quantity), quantity.of(node.name()), value.get());
        }
      }
    }
  }

  /** Whether a reaction is worth a line even when it comes out zero. */
  private boolean isHeld(Node node, Quantity quantity) {
    return frame
        .supportAt(node)
        .map(Support::kind)
        .filter(
            kind -> quantity == Quantity.RM ? kind.holdsRotation() : kind.heldTranslations() == 2)
        .isPresent();
  }

  private void displacements() {
    List<Quantity> quantities = List.of(Quantity.UX, Quantity.UY, Quantity.RZ);
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : frame.nodes()) {
      List<Text> row = new ArrayList<>(List.of(Text.of(node.name())));
      for (Quantity quantity : quantities) {
        row.add(
            solved
                .ask(
                    view ->
                        Solved.cell(
                            view.response().at(node, quantity), Magnitude.of(quantity), frame))
                .orElseGet(
                    () ->
                        messages.text(
                            quantity == Quantity.RZ && isHinge(node) ? "hinge" : "open")));
      }
      if (row.stream().skip(1).anyMatch(cell -> !cell.toString().equals("0"))) {
        rows.add(row);
      }
    }
    List<Text> headers =
        List.of(
            messages.text("displacements.node"),
            Text.of(Expr.name("u_x")),
            Text.of(Expr.name("u_y")),
            Text.of(Expr.name("r_z")));
    if (rows.isEmpty()) {
      return;
    }
    sheet.heading(messages.text("displacements"));
    figure("figure.DEFORMED", Show.DEFORMED);
    sheet.add(new Step.Table(messages.text("displacements.table"), headers, rows));
  }

  private boolean isHinge(Node node) {
    try {
      solved.own().response().at(node, Quantity.RZ);
      return false;
    } catch (Refusal refusal) {
      return !refusal.isUnsolvable();
    }
  }

  private void equilibrium(Node pole) {
    sheet.heading(messages.text("equilibrium"));
    Optional<List<List<Expr>>> lines =
        solved.ask(
            view -> {
              List<Scalar> loads =
                  components(Resultant.of(request.loading(), view.evaluator(), pole));
              List<Scalar> reactions =
                  components(Resultant.of(view.response(), view.evaluator(), pole));
              return IntStream.range(0, 3)
                  .mapToObj(
                      i ->
                          List.of(
                              Terms.sum(
                                  Stream.of(loads.get(i), reactions.get(i))
                                      .filter(part -> !part.isZero())
                                      .map(Scalar::toExpr)
                                      .toList()),
                              loads.get(i).plus(reactions.get(i)).toExpr()))
                  .toList();
            });
    sheet.sentence(
        lines.isPresent()
            ? messages.text("equilibrium.intro", pole.name())
            : messages.text("equilibrium.open"));
    List<String> sums = List.of("F_x", "F_y", "M_" + pole.name());
    lines.ifPresent(
        all ->
            IntStream.range(0, 3)
                .forEach(
                    i ->
                        sheet.equation(
                            Stream.concat(
                                    Stream.of(Expr.name("Sigma").times(Expr.name(sums.get(i)))),
                                    all.get(i).stream().distinct())
                                .toArray(Expr[]::new))));
  }

  private static List<Scalar> components(Resultant resultant) {
    return List.of(resultant.force().x(), resultant.force().y(), resultant.moment());
  }
}
