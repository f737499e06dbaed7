package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.RowSpace;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.analysis.displacement.solution.UnknownChoice;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.Freedoms;

/** Says what the unknowns are, and why no more are needed. */
final class UnknownSteps {
  private static final int MOST_SWAYS_DRAWN = 3;

  private final MethodPage page;
  private final FrameStages stages;
  private final List<HeldMember> members;
  private final HingedScheme scheme;

  UnknownSteps(MethodPage page, FrameStages stages, List<HeldMember> members) {
    this.page = page;
    this.stages = stages;
    this.members = members;
    this.scheme = new HingedScheme(stages.method().freedoms());
  }

  void write() {
    page.heading("unknowns");
    List<Text> sentences = new ArrayList<>();
    List<Integer> sways = sways();
    List<Member> stretching = stretching();
    boolean hinged =
        stretching.isEmpty()
            && stages.count() > 0
            && !members.stream().map(HeldMember::member).allMatch(scheme::isOverhang);
    if (hinged) {
      boolean slides = members.stream().anyMatch(m -> m.swings() && !scheme.isOverhang(m.member()));
      Text apart =
          Text.of(
              slides ? MethodPage.text("scheme.apart") : Text.EMPTY,
              stages.method().choice().held().isEmpty()
                  ? Text.EMPTY
                  : MethodPage.text("scheme.held"));
      sentences.add(
          sways.isEmpty()
              ? MethodPage.text("scheme.fixed", apart)
              : MethodPage.counted("scheme.sways", sways.size(), apart));
    } else if (!stretching.isEmpty()) {
      sentences.add(
          MethodPage.counted(
              "stretching", stretching.size(), MethodPage.names(stretching.stream())));
    }
    condensed(sentences);
    sentences.addAll(listing(page, stages.method().choice()));
    page.paragraph(sentences);
    if (hinged) {
      drawScheme(sways);
    }
    drawUnknowns(page, stages.method().choice());
  }

  /** Unknowns whose translations of the joints are independent. */
  private List<Integer> sways() {
    Freedoms freedoms = stages.method().freedoms();
    RowSpace found = new RowSpace();
    return IntStream.range(0, stages.count())
        .boxed()
        .sorted(Comparator.comparing(j -> stages.unknown(j).isRotation()))
        .filter(
            j ->
                found.add(
                    SparseVectors.part(
                        stages.onJoints(j), dof -> freedoms.place(dof).component() < 2)))
        .toList();
  }

  private List<Member> stretching() {
    return members.stream()
        .map(HeldMember::member)
        .filter(member -> !scheme.isOverhang(member))
        .filter(
            member ->
                member.bend().isPresent()
                    || IntStream.rangeClosed(1, stages.count())
                        .anyMatch(stage -> !stages.motion(member, stage).stretch().isZero()))
        .toList();
  }

  private void condensed(List<Text> sentences) {
    for (HeldMember.Ends ends : List.of(HeldMember.Ends.PINNED, HeldMember.Ends.SLIDING)) {
      List<Text> places =
          members.stream()
              .filter(held -> held.ends() == ends)
              .map(held -> MethodPage.text("end.of", held.member().name(), held.far().name()))
              .toList();
      if (!places.isEmpty()) {
        sentences.add(
            MethodPage.counted("condensed." + ends, places.size(), MethodPage.listed(places)));
      }
    }
    for (boolean overhangs : List.of(true, false)) {
      List<Member> carried =
          members.stream()
              .filter(held -> held.ends() == HeldMember.Ends.CARRIED)
              .map(HeldMember::member)
              .filter(member -> scheme.isOverhang(member) == overhangs)
              .toList();
      if (!carried.isEmpty()) {
        sentences.add(
            MethodPage.counted(
                overhangs ? "overhang" : "carried",
                carried.size(),
                MethodPage.names(carried.stream())));
      }
    }
  }

  /** The sentences that name the unknowns. */
  static List<Text> listing(MethodPage page, UnknownChoice choice) {
    List<Text> sentences = new ArrayList<>();
    if (!choice.held().isEmpty()) {
      sentences.add(
          MethodPage.text(
              "held",
              MethodPage.listed(
                  choice.held().stream()
                      .map(motion -> Text.of(motion.query(), " = ", Expr.of(0)))
                      .toList())));
    }
    List<Text> unknowns =
        IntStream.range(0, choice.unknowns().size())
            .mapToObj(
                i -> Text.of(page.letters.unknown(i), " = ", choice.unknowns().get(i).query()))
            .toList();
    sentences.add(
        unknowns.isEmpty()
            ? MethodPage.text("unknowns.none")
            : MethodPage.counted("unknowns", unknowns.size(), MethodPage.listed(unknowns)));
    return sentences;
  }

  private void drawScheme(List<Integer> sways) {
    Frame frame = scheme.frame();
    if (sways.isEmpty() && frame.groundedNodes().size() == frame.nodes().size()) {
      // It would look just like the beam itself.
      return;
    }
    if (sways.isEmpty() || sways.size() > MOST_SWAYS_DRAWN) {
      page.figure(MethodPage.text("scheme"), frame, List.of());
      return;
    }
    for (int j : sways) {
      page.figure(
          MethodPage.text("scheme.sway", page.letters.unknown(j)),
          frame,
          List.of(new Overlay.Motion(scheme.motion(stages.stage(j + 1).displacements()), false)));
    }
  }

  /** Each as an arrow in its positive sense. */
  static void drawUnknowns(MethodPage page, UnknownChoice choice) {
    Evaluator evaluator = page.request.evaluator();
    List<Overlay> arrows = new ArrayList<>();
    for (JointMotion motion : choice.unknowns()) {
      Text label = Text.of(page.letters.unknown(arrows.size()));
      Vec at = evaluator.position(motion.node());
      arrows.add(
          motion.isRotation()
              ? new Overlay.Couple(at, side(motion, evaluator), true, label, Overlay.Cause.REACTION)
              : new Overlay.Force(
                  at,
                  motion.direction(evaluator).map(evaluator.field()::from),
                  label,
                  Overlay.Cause.REACTION));
    }
    if (!arrows.isEmpty()) {
      page.figure(MethodPage.text("unknowns.figure"), evaluator.frame(), arrows);
    }
  }

  /** Over the member whose end turns, or else away from the joint's members. */
  static Vec side(JointMotion motion, Evaluator evaluator) {
    Field field = evaluator.field();
    if (motion.member().isPresent()) {
      return inwards(motion.member().get(), motion.node(), evaluator);
    }
    Vec away = new Vec(field.zero(), field.one().over(10));
    for (Member member : evaluator.frame().membersAt(motion.node())) {
      away = away.minus(inwards(member, motion.node(), evaluator));
    }
    return away;
  }

  /** The unit vector from a node into one of its members. */
  static Vec inwards(Member member, Node node, Evaluator evaluator) {
    Axis axis = evaluator.axis(member);
    return node.index() == member.start().index()
        ? axis.tangentAt(evaluator.field().zero())
        : axis.tangentAt(axis.extent()).map(Scalar::negate);
  }
}
