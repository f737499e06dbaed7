package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.solution.JointMotion;

/** The table of moment distribution, or the reason why there is none. */
final class CrossSteps {
  static final int MOST_COLUMNS = 16;

  private final MethodPage page;
  private final FrameStages stages;
  private final List<Integer> joints;
  private final List<EndAction> moments;

  CrossSteps(MethodPage page, FrameStages stages, List<EndAction> actions) {
    this.page = page;
    this.stages = stages;
    this.joints =
        IntStream.range(0, stages.count()).filter(stages::isPlainRotation).boxed().toList();
    this.moments =
        actions.stream()
            .filter(action -> action.magnitude() == Magnitude.MOMENT)
            .sorted(Comparator.comparingInt(action -> action.node().index()))
            .toList();
  }

  void write() {
    page.heading("cross");
    // A translation that bends nothing, as along a straight beam, does not disturb the moments.
    List<Text> sways =
        IntStream.range(0, stages.count())
            .filter(j -> !joints.contains(j))
            .filter(j -> moments.stream().anyMatch(moment -> !moment.perUnit(j).isZero()))
            .mapToObj(j -> Text.of(stages.unknown(j).query()))
            .toList();
    if (!sways.isEmpty()) {
      page.say(stretches() ? "cross.stretches" : "cross.sways", MethodPage.listed(sways));
    } else if (!joints.stream().allMatch(j -> BalanceSteps.isInActions(stages, moments, j))) {
      page.say("cross.rigid");
    } else if (joints.stream().allMatch(j -> stages.stage(0).along()[j].signum() == 0)) {
      page.say("cross.balanced");
    } else if (moments.size() > MOST_COLUMNS) {
      page.say("cross.wide", MOST_COLUMNS);
    } else {
      table(new MomentDistribution(stages, moments, joints));
    }
  }

  private boolean stretches() {
    return stages.evaluator().frame().members().stream()
        .filter(member -> member.bend().isEmpty())
        .anyMatch(
            member ->
                IntStream.rangeClosed(1, stages.count())
                    .anyMatch(stage -> !stages.motion(member, stage).stretch().isZero()));
  }

  private void table(MomentDistribution cross) {
    List<Text> sentences = new ArrayList<>(List.of(MethodPage.text("cross.rule")));
    for (int j : joints) {
      Scalar couple = BalanceSteps.rest(stages, moments, j, 0).negate();
      if (!couple.isZero()) {
        sentences.add(
            MethodPage.text(
                "cross.couple",
                stages.unknown(j).node().name(),
                new Expr.Decimal(couple.doubleValue())));
      }
    }
    if (stages.evaluator().field().isExact()) {
      sentences.add(MethodPage.text("cross.numbers"));
    }
    page.paragraph(sentences);
    List<List<Text>> rows = new ArrayList<>();
    rows.add(row(MethodPage.text("cross.share"), a -> factor(a, j -> Math.abs(cross.share(a, j)))));
    rows.add(row(MethodPage.text("cross.carry"), a -> factor(a, j -> carryOver(a, j))));
    rows.add(row(MethodPage.text("locked"), a -> entry(cross.moment(cross.locked()[a]))));
    for (MomentDistribution.Round round : cross.rounds()) {
      JointMotion joint = stages.unknown(round.unknown());
      Text label =
          MethodPage.text(
              "cross.release",
              joint
                  .member()
                  .map(member -> MethodPage.text("end.of", member.name(), joint.node().name()))
                  .orElseGet(() -> Text.of(joint.node().name())));
      rows.add(row(label, a -> entry(cross.moment(round.added()[a]))));
    }
    rows.add(row(MethodPage.text("cross.sum"), a -> number(cross.moment(cross.sums()[a]))));
    rows.add(
        row(
            MethodPage.text("cross.exact"),
            a -> number(cross.moment(cross.rounded(moments.get(a).solved())))));
    rows.removeIf(row -> row.stream().skip(1).allMatch(Text.EMPTY::equals));
    page.table(
        MethodPage.text("cross.table"), row(Text.EMPTY, a -> Text.of(moments.get(a).name())), rows);
    if (!cross.isBalanced()) {
      page.say("cross.slow", cross.rounds().size());
    }
  }

  private List<Text> row(Text label, IntFunction<Text> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, moments.size()).mapToObj(cell))
        .toList();
  }

  /** A spring between two joints has a factor at each. */
  private Text factor(int action, ToDoubleFunction<Integer> atJoint) {
    return MethodPage.joined(
        joints.stream()
            .filter(j -> !moments.get(action).weights().get(j).isZero())
            .map(j -> entry(Math.round(1e4 * atJoint.applyAsDouble(j)) / 1e4))
            .filter(cell -> !cell.equals(Text.EMPTY))
            .toList(),
        "; ");
  }

  private double carryOver(int action, int joint) {
    EndAction near = moments.get(action);
    return near.member().isEmpty() || near.perUnit(joint).isZero()
        ? 0
        : moments.stream()
            .filter(far -> far != near && far.member().equals(near.member()))
            .mapToDouble(
                far -> far.perUnit(joint).doubleValue() / near.perUnit(joint).doubleValue())
            .sum();
  }

  private static Text entry(double value) {
    return value == 0 ? Text.EMPTY : number(value);
  }

  private static Text number(double value) {
    return Text.of(new Expr.Decimal(value));
  }
}
