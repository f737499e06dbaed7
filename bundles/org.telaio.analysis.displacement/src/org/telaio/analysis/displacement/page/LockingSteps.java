package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The standard table's formulas, the locked frame, and each unit displacement. */
final class LockingSteps {
  private static final int MOST_STAGES_DRAWN = 6;

  private final MethodPage page;
  private final MethodLetters letters;
  private final FrameStages stages;
  private final List<HeldMember> members;
  private final List<EndAction> actions;

  LockingSteps(
      MethodPage page, FrameStages stages, List<HeldMember> members, List<EndAction> actions) {
    this.page = page;
    this.letters = page.letters;
    this.stages = stages;
    this.members = members;
    this.actions = actions;
  }

  void write() {
    if (actions.isEmpty()) {
      return;
    }
    boolean moments = actions.stream().anyMatch(EndAction::isEndMoment);
    page.heading(moments ? "members" : "members.forces");
    if (moments) {
      page.say("signs", letters.moment("ij"), Expr.name("i"), Expr.name("ij"), Expr.name("M"));
    }
    page.sheet.working(
        () -> {
          if (stages.count() > 0) {
            formulas();
          } else if (members.stream().anyMatch(held -> held.ends().isInTable())) {
            page.say("formulas.none", letters.length(), letters.lockedMoment("ij"));
          }
          otherParts();
          fixedEndMoments();
        });
    if (stages.count() > 0) {
      page.heading("stages");
      page.say(
          actions.stream().allMatch(a -> a.locked().isZero()) ? "stages.idle" : "stages.loaded");
      drawStages();
      page.sheet.working(this::geometry);
      actionTable();
    }
  }

  private Stream<HeldMember> with(HeldMember.Ends ends) {
    return members.stream().filter(held -> held.ends() == ends);
  }

  /** The member, named from its end i. */
  private Text fromNear(HeldMember held) {
    String ends = letters.end(held.member(), held.near());
    return ends.contains(",")
        ? MethodPage.text("from", held.member().name(), held.near().name())
        : Text.of(ends);
  }

  private boolean shifts(HeldMember held) {
    return held.coefficient(HeldMember.Bending.SHIFT, true) != 0
        && IntStream.rangeClosed(0, stages.count())
            .anyMatch(stage -> !stages.motion(held.member(), stage).across().isZero());
  }

  private void formulas() {
    if (members.stream().noneMatch(held -> held.ends().isInTable())) {
      return;
    }
    boolean shifts = members.stream().anyMatch(this::shifts);
    List<Text> legend = new ArrayList<>();
    legend.add(
        MethodPage.text(
            "formulas",
            letters.length(),
            letters.bendingStiffness(),
            letters.lockedMoment("ij"),
            letters.rotation("i")));
    if (shifts) {
      legend.add(MethodPage.text("formulas.shift", letters.shift("ij")));
    }
    page.paragraph(legend);
    for (HeldMember.Ends ends : HeldMember.Ends.values()) {
      Optional<HeldMember> sample = with(ends).findFirst().filter(held -> ends.isInTable());
      if (sample.isPresent()) {
        Text remark =
            MethodPage.text(
                "formula." + ends,
                MethodPage.listed(with(ends).map(this::fromNear).toList()),
                Expr.name("j"));
        page.sheet.equation(remark, letters.moment("ij"), formula(sample.get(), true, shifts));
        if (ends == HeldMember.Ends.SLIDING) {
          page.sheet.equation(letters.moment("ji"), formula(sample.get(), false, shifts));
        }
      }
    }
  }

  private Expr formula(HeldMember held, boolean atNear, boolean shifts) {
    List<Expr> terms = new ArrayList<>(List.of(letters.lockedMoment(atNear ? "ij" : "ji")));
    for (HeldMember.Bending cause : HeldMember.Bending.values()) {
      int number = held.coefficient(cause, atNear);
      boolean shift = cause == HeldMember.Bending.SHIFT;
      if (number != 0 && (shifts || !shift)) {
        Expr term =
            Terms.product(
                Terms.scaled(Expr.of(Math.abs(number)), letters.bendingStiffness())
                    .over(shift ? letters.length().pow(2) : letters.length()),
                FixedEndMoments.letter(cause, letters));
        terms.add(number < 0 ? Terms.negate(term) : term);
      }
    }
    return Terms.sum(terms);
  }

  private void otherParts() {
    List<Text> sentences = new ArrayList<>();
    List<Member> others = with(HeldMember.Ends.OTHER).map(HeldMember::member).toList();
    if (!others.isEmpty()) {
      sentences.add(MethodPage.counted("other", others.size(), MethodPage.names(others.stream())));
    }
    List<Member> stretched = stretched().toList();
    if (!stretched.isEmpty()) {
      sentences.add(
          MethodPage.text(
              stretched.stream().anyMatch(this::isTapered) ? "axial.tapered" : "axial",
              letters.of("ij", "N"),
              letters.of("ij", "EA").over(letters.length()),
              letters.elongation("ij"),
              Expr.name("i"),
              letters.length()));
    }
    if (!stretched.isEmpty()
        && actions.stream()
            .anyMatch(a -> a.member().isPresent() && !a.isEndMoment() && !a.locked().isZero())) {
      sentences.add(MethodPage.text("axial.locked"));
    }
    actions.stream()
        .map(EndAction::meaning)
        .filter(meaning -> !meaning.equals(Text.EMPTY))
        .forEach(sentences::add);
    page.paragraph(sentences);
  }

  private boolean isTapered(Member member) {
    return member.section().property("EA").filter(stages.evaluator()::dependsOnS).isPresent();
  }

  /** The straight members whose axial force is among the actions. */
  private Stream<Member> stretched() {
    return actions.stream()
        .filter(action -> !action.isEndMoment())
        .flatMap(action -> action.member().stream())
        .filter(member -> member.bend().isEmpty());
  }

  private Scalar lockedMoment(Member member, Node node) {
    return actions.stream()
        .filter(EndAction::isEndMoment)
        .filter(action -> action.member().orElseThrow() == member && action.node().equals(node))
        .map(EndAction::locked)
        .findFirst()
        .orElse(stages.evaluator().field().zero());
  }

  private void fixedEndMoments() {
    List<List<Text>> rows = new ArrayList<>();
    for (HeldMember held : members) {
      Text name = fromNear(held);
      Scalar near = lockedMoment(held.member(), held.near());
      Scalar far = lockedMoment(held.member(), held.far());
      boolean standard = held.ends().isInTable();
      for (FixedEndMoments.Cause cause :
          standard
              ? FixedEndMoments.of(held, stages, page.request.loading())
              : List.<FixedEndMoments.Cause>of()) {
        Object[] data =
            Stream.concat(
                    Stream.of(held.near().name(), held.far().name()),
                    cause.data().stream().map(LockingSteps::cell))
                .toArray();
        rows.add(
            List.of(
                name,
                MethodPage.text("cause." + cause.key(), data),
                cell(cause.atNear()),
                cell(cause.atFar())));
        near = near.minus(cause.atNear().value());
        far = far.minus(cause.atFar().value());
      }
      if (!near.isZero() || !far.isZero()) {
        String key =
            standard
                ? "integrated"
                : held.ends() == HeldMember.Ends.OTHER ? "flexibility" : "statics";
        rows.add(
            List.of(
                name,
                MethodPage.text("cause." + key),
                MethodPage.cell(near),
                MethodPage.cell(far)));
      }
    }
    page.table(
        MethodPage.text("fixed.table"),
        List.of(
            MethodPage.text("member", Expr.name("ij")),
            MethodPage.text("cause"),
            Text.of(letters.lockedMoment("ij")),
            Text.of(letters.lockedMoment("ji"))),
        rows);
  }

  private static Text cell(TableFormula formula) {
    return formula.value().isZero()
        ? Text.EMPTY
        : Text.of(formula.written(), " = ", formula.value().simplified());
  }

  private Text unit(int unknown) {
    return Text.of(letters.unknown(unknown), " = ", Expr.of(1));
  }

  private void drawStages() {
    Frame frame = AddedRestraints.on(page.request.frame(), stages.method().choice().unknowns());
    if (actions.stream()
        .anyMatch(action -> action.member().isPresent() && !action.locked().isZero())) {
      page.figure(
          MethodPage.text("stage.locked"),
          frame,
          page.request.loading(),
          stages.response(0),
          diagram(0));
    }
    for (int j = 0; j < stages.count() && stages.count() <= MOST_STAGES_DRAWN; j++) {
      page.moving(unit(j), stages.response(j + 1), diagram(j + 1));
    }
  }

  private Show diagram(int stage) {
    return actions.stream().anyMatch(a -> a.isEndMoment() && !a.values().get(stage).isZero())
        ? Show.M
        : Show.N;
  }

  /** The shifts and elongations that go into the formulas. */
  private void geometry() {
    List<List<Text>> rows = new ArrayList<>();
    for (HeldMember held : members.stream().filter(this::shifts).toList()) {
      Expr name = letters.shift(letters.end(held.member(), held.near()));
      addRow(rows, name, j -> stages.motion(held.member(), j + 1).across());
    }
    for (Member member : stretched().toList()) {
      Expr name = letters.elongation(letters.end(member, member.start()));
      addRow(rows, name, j -> stages.motion(member, j + 1).stretch());
    }
    page.table(MethodPage.text("geometry.table"), headers(Stream.of(Text.EMPTY)), rows);
  }

  private void addRow(List<List<Text>> rows, Expr name, IntFunction<Scalar> perUnit) {
    List<Scalar> values = IntStream.range(0, stages.count()).mapToObj(perUnit).toList();
    if (!values.stream().allMatch(Scalar::isZero)) {
      rows.add(row(name, values));
    }
  }

  private static List<Text> row(Expr name, List<Scalar> values) {
    return Stream.concat(Stream.of(Text.of(name)), values.stream().map(MethodPage::cell)).toList();
  }

  private List<Text> headers(Stream<Text> first) {
    return Stream.concat(first, IntStream.range(0, stages.count()).mapToObj(this::unit)).toList();
  }

  private void actionTable() {
    page.table(
        MethodPage.text(
            actions.stream().allMatch(EndAction::isEndMoment) ? "stages.moments" : "stages.forces"),
        headers(Stream.of(Text.EMPTY, MethodPage.text("locked"))),
        actions.stream().map(action -> row(action.name(), action.values())).toList());
  }
}
