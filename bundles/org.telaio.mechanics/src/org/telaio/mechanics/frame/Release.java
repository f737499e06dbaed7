package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/**
 * Frees one end of a member from its node in one way, leaving a spring whose stiffness may be zero.
 */
public record Release(Member member, Node node, Kind kind, Expr stiffness, Source source) {
  /** The action that is not passed on. */
  public enum Kind {
    MOMENT,
    SHEAR,
    AXIAL
  }
}
