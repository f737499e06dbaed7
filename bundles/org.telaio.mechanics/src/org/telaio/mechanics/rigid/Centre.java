package org.telaio.mechanics.rigid;

import org.telaio.algebra.Identities;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;

/** The point about which a body turns, against the ground or against another body. */
public sealed interface Centre {
  /** The centre of a true rotation. */
  record Point(Vec at) implements Centre {}

  /** The centre of a translation, at right angles to it. The direction is (1, slope) or (0, 1). */
  record AtInfinity(Vec direction) implements Centre {
    /** From the x axis, in (−π/2, π/2]. */
    public Scalar angle() {
      return Identities.angle(direction.x(), direction.y());
    }
  }

  /** There is no motion, and so no centre. */
  record None() implements Centre {}
}
