package org.telaio.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** Words with formulas among them. */
public record Text(List<Run> runs) {
  /** A stretch of words or one formula. */
  public sealed interface Run {}

  /** Plain words, never markup. */
  public record Words(String text) implements Run {}

  /** A formula inside a line. */
  public record Formula(Expr expression) implements Run {}

  public static final Text EMPTY = new Text(List.of());

  /** Joins parts: a scalar or an expression is a formula, and anything else is words. */
  public static Text of(Object... parts) {
    List<Run> runs = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Text text) {
        runs.addAll(text.runs);
      } else if (part instanceof Scalar scalar) {
        runs.add(new Formula(scalar.toExpr()));
      } else if (part instanceof Expr expression) {
        runs.add(new Formula(expression));
      } else if (!part.toString().isEmpty()) {
        runs.add(new Words(part.toString()));
      }
    }
    return new Text(List.copyOf(runs));
  }

  /** One string, given how to write words and formulas. */
  public String write(UnaryOperator<String> words, Function<Expr, String> formulas) {
    return runs.stream()
        .map(
            run ->
                run instanceof Words plain
                    ? words.apply(plain.text)
                    : formulas.apply(((Formula) run).expression))
        .collect(Collectors.joining());
  }

  /** The text on one line, with formulas in Unicode. */
  @Override
  public String toString() {
    return write(words -> words, Printer.UNICODE::print);
  }
}
