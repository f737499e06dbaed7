package org.telaio.mechanics.member;

import org.telaio.algebra.function.Piecewise;

/** What an axial force adds to a member's actions once the axis has turned under it. */
public final class Tilt {
  private Tilt() {}

  /**
   * Takes the part of the axial force that falls across the turned axis. That is no load: of these
   * actions, only the moment reaches the member's end.
   */
  public static Actions of(MemberAxis axis, Piecewise shear) {
    return Actions.ofForce(axis, axis.tangent().normal().times(shear.negate()), axis.field.zero());
  }
}
