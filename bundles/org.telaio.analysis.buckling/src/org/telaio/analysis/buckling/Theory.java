package org.telaio.analysis.buckling;

import java.util.Optional;

/**
 * How a solution is to be read.
 *
 * @param finite whether rotations are of any size
 * @param prestress in second-order theory, the axial forces that act on the deflected shape
 */
record Theory(Level level, boolean finite, Optional<FirstOrder.Prestress> prestress) {
  static Theory linear(Level level) {
    return new Theory(level, false, Optional.empty());
  }

  static Theory finite(Level level) {
    return new Theory(level, true, Optional.empty());
  }

  /** The pressure that is taken to turn with a rod. */
  double pressure(Rod rod) {
    return finite || prestress.isPresent() ? rod.pressure(level) : 0;
  }
}
