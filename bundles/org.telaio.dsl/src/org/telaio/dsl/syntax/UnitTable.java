package org.telaio.dsl.syntax;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.Rational;

/**
 * The units that may stand in brackets, each with its exact size in newtons, metres and seconds.
 */
public final class UnitTable {
  /** A size, and powers of force, length and time. Angles and temperatures have none. */
  public record Unit(Rational size, int force, int length, int time) {
    public Unit times(Unit other, int power) {
      Rational product = size;
      for (int i = 0; i < Math.abs(power); i++) {
        product = power > 0 ? product.times(other.size) : product.over(other.size);
      }
      return new Unit(
          product,
          force + power * other.force,
          length + power * other.length,
          time + power * other.time);
    }
  }

  public static final Unit ONE = new Unit(Rational.ONE, 0, 0, 0);

  private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

  static {
    define(
        1,
        0,
        "N 1, daN 10, kN 1e3, MN 1e6, kgf 9.80665, tf 9806.65, lbf 4.4482216152605, lb 4.4482216152605, kip 4448.2216152605");
    define(
        0,
        1,
        "m 1, mm 1e-3, cm 1e-2, dm 0.1, km 1e3, um 1e-6, µm 1e-6, μm 1e-6, in 0.0254, ft 0.3048, yd 0.9144");
    define(1, -2, "Pa 1, kPa 1e3, MPa 1e6, GPa 1e9");
    define(1, 1, "Nm 1, Nmm 1e-3, kNm 1e3, kNcm 10, MNm 1e6");
    // A degree's size is π/180, which the reader of expressions supplies.
    define(0, 0, "rad 1, mrad 1e-3, deg 1, K 1, °C 1, degC 1");
    UNITS.put("s", new Unit(Rational.ONE, 0, 0, 1));
    UNITS.put("kg", new Unit(Rational.ONE, 1, -1, 2));
    UNITS.put("t", new Unit(Rational.of(new BigDecimal(1000)), 1, -1, 2));
    for (String[] stress :
        new String[][] {
          {"psi", "lbf", "in"}, {"ksi", "kip", "in"}, {"psf", "lbf", "ft"}, {"ksf", "kip", "ft"}
        }) {
      UNITS.put(stress[0], UNITS.get(stress[1]).times(UNITS.get(stress[2]), -2));
    }
  }

  private UnitTable() {}

  private static void define(int force, int length, String list) {
    for (String entry : list.split(", ")) {
      String[] parts = entry.split(" ");
      UNITS.put(parts[0], new Unit(Rational.of(new BigDecimal(parts[1])), force, length, 0));
    }
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(UNITS.keySet());
  }

  public static List<String> names(int force, int length) {
    return UNITS.keySet().stream()
        .filter(
            name ->
                UNITS.get(name).force == force
                    && UNITS.get(name).length == length
                    && UNITS.get(name).time == 0)
        .toList();
  }

  public static Optional<Unit> named(String name) {
    return Optional.ofNullable(UNITS.get(name));
  }
}
