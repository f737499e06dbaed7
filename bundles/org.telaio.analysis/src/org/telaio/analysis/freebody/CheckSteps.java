package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Puts the results into equations that were not used to find them. Each sum is really added up. */
final class CheckSteps {
  private final Blackboard board;
  private final Evaluator evaluator;
  private final Worksheet.Builder sheet;

  private CheckSteps(Blackboard board, Worksheet.Builder sheet) {
    this.board = board;
    this.evaluator = board.evaluator;
    this.sheet = sheet;
  }

  /**
   * An unused equation of the whole, and one of some joints. Long formulas are checked in numbers.
   */
  static void write(
      Blackboard board, Worksheet.Builder sheet, List<Deduction> steps, Predicate<Node> joints) {
    CheckSteps own = new CheckSteps(board, sheet);
    Optional<Cardinal> unused = own.unusedEquation(steps);
    Optional<Node> joint = own.busiestJoint(joints);
    if (unused.isEmpty() && joint.isEmpty()) {
      return;
    }
    boolean inNumbers =
        board.evaluator.field().isExact()
            && own.values(joint).anyMatch(value -> hasSum(value.toExpr()));
    CheckSteps writer =
        inNumbers ? new CheckSteps(new Blackboard(board.frame.inNumbers(), ""), sheet) : own;
    sheet.heading(Glossary.text(inNumbers ? "check.numbers" : "check"));
    unused.ifPresent(writer::ofWhole);
    joint.ifPresent(writer::joint);
  }

  /** The cardinal equations of the whole, with reactions that some other method has found. */
  static void ofReactions(
      Worksheet.Builder sheet,
      Evaluator evaluator,
      Loading loading,
      BiFunction<Node, Quantity, Scalar> reactions) {
    List<Node> grounded = evaluator.frame().groundedNodes();
    List<Wrench> acting = new ArrayList<>();
    for (Node node : grounded) {
      Vec force = new Vec(reactions.apply(node, Quantity.RX), reactions.apply(node, Quantity.RY));
      acting.add(new Wrench(evaluator.position(node), force, reactions.apply(node, Quantity.RM)));
    }
    boolean inNumbers =
        evaluator.field().isExact()
            && acting.stream()
                .flatMap(each -> Stream.of(each.force().x(), each.force().y(), each.couple()))
                .anyMatch(value -> hasSum(value.toExpr()));
    Evaluator own = inNumbers ? new Evaluator(evaluator.frame(), Field.doubles()) : evaluator;
    acting.replaceAll(reaction -> inNumbers ? reaction.rough() : reaction);
    GivenForce.of(loading, own).forEach(load -> acting.add(load.located(own).wrench()));
    Stream.concat(grounded.stream(), own.frame().nodes().stream())
        .findFirst()
        .ifPresent(
            pole ->
                cardinal(
                    sheet,
                    Glossary.text(inNumbers ? "check.whole.numbers" : "body.whole"),
                    pole,
                    own,
                    acting));
  }

  private Stream<Scalar> values(Optional<Node> joint) {
    return Stream.concat(
        whole().crossing().stream().map(board.frame::value),
        joint.stream().flatMap(this::actionsAt));
  }

  private static boolean hasSum(Expr e) {
    boolean root = e instanceof Expr.Call call && call.function().equals("sqrt");
    return e instanceof Expr.Sum || !root && e.children().stream().anyMatch(CheckSteps::hasSum);
  }

  private Isolation whole() {
    BitSet all = new BitSet();
    all.set(0, board.assemblage.pieces());
    return Isolation.of(all, board.assemblage, true);
  }

  /** That which tests most reactions. */
  private Optional<Cardinal> unusedEquation(List<Deduction> steps) {
    Isolation whole = whole();
    List<Cardinal> used =
        steps.stream()
            .flatMap(step -> step.equations().stream())
            .filter(each -> each.body().whole())
            .toList();
    return Stream.concat(
            Stream.of(Cardinal.Kind.Y, Cardinal.Kind.X)
                .map(axis -> Cardinal.along(whole, axis, evaluator.field().deciding())),
            evaluator.frame().nodes().stream()
                .map(node -> Cardinal.about(whole, node, evaluator.deciding())))
        .filter(equation -> used.stream().noneMatch(equation::isLike) && tested(equation) > 0)
        .min(Comparator.comparingLong(equation -> -tested(equation)));
  }

  private long tested(Cardinal equation) {
    return equation.unknowns().stream().filter(each -> !board.frame.value(each).isZero()).count();
  }

  /** The equation may have been chosen in another field. */
  private void ofWhole(Cardinal chosen) {
    Isolation whole = whole();
    Cardinal equation =
        chosen
            .node()
            .map(pole -> Cardinal.about(whole, pole, evaluator))
            .orElseGet(() -> Cardinal.along(whole, chosen.kind(), evaluator.field()));
    List<Wrench> acting =
        Stream.concat(
                whole.crossing().stream().map(each -> board.acting(each, whole)),
                board.loads.stream().map(GivenForce::wrench))
            .toList();
    write(sheet, Glossary.text("check.unused"), board.glossary.sum(equation), equation, acting);
  }

  /** Writes nothing, and gives false, if no force has a term. */
  private static boolean write(
      Worksheet.Builder sheet, Text remark, Expr name, Cardinal equation, List<Wrench> acting) {
    Summands terms = new Summands();
    acting.forEach(wrench -> Blackboard.add(terms, equation, wrench));
    if (terms.count() > 0) {
      Scalar sum = acting.stream().map(equation::of).reduce(Scalar::plus).orElseThrow();
      sheet.equation(remark, name, terms.sum(), sum.simplified().toExpr());
    }
    return terms.count() > 0;
  }

  /** The forces along x and y, and the moments about a node. The first line names the body. */
  private static void cardinal(
      Worksheet.Builder sheet, Text body, Node pole, Evaluator evaluator, List<Wrench> acting) {
    Isolation any = new Isolation(new BitSet(), List.of(), true);
    Glossary glossary = new Glossary(evaluator.frame(), List.of(), "");
    Text remark = body;
    for (Cardinal equation :
        List.of(
            Cardinal.along(any, Cardinal.Kind.X, evaluator.field()),
            Cardinal.along(any, Cardinal.Kind.Y, evaluator.field()),
            Cardinal.about(any, pole, evaluator))) {
      remark = write(sheet, remark, glossary.sum(equation), equation, acting) ? Text.EMPTY : remark;
    }
  }

  /** The busiest joint, with the actions at its members' ends. None if no two members meet. */
  private Optional<Node> busiestJoint(Predicate<Node> among) {
    Frame frame = evaluator.frame();
    return frame.nodes().stream()
        .filter(among)
        .filter(
            node ->
                frame.membersAt(node).size() > 1
                    && frame.membersAt(node).stream().noneMatch(member -> isLoadedAt(member, node)))
        .filter(node -> activity(node) > 0)
        .min(Comparator.comparingLong(node -> -activity(node)));
  }

  /** A force at the very end of a member is not in its laws. */
  private boolean isLoadedAt(Member member, Node node) {
    return board.frame.loadsOn(member).stream()
        .anyMatch(
            load ->
                !load.isSpread() && load.range(evaluator).get(0).compareTo(end(member, node)) == 0);
  }

  private Scalar end(Member member, Node node) {
    return member.start().index() == node.index()
        ? evaluator.field().zero()
        : evaluator.axis(member).extent();
  }

  private Scalar action(Member member, Node node, Quantity action) {
    return board.frame.atParameter(member, action, end(member, node)).simplified();
  }

  private Stream<Scalar> actionsAt(Node node) {
    return evaluator.frame().membersAt(node).stream()
        .flatMap(member -> CutSteps.ACTIONS.stream().map(action -> action(member, node, action)));
  }

  private long activity(Node node) {
    return actionsAt(node).filter(value -> !value.isZero()).count();
  }

  private void joint(Node node) {
    Field field = evaluator.field();
    Vec at = evaluator.position(node);
    List<Member> members = evaluator.frame().membersAt(node);
    BodyPicture picture = new BodyPicture(board);
    picture.node(node);
    List<Wrench> acting = new ArrayList<>();
    for (Member member : members) {
      boolean atStart = member.start().index() == node.index();
      Axis axis = evaluator.axis(member);
      Scalar cut = picture.stub(member, atStart, members);
      Scalar sense = field.of(atStart ? 1 : -1);
      for (Quantity action : CutSteps.ACTIONS) {
        Scalar value = action(member, node, action);
        Vec outwards = axis.tangentAt(cut).times(sense);
        picture.actual(
            CutSide.face(action, axis.pointAt(cut), outwards, atStart),
            value,
            outwards,
            Overlay.Cause.INTERNAL);
        acting.add(
            CutSide.face(action, at, axis.tangentAt(end(member, node)).times(sense), atStart)
                .times(value));
      }
    }
    Vec x = Wrench.unitX(field);
    for (Quantity reaction : List.of(Quantity.RX, Quantity.RY, Quantity.RM)) {
      Wrench unit =
          reaction == Quantity.RM
              ? Wrench.ofCouple(at, field.one())
              : Wrench.ofForce(at, reaction == Quantity.RX ? x : x.normal());
      Scalar value = board.frame.at(node, reaction);
      picture.actual(unit, value, picture.freeSide(node), Overlay.Cause.REACTION);
      acting.add(unit.times(value));
    }
    GivenForce.of(board.frame.loading, evaluator).stream()
        .filter(load -> load.load().atNode().filter(own -> own.index() == node.index()).isPresent())
        .forEach(load -> acting.add(load.wrench()));
    Text name = Glossary.text("body.joint", node.name());
    sheet.add(picture.keeping(load -> load.atNode().isPresent()).figure(name));
    cardinal(sheet, name, node, evaluator, acting);
  }
}
