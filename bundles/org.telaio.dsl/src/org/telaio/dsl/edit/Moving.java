package org.telaio.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.mechanics.frame.Node;

/** Moves a node without turning its coordinates into numbers. */
final class Moving {
  private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /** An expression that ends in a number added or taken away, as an earlier move leaves it. */
  private static final Pattern OFFSET =
      Pattern.compile("(.*[^\\s*/^+-]) ([-+]) (" + UNSIGNED + ")", Pattern.DOTALL);

  private Moving() {}

  static boolean isNumber(String expression) {
    return expression.matches("-?" + UNSIGNED);
  }

  /** One coordinate after the other, since both may rest on the same param. */
  static Draft move(Draft draft, String name, double x, double y) {
    return move(move(draft, name, 0, x, true), name, 1, y, !sharesParam(draft, name));
  }

  private static boolean sharesParam(Draft draft, String name) {
    List<Edit> written = draft.coordinates(draft.frame().node(name).orElseThrow().source());
    return Lexer.visibleTokens(written.get(0).text()).stream()
        .anyMatch(token -> token.text().equals(written.get(1).text()));
  }

  private static Draft move(
      Draft draft, String name, int axis, double target, boolean mayChangeParam) {
    Node node = draft.frame().node(name).orElseThrow();
    double now = draft.evaluator().scalar(axis == 0 ? node.x() : node.y()).doubleValue();
    if (Draft.number(now).equals(Draft.number(target))) {
      return draft;
    }
    Edit written = draft.coordinates(node.source()).get(axis);
    Optional<Param> param =
        draft.navigation().params().stream()
            .filter(
                each ->
                    mayChangeParam
                        && each.name().equals(written.text())
                        && each.number().isPresent())
            .findFirst();
    if (param.isPresent() && (now != 0 || isNumber(param.get().expression()))) {
      // In proportion, since the param may be in another unit than the file's.
      return draft.with(
          List.of(
              param
                  .get()
                  .setExactly(
                      now == 0 ? target : param.get().number().orElseThrow() * target / now)));
    }
    return draft.with(
        List.of(
            new Edit(
                written.offset(),
                written.length(),
                isNumber(written.text())
                    ? Draft.number(target)
                    : shifted(written.text(), target - now))));
  }

  private static String shifted(String expression, double by) {
    Matcher earlier = OFFSET.matcher(expression);
    String base = earlier.matches() ? earlier.group(1) : expression;
    double offset =
        by + (earlier.matches() ? Double.parseDouble(earlier.group(2) + earlier.group(3)) : 0);
    return Draft.number(offset).equals("0")
        ? base
        : base + (offset < 0 ? " - " : " + ") + Draft.number(Math.abs(offset));
  }
}
