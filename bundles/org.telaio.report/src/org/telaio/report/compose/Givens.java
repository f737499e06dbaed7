package org.telaio.report.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;

/** Writes a model's expressions for a reader, and notes which params and lets they rest on. */
final class Givens {

  private static final Expr DEGREE = Expr.name("pi").over(Expr.of(180));

  private final Evaluator evaluator;
  private final Set<String> used = new HashSet<>();

  Givens(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The expression with its arithmetic, such as the factors of units, worked out. */
  Expr shown(Expr e) {
    use(e);
    return tidy(e);
  }

  private void use(Expr e) {
    Deque<Expr> waiting = new ArrayDeque<>(List.of(e));
    while (!waiting.isEmpty()) {
      Expr next = waiting.pop();
      if (next instanceof Expr.Name name && used.add(name.name())) {
        evaluator.frame().value(name.name()).ifPresent(value -> waiting.push(value.expression()));
      } else if (!(next instanceof Expr.Call call && call.function().equals("length"))) {
        waiting.addAll(next.children());
      }
    }
  }

  private Expr tidy(Expr e) {
    boolean fraction =
        e instanceof Expr.Quotient
            && e.children().stream()
                .allMatch(part -> part instanceof Expr.Constant whole && whole.value().isInteger());
    if (!fraction && isArithmetic(e)) {
      return number(e).orElse(e);
    }
    Expr inner = e.map(this::tidy);
    if (inner instanceof Expr.Sum) {
      return Terms.sum(inner.children());
    } else if (inner instanceof Expr.Negation negation) {
      return Terms.negate(negation.operand());
    } else if (inner instanceof Expr.Quotient quotient && isNegative(quotient.dividend())) {
      return Terms.negate(Terms.negate(quotient.dividend()).over(quotient.divisor()));
    }
    return inner instanceof Expr.Product ? product(inner.children()) : inner;
  }

  /** One run of factors, with its sign in front and without ones. */
  private static Expr product(List<Expr> factors) {
    Expr[] sizes =
        factors.stream()
            .map(factor -> isNegative(factor) ? Terms.negate(factor) : factor)
            .flatMap(
                size -> size instanceof Expr.Product ? size.children().stream() : Stream.of(size))
            .filter(size -> !Terms.isOne(size))
            .toArray(Expr[]::new);
    Expr size = sizes.length == 0 ? Expr.of(1) : Terms.product(sizes);
    return factors.stream().filter(Givens::isNegative).count() % 2 == 0 ? size : Terms.negate(size);
  }

  static boolean isNegative(Expr e) {
    return e instanceof Expr.Negation || e instanceof Expr.Decimal number && number.value() < 0;
  }

  private static boolean isArithmetic(Expr e) {
    return !(e instanceof Expr.Name || e instanceof Expr.Call || e instanceof Expr.Sequence)
        && e.children().stream().allMatch(Givens::isArithmetic);
  }

  /** None for what varies along a member. */
  Optional<Expr> number(Expr e) {
    try {
      return evaluator.dependsOnS(e) ? Optional.empty() : Optional.of(evaluator.scalar(e).toExpr());
    } catch (Refusal | UndefinedException noNumber) {
      return Optional.empty();
    }
  }

  boolean isSymbolic(Expr e) {
    return e instanceof Expr.Name name && !name.name().equals("pi")
        || e.children().stream().anyMatch(this::isSymbolic);
  }

  /** "a = 1, b = 2", from names and values in turn, without those that are zero. */
  Text equalities(List<?> names, List<Expr> values) {
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Expr written = shown(values.get(i));
      // EI = EI would say nothing.
      Expr value = written.equals(names.get(i)) ? number(written).orElse(written) : written;
      if (!Terms.isZero(value)) {
        parts.add(Text.of(parts.isEmpty() ? "" : ", ", names.get(i), "\u00a0=\u00a0", value));
      }
    }
    return Text.of(parts.toArray());
  }

  static List<Expr> names(String... names) {
    return Stream.of(names).map(Expr::name).toList();
  }

  /** The values that all shown so far rests on. Those that only checks use may hold answers. */
  List<List<Text>> values() {
    return evaluator.frame().values().stream()
        .filter(value -> used.contains(value.name()))
        .map(value -> List.of(Text.of(Expr.name(value.name())), value(value.expression())))
        .toList();
  }

  private Text value(Expr e) {
    Expr formula = tidy(e);
    Text written = degrees(e).map(size -> Text.of(size, "°")).orElseGet(() -> Text.of(formula));
    return number(e)
        .map(
            number ->
                formula instanceof Expr.Decimal ? Text.of(number) : Text.of(written, " = ", number))
        .orElse(written);
  }

  /** The number of an angle that was given in degrees. */
  private Optional<Expr> degrees(Expr e) {
    if (e instanceof Expr.Negation negation) {
      return degrees(negation.operand()).map(Terms::negate);
    }
    List<Expr> parts = e.children();
    return e instanceof Expr.Product && parts.size() == 2 && parts.get(1).equals(DEGREE)
        ? Optional.of(tidy(parts.get(0))).filter(any -> isArithmetic(parts.get(0)))
        : Optional.empty();
  }
}
