package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.statics.DangerousSection.Part;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.analysis.worksheet.Legibility;

/** Works out the stress at a member's dangerous section. */
final class StressLines {
  static final Expr SIGMA = Expr.name("sigma");

  /** In characters: a longer action gets a line of its own, and its name stands for it. */
  private static final int LONGEST_IN_A_SENTENCE = 40;

  private record Lines(Text sentence, List<List<Expr>> equations) {}

  private final Worksheet.Builder sheet;
  private final Messages messages;
  private final Solved solved;

  StressLines(Worksheet.Builder sheet, Messages messages, Solved solved) {
    this.sheet = sheet;
    this.messages = messages;
    this.solved = solved;
  }

  void writeRule() {
    sheet.sentence(messages.text("strength.rule", Expr.name("A"), Expr.name("W")));
    sheet.equation(
        SIGMA, term(Expr.name("N"), Expr.name("A")).plus(term(Expr.name("M"), Expr.name("W"))));
  }

  /** Takes the section as it was found in numbers. */
  void write(DangerousSection found) {
    solved
        .ask(view -> lines(found, view))
        .ifPresent(
            lines -> {
              sheet.sentence(lines.sentence);
              lines.equations.forEach(
                  sides ->
                      sheet.result(
                          sides.get(0).equals(SIGMA)
                              ? Magnitude.STRESS
                              : sides.get(0).equals(Expr.name("N"))
                                  ? Magnitude.FORCE
                                  : Magnitude.MOMENT,
                          sides.toArray(Expr[]::new)));
            });
  }

  private Lines lines(DangerousSection found, Solved.View view) {
    DangerousSection section =
        view.evaluator().field().isExact() ? found.in(view.evaluator(), view.response()) : found;
    String member = found.member().name();
    if (section.parts().isEmpty()) {
      return new Lines(messages.text("strength.idle", member), List.of());
    }
    Text place = new Abscissa(view.evaluator(), found.member()).place(section.place());
    if (section.parts().stream()
        .allMatch(part -> Legibility.length(part.value().toExpr()) <= LONGEST_IN_A_SENTENCE)) {
      Text actions = listed(section, part -> Text.of(name(part), " = ", part.value()));
      Expr sum = sum(section, part -> term(part.value().toExpr(), resistance(part)));
      return new Lines(
          messages.text("strength.member", member, place, actions),
          List.of(List.of(SIGMA, sum, section.stress().toExpr())));
    }
    List<List<Expr>> equations = new ArrayList<>();
    section.parts().forEach(part -> equations.add(List.of(name(part), part.value().toExpr())));
    Expr sum =
        sum(
            section,
            part -> {
              Expr stress = name(part).over(resistance(part));
              return found.isNegative(part.action()) ? Terms.negate(stress) : stress;
            });
    equations.add(List.of(SIGMA, sum, found.stress().toExpr()));
    Text signs =
        listed(
            section,
            part ->
                Text.of(name(part), found.isNegative(part.action()) ? " ≤ " : " ≥ ", Expr.of(0)));
    return new Lines(messages.text("strength.signs", member, place, signs), equations);
  }

  /** A plain number is written as the file has it, and not as a fraction. */
  private static Expr resistance(Part part) {
    return part.resistance()
        .asRational()
        .filter(number -> !number.isInteger())
        .<Expr>map(number -> new Expr.Decimal(number.doubleValue()))
        .orElseGet(part.resistance()::toExpr);
  }

  private static Expr name(Part part) {
    return Expr.name(part.action().spelling());
  }

  private static Expr term(Expr action, Expr resistance) {
    return Expr.call("abs", action).over(resistance);
  }

  private static Expr sum(DangerousSection section, Function<Part, Expr> term) {
    return Terms.sum(section.parts().stream().map(term).toList());
  }

  private Text listed(DangerousSection section, Function<Part, Text> said) {
    return section.parts().stream()
        .map(said)
        .reduce((first, second) -> messages.text("strength.and", first, second))
        .orElseThrow();
  }
}
