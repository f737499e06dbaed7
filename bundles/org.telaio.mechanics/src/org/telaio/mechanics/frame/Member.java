package org.telaio.mechanics.frame;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * A beam or bar; its index is its place in {@link Frame#members()}.
 *
 * @param bar whether both end moments are released
 * @param bend the shape of a curved axis
 */
public record Member(
    int index,
    String name,
    Node start,
    Node end,
    boolean bar,
    Optional<Bend> bend,
    Section section,
    Source source) {
  /** A circular arc, or a parabola with a vertical axis, through a third point. */
  public record Bend(boolean circular, Expr x, Expr y) {}
}
