package org.telaio.analysis.energy.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.worksheet.Letters;

/** The part of the worksheet on the second variation, the critical loads and the amplification. */
final class StabilitySteps {
  private static final Messages WORDS = Formulas.wording(Formulas.class);
  private static final int MOST_MINORS = 3;
  private static final int MOST_FACTORS = 4;

  /** Relative. A block this much nearer to singular than the best does not fix the mode. */
  private static final double WEAK_BLOCK = 1e-4;

  private final Worksheet.Builder sheet;
  private final Stationarity solved;
  private final List<Expr> symbols;
  private final Expr factor;
  private final String hessian;
  private final boolean written;

  StabilitySteps(Worksheet.Builder sheet, Stationarity solved, boolean written) {
    this.sheet = sheet;
    this.solved = solved;
    this.written = written;
    this.hessian = Letters.free(solved.system.evaluator.frame(), "K", "H", "S");
    this.symbols = Arrays.stream(solved.determined).mapToObj(solved.system.symbols()::get).toList();
    this.factor = Formulas.symbol(solved.system.evaluator.frame(), "lambda", "mu");
  }

  void write() {
    sheet.heading(WORDS.text("variation"));
    if (written && symbols.size() == 1) {
      sheet.equation(curvature(), Formulas.positiveFirst(Formulas.of(solved.minors().get(0))));
    } else if (written && !symbols.isEmpty()) {
      sheet
          .sentence(WORDS.text("variation.intro", Expr.name(hessian)))
          .add(Formulas.matrix(hessian, solved.whole.on(solved.determined).matrix(), symbols));
      if (symbols.size() <= MOST_MINORS) {
        sheet.sentence(WORDS.text("variation.minors"));
        List<Scalar> minors = solved.minors();
        IntStream.range(0, minors.size())
            .forEach(
                i ->
                    sheet.equation(
                        WORDS.text("sign" + (minors.get(i).signum() + 1)),
                        Expr.name("Delta" + (i + 1)),
                        Formulas.positiveFirst(Formulas.brief(minors.get(i)))));
      }
    }
    solved.inner.ifPresent(inner -> InnerSteps.variation(sheet, inner));
    sheet.sentence(WORDS.text("verdict." + solved.verdict));
    if (solved.secondOrder.isEmpty()) {
      sheet.sentence(WORDS.text("verdict.first"));
      return;
    }
    solved.counted.ifPresentOrElse(
        counted -> InnerSteps.critical(sheet, counted, solved.factors().orElseThrow(), factor),
        () -> solved.factors().ifPresent(this::critical));
    amplification();
  }

  private Expr curvature() {
    return Expr.name("∂")
        .pow(2)
        .times(Formulas.TOTAL)
        .over(Expr.name("∂").times(symbols.get(0).pow(2)));
  }

  private void critical(CriticalFactors factors) {
    sheet.heading(WORDS.text("critical"));
    if (factors.count() == 0) {
      sheet.sentence(WORDS.text("critical.none"));
      return;
    }
    sheet.sentence(WORDS.text("critical.intro", factor));
    if (symbols.size() <= MOST_FACTORS) {
      sheet.equation(
          symbols.size() == 1 ? curvature() : Expr.call("det", Expr.name(hessian)),
          Formulas.polynomial(factors.determinant(), factor),
          Expr.of(0));
    }
    for (int i = 0; i < Math.min(MOST_FACTORS, factors.count()); i++) {
      Scalar root = factors.get(i);
      Expr name = Expr.name(((Expr.Name) factor).name() + "_" + (i + 1));
      Expr formula = Formulas.brief(root);
      Text mode = written && symbols.size() > 1 ? mode(root) : Text.EMPTY;
      sheet.result(Magnitude.NUMBER, mode, name, formula);
    }
  }

  /** Nothing for a multiple root, whose modes are not determined. */
  private Text mode(Scalar root) {
    boolean plain =
        root.field().isExact()
            && !(Formulas.of(root) instanceof Expr.Decimal)
            && !Text.of(root).toString().contains("√");
    Quadratic elastic =
        plain
            ? solved.elastic.on(solved.determined)
            : solved.elastic.on(solved.determined).inNumbers();
    Quadratic geometric = solved.geometric.orElseThrow().on(solved.determined);
    Quadratic critical =
        elastic.plus(
            plain
                ? geometric.times(root)
                : geometric
                    .inNumbers()
                    .times(Real.of(root.doubleValue(), 1e-14 * root.doubleValue())));
    RealMatrix scaled = critical.scaled(elastic.scales());
    IntFunction<int[]> others =
        j -> IntStream.range(0, symbols.size()).filter(i -> i != j).toArray();
    double[] blocks =
        IntStream.range(0, symbols.size())
            .mapToDouble(
                j ->
                    Math.abs(
                        new LUDecomposition(scaled.getSubMatrix(others.apply(j), others.apply(j)))
                            .getDeterminant()))
            .toArray();
    double best = Arrays.stream(blocks).max().orElse(0);
    int unit =
        IntStream.range(0, blocks.length)
            .filter(j -> blocks[j] >= WEAK_BLOCK * best)
            .findFirst()
            .orElseThrow();
    Quadratic rest =
        new Quadratic(
                critical.field(),
                critical.matrix(),
                ScalarVectors.of(blocks.length, i -> critical.matrix()[i][unit].negate()))
            .on(others.apply(unit));
    return rest.stationary()
        .filter(Quadratic.Point::accurate)
        .filter(point -> best > 0)
        .map(
            point ->
                WORDS.text(
                    "critical.mode",
                    Text.of(
                        IntStream.range(0, blocks.length)
                            .boxed()
                            .flatMap(
                                i ->
                                    Stream.of(
                                        ", ",
                                        symbols.get(i),
                                        " = ",
                                        i == unit
                                            ? Expr.of(1)
                                            : Formulas.of(point.values()[i < unit ? i : i - 1])))
                            .skip(1)
                            .toArray())))
        .orElse(Text.EMPTY);
  }

  private void amplification() {
    if (!written
        || !solved.isSolved()
        || solved
            .secondOrder
            .filter(work -> work.struts().isEmpty() && !work.hasCentralForces())
            .isPresent()) {
      return;
    }
    List<List<Text>> rows =
        Arrays.stream(solved.determined)
            .filter(i -> !solved.firstOrderValues[i].isZero())
            .mapToObj(
                i ->
                    Formulas.row(
                        solved.system.symbols().get(i),
                        solved.firstOrderValues[i],
                        solved.values()[i].over(solved.firstOrderValues[i])))
            .toList();
    if (!rows.isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("amplification"),
              Formulas.row(
                  WORDS.text("amplification.coordinate"),
                  WORDS.text("amplification.first"),
                  WORDS.text("amplification.ratio")),
              rows));
    }
  }
}
