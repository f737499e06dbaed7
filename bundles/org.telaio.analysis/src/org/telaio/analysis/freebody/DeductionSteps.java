package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** Writes the free bodies of an itinerary, their equations, and what these give. */
final class DeductionSteps {
  /** So many figures stand in a row, above their equations. */
  private static final int JOINTS_IN_ROW = 3;

  private static final int PARTS_IN_ROW = 2;

  /** A sentence names this many unknowns, and counts more. */
  private static final int MOST_NAMED = 4;

  private final Blackboard board;
  private final Worksheet.Builder sheet;
  private final List<Deduction> steps;
  private final List<Cardinal> equations;
  private final Set<Isolation> drawn = new HashSet<>();
  private final Set<String> explained = new HashSet<>();

  DeductionSteps(Blackboard board, Worksheet.Builder sheet, List<Deduction> steps) {
    this.board = board;
    this.sheet = sheet;
    this.steps = steps;
    this.equations = steps.stream().flatMap(step -> step.equations().stream()).toList();
  }

  /** One sentence on the senses of the unknowns, and on what stands in for loads and links. */
  Text conventions() {
    List<Interaction> present =
        equations.stream().flatMap(each -> each.unknowns().stream()).distinct().toList();
    List<Member> links =
        present.stream()
            .filter(each -> each.kind() == Interaction.Kind.LINK)
            .map(each -> each.member().orElseThrow())
            .toList();
    List<Object> parts = new ArrayList<>(List.of(Glossary.text("senses")));
    if (board.loads.stream().anyMatch(GivenForce::isSpread)) {
      parts.addAll(List.of(" ", Glossary.text("resultants")));
    }
    if (!links.isEmpty() && !board.assemblage.beams().isEmpty()) {
      parts.addAll(
          List.of(" ", Glossary.MESSAGES.counted("links", links.size(), Glossary.names(links))));
    }
    if (present.stream().anyMatch(each -> each.kind() == Interaction.Kind.SPRING)) {
      parts.addAll(List.of(" ", Glossary.text("springs")));
    }
    return Text.of(parts.toArray());
  }

  /** A truss's page says where it leaves the method that was asked for. */
  void write(boolean bySections) {
    List<Blackboard.Slope> undefined = new ArrayList<>(board.nameSlopes(equations));
    Optional<Isolation> last = Optional.empty();
    for (int i = 0; i < steps.size(); i++) {
      Deduction step = steps.get(i);
      if (step.isSingle()
          && board.assemblage.beams().isEmpty()
          && !step.body().whole()
          && !step.body().isJoint()) {
        once(bySections ? "section.ritter" : "section.instead");
      } else if (!step.isSingle()) {
        sheet.sentence(whyTogether(step));
      }
      if (step.equations().stream().map(Cardinal::body).anyMatch(body -> !drawn.contains(body))) {
        drawFrom(i);
        define(undefined);
      }
      if (step.isSingle()) {
        single(step, last.filter(step.body()::equals).isEmpty());
      } else {
        together(step);
      }
      last = Optional.of(step.body()).filter(body -> step.isSingle());
    }
  }

  /** Takes out the slopes that the bodies drawn so far need, and writes them. */
  private void define(List<Blackboard.Slope> undefined) {
    List<Member> cut =
        Blackboard.projected(
                equations.stream().filter(each -> drawn.contains(each.body())).toList())
            .map(each -> each.member().orElseThrow())
            .toList();
    for (Blackboard.Slope slope : List.copyOf(undefined)) {
      if (!Collections.disjoint(slope.links(), cut)) {
        undefined.remove(slope);
        sheet.equation(
            Glossary.text("slope", Glossary.names(slope.links())),
            Expr.call("tan", slope.angle()),
            slope.tangent().toExpr());
      }
    }
  }

  /** One row of figures. Joints have rows of their own, and so has a whole truss. */
  private void drawFrom(int first) {
    Function<Deduction, List<Boolean>> sort =
        step ->
            List.of(
                step.isSingle(),
                step.body().isJoint(),
                step.body().whole() && board.assemblage.beams().isEmpty());
    int count = 0;
    for (Deduction step : steps.subList(first, steps.size())) {
      if (count >= (step.body().isJoint() ? JOINTS_IN_ROW : PARTS_IN_ROW)
          || !sort.apply(step).equals(sort.apply(steps.get(first)))) {
        return;
      }
      for (Cardinal equation : step.equations()) {
        if (drawn.add(equation.body())) {
          sheet.add(figure(equation.body()));
          count++;
        }
      }
    }
  }

  private Step figure(Isolation body) {
    List<Interaction> foundHere =
        steps.stream()
            .filter(step -> step.equations().stream().anyMatch(each -> each.body() == body))
            .flatMap(step -> step.found().stream())
            .toList();
    BodyPicture picture =
        new BodyPicture(board)
            .of(
                body,
                each ->
                    each.kind() != Interaction.Kind.LINK
                        || foundHere.contains(each)
                        || !board.frame.value(each).isZero())
            .withResultants(body);
    for (Cardinal equation : equations) {
      if (equation.body() == body
          && equation.kind() == Cardinal.Kind.MOMENT
          && !isDrawnNode(equation)) {
        picture.mark(
            new Overlay.Spot(
                equation.in(board.evaluator.field()).vector(),
                Text.of(board.glossary.pole(equation))));
        for (Interaction avoided : equation.avoided()) {
          Wrench line = avoided.unit(board.evaluator.field());
          picture.mark(new Overlay.Line(line.at(), line.force()));
        }
      }
    }
    return picture.figure(board.name(body));
  }

  private boolean isDrawnNode(Cardinal equation) {
    List<Member> members = equation.body().members(board.assemblage);
    return equation
        .node()
        .filter(
            node ->
                equation.body().pieces().get(node.index())
                    || board.evaluator.frame().membersAt(node).stream().anyMatch(members::contains))
        .isPresent();
  }

  private void single(Deduction step, boolean newBody) {
    Cardinal equation = step.equations().get(0);
    Interaction unknown = step.found().get(0);
    Text remark = remark(equation, newBody);
    Summands terms = board.inSymbols(equation, step.found());
    Expr symbol = board.glossary.symbol(unknown);
    if (Summands.Signed.of(terms.sum()).size().equals(symbol)) {
      sheet.result(
          board.glossary.magnitude(unknown.magnitude()),
          remark,
          board.glossary.sum(equation),
          terms.sum(),
          Expr.of(0));
    } else {
      sheet.equation(remark, board.glossary.sum(equation), terms.sum(), Expr.of(0));
      result(unknown);
    }
  }

  private void once(String key) {
    if (explained.add(key)) {
      sheet.sentence(Glossary.text(key));
    }
  }

  private Text whyTogether(Deduction step) {
    return step.found().size() <= MOST_NAMED
        ? Glossary.text(
            "together.few",
            step.found().size(),
            Glossary.all(step.found().stream().map(board.glossary::symbol).toList()))
        : Glossary.text(
            board.assemblage.beams().isEmpty() ? "together.joints" : "together.bodies",
            step.found().size());
  }

  private void together(Deduction step) {
    Optional<Isolation> last = Optional.empty();
    for (Cardinal equation : step.equations()) {
      sheet.equation(
          remark(equation, last.filter(equation.body()::equals).isEmpty()),
          board.glossary.sum(equation),
          board.inSymbols(equation, step.found()).sum(),
          Expr.of(0));
      last = Optional.of(equation.body());
    }
    step.found().forEach(this::result);
  }

  private void result(Interaction unknown) {
    sheet.result(
        board.glossary.magnitude(unknown.magnitude()),
        board.glossary.symbol(unknown),
        board.frame.value(unknown).toExpr());
  }

  private Text remark(Cardinal equation, boolean named) {
    Text body = named ? board.name(equation.body()) : Text.EMPTY;
    Text choice = construction(equation);
    return Text.of(body, body.runs().isEmpty() || choice.runs().isEmpty() ? "" : "; ", choice);
  }

  /** How an oblique direction, or a pole that is no node, was chosen; else nothing. */
  private Text construction(Cardinal equation) {
    List<Expr> avoided = equation.avoided().stream().map(board.glossary::symbol).toList();
    Vec at = equation.vector().map(board.evaluator.field()::from);
    return switch (avoided.size()) {
      case 0 -> Text.EMPTY;
      case 1 -> Glossary.text("across", Expr.name("n"), avoided.get(0));
      default ->
          Glossary.text(
              "pole",
              board.glossary.pole(equation),
              avoided.get(0),
              avoided.get(1),
              new Expr.Sequence(List.of(at.x().toExpr(), at.y().toExpr()), true));
    };
  }

  /**
   * The same equations as one table, with no figure, and none that only says that a force is zero.
   */
  Step.Table table(Text title) {
    List<List<Text>> rows = new ArrayList<>();
    boolean inner = false;
    for (Deduction step : steps) {
      for (Cardinal equation : step.equations()) {
        Summands terms = board.inSymbols(equation, step.found());
        if (terms.count() > 1 || !step.isSingle()) {
          boolean ends = equation == step.equations().get(step.equations().size() - 1);
          rows.add(
              List.of(
                  remark(equation, true),
                  Text.of(board.glossary.sum(equation), " = ", terms.sum(), " = ", Expr.of(0)),
                  ends
                      ? Glossary.all(step.found().stream().map(this::stated).toList())
                      : Glossary.text("brief.next")));
          inner |= step.found().stream().anyMatch(each -> each.kind() == Interaction.Kind.RELEASE);
        }
      }
    }
    return new Step.Table(
        inner ? Glossary.text("brief.inner", title) : title,
        Stream.of("brief.body", "brief.equation", "brief.gives").map(Glossary::text).toList(),
        rows);
  }

  private Text stated(Interaction unknown) {
    return Text.of(board.glossary.symbol(unknown), " = ", board.frame.value(unknown));
  }
}
