package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.EquationFactor;
import org.telaio.analysis.buckling.equation.Multinomial;
import org.telaio.analysis.buckling.equation.TextbookForm;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.Strut;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.worksheet.Legibility;

/** Writes a characteristic equation, solves it, and states the critical load. */
final class RootSteps {
  /** In characters: a longer equation is left as its determinant. */
  private static final int LONGEST = 220;

  /** A form must keep the roots this far beyond those that the page lists. */
  private static final double FURTHER = 8 * Math.PI;

  private final Worksheet.Builder sheet;
  private final PageSymbols symbols;
  private final Characteristic equation;
  private final EquationLesson.Confirmed found;
  private final List<Double> roots;

  /** In the order of their lowest roots. */
  private final List<EquationFactor> factors;

  private final Map<EquationFactor, Integer> numbers = new LinkedHashMap<>();

  RootSteps(
      Worksheet.Builder sheet,
      PageSymbols symbols,
      Characteristic equation,
      EquationLesson.Confirmed found) {
    this.sheet = sheet;
    this.symbols = symbols;
    this.equation = equation;
    this.found = found;
    this.roots = found.factors().stream().map(equation::root).toList();
    this.factors =
        equation.factors().stream().sorted(Comparator.comparingInt(this::firstMode)).toList();
  }

  private int firstMode(EquationFactor factor) {
    return IntStream.range(0, roots.size())
        .filter(i -> factor.hasRoot(roots.get(i)))
        .findFirst()
        .orElse(roots.size());
  }

  /** Those that were asked for, and the lowest of each factor. */
  private List<Integer> listedModes() {
    return IntStream.range(0, roots.size())
        .filter(i -> i < found.shown() || factors.stream().anyMatch(own -> firstMode(own) == i))
        .filter(i -> i == 0 || !EquationFactor.agree(roots.get(i - 1), roots.get(i)))
        .boxed()
        .toList();
  }

  void write(Text lead, Expr matrix) {
    double reach = roots.get(roots.size() - 1) + FURTHER;
    List<TextbookForm> forms =
        factors.stream().map(own -> TextbookForm.of(own, own.roots(reach, roots))).toList();
    if (forms.stream()
        .flatMap(form -> sides(form).stream())
        .anyMatch(side -> Legibility.length(side) > LONGEST)) {
      sheet.sentence(Text.of(lead, " ", LessonWords.text("equation.long")));
      sheet.equation(Expr.call("det", matrix), Expr.of(0));
    } else {
      sheet.sentence(
          Text.of(
              lead, " ", LessonWords.text(forms.size() == 1 ? "equation.one" : "equation.many")));
      for (int k = 0; k < forms.size(); k++) {
        numbers.put(
            factors.get(k),
            sheet.equation(symmetry(factors.get(k)), sides(forms.get(k)).toArray(Expr[]::new)));
      }
      sheet.working(
          () -> IntStream.range(0, forms.size()).forEach(k -> plot(factors.get(k), forms.get(k))));
    }
    sheet.heading(LessonWords.text("critical"));
    if (listedModes().size() > 1) {
      table();
    }
    results();
    List<Text> varying =
        (hasUnsettledFormula() ? symbols.alphabet.ratios() : hidden(listedModes()))
            .stream()
                .filter(
                    own ->
                        symbols.alphabet.proportion(own).value() instanceof Exact exact
                            && !exact.isConstant())
                .map(own -> Text.of(symbols.of(own)))
                .toList();
    if (!varying.isEmpty()) {
      sheet.sentence(
          LessonWords.text(
              factors.size() == 1 ? "roots.varying.one" : "roots.varying",
              LessonWords.all(varying)));
    }
    if (equation.shear().isEmpty()) {
      sheet.working(
          () ->
              new LimitSteps(sheet, symbols, equation)
                  .write(
                      equation.factors().stream()
                          .filter(numbers::containsKey)
                          .map(own -> numbers.getOrDefault(own, 0))
                          .toList()));
    }
  }

  /** A root may have a formula while the condition for its place among the others has none. */
  private boolean hasUnsettledFormula() {
    return symbols.isExact()
        && IntStream.range(0, found.shown())
            .anyMatch(
                mode ->
                    square(mode, symbols::letter).isPresent()
                        && equation.load(found.factors().get(mode)).isEmpty());
  }

  /** A lone spring's ratio is spelt out, as a textbook has it. */
  private List<Expr> sides(TextbookForm form) {
    Expr right =
        symbols.alphabet.ratios().stream()
            .filter(
                ratio -> form.right().equals(new TextbookForm.Side(ratio.alone(), Multinomial.ONE)))
            .map(ratio -> symbols.defined(ratio).toExpr())
            .findFirst()
            .orElse(symbols.of(form.right()));
    return List.of(symbols.of(form.left()), right);
  }

  /** Said only where it tells the factors apart. */
  private Text symmetry(EquationFactor factor) {
    Function<EquationFactor, List<Optional<Boolean>>> kinds =
        own ->
            IntStream.range(0, roots.size())
                .filter(i -> own.hasRoot(roots.get(i)))
                .mapToObj(found.symmetric())
                .distinct()
                .toList();
    boolean sorted =
        factors.size() > 1
            && factors.stream().noneMatch(this::mayMixSymmetries)
            && factors.stream()
                .map(kinds)
                .allMatch(own -> own.size() <= 1 && !own.contains(Optional.empty()));
    return kinds.apply(factor).stream()
        .flatMap(Optional::stream)
        .filter(any -> sorted)
        .map(symmetric -> LessonWords.text(symmetric ? "symmetric" : "antisymmetric"))
        .findFirst()
        .orElse(Text.EMPTY);
  }

  /** The roots of sin x = 0 alternate between the two kinds, unless a joint lies on the mirror. */
  private boolean mayMixSymmetries(EquationFactor factor) {
    return factor.isPeriodic()
        && factor.sum().variables().size() > 1
        && !(equation.derivation() instanceof Characteristic.OfColumn own
            && own.column().spans().size() == 2);
  }

  private void plot(EquationFactor factor, TextbookForm form) {
    List<Double> own = listedModes().stream().map(roots::get).filter(factor::hasRoot).toList();
    if (!own.isEmpty() && factor.square(own.get(0), symbols.formal, symbols::letter).isEmpty()) {
      sheet.add(
          RootPlot.of(
              LessonWords.text("plot", numbers.getOrDefault(factor, 0)),
              symbols,
              form,
              sides(form),
              own));
    }
  }

  private Optional<Scalar> square(int mode, Function<Variable, Scalar> ratios) {
    return factors.stream()
        .filter(own -> own.hasRoot(roots.get(mode)))
        .flatMap(own -> own.square(roots.get(mode), symbols.formal, ratios).stream())
        .findFirst();
  }

  private Expr root(int mode) {
    return square(mode, symbols::letter)
        .map(own -> own.sqrt().toExpr())
        .orElse(StabilityWords.number(roots.get(mode)));
  }

  /** With no shear strain. */
  private Expr load(int mode) {
    return square(mode, symbols::defined)
        .map(own -> own.times(symbols.unitLoad()).toExpr())
        .orElse(Multiples.of(Math.pow(roots.get(mode), 2), symbols.unitLoad().toExpr()));
  }

  private Expr unsheared() {
    return equation.shear().isPresent() ? symbols.unused("P_E", "F_E") : symbols.load;
  }

  private Text fromRoot() {
    return Text.of(
        unsheared(),
        " = ",
        symbols.of(Variable.ROOT).pow(2).times(symbols.bending).over(symbols.length.pow(2)));
  }

  private void table() {
    boolean several = numbers.size() > 1;
    List<Text> headers =
        new ArrayList<>(
            List.of(
                StabilityWords.text("head.mode"),
                Text.of(symbols.of(Variable.ROOT)),
                Text.of(unsheared())));
    if (several) {
      headers.add(1, LessonWords.text("head.equation"));
    }
    List<List<Text>> rows = new ArrayList<>();
    for (int mode : listedModes()) {
      List<Text> row =
          new ArrayList<>(List.of(Text.of(mode + 1), Text.of(root(mode)), Text.of(load(mode))));
      if (several) {
        row.add(
            1,
            LessonWords.separated(
                ", ",
                factors.stream()
                    .filter(own -> own.hasRoot(roots.get(mode)))
                    .map(own -> Text.of("(", numbers.getOrDefault(own, 0), ")"))));
      }
      rows.add(row);
    }
    List<Text> given = given(listedModes());
    Text caption =
        LessonWords.text(
            given.isEmpty() ? "roots.table" : "roots.table.given", LessonWords.all(given));
    sheet.add(new Step.Table(caption, headers, rows));
  }

  /** The ratios on which the roots of some modes depend, where those are given as numbers. */
  private List<Variable> hidden(List<Integer> modes) {
    return modes.stream()
        .filter(mode -> square(mode, symbols::letter).isEmpty())
        .flatMap(mode -> factors.stream().filter(own -> own.hasRoot(roots.get(mode))))
        .flatMap(own -> symbols.alphabet.ratiosIn(own.sum()).stream())
        .distinct()
        .toList();
  }

  private List<Text> given(List<Integer> modes) {
    return hidden(modes).stream()
        .map(
            own ->
                Text.of(
                    symbols.of(own),
                    " = ",
                    Magnitude.NUMBER.rounded(
                        symbols.alphabet.proportion(own).value().doubleValue(), symbols.frame)))
        .toList();
  }

  private void results() {
    Optional<Scalar> closed = square(0, symbols::defined);
    List<Text> given = given(List.of(0));
    sheet.sentence(
        LessonWords.text(
            given.isEmpty() ? "roots.lowest" : "roots.given",
            Text.of(symbols.of(Variable.ROOT), " = ", root(0)),
            fromRoot(),
            LessonWords.all(given)));
    Optional<Scalar> exact =
        symbols.isExact() ? equation.load(found.factors().get(0)) : Optional.empty();
    double load =
        equation.constant().doubleValue()
            + found.factors().get(0) * equation.variable().doubleValue();
    Expr value = exact.map(Scalar::toExpr).orElse(timesUnit(load, equation.unitLoad()));
    if (equation.shear().isPresent()) {
      Expr shear = Expr.name("GAs");
      sheet.equation(unsheared(), load(0));
      sheet.sentence(LessonWords.text("engesser", symbols.stated(shear, equation.shear().get())));
      sheet.result(
          Magnitude.FORCE,
          symbols.load,
          unsheared().times(shear).over(unsheared().plus(shear)),
          value);
    } else if (closed.isPresent() && exact.isEmpty()) {
      sheet.result(
          Magnitude.FORCE,
          owner(equallyLoaded()),
          symbols.load,
          load(0),
          StabilityWords.number(load));
    } else {
      sheet.result(
          Magnitude.FORCE, owner(equallyLoaded()), symbols.sides(symbols.load, load(0), value));
    }
    effectiveLengths(load, exact, closed);
  }

  private Expr timesUnit(double value, Scalar unit) {
    return symbols.isExact()
        ? Multiples.of(value / unit.doubleValue(), unit.toExpr())
        : StabilityWords.number(value);
  }

  private List<Strut> equallyLoaded() {
    return equation.frame().struts().stream()
        .filter(own -> Alphabet.same(own.share(), equation.reference().share()))
        .toList();
  }

  private Text owner(List<Strut> struts) {
    return equation.frame().struts().size() == struts.size()
        ? Text.EMPTY
        : LessonWords.text(
            "in", LessonWords.all(struts.stream().map(own -> Text.of(own.name())).toList()));
  }

  /** Once for all the struts that have the same α. */
  private void effectiveLengths(double load, Optional<Scalar> exact, Optional<Scalar> closed) {
    Strut reference = equation.reference();
    List<Strut> left =
        new ArrayList<>(
            equation.frame().struts().stream()
                .filter(own -> own.bending().isPresent() && own.share().signum() > 0)
                .toList());
    Expr symbol = symbols.unused("l_0", "L_e");
    sheet.sentence(LessonWords.text("effective", symbol));
    Scalar length = symbols.formal(symbols.length);
    double ofReference =
        Math.PI * Math.sqrt(reference.bending().orElseThrow().doubleValue() / load);
    while (!left.isEmpty()) {
      Strut strut = left.get(0);
      Scalar wave = strut.waveOver(reference);
      List<Strut> alike =
          left.stream().filter(own -> Alphabet.same(own.waveOver(reference), wave)).toList();
      left.removeAll(alike);
      double number = ofReference / wave.doubleValue();
      Expr value =
          exact
              .map(own -> equation.effectiveLength(strut, own).toExpr())
              .orElse(timesUnit(number, reference.length()));
      Expr formula =
          closed
              .filter(any -> equation.shear().isEmpty() && Alphabet.same(wave, wave.field().one()))
              .map(
                  square ->
                      length
                          .times(symbols.formal.pi().pow(2).over(square).simplified().sqrt())
                          .toExpr())
              .orElse(
                  exact.isPresent()
                      ? symbol
                      : Multiples.of(number / length.doubleValue(), symbols.length));
      sheet.result(Magnitude.LENGTH, owner(alike), symbols.sides(symbol, formula, value));
    }
  }
}
