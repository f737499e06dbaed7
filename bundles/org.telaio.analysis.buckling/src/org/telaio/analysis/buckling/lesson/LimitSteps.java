package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.SpringLimits;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.buckling.struts.Characteristic;

/** Says what the critical load tends to as each restraint gets very soft or very stiff. */
record LimitSteps(Worksheet.Builder sheet, PageSymbols symbols, Characteristic equation) {
  /** Relative: how near a limit must be to a fraction, or a fraction of π, to be written as one. */
  private static final double ROUNDING = 1e-10;

  /** Takes the number of each factor's equation, or none if they are not written out. */
  void write(List<Integer> numbers) {
    List<Variable> restraints =
        symbols.alphabet.ratios().stream()
            .filter(own -> symbols.alphabet.proportion(own).meaning().restrains())
            .filter(
                own -> equation.factors().stream().anyMatch(factor -> factor.sum().degree(own) > 0))
            .toList();
    for (Variable ratio : restraints) {
      SpringLimits limits = new SpringLimits(equation.factors(), ratio, symbols.alphabet);
      Optional<SpringLimits.Threshold> threshold =
          limits.threshold(symbols.formal).filter(any -> !numbers.isEmpty());
      String what =
          symbols.alphabet.proportion(ratio).meaning() == Alphabet.Meaning.BEAM ? "beam" : "spring";
      List<Text> sentences = new ArrayList<>();
      soft(limits)
          .ifPresent(
              load -> sentences.add(LessonWords.text("soft." + what, symbols.of(ratio), load)));
      OptionalDouble stiff = limits.stiff();
      if (threshold.isPresent()) {
        sentences.add(governing(threshold.get(), ratio, stiff.orElseThrow(), numbers));
      } else if (stiff.isPresent()) {
        sentences.add(
            LessonWords.text("stiff." + what, symbols.of(ratio), tendsTo(stiff.getAsDouble())));
      }
      if (!sentences.isEmpty()) {
        sheet.sentence(LessonWords.separated(" ", sentences.stream()));
      }
    }
  }

  private Optional<Text> soft(SpringLimits limits) {
    OptionalDouble root = limits.soft();
    if (root.isEmpty() || root.getAsDouble() > 0) {
      return root.stream().mapToObj(this::tendsTo).findFirst();
    }
    Scalar unit = symbols.defined(limits.ratio()).times(symbols.unitLoad());
    return Optional.of(
        limits.softSlope().stream()
            .mapToObj(slope -> LessonWords.text("limit.rigid", symbols.load, multiple(slope, unit)))
            .findFirst()
            .orElse(LessonWords.text("limit.mechanism", symbols.load)));
  }

  private Expr multiple(double number, Scalar unit) {
    return Alphabet.fraction(number, ROUNDING)
        .map(own -> unit.times(symbols.formal.of(own)).toExpr())
        .orElseGet(() -> Multiples.of(number, unit.toExpr()));
  }

  private Expr load(double root) {
    return Alphabet.fraction(root / Math.PI, ROUNDING)
        .map(
            own ->
                symbols
                    .formal
                    .pi()
                    .times(symbols.formal.of(own))
                    .pow(2)
                    .times(symbols.unitLoad())
                    .toExpr())
        .orElseGet(() -> multiple(root * root, symbols.unitLoad()));
  }

  private Text tendsTo(double root) {
    return LessonWords.text("limit.value", symbols.load, load(root));
  }

  private Text governing(
      SpringLimits.Threshold threshold, Variable ratio, double root, List<Integer> numbers) {
    Expr letter = symbols.spring(ratio).orElse(symbols.of(ratio));
    Scalar least =
        symbols
            .spring(ratio)
            .map(k -> threshold.ratio().times(symbols.formal(k)).over(symbols.defined(ratio)))
            .orElse(threshold.ratio());
    return LessonWords.text(
        "governs",
        numbers.get(equation.factors().indexOf(threshold.governing())),
        Text.of(symbols.load, " = ", load(root)),
        letter,
        least);
  }
}
