package org.telaio.mechanics.deflection;

import java.util.Optional;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Rod;

/**
 * How a solution is to be read.
 *
 * @param finite whether rotations are of any size
 * @param prestress in second-order theory, the axial forces that act on the deflected shape
 */
public record Theory(LoadLevel level, boolean finite, Optional<FirstOrder.Prestress> prestress) {
  public static Theory linear(LoadLevel level) {
    return new Theory(level, false, Optional.empty());
  }

  public static Theory finite(LoadLevel level) {
    return new Theory(level, true, Optional.empty());
  }

  /** The pressure that is taken to turn with a rod. */
  double pressure(Rod rod) {
    return finite || prestress.isPresent() ? rod.pressure(level) : 0;
  }
}
