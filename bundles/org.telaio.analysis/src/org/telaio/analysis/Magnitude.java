package org.telaio.analysis;

import org.telaio.mechanics.Quantity;

/** What a result measures, which decides the unit that is printed after its number. */
public enum Magnitude {
  NUMBER,
  FORCE,
  MOMENT,
  LENGTH,
  DISPLACEMENT,
  ROTATION,
  STRESS;

  public static Magnitude of(Quantity quantity) {
    return switch (quantity) {
      case RX, RY, R, N, V -> FORCE;
      case RM, M -> MOMENT;
      case RZ -> ROTATION;
      case UX, UY, UT, UN -> DISPLACEMENT;
    };
  }
}
