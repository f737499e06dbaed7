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
 * @param symbol how it is drawn
 */
public record Attachment(
    String word,
    Optional<Node> node,
    Optional<Member> member,
    Map<String, Expr> values,
    Source source,
    Symbol symbol) {
  /** The marks that a plug-in can choose from. */
  public enum Symbol {
    DISC,
    SQUARE
  }

  /** One that is drawn as a square. */
  public Attachment(
      String word,
      Optional<Node> node,
      Optional<Member> member,
      Map<String, Expr> values,
      Source source) {
    this(word, node, member, values, source, Symbol.SQUARE);
  }

  public Optional<Expr> value(String key) {
    return Optional.ofNullable(values.get(key));
  }
}
