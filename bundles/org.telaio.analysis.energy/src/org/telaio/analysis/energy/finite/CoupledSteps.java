package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;

/**
 * Writes the equilibrium equations in several variables, their Hessian, and the critical loads.
 *
 * @param shown the structure whose modes are drawn, in the page's field
 * @param numbers the same in doubles
 */
record CoupledSteps(
    Worksheet.Builder sheet, FiniteFormulas formulas, DiscreteSystem shown, FiniteSystem numbers) {
  private static final Messages WORDS = FiniteSystem.WORDS;

  private Frame frame() {
    return numbers.evaluator.frame();
  }

  private Expr matrix() {
    return Expr.name(Letters.free(frame(), "K", "H", "S"));
  }

  void equations() {
    FiniteSystem system = formulas.system();
    List<Harmonic> closures = system.kinematics.closures();
    String letter = Letters.free(frame(), "R", "X", "Z");
    List<Expr> multipliers =
        IntStream.range(0, closures.size())
            .mapToObj(c -> Expr.name(closures.size() == 1 ? letter : letter + "_" + (c + 1)))
            .toList();
    sheet
        .heading(WORDS.text("equations"))
        .sentence(
            closures.isEmpty()
                ? WORDS.text("stationary")
                : WORDS.text("stationary.tied", Formulas.list(multipliers)));
    for (int each = 0; each < system.variables(); each++) {
      int j = each;
      Function<Harmonic, Expr> by = function -> formulas.write(function.derivative(j));
      Expr slope =
          Formulas.sum(
              formulas.resisting(by), formulas.driving(system.loads(), system.field.one(), by));
      if (closures.isEmpty()) {
        sheet.equation(Formulas.partial(formulas.symbols().get(j)), slope, Expr.of(0));
      } else {
        List<Expr> terms = new ArrayList<>(List.of(slope));
        IntStream.range(0, closures.size())
            .forEach(c -> terms.add(Formulas.times(multipliers.get(c), by.apply(closures.get(c)))));
        sheet.equation(Formulas.sum(terms), Expr.of(0));
      }
    }
    if (closures.isEmpty() && formulas.isHarmonic()) {
      sheet.sentence(WORDS.text("hessian", matrix()));
      sheet.add(matrix(matrix(), formulas::hessian));
    } else {
      sheet.sentence(WORDS.text("hessian.unwritten", matrix()));
    }
  }

  private Step matrix(Expr name, BiFunction<Integer, Integer, Expr> entry) {
    int n = numbers.linear.size();
    List<Text> labels = formulas.symbols().stream().limit(n).map(Text::of).toList();
    return new Step.Matrix(
        name,
        labels,
        labels,
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.range(0, n)
                        .mapToObj(j -> entry.apply(Math.min(i, j), Math.max(i, j)))
                        .toList())
            .toList());
  }

  /**
   * The Hessian at a branch point that has been traced, unless closures would have to reduce it.
   */
  void singular(BranchPoint point) {
    if (point.system().kinematics.closures().isEmpty()) {
      Scalar[][] hessian = point.system().energy().jacobian(point.state());
      double[] sizes =
          DoubleVectors.of(
              numbers.variables(),
              j -> Math.abs(hessian[j][j].doubleValue()) * Math.pow(numbers.unit(j), 2));
      double rounding =
          point.system().field.isExact() ? 0 : Landscape.NEGLIGIBLE * DoubleVectors.largest(sizes);
      sheet.add(
          matrix(
              Expr.name(((Expr.Name) matrix()).name() + "_cr"),
              (i, j) ->
                  Math.abs(hessian[i][j].doubleValue()) * numbers.unit(i) * numbers.unit(j)
                          < rounding
                      ? Expr.of(0)
                      : Formulas.brief(hessian[i][j])));
    }
  }

  /** Those of a system that stays at rest, in the page's field and in doubles. */
  void critical(CriticalModes modes, CriticalModes located) {
    Scalar load = formulas.load();
    Expr ordinate = formulas.ordinate();
    Expr atRest = Expr.name(((Expr.Name) matrix()).name() + "_0");
    sheet.sentence(
        WORDS.text(
            formulas.system().loadParam().isPresent() ? "rest.param" : "rest.factor", ordinate));
    sheet.add(
        matrix(
            atRest,
            (i, j) ->
                Formulas.positiveFirst(
                    Formulas.sum(
                        Formulas.of(modes.elastic[i][j]),
                        Formulas.times(modes.geometric[i][j].over(load), ordinate)))));
    int count = located.factors.count();
    if (count == 0) {
      sheet.sentence(WORDS.text("critical.none"));
      return;
    }
    Scalar[] determinant = modes.factors.determinant();
    sheet.sentence(WORDS.text("critical.determinant"));
    sheet.equation(
        Expr.call("det", atRest),
        Formulas.polynomial(
            ScalarVectors.of(
                determinant.length, k -> determinant[k].over(load.pow(k)).simplified()),
            ordinate),
        Expr.of(0));
    List<Step> figures = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Expr name = formulas.ordinate(i == 0 ? "cr" : String.valueOf(i + 1));
      Expr value = criticalLoad(modes.factors.get(i), determinant);
      if (!located.isSimple(i)) {
        sheet.result(formulas.magnitude(), WORDS.text("critical.multiple"), name, value);
        continue;
      }
      double[] mode = BranchPoint.atRest(numbers, located.factors.get(i)).mode();
      sheet.result(formulas.magnitude(), shape(mode, modes, i), name, value);
      figures.add(figure(WORDS.text("mode", i + 1), mode));
    }
    figures.forEach(sheet::add);
    if (!located.isSimple(0)) {
      sheet.sentence(WORDS.text("branch.multiple"));
    }
  }

  /** A cubic's root has no formula, but is a plain number times one if the params only scale it. */
  private Expr criticalLoad(Scalar factor, Scalar[] determinant) {
    if (!(factor instanceof Exact root) || root.isKnown() || determinant[1].isZero()) {
      return formulas.loadAt(factor);
    }
    Scalar scale = determinant[0].over(determinant[1]).negate();
    boolean scales =
        IntStream.range(2, determinant.length)
            .allMatch(
                k ->
                    ((Exact) determinant[k].times(scale.pow(k)).over(determinant[0]).simplified())
                        .isConstant());
    if (!scales) {
      return formulas.loadAt(factor);
    }
    Expr unit = withoutNumbers(Formulas.of(scale.times(formulas.load()).simplified()));
    double size =
        factor.times(formulas.load()).doubleValue() / numbers.evaluator.scalar(unit).doubleValue();
    return Formulas.times(new Expr.Decimal(size), unit);
  }

  private static Expr withoutNumbers(Expr e) {
    if (e instanceof Expr.Quotient quotient) {
      return Formulas.over(withoutNumbers(quotient.dividend()), withoutNumbers(quotient.divisor()));
    } else if (e instanceof Expr.Product) {
      return e.children().stream()
          .map(CoupledSteps::withoutNumbers)
          .reduce(Expr.of(1), (one, other) -> Formulas.times(one, other));
    }
    return e instanceof Expr.Constant ? Expr.of(1) : e;
  }

  /** The other coordinates as multiples of one. */
  private Text shape(double[] mode, CriticalModes modes, int index) {
    int n = numbers.linear.size();
    int pivot = BranchPoint.pivot(numbers, Arrays.copyOf(Arrays.copyOf(mode, n), mode.length));
    Optional<Scalar[]> exact = modes.exactMode(index, pivot);
    List<Text> ratios = new ArrayList<>();
    for (int each = 0; each < n; each++) {
      int j = each;
      double ratio = mode[j] / mode[pivot];
      boolean still =
          Math.abs(ratio) * numbers.unit(pivot) < Landscape.NEGLIGIBLE * numbers.unit(j);
      Expr size =
          exact
              .map(own -> Formulas.brief(own[j]))
              .orElseGet(() -> still ? Expr.of(0) : Magnitude.NUMBER.rounded(ratio, frame()));
      if (j != pivot) {
        ratios.add(
            Text.of(
                ratios.isEmpty() ? "" : ", ",
                formulas.symbols().get(j),
                " = ",
                Formulas.times(size, formulas.symbols().get(pivot))));
      }
    }
    return Text.of(ratios.toArray());
  }

  /** Takes the variables' shares in a small motion. */
  Step figure(Text caption, double[] mode) {
    DiscreteSystem linear = numbers.linear;
    int n = linear.size();
    List<Scalar[]> readings =
        numbers.kinematics.variables().stream()
            .limit(n)
            .map(dof -> ScalarVectors.of(n, i -> linear.coordinates.get(i).motion()[dof]))
            .toList();
    Scalar[] shares =
        ScalarVectors.eliminate(numbers.field, readings, n)
            .solve(FinitePath.scalars(Arrays.copyOf(mode, n)), free -> numbers.field.zero());
    // As fractions, which every field has, so that the figure keeps the page's symbols.
    Scalar[] values =
        ScalarVectors.of(
            n, i -> shown.evaluator.scalar(new Expr.Decimal((float) shares[i].doubleValue())));
    return new Step.Figure(
        caption,
        shown.evaluator,
        new Loading("", List.of()),
        Optional.empty(),
        Set.of(),
        List.of(
            new Overlay.Motion(
                shown.configurations.variation(shown.displacements(values)), false)));
  }
}
