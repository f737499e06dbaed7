package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/**
 * Frees one end of a member from its node in one way, leaving a spring whose stiffness may be zero.
 *
 * @param angle the direction of a {@link Kind#SLIDE}, anticlockwise from x
 */
public record Release(
    Member member, Node node, Kind kind, Expr angle, Expr stiffness, Source source) {
  /** The action that is not passed on. */
  public enum Kind {
    MOMENT,
    SHEAR,
    AXIAL,
    /** The force along a global direction. An analysis sees it only if it declares so. */
    SLIDE
  }

  public Release(Member member, Node node, Kind kind, Expr stiffness, Source source) {
    this(member, node, kind, Expr.of(0), stiffness, source);
  }
}
