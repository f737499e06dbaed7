package org.telaio.dsl.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.Token;
import org.telaio.model.Binary;
import org.telaio.model.Expression;
import org.telaio.model.NumberLiteral;

/** Arithmetic on expressions as they are written, so that a gesture keeps their params. */
final class WrittenSum {
  private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /** A term that begins with a factor, and may end in a divisor. */
  private static final Pattern SCALED =
      Pattern.compile(
          "(?:(" + UNSIGNED + ")\\s*\\*\\s*)?(.+?)(?:\\s*/\\s*(" + UNSIGNED + "))?",
          Pattern.DOTALL);

  private static final int GREATEST_DENOMINATOR = 1000;
  private static final int SHORT_NUMBER = 7;

  /** By what each multiplies, which for the plain number is nothing. */
  private final Map<String, Double> factors = new LinkedHashMap<>();

  private double largest;

  private WrittenSum() {}

  static boolean isNumber(String expression) {
    return expression.matches("-?" + UNSIGNED);
  }

  static String number(double value) {
    return Printer.SYNTAX.withDigits(10).print(new Expr.Decimal(value));
  }

  /** The least denominator of a fraction that a number is but for rounding. */
  static OptionalInt denominator(double value) {
    return IntStream.rangeClosed(1, GREATEST_DENOMINATOR)
        .filter(q -> Math.abs(value * q - Math.rint(value * q)) <= 1e-12 * Math.abs(value * q))
        .findFirst();
  }

  /** The sum of expressions, each times its weight. */
  static String combined(List<String> expressions, double... weights) {
    WrittenSum terms = new WrittenSum();
    for (int i = 0; i < weights.length; i++) {
      terms.add(expressions.get(i), weights[i]);
    }
    return terms.toString();
  }

  static String times(double factor, String expression) {
    return combined(List.of(expression), factor);
  }

  static String negated(String expression) {
    return times(-1, expression);
  }

  /** The expression stays as it is written, but for a number that it ends in. */
  static String shifted(String expression, double by) {
    if (isNumber(expression)) {
      return combined(List.of(expression, "1"), 1, by);
    }
    Optional<Binary> sum =
        asSum(ModelReader.expression(expression).orElseThrow())
            .filter(last -> last.getRight() instanceof NumberLiteral);
    String base =
        sum.map(last -> expression.substring(0, last.getLeft().getEndOffset())).orElse(expression);
    String number =
        sum.map(last -> last.getOperator() + written(last.getRight(), expression)).orElse("0");
    String added = combined(List.of(number, "1"), 1, by);
    return added.equals("0")
        ? base
        : base + (added.startsWith("-") ? " - " + added.substring(1) : " + " + added);
  }

  private static Optional<Binary> asSum(Expression e) {
    return e instanceof Binary binary && Set.of("+", "-").contains(binary.getOperator())
        ? Optional.of(binary)
        : Optional.empty();
  }

  private static String written(Expression part, String whole) {
    return whole.substring(part.getOffset(), part.getEndOffset());
  }

  private void add(String expression, double weight) {
    Deque<Binary> later = new ArrayDeque<>();
    Expression first = ModelReader.expression(expression).orElseThrow();
    for (Optional<Binary> sum = asSum(first); sum.isPresent(); sum = asSum(first)) {
      later.push(sum.get());
      first = sum.get().getLeft();
    }
    // A leading sign belongs to the first factor, and counts for the whole term.
    Lexer lexer = new Lexer(expression, first.getOffset());
    Token lead = lexer.next();
    int start = (lead.is("+") || lead.is("-") ? lexer.next() : lead).offset();
    addTerm(expression.substring(start, first.getEndOffset()), lead.is("-") ? -weight : weight);
    later.forEach(
        sum ->
            addTerm(
                written(sum.getRight(), expression),
                sum.getOperator().equals("-") ? -weight : weight));
  }

  private void addTerm(String term, double weight) {
    Matcher parts = SCALED.matcher(term);
    parts.matches();
    double factor = weight * valueOr1(parts.group(1)) / valueOr1(parts.group(3));
    boolean plain = isNumber(parts.group(2));
    factor *= plain ? Double.parseDouble(parts.group(2)) : 1;
    largest = Math.max(largest, plain ? Math.abs(factor) : 0);
    factors.merge(plain ? "" : parts.group(2), factor, Double::sum);
  }

  private static double valueOr1(@Nullable String number) {
    return number == null ? 1 : Double.parseDouble(number);
  }

  @Override
  public String toString() {
    Optional.ofNullable(factors.remove("")).ifPresent(number -> factors.put("", number));
    StringBuilder text = new StringBuilder();
    factors.forEach(
        (what, factor) -> {
          if (Math.abs(factor) > 1e-11 * (what.isEmpty() ? largest : 1)) {
            text.append(text.isEmpty() ? factor < 0 ? "-" : "" : factor < 0 ? " - " : " + ")
                .append(term(Math.abs(factor), what));
          }
        });
    return text.isEmpty() ? "0" : text.toString();
  }

  /** A third is written as one: ten digits of it would put a node beside its line. */
  private static String term(double size, String what) {
    int denominator = denominator(size).orElse(1);
    boolean decimal =
        number(size).length() <= SHORT_NUMBER
            && (what.isEmpty() || denominator > 8 || denominator == 5);
    int below = decimal ? 1 : denominator;
    String above = number(size * below);
    return (what.isEmpty() ? above : above.equals("1") ? what : above + "*" + what)
        + (below == 1 ? "" : "/" + below);
  }
}
