package org.telaio.dsl.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;

/** Arithmetic on expressions as they are written, so that a gesture keeps their params. */
final class Terms {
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

  private Terms() {}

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
    Terms terms = new Terms();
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
    List<Token> tokens = Lexer.visibleTokens(expression);
    int last = tokens.size() - 1;
    boolean offset =
        last >= 2 && tokens.get(last).kind() == Token.Kind.NUMBER && isSign(tokens, last - 1);
    String base = offset ? expression.substring(0, tokens.get(last - 2).end()) : expression;
    String added =
        combined(
            List.of(offset ? expression.substring(tokens.get(last - 1).offset()) : "0", "1"),
            1,
            by);
    return added.equals("0")
        ? base
        : base + (added.startsWith("-") ? " - " + added.substring(1) : " + " + added);
  }

  /** Whether a token adds or subtracts. */
  private static boolean isSign(List<Token> tokens, int i) {
    return (tokens.get(i).is("+") || tokens.get(i).is("-"))
        && (i == 0 || !tokens.get(i - 1).awaitsName());
  }

  private void add(String expression, double weight) {
    List<Token> tokens = Lexer.visibleTokens(expression);
    Statement whole = new Statement(tokens, "");
    for (int first = 0, next = 0; first < tokens.size(); first = next) {
      boolean signed = isSign(tokens, first);
      next = whole.scan(first + (signed ? 1 : 0), i -> isSign(tokens, i));
      String term =
          expression.substring(
              tokens.get(signed ? first + 1 : first).offset(), tokens.get(next - 1).end());
      Matcher parts = SCALED.matcher(term);
      parts.matches();
      double factor =
          (tokens.get(first).is("-") ? -weight : weight)
              * valueOr1(parts.group(1))
              / valueOr1(parts.group(3));
      boolean plain = isNumber(parts.group(2));
      factor *= plain ? Double.parseDouble(parts.group(2)) : 1;
      largest = Math.max(largest, plain ? Math.abs(factor) : 0);
      factors.merge(plain ? "" : parts.group(2), factor, Double::sum);
    }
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
