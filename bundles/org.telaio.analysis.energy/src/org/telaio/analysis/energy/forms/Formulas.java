package org.telaio.analysis.energy.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;

/** Puts a worksheet's formulas together from scalars and symbols, alike in every field. */
public final class Formulas {
  public static final Expr TOTAL = Expr.name("Pi");
  public static final Expr S = Expr.name("s");

  private static final int MOST_TERMS = 30;

  private Formulas() {}

  /** The closed form, or the number where there is none. */
  public static Expr of(Scalar value) {
    return value instanceof Exact exact && !exact.simplified().isKnown()
        ? new Expr.Decimal(value.doubleValue())
        : value.toExpr();
  }

  /** Whether a closed form has too many terms for anybody to read. */
  public static boolean isLong(Scalar value) {
    return value instanceof Exact exact && exact.simplified().size() > MOST_TERMS;
  }

  /** A final value: its number, where the closed form is long. */
  public static Expr brief(Scalar value) {
    return isLong(value) ? new Expr.Decimal(value.doubleValue()) : of(value);
  }

  /** A sum with a positive term in front, if it has one: 2k − Pa rather than −Pa + 2k. */
  public static Expr positiveFirst(Expr e) {
    if (!(e instanceof Expr.Sum)) {
      return e;
    }
    List<Expr> terms = new ArrayList<>(e.children());
    IntStream.range(0, terms.size())
        .filter(i -> afterMinus(terms.get(i)).isEmpty())
        .findFirst()
        .ifPresent(i -> terms.add(0, terms.remove(i)));
    return new Expr.Sum(terms);
  }

  /** With a variable after the constants in every product: 2kφ rather than 2φk. */
  public static Expr variableLast(Expr e, Expr variable) {
    Expr inside = e.map(part -> variableLast(part, variable));
    if (!(inside instanceof Expr.Product)) {
      return inside;
    }
    return new Expr.Product(
        inside.children().stream()
            .sorted(Comparator.comparing(factor -> mentions(factor, variable)))
            .toList());
  }

  private static boolean mentions(Expr e, Expr name) {
    return e.equals(name) || e.children().stream().anyMatch(child -> mentions(child, name));
  }

  /** A symbol that is none of the file's params: the wanted one, with primes if need be. */
  public static Expr symbol(Frame frame, String... wanted) {
    return Expr.name(
        Stream.concat(Stream.of(wanted), Stream.iterate(wanted[0] + "'", name -> name + "'"))
            .filter(name -> frame.value(name).filter(Value::param).isEmpty())
            .findFirst()
            .orElseThrow());
  }

  private static Optional<Expr> afterMinus(Expr e) {
    if (e instanceof Expr.Decimal decimal && decimal.value() < 0) {
      return Optional.of(new Expr.Decimal(-decimal.value()));
    } else if (e instanceof Expr.Constant constant && constant.value().signum() < 0) {
      return Optional.of(new Expr.Constant(constant.value().negate()));
    }
    return e instanceof Expr.Negation negation ? Optional.of(negation.operand()) : Optional.empty();
  }

  public static Expr negate(Expr e) {
    if (e instanceof Expr.Sum) {
      return e.map(Formulas::negate);
    }
    return Terms.isZero(e) ? e : afterMinus(e).orElseGet(() -> new Expr.Negation(e));
  }

  public static Expr sum(Expr... terms) {
    return sum(List.of(terms));
  }

  public static Expr sum(List<Expr> terms) {
    return Terms.sum(terms);
  }

  public static Expr times(Scalar coefficient, Expr symbol) {
    return times(positiveFirst(of(coefficient)), symbol);
  }

  /** A product with its sign in front, one fraction bar, and no factor 1. */
  public static Expr times(Expr left, Expr right) {
    if (Terms.isZero(left) || Terms.isZero(right)) {
      return Expr.of(0);
    } else if (Terms.isOne(left) || Terms.isOne(right)) {
      return Terms.isOne(left) ? right : left;
    } else if (afterMinus(left).isPresent()) {
      return negate(times(afterMinus(left).get(), right));
    } else if (afterMinus(right).isPresent()) {
      return negate(times(left, afterMinus(right).get()));
    } else if (left instanceof Expr.Constant constant && !constant.value().isInteger()) {
      return over(
          times(new Expr.Constant(Rational.of(constant.value().numerator())), right),
          new Expr.Constant(Rational.of(constant.value().denominator())));
    } else if (left instanceof Expr.Quotient quotient) {
      return over(times(quotient.dividend(), right), quotient.divisor());
    } else if (right instanceof Expr.Quotient quotient) {
      return over(times(left, quotient.dividend()), quotient.divisor());
    }
    List<Expr> factors = new ArrayList<>();
    Stream.of(left, right)
        .flatMap(e -> e instanceof Expr.Product ? e.children().stream() : Stream.of(e))
        .forEach(
            factor -> {
              int last = factors.size() - 1;
              factors.add(
                  last >= 0 && factors.get(last).equals(factor)
                      ? factors.remove(last).pow(2)
                      : factor);
            });
    return Terms.product(factors.toArray(Expr[]::new));
  }

  public static Expr over(Expr above, Expr below) {
    if (Terms.isZero(above) || Terms.isOne(below)) {
      return above;
    } else if (afterMinus(above).isPresent()) {
      return negate(over(afterMinus(above).get(), below));
    } else if (afterMinus(below).isPresent()) {
      return negate(over(above, afterMinus(below).get()));
    }
    return above instanceof Expr.Quotient quotient
        ? quotient.dividend().over(times(quotient.divisor(), below))
        : above.over(below);
  }

  public static Expr power(Expr base, int exponent) {
    return exponent == 0 || Terms.isOne(base)
        ? Expr.of(1)
        : exponent == 1 ? base : base.pow(exponent);
  }

  public static Expr half(Expr e) {
    return new Expr.Product(List.of(Expr.of(1).over(Expr.of(2)), e));
  }

  public static Expr linear(Scalar[] coefficients, List<Expr> symbols, Scalar constant) {
    return sum(
        sum(
            IntStream.range(0, coefficients.length)
                .mapToObj(i -> times(coefficients[i], symbols.get(i)))
                .toList()),
        of(constant));
  }

  /** ½·cᵀAc, term by term. */
  public static Expr quadratic(Scalar[][] matrix, List<Expr> symbols) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < matrix.length; i++) {
      terms.add(times(matrix[i][i].over(2), symbols.get(i).pow(2)));
      for (int j = i + 1; j < matrix.length; j++) {
        terms.add(times(matrix[i][j], symbols.get(i).times(symbols.get(j))));
      }
    }
    return sum(terms);
  }

  /** Lowest power first. */
  public static Expr polynomial(Scalar[] coefficients, Expr variable) {
    return sum(
        IntStream.range(0, coefficients.length)
            .mapToObj(i -> times(coefficients[i], power(variable, i)))
            .toList());
  }

  public static Expr integral(Expr integrand, Expr length) {
    return Terms.integral(integrand, Expr.of(0), length);
  }

  public static Expr summed(Expr term) {
    return times(Expr.name("Sigma"), term);
  }

  /** ∂Π/∂c, for a symbol c. */
  public static Expr partial(Expr symbol) {
    return Expr.name("∂").times(TOTAL).over(Expr.name("∂").times(symbol));
  }

  public static Step matrix(String name, Scalar[][] entries, List<Expr> symbols) {
    List<Text> labels = symbols.stream().map(Text::of).toList();
    return new Step.Matrix(
        Expr.name(name),
        labels,
        labels,
        Arrays.stream(entries)
            .map(row -> Arrays.stream(row).map(entry -> positiveFirst(of(entry))).toList())
            .toList());
  }

  public static Text list(List<Expr> items) {
    return Text.of(items.stream().flatMap(item -> Stream.of(", ", item)).skip(1).toArray());
  }

  public static List<Text> row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> Text.of(cell instanceof Scalar value ? brief(value) : cell))
        .toList();
  }

  public static Step.Series series(Text name, double[] x, DoubleUnaryOperator y, boolean dashed) {
    return new Step.Series(
        name,
        Arrays.stream(x).boxed().toList(),
        Arrays.stream(x).map(y).map(v -> v + 0.0).boxed().toList(),
        dashed);
  }

  public static double[] stations(double from, double to, int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(i -> (from * (intervals - i) + to * i) / intervals)
        .toArray();
  }

  /** The messages beside a class, which write a scalar as {@link #of} does. */
  public static Messages wording(Class<?> owner) {
    return Messages.beside(owner).showing(part -> part instanceof Scalar value ? of(value) : part);
  }
}
