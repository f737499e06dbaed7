package org.telaio.report.compose;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.algebra.textbook.Fractions;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Value;
import org.telaio.report.document.ReportWords;

/** Writes a model's expressions for a reader, and notes which params and lets they rest on. */
final class Givens {

  /** Formulas show no more digits. */
  private static final int SHOWN_DIGITS = 6;

  private static final int MOST_VALUES = 200;

  private final Evaluator evaluator;
  private final Map<Expr, Expr> typed;
  private final Set<String> used = new HashSet<>();

  Givens(Session numbers) {
    this.evaluator = numbers.evaluator();
    this.typed = numbers.study().prose().typed();
  }

  /** The expression with its units as they were typed, and other arithmetic worked out. */
  Expr shown(Expr e) {
    use(e);
    return Fractions.flattened(tidy(e));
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
    Expr measured = typed.get(e);
    if (measured != null) {
      return new Expr.Call(
          ((Expr.Call) measured).function(),
          List.of(tidy(measured.children().get(0)), measured.children().get(1)));
    } else if (e instanceof Expr.Call call
        && call.function().equals("length")
        && call.children().get(0) instanceof Expr.Name member) {
      return Expr.name("l_" + member.name());
    }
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

  private boolean isArithmetic(Expr e) {
    return !(typed.containsKey(e)
            || e instanceof Expr.Name
            || e instanceof Expr.Call
            || e instanceof Expr.Sequence)
        && e.children().stream().allMatch(this::isArithmetic);
  }

  /** None for what varies along a member. */
  Optional<Expr> number(Expr e) {
    try {
      return evaluator.dependsOnS(e) ? Optional.empty() : Optional.of(evaluator.scalar(e).toExpr());
    } catch (Refusal | UndefinedException noNumber) {
      return Optional.empty();
    }
  }

  /** Of an expression that has a {@link #number}. */
  double size(Expr e) {
    return evaluator.scalar(e).doubleValue();
  }

  boolean isSymbolic(Expr e) {
    return e instanceof Expr.Name name && !name.name().equals("pi")
        || e.children().stream().anyMatch(this::isSymbolic);
  }

  /** "a = 1, b = 2", from names and values in turn, without those that are zero. */
  Text equalities(List<?> names, List<Expr> values) {
    List<Text> parts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Expr value = shown(values.get(i));
      if (!Terms.isZero(value)) {
        // EA = 2EA would be false, and 2EA says it all.
        parts.add(mentions(value, names.get(i)) ? Text.of(value) : equality(names.get(i), value));
      }
    }
    return listed(parts);
  }

  private static Text equality(Object name, Object value) {
    return Text.of(name, "\u00a0=\u00a0", value);
  }

  private static boolean mentions(Expr e, Object name) {
    return e.equals(name) || e.children().stream().anyMatch(part -> mentions(part, name));
  }

  static Text listed(List<Text> parts) {
    return Text.of(parts.stream().flatMap(part -> Stream.of(", ", part)).skip(1).toArray());
  }

  static List<Expr> names(String... names) {
    return Stream.of(names).map(Expr::name).toList();
  }

  /** A key that is a word stands upright, in the page's language. */
  static Object symbol(String key) {
    if (Set.of("depth", "mass", "density", "weight", "allowable", "shear_factor").contains(key)) {
      return ReportWords.text("key." + key);
    }
    return key.matches("[a-z_]{6,}") ? key : Expr.name(key);
  }

  /** The values that all shown so far rests on. Those that only checks use may hold answers. */
  Optional<Text> values() {
    List<Value> all =
        evaluator.frame().values().stream().filter(value -> used.contains(value.name())).toList();
    List<Text> parts =
        new ArrayList<>(
            all.stream()
                .limit(MOST_VALUES)
                .map(value -> equality(Expr.name(value.name()), value(value.expression())))
                .toList());
    if (all.size() > MOST_VALUES) {
      parts.add(Text.of("…"));
    }
    return Optional.of(listed(parts)).filter(any -> !all.isEmpty());
  }

  private Text value(Expr e) {
    Expr formula = Fractions.flattened(tidy(e));
    if (isLiteral(e)) {
      return e instanceof Expr.Constant constant
              && BigDecimal.valueOf(constant.value().doubleValue()).stripTrailingZeros().precision()
                  > SHOWN_DIGITS
          ? Text.of(Printer.UNICODE.withDigits(15).print(formula))
          : Text.of(formula);
    }
    return number(e).map(number -> equality(formula, number)).orElse(Text.of(formula));
  }

  private boolean isLiteral(Expr e) {
    return typed.containsKey(e) && !isSymbolic(typed.getOrDefault(e, e).children().get(0))
        || tidy(e) instanceof Expr.Decimal
        || e instanceof Expr.Negation negation && isLiteral(negation.operand());
  }

  /** A value as plain text: as it was typed, or else its number. */
  Optional<String> inWords(Value value) {
    Expr e = value.expression();
    return isLiteral(e) ? Optional.of(value(e).toString()) : number(e).map(Printer.UNICODE::print);
  }
}
