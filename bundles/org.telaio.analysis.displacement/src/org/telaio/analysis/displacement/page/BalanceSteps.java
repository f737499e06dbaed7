package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The equations of equilibrium: first in the end actions, then in the unknowns. */
final class BalanceSteps {
  private static final int MOST_JOINTS_DRAWN = 3;

  private final MethodPage page;
  private final FrameStages stages;
  private final List<EndAction> actions;
  private final Field field;

  BalanceSteps(MethodPage page, FrameStages stages, List<EndAction> actions) {
    this.page = page;
    this.stages = stages;
    this.actions = actions;
    this.field = stages.evaluator().field();
  }

  void write() {
    page.heading("equilibrium");
    List<Integer> all = IntStream.range(0, stages.count()).boxed().toList();
    List<Integer> stated = all.stream().filter(this::isInActions).toList();
    List<Text> sentences = new ArrayList<>();
    if (stated.stream().anyMatch(stages::isPlainRotation)) {
      sentences.add(MethodPage.text("equilibrium.joints"));
    }
    if (!stated.stream().allMatch(stages::isPlainRotation)) {
      boolean moments = actions.stream().anyMatch(EndAction::isEndMoment);
      sentences.add(MethodPage.text(moments ? "equilibrium.work" : "equilibrium.forces"));
    }
    page.paragraph(sentences);
    page.sheet.working(() -> drawJoints(stated));
    for (int i : stated) {
      page.sheet.equation(subject(i), inActions(i), Expr.of(0));
    }
    page.say(stated.size() == all.size() ? "equilibrium.put" : "equilibrium.restraints");
    for (int i : all) {
      Expr side = inUnknowns(i, stated.contains(i));
      if (!Terms.isZero(side)) {
        page.sheet.equation(subject(i), side, Expr.of(0));
      }
    }
  }

  private Text subject(int unknown) {
    JointMotion motion = stages.unknown(unknown);
    if (!stages.isPlainRotation(unknown)) {
      return MethodPage.text("subject.motion", page.letters.unknown(unknown));
    }
    return motion
        .member()
        .map(member -> MethodPage.text("subject.end", member.name(), motion.node().name()))
        .orElseGet(() -> MethodPage.text("subject.joint", motion.node().name()));
  }

  /** What the actions leave unexplained of a restraint's force in one stage. */
  static Scalar rest(FrameStages stages, List<EndAction> actions, int unknown, int stage) {
    return actions.stream()
        .map(action -> action.weights().get(unknown).times(action.values().get(stage)))
        .reduce(stages.stage(stage).along()[unknown], Scalar::minus)
        .simplified();
  }

  /** Not so where rigid parts leave open a moment that the equation needs. */
  static boolean isInActions(FrameStages stages, List<EndAction> actions, int unknown) {
    return actions.stream().anyMatch(action -> !action.weights().get(unknown).isZero())
        && IntStream.rangeClosed(1, stages.count())
            .allMatch(stage -> rest(stages, actions, unknown, stage).isZero());
  }

  private boolean isInActions(int unknown) {
    return isInActions(stages, actions, unknown);
  }

  /** A member's two end moments share a factor when its chord turns. */
  private Expr inActions(int unknown) {
    List<List<EndAction>> groups = new ArrayList<>();
    for (EndAction action : actions) {
      Scalar weight = action.weights().get(unknown);
      if (weight.isZero()) {
        continue;
      }
      EndAction last = groups.isEmpty() ? action : groups.get(groups.size() - 1).get(0);
      if (last != action
          && last.isEndMoment()
          && action.isEndMoment()
          && last.member().equals(action.member())
          && last.weights().get(unknown).minus(weight).isZero()) {
        groups.get(groups.size() - 1).add(action);
      } else {
        groups.add(new ArrayList<>(List.of(action)));
      }
    }
    List<Expr> terms = new ArrayList<>();
    for (List<EndAction> group : groups) {
      terms.add(
          scaled(
              group.get(0).weights().get(unknown),
              Terms.sum(group.stream().map(EndAction::name).toList())));
    }
    terms.add(rest(stages, actions, unknown, 0).toExpr());
    return Terms.sum(terms);
  }

  /** In numbers, a division by the length 3 reads better than the factor 0.333333. */
  private Expr scaled(Scalar weight, Expr actionNames) {
    Expr inverse = field.one().over(weight.times(weight.signum())).toExpr();
    if (!field.isExact()
        && Math.abs(weight.doubleValue()) < 1
        && Printer.UNICODE.print(inverse).length()
            < Printer.UNICODE.print(weight.times(weight.signum()).toExpr()).length()) {
      Expr size = actionNames.over(inverse);
      return weight.signum() < 0 ? Terms.negate(size) : size;
    }
    return Terms.scaled(weight.toExpr(), actionNames);
  }

  private Expr inUnknowns(int unknown, boolean byMember) {
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < stages.count(); j++) {
      Scalar whole = stages.stage(j + 1).along()[unknown];
      Expr coefficient =
          byMember && field.isExact() && !whole.isZero() ? shares(unknown, j) : whole.toExpr();
      terms.add(MethodPage.term(coefficient, page.letters.unknown(j)));
    }
    terms.add(stages.stage(0).along()[unknown].toExpr());
    return Terms.sum(terms);
  }

  /** A stiffness as the sum of its members' shares, with like ones added up. */
  private Expr shares(int unknown, int unit) {
    List<Scalar> shares = new ArrayList<>();
    for (EndAction action : actions) {
      Scalar share = action.weights().get(unknown).times(action.perUnit(unit)).simplified();
      if (!share.isZero()) {
        IntStream.range(0, shares.size())
            .filter(k -> shares.get(k).over(share).simplified().asRational().isPresent())
            .findFirst()
            .ifPresentOrElse(
                k -> shares.set(k, shares.get(k).plus(share)), () -> shares.add(share));
      }
    }
    Expr apart = Terms.sum(shares.stream().map(Scalar::toExpr).toList());
    Expr together = stages.stage(unit + 1).along()[unknown].toExpr();
    return 2 * Legibility.length(together) < Legibility.length(apart) ? together : apart;
  }

  private void drawJoints(List<Integer> stated) {
    List<Integer> joints =
        stated.stream()
            .filter(stages::isPlainRotation)
            .filter(i -> stages.unknown(i).member().isEmpty())
            .filter(
                i -> meeting(i).size() > 1 && meeting(i).stream().allMatch(EndAction::isEndMoment))
            .toList();
    if (joints.size() <= MOST_JOINTS_DRAWN) {
      joints.forEach(this::drawJoint);
    }
  }

  private List<EndAction> meeting(int unknown) {
    return actions.stream().filter(action -> !action.weights().get(unknown).isZero()).toList();
  }

  /** The members answer the joint's anticlockwise moments with clockwise ones. */
  private void drawJoint(int unknown) {
    Evaluator evaluator = stages.evaluator();
    Node node = stages.unknown(unknown).node();
    List<Overlay> overlays = new ArrayList<>();
    List<Overlay.Portion> stubs = new ArrayList<>();
    Scalar stub =
        evaluator.frame().membersAt(node).stream()
            .map(member -> evaluator.axis(member).extent())
            .min(Scalar::compareTo)
            .orElseThrow()
            .over(4);
    for (EndAction action : meeting(unknown)) {
      Member member = action.member().orElseThrow();
      Axis axis = evaluator.axis(member);
      boolean atStart = member.start().index() == node.index();
      Scalar cut = atStart ? stub : axis.extent().minus(stub);
      stubs.add(
          new Overlay.Portion(member, atStart ? field.zero() : cut, atStart ? cut : axis.extent()));
      overlays.add(
          new Overlay.Couple(
              axis.pointAt(cut),
              UnknownSteps.inwards(member, node, evaluator),
              false,
              Text.of(action.name()),
              Overlay.Cause.INTERNAL));
    }
    Scalar applied = rest(stages, actions, unknown, 0).negate();
    if (!applied.isZero()) {
      overlays.add(
          new Overlay.Couple(
              evaluator.position(node),
              UnknownSteps.side(stages.unknown(unknown), evaluator),
              applied.signum() > 0,
              Text.of(applied.times(applied.signum())),
              Overlay.Cause.LOAD));
    }
    overlays.add(new Overlay.FreeBody(List.of(node), stubs));
    page.figure(MethodPage.text("joint.figure", node.name()), evaluator.frame(), overlays);
  }
}
