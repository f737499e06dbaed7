package org.telaio.mechanics.frame;

import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * A part that a plug-in has declared, such as {@code mass at B m = 2}. It stands at a node or on a
 * member, and never both.
 *
 * @param word what its statement begins with, in lower case
 * @param values the keys that the statement gives
 */
public record Attachment(
    String word,
    Optional<Node> node,
    Optional<Member> member,
    Map<String, Expr> values,
    Source source) {
  public Optional<Expr> value(String key) {
    return Optional.ofNullable(values.get(key));
  }
}
