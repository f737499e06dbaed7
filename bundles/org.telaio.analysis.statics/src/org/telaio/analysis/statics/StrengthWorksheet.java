package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/** Writes the check of strength. Its verdicts and its picture are always those of the numbers. */
final class StrengthWorksheet {
  private static final int MOST_WORKED = 20;

  private record Checked(DangerousSection section, Optional<Scalar> utilisation) {
    double share() {
      return utilisation.map(Scalar::doubleValue).orElse(-1.0);
    }
  }

  private final Messages messages = Messages.beside(StrengthWorksheet.class);
  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final Request numbers;
  private final Solved solved;
  private final List<Checked> checked = new ArrayList<>();
  private final Map<Member, Refusal> gaps = new LinkedHashMap<>();

  StrengthWorksheet(Request request, Response response) {
    this.request = request;
    this.numbers = request.inNumbers();
    this.solved = new Solved(request, response);
    Response numeric = numbers == request ? response : numbers.statics(numbers.loading());
    for (Member member : request.frame().members()) {
      Cancellation.check();
      attempt(member, () -> DangerousSection.of(member, numbers.evaluator(), numeric))
          .ifPresent(
              section ->
                  checked.add(
                      new Checked(
                          section,
                          attempt(member, () -> section.utilisation(numbers.evaluator())))));
    }
    if (!gaps.isEmpty() && checked.stream().allMatch(each -> each.section.parts().isEmpty())) {
      throw gaps.values().iterator().next();
    }
  }

  private <T> Optional<T> attempt(Member member, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal gap) {
      gaps.put(member, gap);
      return Optional.empty();
    }
  }

  Worksheet build() {
    StaticWorksheet common = new StaticWorksheet(request, solved, sheet);
    common.assumptions();
    sheet.heading(messages.text("strength.sections"));
    common.figure("figure.M", Show.M);
    common.figure("figure.N", Show.N);
    StressLines lines = new StressLines(sheet, messages, solved);
    lines.writeRule();
    List<Checked> ranked =
        checked.stream()
            .sorted(
                Comparator.comparingDouble(Checked::share)
                    .thenComparingDouble(each -> each.section.stress().doubleValue())
                    .reversed())
            .toList();
    boolean few = checked.size() <= MOST_WORKED;
    if (!few) {
      sheet.sentence(messages.text("strength.many", checked.size()));
    }
    ranked.stream().findFirst().ifPresent(worst -> lines.write(worst.section));
    if (few) {
      sheet.aside(
          messages.text("strength.others"),
          () ->
              checked.stream()
                  .filter(each -> each != ranked.get(0))
                  .forEach(each -> lines.write(each.section)));
    }
    if (request != numbers) {
      sheet.sentence(messages.text("strength.condition"));
    }
    verdict(ranked);
    if (solved.hasUsedNumbers()) {
      sheet.sentence(Legibility.onNumbers());
    }
    return sheet.build();
  }

  /** Rounded up, so that a member that fails never reads as 100 %. */
  private static Text percent(Scalar share) {
    return Text.of(
        new Expr.Decimal(Math.ceil(((Expr.Decimal) share.times(1000).toExpr()).value()) / 10),
        " %");
  }

  private static boolean fails(Scalar share) {
    return share.compareTo(share.field().one()) > 0;
  }

  private void verdict(List<Checked> ranked) {
    sheet.heading(messages.text("strength.check"));
    List<Checked> listed =
        checked.size() <= StaticWorksheet.MOST_LISTED ? checked : ranked.subList(0, MOST_WORKED);
    List<Overlay> overlays = new ArrayList<>();
    checked.forEach(
        each ->
            each.utilisation.ifPresent(
                share ->
                    overlays.add(
                        new Overlay.Rating(
                            each.section.member(),
                            share.doubleValue(),
                            listed == checked ? percent(share) : Text.EMPTY))));
    for (Checked each : listed) {
      Axis axis = numbers.evaluator().axis(each.section.member());
      // Every section of an evenly stressed bar is as dangerous as its first.
      if (each.section.parts().stream().anyMatch(part -> part.action() == Quantity.M)) {
        overlays.add(new Overlay.Spot(axis.pointAt(each.section.place()), Text.EMPTY));
      }
    }
    sheet.add(
        new Step.Figure(
            messages.text("strength.figure"),
            numbers.evaluator(),
            request.loading(),
            Optional.empty(),
            Set.of(),
            overlays));
    sheet.add(
        new Step.Table(
            messages.text(listed == checked ? "strength.table" : "strength.worst", listed.size()),
            List.of(
                messages.text("extremes.member"),
                isStraight() ? Text.of(Expr.name("s")) : messages.text("extremes.where"),
                Text.of(StressLines.SIGMA),
                messages.text("strength.allowable"),
                messages.text("strength.utilisation"),
                messages.text("strength.verdict")),
            listed.stream().map(this::row).toList()));
    gaps();
    List<String> failing =
        ranked.stream()
            .filter(each -> each.utilisation.filter(StrengthWorksheet::fails).isPresent())
            .map(each -> each.section.member().name())
            .toList();
    ranked.stream()
        .filter(each -> !each.section.parts().isEmpty())
        .findFirst()
        .ifPresent(
            worst ->
                worst.utilisation.ifPresent(
                    share ->
                        sheet.sentence(
                            messages.text(
                                !failing.isEmpty()
                                    ? "strength.fails"
                                    : gaps.isEmpty() ? "strength.holds" : "strength.partial",
                                worst.section.member().name(),
                                percent(share),
                                Phrasebook.all(failing)))));
    sheet.sentence(messages.text("strength.scope"));
  }

  /** One sentence for each section, with the fault of the first of its members. */
  private void gaps() {
    Map<String, List<Member>> bySection =
        gaps.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.section().name(), LinkedHashMap::new, Collectors.toList()));
    bySection
        .values()
        .forEach(
            members ->
                sheet.sentence(
                    messages.text(
                        "strength.gap",
                        Phrasebook.all(members.stream().map(Member::name).toList()),
                        Objects.requireNonNull(gaps.get(members.get(0))).diagnostic().message())));
  }

  private boolean isStraight() {
    return request.frame().members().stream().allMatch(member -> member.bend().isEmpty());
  }

  private List<Text> row(Checked each) {
    DangerousSection section = each.section;
    return List.of(
        Text.of(section.member().name()),
        isStraight()
            ? Magnitude.LENGTH.of(section.place(), request.frame())
            : new Abscissa(numbers.evaluator(), section.member()).place(section.place()),
        Magnitude.STRESS.of(section.stress(), request.frame()),
        each.utilisation
            .flatMap(share -> section.member().section().property("allowable"))
            .map(numbers.evaluator()::scalar)
            .map(stress -> Magnitude.STRESS.of(stress, request.frame()))
            .orElse(Text.EMPTY),
        each.utilisation.map(StrengthWorksheet::percent).orElse(Text.EMPTY),
        messages.text(
            each.utilisation
                .map(share -> fails(share) ? "strength.over" : "strength.within")
                .orElse("strength.unchecked")));
  }
}
