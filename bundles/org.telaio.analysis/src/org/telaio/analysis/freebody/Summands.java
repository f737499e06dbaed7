package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;

/** The terms of a written sum, each with its sign in front and none that is zero. */
final class Summands {
  /** A formula apart from its sign. */
  record Signed(boolean negative, Expr size) {
    static Signed of(Scalar value) {
      boolean negative = value.signum() < 0;
      Signed signed = of((negative ? value.negate() : value).simplified().toExpr());
      return new Signed(negative != signed.negative, signed.size);
    }

    static Signed of(Expr formula) {
      return formula instanceof Expr.Negation negation ? new Signed(true, negation.operand()) : new Signed(false, formula);
    }

    Signed negate() {
      return new Signed(!negative, size);
    }
  }

  private final List<Expr> terms = new ArrayList<>();

  /** A force and its arm, each still to be recognised. */
  void add(Signed force, Signed arm) {
    if (!Terms.isZero(force.size) && !Terms.isZero(arm.size)) {
      add(
          new Signed(
              force.negative != arm.negative,
              Terms.isOne(arm.size) ? force.size : Terms.isOne(force.size) ? arm.size : Terms.product(force.size, arm.size)));
    }
  }

  void add(Signed term) {
    if (!Terms.isZero(term.size)) {
      terms.add(term.negative ? new Expr.Negation(term.size) : term.size);
    }
  }

  void add(Scalar term) {
    add(Signed.of(term));
  }

  int count() {
    return terms.size();
  }

  Expr sum() {
    return Terms.sum(terms);
  }

  /** Equal sides, without one that only repeats the side before it. */
  static Expr[] sides(Expr... sides) {
    Function<Expr, String> look = side -> Printer.UNICODE.print(side).replace("·", "");
    return IntStream.range(0, sides.length)
        .filter(i -> i == sides.length - 1 || !look.apply(sides[i]).equals(look.apply(sides[i + 1])))
        .mapToObj(i -> sides[i])
        .toArray(Expr[]::new);
  }
}
