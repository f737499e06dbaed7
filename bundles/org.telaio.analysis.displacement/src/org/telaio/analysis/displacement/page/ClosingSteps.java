package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Resultant;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;

/** The solution, the superposition, the diagrams, and the check of equilibrium. */
final class ClosingSteps {
  static final int MOST_LISTED = 20;

  /** More final values than these go into a table. */
  private static final int MOST_LINES = 12;

  /** In characters. Once the unknowns are known, a longer formula tells less than its number. */
  private static final int LONGEST_FORMULA = 70;

  private static final List<Quantity> REACTIONS = List.of(Quantity.RX, Quantity.RY, Quantity.RM);

  private final MethodPage page;
  private final JointEquilibrium method;
  private final Evaluator evaluator;
  private final Response response;
  private boolean rounded;

  ClosingSteps(MethodPage page, JointEquilibrium method) {
    this.page = page;
    this.method = method;
    this.evaluator = page.request.evaluator();
    this.response = method.response();
  }

  void unknowns() {
    List<JointMotion> unknowns = method.choice().unknowns();
    for (int i = 0; i < Math.min(unknowns.size(), MOST_LISTED); i++) {
      page.sheet.result(
          Magnitude.of(unknowns.get(i).quantity()),
          method.value(i).isEmpty() ? MethodPage.text("open") : Text.EMPTY,
          page.letters.unknown(i),
          unknowns.get(i).query(),
          method.solution().along()[i].toExpr());
    }
    if (unknowns.size() > MOST_LISTED) {
      page.say("solution.more", unknowns.size() - MOST_LISTED);
    }
  }

  void superposition(List<EndAction> actions) {
    if (actions.isEmpty()) {
      return;
    }
    page.say(method.choice().unknowns().isEmpty() ? "superposition.none" : "superposition");
    if (actions.size() > MOST_LINES) {
      page.table(
          Text.EMPTY,
          List.of(Text.EMPTY, MethodPage.text("superposition.sum"), MethodPage.text("value")),
          actions.stream()
              .map(
                  action ->
                      List.of(
                          Text.of(action.name()),
                          action.isKnown() ? Text.EMPTY : Text.of(sum(action)),
                          cell(action.solved(), action.magnitude())))
              .toList());
      return;
    }
    for (EndAction action : actions) {
      if (action.isKnown()) {
        page.sheet.result(action.magnitude(), action.name(), written(action.solved()));
      } else {
        page.sheet.result(action.magnitude(), action.name(), sum(action), written(action.solved()));
      }
    }
  }

  private Expr written(Scalar value) {
    Expr formula = value.toExpr();
    if (Legibility.length(formula) <= LONGEST_FORMULA) {
      return formula;
    }
    rounded = true;
    return new Expr.Decimal(value.doubleValue());
  }

  private Text cell(Scalar value, Magnitude magnitude) {
    return written(value) instanceof Expr.Decimal
        ? Text.of(magnitude.number(value.doubleValue(), evaluator.frame()))
        : magnitude.of(value, evaluator.frame());
  }

  private boolean acts(Quantity action) {
    return evaluator.frame().members().stream()
        .anyMatch(member -> unlessOpen(() -> !response.law(member, action).isZero()).orElse(false));
  }

  private Expr sum(EndAction action) {
    Scalar[] perUnit = action.values().stream().skip(1).toArray(Scalar[]::new);
    return Terms.sum(
        List.of(
            action.locked().toExpr(),
            MethodPage.combination(SparseVectors.of(perUnit), page.letters::unknown)));
  }

  private static <T> Optional<T> unlessOpen(Supplier<T> question) {
    try {
      return Optional.of(question.get());
    } catch (Refusal open) {
      return Optional.empty();
    }
  }

  void diagrams() {
    page.heading("diagrams");
    List<Text> sentences =
        new ArrayList<>(
            List.of(MethodPage.text(acts(Quantity.V) ? "diagrams.rule" : "diagrams.joints")));
    response.remarks().stream().map(Phrasebook::sentence).forEach(sentences::add);
    page.paragraph(sentences);
    reactions();
    if (rounded) {
      page.say("long");
    }
    Frame frame = evaluator.frame();
    for (Show show : List.of(Show.M, Show.V, Show.N)) {
      if (acts(Quantity.valueOf(show.name()))) {
        page.figure(
            MethodPage.text("diagram." + show), frame, page.request.loading(), response, show);
      }
    }
    page.figure(
        MethodPage.text("diagram.deformed"),
        frame,
        page.request.loading(),
        response,
        Show.DEFORMED);
  }

  private Optional<Scalar> reaction(Node node, Quantity quantity) {
    return unlessOpen(() -> response.at(node, quantity));
  }

  private void reactions() {
    List<Node> nodes = evaluator.frame().groundedNodes();
    long count =
        nodes.stream()
            .flatMap(node -> REACTIONS.stream().flatMap(each -> reaction(node, each).stream()))
            .filter(value -> !value.isZero())
            .count();
    if (count <= MOST_LINES) {
      for (Node node : nodes) {
        for (Quantity quantity : REACTIONS) {
          reaction(node, quantity)
              .filter(value -> !value.isZero())
              .ifPresent(
                  value ->
                      page.sheet.result(
                          Magnitude.of(quantity), quantity.of(node.name()), written(value)));
        }
      }
    } else if (nodes.size() <= MOST_LISTED) {
      page.table(
          MethodPage.text("reactions"),
          Stream.concat(
                  Stream.of(Text.EMPTY),
                  REACTIONS.stream()
                      .map(each -> Text.of(Expr.name("R_" + each.spelling().substring(1)))))
              .toList(),
          nodes.stream().map(this::reactionRow).toList());
    }
  }

  private List<Text> reactionRow(Node node) {
    return Stream.concat(
            Stream.of(Text.of(node.name())),
            REACTIONS.stream()
                .map(
                    each ->
                        reaction(node, each)
                            .map(
                                value ->
                                    value.isZero() ? Text.EMPTY : cell(value, Magnitude.of(each)))
                            .orElseGet(() -> MethodPage.text("undetermined"))))
        .toList();
  }

  /** The loads are added up from the file, and owe nothing to the solution. */
  void check() {
    List<Node> nodes = evaluator.frame().groundedNodes();
    if (nodes.isEmpty()
        || unlessOpen(() -> Resultant.of(response, evaluator, nodes.get(0))).isEmpty()) {
      return;
    }
    Node pole = nodes.get(0);
    Resultant loads = Resultant.of(page.request.loading(), evaluator, pole);
    List<List<Scalar>> terms =
        Stream.of(loads.force().x(), loads.force().y(), loads.moment())
            .<List<Scalar>>map(first -> new ArrayList<>(List.of(first)))
            .toList();
    for (Node node : nodes) {
      Vec force = new Vec(response.at(node, Quantity.RX), response.at(node, Quantity.RY));
      Vec arm = evaluator.position(node).minus(evaluator.position(pole));
      terms.get(0).add(force.x());
      terms.get(1).add(force.y());
      terms.get(2).add(response.at(node, Quantity.RM));
      terms.get(2).add(arm.cross(force));
    }
    if (terms.stream().flatMap(List::stream).allMatch(Scalar::isZero)) {
      return;
    }
    page.heading("check");
    page.say(evaluator.field().isExact() ? "check.numbers" : "check.rule");
    List<Text> remarks =
        List.of(
            MethodPage.text("check.along", Expr.name("x")),
            MethodPage.text("check.along", Expr.name("y")),
            MethodPage.text("check.about", pole.name()));
    IntStream.range(0, 3).forEach(i -> balance(remarks.get(i), terms.get(i)));
  }

  private void balance(Text remark, List<Scalar> all) {
    List<Scalar> terms =
        all.size() <= MOST_LINES
            ? all
            : List.of(all.get(0), all.stream().skip(1).reduce(Scalar::plus).orElseThrow());
    Expr sum =
        Terms.sum(terms.stream().<Expr>map(term -> new Expr.Decimal(term.doubleValue())).toList());
    Scalar rest = terms.stream().reduce(Scalar::plus).orElseThrow();
    if (!Terms.isZero(sum)) {
      page.sheet.equation(
          remark, sum, rest.isZero() ? Expr.of(0) : new Expr.Decimal(rest.doubleValue()));
    }
  }
}
