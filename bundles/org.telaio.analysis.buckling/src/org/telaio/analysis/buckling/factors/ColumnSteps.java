package org.telaio.analysis.buckling.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.classical.Column;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Evaluator;

/**
 * The part of the worksheet that takes a classical column from its equation to its critical loads.
 */
final class ColumnSteps {
  private static final Expr X = Expr.name("x");
  private static final Expr S = Expr.name("s");
  private static final Expr P = Expr.name("P_cr");

  private static final Expr PI = Expr.name("pi");
  private static final Expr ZERO = Expr.of(0);
  private static final Expr ONE = Expr.of(1);

  /** A condition at an end: what vanishes there, and its row for the four constants. */
  private record Condition(Expr vanishing, List<Expr> row) {}

  private final Worksheet.Builder sheet;
  private final BucklingAnswers answers;
  private final Column column;
  private final Expr length;
  private final Expr bending;

  ColumnSteps(Worksheet.Builder sheet, BucklingAnswers answers, Column column) {
    this.sheet = sheet;
    this.answers = answers;
    this.column = column;
    this.length = symbol("l", "ℓ", column.length());
    this.bending = symbol("EI", "B", column.bending());
  }

  /** The usual letter, unless the file has another value under it. */
  private Expr symbol(String usual, String other, Scalar value) {
    Evaluator numbers = answers.numbers().structure.skeleton.evaluator;
    boolean taken =
        numbers.frame().value(usual).isPresent()
            && numbers
                    .scalar(Expr.name(usual))
                    .compareTo(numbers.field().approximately(value.doubleValue()))
                != 0;
    return Expr.name(taken ? other : usual);
  }

  void write() {
    Column.Kind kind = column.kind();
    sheet
        .heading(StabilityWords.text("column"))
        .sentence(
            StabilityWords.text(
                "column.intro",
                StabilityWords.text("end." + kind.first),
                column.first().name(),
                StabilityWords.text("end." + kind.last),
                column.last().name(),
                equal(length, column.length()),
                equal(bending, column.bending())));
    Expr variable =
        column.variable().minus(column.length().field().one()).isZero()
            ? StabilityWords.factor(answers.numbers().structure.frame)
            : StabilityWords.product(
                column.variable().toExpr(),
                StabilityWords.factor(answers.numbers().structure.frame));
    sheet.equation(
        P, column.constant().isZero() ? variable : column.constant().toExpr().plus(variable));
    sheet.sentence(
        StabilityWords.text(
            column.shear().isPresent() ? "column.line.shear" : "column.line",
            Expr.call("v", S),
            S,
            column.first().name()));
    sheet.equation(bending.times(Expr.name("v''''")).plus(P.times(Expr.name("v''"))), ZERO);
    sheet.sentence(
        StabilityWords.text(
            "column.solution",
            Text.of(X, " = ", length.times(Expr.call("sqrt", P.over(bending))))));
    Expr phase = X.times(S).over(length);
    List<Expr> constants =
        IntStream.rangeClosed(1, 4).mapToObj(i -> StabilityWords.indexed("C", i)).toList();
    sheet.equation(
        Expr.call("v", S),
        new Expr.Sum(
            List.of(
                constants.get(0).times(Expr.call("sin", phase)),
                constants.get(1).times(Expr.call("cos", phase)),
                constants.get(2).times(S).over(length),
                constants.get(3))));
    List<Condition> conditions =
        Stream.concat(conditions(kind.first, false).stream(), conditions(kind.last, true).stream())
            .toList();
    sheet
        .sentence(StabilityWords.text("column.conditions"))
        .add(
            new Step.Matrix(
                Expr.name("A"),
                IntStream.range(0, 4)
                    .mapToObj(
                        i ->
                            StabilityWords.text(
                                "column.condition",
                                conditions.get(i).vanishing,
                                (i < 2 ? column.first() : column.last()).name()))
                    .toList(),
                constants.stream().map(Text::of).toList(),
                conditions.stream().map(Condition::row).toList()));
    sheet.sentence(StabilityWords.text("column.determinant", Expr.name("A")));
    sheet.equation(equation(kind));
    loads();
  }

  private static Text equal(Expr symbol, Scalar value) {
    return value.toExpr().equals(symbol) ? Text.of(symbol) : Text.of(symbol, " = ", value);
  }

  private List<Condition> conditions(Column.End end, boolean far) {
    Expr sin = far ? Expr.call("sin", X) : ZERO;
    Expr cos = far ? Expr.call("cos", X) : ONE;
    Condition still = new Condition(Expr.name("v"), List.of(sin, cos, far ? ONE : ZERO, ONE));
    Condition level =
        new Condition(
            Expr.name("v'"),
            List.of(
                far ? X.times(cos) : X, far ? new Expr.Negation(X.times(sin)) : ZERO, ONE, ZERO));
    Condition unbent = new Condition(Expr.name("v''"), List.of(sin, cos, ZERO, ZERO));
    Condition unpushed =
        new Condition(
            bending.times(Expr.name("v'''")).plus(P.times(Expr.name("v'"))),
            List.of(ZERO, ZERO, ONE, ZERO));
    return switch (end) {
      case FIXED -> List.of(still, level);
      case PINNED -> List.of(still, unbent);
      case GUIDED -> List.of(level, unpushed);
      case FREE -> List.of(unbent, unpushed);
    };
  }

  private static Expr[] equation(Column.Kind kind) {
    Expr half = X.over(Expr.of(2));
    return switch (kind) {
      case PINNED_PINNED, FIXED_GUIDED -> new Expr[] {Expr.call("sin", X), ZERO};
      case FIXED_FREE, PINNED_GUIDED -> new Expr[] {Expr.call("cos", X), ZERO};
      case FIXED_PINNED -> new Expr[] {Expr.call("tan", X), X};
      case FIXED_FIXED ->
          new Expr[] {
            Expr.call("sin", half)
                .times(
                    Expr.of(2)
                        .times(Expr.call("sin", half))
                        .minus(X.times(Expr.call("cos", half)))),
            ZERO
          };
    };
  }

  private void loads() {
    List<List<Text>> rows = new ArrayList<>();
    Expr euler = PI.pow(2).times(bending);
    for (int i = 0; i < answers.numbers().spectrum().modes().size(); i++) {
      double root = column.kind().root(i);
      Optional<Rational> waves = column.kind().halfWaves(i);
      Expr load =
          waves
              .map(own -> multiple(own.times(own), euler, Optional.of(length.pow(2))))
              .orElse(
                  StabilityWords.product(StabilityWords.number(Math.pow(root / Math.PI, 2)), euler)
                      .over(length.pow(2)));
      rows.add(
          List.of(
              Text.of(i + 1),
              Text.of(
                  waves
                      .map(own -> multiple(own, PI, Optional.empty()))
                      .orElse(StabilityWords.number(root))),
              Text.of(load)));
    }
    sheet
        .sentence(
            StabilityWords.text(
                "column.roots", Text.of(P, " = ", X.pow(2).times(bending).over(length.pow(2)))))
        .add(
            new Step.Table(
                StabilityWords.text("column.table"),
                List.of(StabilityWords.text("head.mode"), Text.of(X), Text.of(P)),
                rows));
    if (column.shear().isPresent()) {
      Expr plain = Expr.name("P_E");
      sheet.sentence(
          StabilityWords.text(
              "column.engesser", plain, equal(Expr.name("GAs"), column.shear().get())));
      sheet.equation(P, plain.over(ONE.plus(plain.over(Expr.name("GAs")))));
    }
  }

  private static Expr multiple(Rational factor, Expr dividend, Optional<Expr> divisor) {
    long above = factor.numerator().longValue();
    Expr top = above == 1 ? dividend : StabilityWords.product(Expr.of(above), dividend);
    Expr below = Expr.of(factor.denominator().longValue());
    return factor.isInteger()
        ? divisor.map(top::over).orElse(top)
        : top.over(divisor.map(below::times).orElse(below));
  }
}
