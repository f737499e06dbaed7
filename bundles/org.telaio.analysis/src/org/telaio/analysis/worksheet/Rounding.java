package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;

/**
 * Puts the params' values into a formula, and gathers what multiplies each unknown that is left.
 */
final class Rounding {
  private static final Expr ONE = Expr.of(1);

  private final Evaluator numbers;

  Rounding(Frame frame) {
    this.numbers = new Evaluator(frame, Field.doubles());
  }

  Expr of(Expr formula) {
    try {
      return written(terms(formula));
    } catch (Refusal hasNoValue) {
      return formula;
    }
  }

  private static Expr written(Map<Expr, Scalar> terms) {
    Comparator<String> shortestFirst =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return Terms.sum(
        terms.keySet().stream()
            .sorted(Comparator.comparing(Printer.UNICODE::print, shortestFirst))
            .map(rest -> term(terms.getOrDefault(rest, Field.doubles().zero()), rest))
            .toList());
  }

  private static Expr term(Scalar factor, Expr rest) {
    Expr size = factor.apply(Elementary.ABS).toExpr();
    Expr product =
        rest.equals(ONE) || factor.isZero() ? size : Terms.isOne(size) ? rest : size.times(rest);
    return factor.signum() < 0 ? new Expr.Negation(product) : product;
  }

  /** None may be left beside the numbers, or the formula would seem to hold for other values. */
  private boolean hasParam(Expr e) {
    return e instanceof Expr.Name name
        ? numbers.frame().value(name.name()).filter(Value::param).isPresent()
        : Dependence.operands(e).stream().anyMatch(this::hasParam);
  }

  private boolean hasValue(Expr e) {
    if (e instanceof Expr.Name name) {
      return name.name().equals("pi") || hasParam(name);
    }
    boolean arithmetic =
        !(e instanceof Expr.Call call && Elementary.named(call.function()).isEmpty()
            || e instanceof Expr.Selection
            || e instanceof Expr.Comparison
            || e instanceof Expr.Sequence);
    return arithmetic && e.children().stream().allMatch(this::hasValue);
  }

  /** Each part that has no value, with the number that multiplies it. */
  private Map<Expr, Scalar> terms(Expr e) {
    Field field = numbers.field();
    if (hasValue(e)) {
      return Map.of(ONE, numbers.scalar(e));
    } else if (e instanceof Expr.Negation negation) {
      return times(terms(negation.operand()), field.of(-1));
    } else if (e instanceof Expr.Sum) {
      Map<Expr, Scalar> sum = new LinkedHashMap<>();
      e.children()
          .forEach(term -> terms(term).forEach((rest, c) -> sum.merge(rest, c, Scalar::plus)));
      return sum;
    } else if (e instanceof Expr.Product) {
      return product(e.children());
    } else if (e instanceof Expr.Quotient quotient && hasValue(quotient.divisor())) {
      return times(
          terms(quotient.dividend()), field.one().over(numbers.scalar(quotient.divisor())));
    }
    if (e instanceof Expr.Selection
        || e instanceof Expr.Call call && Quantity.named(call.function()).isPresent()) {
      return Map.of(e, field.one());
    }
    return Map.of(e.map(part -> hasParam(part) ? written(terms(part)) : part), field.one());
  }

  private Map<Expr, Scalar> product(List<Expr> factors) {
    Scalar number = numbers.field().one();
    List<Expr> rests = new ArrayList<>();
    List<Map<Expr, Scalar>> sums = new ArrayList<>();
    for (Expr factor : factors) {
      Map<Expr, Scalar> terms = terms(factor);
      if (terms.size() > 1) {
        sums.add(terms);
      } else {
        Map.Entry<Expr, Scalar> only = terms.entrySet().iterator().next();
        number = number.times(only.getValue());
        rests.add(only.getKey());
      }
    }
    rests.removeIf(ONE::equals);
    if (rests.isEmpty() && sums.size() == 1) {
      return times(sums.get(0), number);
    }
    sums.forEach(sum -> rests.add(written(sum)));
    return Map.of(rests.isEmpty() ? ONE : Terms.product(rests.toArray(Expr[]::new)), number);
  }

  private static Map<Expr, Scalar> times(Map<Expr, Scalar> terms, Scalar factor) {
    Map<Expr, Scalar> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((rest, c) -> c.times(factor));
    return scaled;
  }
}
