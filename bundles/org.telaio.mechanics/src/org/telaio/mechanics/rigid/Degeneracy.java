package org.telaio.mechanics.rigid;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;

/** Tests for zero whose answer must be the same at the params' values and beside them. */
final class Degeneracy {
  private Degeneracy() {}

  /** Whether all are zero. Formulas that vanish only at today's values have no general answer. */
  static boolean vanishes(Scalar... values) {
    boolean identically = true;
    for (Scalar value : values) {
      if (value.signum() != 0) {
        return false;
      }
      identically &= value.isZero();
    }
    if (!identically) {
      throw ExactField.specialCase();
    }
    return true;
  }
}
