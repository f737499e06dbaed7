package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.dsl.syntax.Lexer;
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
    List<Token> tokens = Lexer.visibleTokens(text);
    List<Param> params = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      for (boolean more = tokens.get(i).is("param");
          more && i + 1 < tokens.size() && tokens.get(i + 1).kind() == Token.Kind.NAME; ) {
        Token name = tokens.get(++i);
        int first = i + 2;
        for (int depth = 0;
            i + 1 < tokens.size()
                && !tokens.get(i + 1).beginsStatement()
                && !(depth == 0 && tokens.get(i + 1).is(","));
            i++) {
          depth += tokens.get(i + 1).is("(") ? 1 : tokens.get(i + 1).is(")") ? -1 : 0;
        }
        params.add(
            first > i
                ? new Param(name.text(), "", name.end())
                : new Param(
                    name.text(),
                    text.substring(tokens.get(first).offset(), tokens.get(i).end()),
                    tokens.get(first).offset()));
        more = i + 1 < tokens.size() && tokens.get(i + 1).is(",");
        i += more ? 1 : 0;
      }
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
