package org.telaio.mechanics.frame;

import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;

/**
 * Springs from a node to the ground. A stiffness that was left out is zero.
 *
 * @param oblique one more, along any direction; an analysis sees it only if it declares so
 */
public record Spring(
    Node node, Expr kx, Expr ky, Expr kr, Optional<Oblique> oblique, Source source) {
  /** A spring whose direction, anticlockwise from x, stays fixed. */
  public record Oblique(Expr k, Expr angle) {}

  public Spring(Node node, Expr kx, Expr ky, Expr kr, Source source) {
    this(node, kx, ky, kr, Optional.empty(), source);
  }

  /** Those along x and y, the rotational one, and the oblique one if there is one. */
  public Stream<Expr> stiffnesses() {
    return Stream.concat(Stream.of(kx, ky, kr), oblique.map(Oblique::k).stream());
  }
}
