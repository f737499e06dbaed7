package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.dsl.syntax.Brackets;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;

/**
 * A param as it stands in the text, found from tokens alone so that it is never out of date.
 *
 * @param expression as written; empty if the param has no value of its own
 * @param offset where the expression begins, or where the name ends if there is none
 */
public record Param(String name, String expression, int offset) {
  /** A number that a slider can move, and the unit after it. */
  private static final Pattern PLAIN =
      Pattern.compile("(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(\\s*(?:\\[[^\\]]*]|°)|)");

  public static List<Param> of(String text) {
    return of(text, Statement.allOf(text));
  }

  static List<Param> of(String text, List<Statement> statements) {
    return statements.stream()
        .filter(statement -> statement.tokens().get(0).is("param"))
        .flatMap(statement -> valuesOf(text, statement).stream())
        .toList();
  }

  /** Those of a param statement; or the like of a let. */
  public static List<Param> valuesOf(String text, Statement statement) {
    List<Token> tokens = statement.tokens();
    List<Param> params = new ArrayList<>();
    for (int i = 1, end = 0;
        i < tokens.size() && tokens.get(i).kind() == Token.Kind.NAME;
        i = end + 1) {
      end = Brackets.endOfItem(tokens, i);
      params.add(
          i + 2 >= end
              ? new Param(tokens.get(i).text(), "", tokens.get(i).end())
              : new Param(
                  tokens.get(i).text(),
                  text.substring(tokens.get(i + 2).offset(), tokens.get(end - 1).end()),
                  tokens.get(i + 2).offset()));
    }
    return params;
  }

  /** The number, if the value is just that, perhaps with a unit. */
  public OptionalDouble number() {
    Matcher plain = PLAIN.matcher(expression.isEmpty() ? "1" : expression);
    return plain.matches()
        ? OptionalDouble.of(Double.parseDouble(plain.group(1)))
        : OptionalDouble.empty();
  }

  public Edit set(String other) {
    return new Edit(offset, expression.length(), expression.isEmpty() ? " = " + other : other);
  }

  /** Changes the number, and keeps its unit. */
  public Edit set(double number) {
    return set(number, 4);
  }

  public Edit setExactly(double number) {
    return set(number, 10);
  }

  private Edit set(double number, int digits) {
    Matcher plain = PLAIN.matcher(expression);
    return set(
        Printer.SYNTAX.withDigits(digits).print(new Expr.Decimal(number))
            + (plain.matches() ? plain.group(2) : ""));
  }
}
