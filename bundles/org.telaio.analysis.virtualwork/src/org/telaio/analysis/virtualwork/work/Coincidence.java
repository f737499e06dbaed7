package org.telaio.analysis.virtualwork.work;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.mechanics.Axis;

/**
 * A load and a dislocation at one section. A law gives the value just after a jump, or just before
 * it at the member's end. Reciprocity swaps the two roles, and so needs the other side.
 */
public final class Coincidence {
  private Coincidence() {}

  /** What to add to a law's value at s, for a jump at a place that has the same value as s. */
  public static Scalar correction(Scalar jump, Scalar s, Scalar place, Axis axis) {
    if (!jump.isZero() && !s.minus(place).isZero()) {
      throw ExactField.specialCase();
    }
    return s.compareTo(axis.length()) == 0 ? jump : jump.negate();
  }
}
