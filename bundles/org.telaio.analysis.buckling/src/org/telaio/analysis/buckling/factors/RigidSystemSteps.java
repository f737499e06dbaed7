package org.telaio.analysis.buckling.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.classical.RigidCoordinates;
import org.telaio.analysis.buckling.classical.RigidSystem;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.query.Readings;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;

/** The part of the worksheet that takes a rigid system from its energy to its determinant. */
final class RigidSystemSteps {
  private final Worksheet.Builder sheet;
  private final BucklingAnswers answers;
  private final RigidSystem system;
  private final RigidCoordinates coordinates;
  private final int n;

  RigidSystemSteps(Worksheet.Builder sheet, BucklingAnswers answers, RigidSystem system) {
    this.sheet = sheet;
    this.answers = answers;
    this.system = system;
    this.coordinates = system.coordinates;
    this.n = coordinates.count();
  }

  void write() {
    sheet
        .heading(StabilityWords.text("discrete"))
        .sentence(
            StabilityWords.text(
                n == 1 ? "discrete.one" : "discrete.many",
                n,
                Text.of(
                    IntStream.range(0, n)
                        .boxed()
                        .flatMap(
                            k ->
                                Stream.of(
                                    "; ", coordinates.symbol(k), ", ", coordinates.meaning(k)))
                        .skip(1)
                        .toArray())));
    energy();
    List<Text> labels =
        IntStream.range(0, n).mapToObj(k -> Text.of(coordinates.symbol(k))).toList();
    Expr matrix = Expr.name(Letters.free(system.skeleton.frame, "K", "H", "S"));
    sheet
        .heading(StabilityWords.text("determinant"))
        .sentence(StabilityWords.text(n == 1 ? "determinant.one" : "determinant.many", matrix));
    if (n > 1) {
      sheet.add(
          new Step.Matrix(
              matrix,
              labels,
              labels,
              IntStream.range(0, n)
                  .mapToObj(
                      i ->
                          IntStream.range(0, n)
                              .mapToObj(
                                  j ->
                                      inFactor(
                                          List.of(system.parts[0][i][j], system.parts[1][i][j])))
                              .toList())
                  .toList()));
    }
    sheet.equation(
        n == 1 ? matrix : Expr.call("det", matrix), inFactor(system.polynomial()), Expr.of(0));
    if (n > 1) {
      proportions();
    }
  }

  private void energy() {

    Expr rotation = Expr.name("psi");
    sheet.heading(StabilityWords.text("energy"));
    if (!system.elastics.isEmpty()) {
      sheet
          .sentence(StabilityWords.text("energy.springs"))
          .add(
              new Step.Table(
                  StabilityWords.text("energy.springs.table"),
                  StabilityWords.headers("head.spring", "head.stiffness", "head.extension"),
                  system.elastics.stream()
                      .map(
                          own ->
                              List.of(
                                  own.name(),
                                  Text.of(own.stiffness()),
                                  Text.of(linear(own.extension()))))
                      .toList()));
    }
    if (!system.turnings.isEmpty()) {
      sheet.sentence(
          StabilityWords.text(
              "energy.bars",
              Expr.name("l"),
              rotation,
              Expr.name("l").times(rotation.pow(2)).over(Expr.of(2)),
              Expr.name("N"),
              StabilityWords.product(Expr.name("N"), Expr.name("l"), rotation.pow(2))
                  .over(Expr.of(2))));
      List<List<Text>> rows = new ArrayList<>();
      for (RigidSystem.Turning bar : system.turnings) {
        Scalar length = system.skeleton.axis(bar.member()).length();
        rows.add(
            List.of(
                Text.of(bar.member().name()),
                Text.of(length),
                Text.of(
                    inFactor(List.of(bar.constant().over(length), bar.variable().over(length)))),
                Text.of(linear(bar.rotation()))));
      }
      sheet.add(
          new Step.Table(
              StabilityWords.text("energy.bars.table"),
              List.of(
                  StabilityWords.text("head.member"),
                  Text.of(Expr.name("l")),
                  Text.of(Expr.name("N")),
                  Text.of(rotation)),
              rows));
    }
    sheet.sentence(
        StabilityWords.text(
            system.hasFurtherWork() ? "energy.sum.further" : "energy.sum", Expr.name("Pi")));
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        List<Scalar> entry =
            List.of(
                system.parts[0][i][j].times(i == j ? 1 : 2),
                system.parts[1][i][j].times(i == j ? 1 : 2));
        Expr symbol = coordinates.symbol(i);
        if (!entry.stream().allMatch(Scalar::isZero)) {
          terms.add(
              product(
                  inFactor(entry), i == j ? symbol.pow(2) : symbol.times(coordinates.symbol(j))));
        }
      }
    }
    sheet.equation(Expr.of(2).times(Expr.name("Pi")), sum(terms));
  }

  private void proportions() {
    Buckling numbers = answers.numbers();
    List<List<Text>> rows = new ArrayList<>();
    Evaluator doubles = numbers.structure.skeleton.evaluator;
    for (int i = 0; i < numbers.spectrum().modes().size(); i++) {
      int index = i;
      double[] values =
          DoubleVectors.of(
              n,
              k ->
                  Readings.value(coordinates.chosen().get(k).query(), numbers.shape(index), doubles)
                      .doubleValue());
      int unit = IntStream.range(0, n).filter(k -> values[k] != 0).findFirst().orElseThrow();
      List<Text> row =
          new ArrayList<>(
              List.of(
                  Text.of(i + 1),
                  Text.of(answers.written(() -> answers.factor(index), numbers.factor(i)))));
      for (int k = 0; k < n; k++) {
        int own = k;
        row.add(
            Text.of(
                answers.written(
                    () -> {
                      Response mode = answers.mode(index);
                      return coordinates
                          .read(own, mode)
                          .over(coordinates.read(unit, mode))
                          .simplified();
                    },
                    values[k] / values[unit] + 0.0)));
      }
      rows.add(row);
    }
    if (!rows.isEmpty()) {
      List<Text> headers =
          new ArrayList<>(
              List.of(
                  StabilityWords.text("head.mode"),
                  Text.of(StabilityWords.factor(system.skeleton.frame))));
      IntStream.range(0, n).forEach(k -> headers.add(Text.of(coordinates.symbol(k))));
      sheet
          .sentence(StabilityWords.text("determinant.roots"))
          .add(new Step.Table(StabilityWords.text("determinant.table"), headers, rows));
    }
  }

  private Expr linear(Scalar[] form) {
    return signed(Arrays.asList(form), k -> coordinates.symbol(k));
  }

  private Expr inFactor(List<Scalar> coefficients) {
    return signed(
        coefficients,
        k ->
            k == 0
                ? Expr.of(1)
                : k == 1
                    ? StabilityWords.factor(system.skeleton.frame)
                    : StabilityWords.factor(system.skeleton.frame).pow(k));
  }

  /** A sum of multiples, each with its sign in front. */
  private static Expr signed(List<Scalar> coefficients, IntFunction<Expr> symbol) {
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      Scalar coefficient = coefficients.get(k).simplified();
      if (!coefficient.isZero()) {
        boolean negative = coefficient.signum() < 0;
        Scalar size = negative ? coefficient.negate() : coefficient;
        Expr term =
            size.minus(size.field().one()).isZero()
                ? symbol.apply(k)
                : product(size.toExpr(), symbol.apply(k));
        terms.add(negative ? new Expr.Negation(term) : term);
      }
    }
    return sum(terms);
  }

  private static Expr product(Expr coefficient, Expr symbol) {
    if (coefficient instanceof Expr.Negation opposite) {
      return new Expr.Negation(product(opposite.operand(), symbol));
    }
    return symbol.equals(Expr.of(1))
        ? coefficient
        : coefficient instanceof Expr.Quotient fraction
            ? product(fraction.dividend(), symbol).over(fraction.divisor())
            : coefficient.equals(Expr.of(1)) ? symbol : StabilityWords.product(coefficient, symbol);
  }

  private static Expr sum(List<Expr> terms) {
    return terms.isEmpty() ? Expr.of(0) : terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }
}
