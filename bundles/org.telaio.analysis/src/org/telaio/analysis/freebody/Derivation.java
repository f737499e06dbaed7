package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Puts the chapters of a worked solution together, and keeps a large frame's page short. */
final class Derivation {
  /** Beyond any of these, nobody would follow the steps. */
  private static final int MOST_EQUATIONS = 45;

  private static final int MOST_STRETCHES = 16;
  private static final int MOST_LOADS = 40;

  /** Beyond this, even a short way to a few of them is not looked for. */
  private static final int MOST_UNKNOWNS = 130;

  private static final int MOST_IN_BRIEF = 12;
  private static final int MOST_TOGETHER_IN_BRIEF = 4;
  private static final int MOST_SUPPORTS_LISTED = 12;
  private static final int MOST_DRAWN = 60;

  private final BalancedFrame frame;
  private final Assemblage assemblage;
  private final Worksheet.Builder sheet;

  Derivation(BalancedFrame frame, Worksheet.Builder sheet) {
    this.frame = frame;
    this.assemblage = frame.assemblage;
    this.sheet = sheet;
  }

  private Optional<List<Deduction>> plan(
      List<Member> idle, Function<Itinerary, List<Deduction>> way) {
    if (assemblage.unknowns().size() > MOST_UNKNOWNS || frame.loads.size() > MOST_LOADS) {
      return Optional.empty();
    }
    return Optional.of(way.apply(new Itinerary(frame, forces(idle))))
        .filter(steps -> size(steps) <= MOST_EQUATIONS);
  }

  private static int size(List<Deduction> steps) {
    return steps.stream().mapToInt(step -> step.equations().size()).sum();
  }

  private List<Interaction> forces(List<Member> links) {
    Set<Integer> chosen = links.stream().map(Member::index).collect(Collectors.toSet());
    return assemblage.unknowns().stream()
        .filter(
            each ->
                each.kind() == Interaction.Kind.LINK
                    && chosen.contains(each.member().orElseThrow().index()))
        .toList();
  }

  private Optional<List<Deduction>> planForCuts() {
    return CutSteps.stretches(frame) > MOST_STRETCHES
        ? Optional.empty()
        : plan(List.of(), Itinerary::toCuts);
  }

  void inFull() {
    sheet.heading(Glossary.text("reactions"));
    if (isUnloaded()) {
      return;
    }
    Optional<List<Deduction>> steps = planForCuts();
    if (steps.isEmpty()) {
      tooLarge();
      if (frame.evaluator.frame().members().size() <= MOST_DRAWN) {
        CutSteps.diagrams(frame, sheet);
      }
      return;
    }
    Blackboard board = new Blackboard(frame, "");
    deduce(board, steps.get(), false);
    sheet.heading(Glossary.text("actions"));
    new CutSteps(board, sheet, steps.get()).write();
    CutSteps.diagrams(frame, sheet);
    sheet.working(
        () -> CheckSteps.write(board, sheet, steps.get(), node -> !isIsolated(node, steps.get())));
  }

  /** Says what does not enter the equations, and whether that is all. */
  private boolean isUnloaded() {
    if (frame.loading.parts().stream()
        .flatMap(part -> part.loads().stream())
        .anyMatch(load -> !load.isForce())) {
      sheet.sentence(Glossary.text("imposed"));
    }
    if (frame.loads.isEmpty()) {
      sheet.sentence(Glossary.text("unloaded"));
    }
    return frame.loads.isEmpty();
  }

  private void deduce(Blackboard board, List<Deduction> steps, boolean bySections) {
    DeductionSteps deductions = new DeductionSteps(board, sheet, steps);
    sheet.working(() -> sheet.sentence(deductions.conventions()));
    deductions.write(bySections);
    if (board.glossary.isUnmarked()) {
      remainingReactions(board);
    }
  }

  /**
   * Those that are no unknown of their own: sums with a spring, and couples that only a pin takes.
   */
  private void remainingReactions(Blackboard board) {
    for (Node node : frame.evaluator.frame().groundedNodes()) {
      if (assemblage.unknowns().stream()
          .anyMatch(
              each ->
                  each.isReaction() && each.on() == node.index() && board.glossary.isShare(each))) {
        Stream.of(Quantity.RX, Quantity.RY)
            .forEach(sum -> reaction(node, sum, Glossary.text("reaction.sum")));
      }
      if (assemblage.isPin(node) && assemblage.isHeldFromTurning(node)) {
        reaction(node, Quantity.RM, Glossary.text("reaction.pin"));
      }
    }
  }

  private void reaction(Node node, Quantity quantity, Text remark) {
    sheet.result(
        Magnitude.of(quantity),
        remark,
        quantity.of(node.name()),
        frame.at(node, quantity).toExpr());
  }

  private void tooLarge() {
    sheet.sentence(
        assemblage.beams().isEmpty()
            ? Glossary.text("too.large.truss", MOST_EQUATIONS, MOST_LOADS, MOST_UNKNOWNS)
            : Glossary.text("too.large", MOST_EQUATIONS, MOST_STRETCHES, MOST_LOADS));
    List<Node> grounded = frame.evaluator.frame().groundedNodes();
    for (Node node : grounded.subList(0, Math.min(grounded.size(), MOST_SUPPORTS_LISTED))) {
      Stream.of(Quantity.RX, Quantity.RY, Quantity.RM)
          .filter(quantity -> !frame.at(node, quantity).isZero())
          .forEach(quantity -> reaction(node, quantity, Text.EMPTY));
    }
    if (grounded.size() > MOST_SUPPORTS_LISTED) {
      sheet.sentence(Glossary.text("more.supports", grounded.size() - MOST_SUPPORTS_LISTED));
    }
  }

  void inBrief(Text title, String mark) {
    Optional<List<Deduction>> toReactions =
        plan(List.of(), Itinerary::toReactions).filter(this::isBrief);
    if (toReactions.isEmpty()) {
      return;
    }
    Blackboard board = new Blackboard(frame, mark);
    if (assemblage.unknowns().stream()
        .filter(Interaction::isReaction)
        .allMatch(each -> frame.value(each).isZero())) {
      sheet.sentence(Glossary.text("brief.balanced", title));
    } else {
      sheet.add(new DeductionSteps(board, sheet, toReactions.get()).table(title));
    }
    planForCuts()
        .ifPresent(
            steps ->
                sheet.aside(
                    Glossary.text("aside", title),
                    () -> {
                      deduce(board, steps, false);
                      new CutSteps(board, sheet, steps).write();
                    }));
  }

  private boolean isBrief(List<Deduction> steps) {
    return !frame.loads.isEmpty()
        && size(steps) <= MOST_IN_BRIEF
        && steps.stream().allMatch(step -> step.found().size() <= MOST_TOGETHER_IN_BRIEF);
  }

  boolean ofLaw(Member member, Quantity action) {
    Optional<List<Deduction>> steps = planForCuts().filter(this::isBrief);
    if (steps.isPresent()) {
      Blackboard board = new Blackboard(frame, "");
      Step.Table table =
          new DeductionSteps(board, sheet, steps.get()).table(Glossary.text("brief"));
      if (!table.rows().isEmpty()) {
        sheet.add(table);
      }
      if (assemblage.beams().contains(member)) {
        new CutSteps(board, sheet, steps.get()).write(member, action);
      }
    }
    return steps.isPresent();
  }

  void ofBars(List<Member> wanted, List<Member> idle, boolean bySections) {
    if (isUnloaded()) {
      return;
    }
    List<Interaction> sought = new ArrayList<>(forces(wanted));
    assemblage.unknowns().stream().filter(Interaction::isReaction).forEach(sought::add);
    Optional<List<Deduction>> steps =
        plan(idle, way -> bySections ? way.bySections(sought) : way.byJoints(sought));
    if (steps.isEmpty()) {
      tooLarge();
      return;
    }
    Blackboard board = new Blackboard(frame, "");
    deduce(board, steps.get(), bySections);
    Set<Member> known = new HashSet<>(idle);
    steps.get().forEach(step -> step.found().forEach(each -> each.member().ifPresent(known::add)));
    Predicate<Node> spare =
        node ->
            !isIsolated(node, steps.get()) && known.containsAll(assemblage.frame().membersAt(node));
    sheet.working(() -> CheckSteps.write(board, sheet, steps.get(), spare));
  }

  /** A joint whose equations were used would check nothing. */
  private static boolean isIsolated(Node node, List<Deduction> steps) {
    return steps.stream()
        .flatMap(step -> step.equations().stream())
        .anyMatch(each -> each.body().isJoint() && each.body().pieces().get(node.index()));
  }
}
