package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Rational;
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
      return formula instanceof Expr.Negation negation
          ? new Signed(true, plusFirst(negation.operand()))
          : new Signed(false, plusFirst(formula));
    }

    private static Expr plusFirst(Expr e) {
      if (e instanceof Expr.Quotient quotient) {
        return plusFirst(quotient.dividend()).over(quotient.divisor());
      }
      return e instanceof Expr.Sum
          ? new Expr.Sum(
              e.children().stream()
                  .sorted(Comparator.comparing(Expr.Negation.class::isInstance))
                  .toList())
          : e;
    }

    Signed negate() {
      return new Signed(!negative, size);
    }
  }

  private final List<Expr> terms = new ArrayList<>();

  /** A force and its arm, each still to be recognised. */
  void add(Signed force, Signed arm) {
    if (!Terms.isZero(force.size) && !Terms.isZero(arm.size)) {
      add(new Signed(force.negative != arm.negative, product(force.size, asLengths(arm.size))));
    }
  }

  /**
   * A number goes before a symbol. So does what after it would read as its argument or subscript.
   */
  private static Expr product(Expr force, Expr arm) {
    if (Terms.isOne(arm) || Terms.isOne(force)) {
      return Terms.isOne(arm) ? force : arm;
    }
    if (arm instanceof Expr.Quotient share
        && Terms.isOne(share.dividend())
        && !(force instanceof Expr.Quotient)) {
      return force.over(share.divisor());
    }
    boolean unknown =
        force instanceof Expr.Call call && Elementary.named(call.function()).isEmpty()
            || force instanceof Expr.Name name && name.name().contains("_");
    boolean marked = force instanceof Expr.Name name && name.name().contains(",");
    boolean number = arm instanceof Expr.Decimal || arm instanceof Expr.Constant;
    return unknown && (marked || number || arm instanceof Expr.Sum)
        ? Terms.product(arm, force)
        : Terms.product(force, arm);
  }

  /** An arm is read off the figure as L + b/2, and not as (2L + b)/2. */
  private static Expr asLengths(Expr arm) {
    if (arm instanceof Expr.Quotient quotient
        && quotient.dividend() instanceof Expr.Sum sum
        && quotient.divisor() instanceof Expr.Constant divisor) {
      return Terms.sum(
          sum.children().stream().map(term -> divided(term, divisor.value())).toList());
    }
    return arm instanceof Expr.Sum
        ? Terms.sum(arm.children().stream().map(Summands::asLengths).toList())
        : arm;
  }

  private static Expr divided(Expr term, Rational divisor) {
    if (term instanceof Expr.Negation negation) {
      return new Expr.Negation(divided(negation.operand(), divisor));
    }
    List<Expr> factors =
        new ArrayList<>(term instanceof Expr.Product ? term.children() : List.of(term));
    Rational share =
        (factors.get(0) instanceof Expr.Constant
                ? ((Expr.Constant) factors.remove(0)).value()
                : Rational.ONE)
            .over(divisor);
    Expr above = new Expr.Constant(Rational.of(share.numerator()));
    if (factors.isEmpty() || !Terms.isOne(above)) {
      factors.add(0, above);
    }
    Expr product = Terms.product(factors.toArray(Expr[]::new));
    return share.isInteger()
        ? product
        : product.over(new Expr.Constant(Rational.of(share.denominator())));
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
        .filter(
            i -> i == sides.length - 1 || !look.apply(sides[i]).equals(look.apply(sides[i + 1])))
        .mapToObj(i -> sides[i])
        .toArray(Expr[]::new);
  }
}
