package org.telaio.dsl.load;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.registry.Descriptor;

/** Powers of force, length and time. They are fractions under a square root. */
record Dimension(double force, double length, double time) {
  static final Dimension NONE = new Dimension(0, 0);
  static final Dimension LENGTH = new Dimension(0, 1);
  static final Dimension FORCE = new Dimension(1, 0);
  static final Dimension MOMENT = new Dimension(1, 1);
  static final Dimension INTENSITY = new Dimension(1, -1);

  private static final Map<String, Dimension> OF_KEYS = new HashMap<>();

  static {
    define(0, 0, "nu alpha shear_factor uniform gradient kink rz angle");
    define(0, 1, "depth length slip ux uy ut un");
    define(0, -1, "curvature");
    define(0, 2, "A As");
    define(0, 3, "W");
    define(0, 4, "I J");
    define(0, 6, "Iw");
    define(1, 0, "EA GAs f fx fy ft fn Rx Ry R N V");
    define(1, 1, "m kr Rm M");
    define(1, 2, "EI GJ");
    define(1, 4, "EIw");
    define(1, -1, "k kx ky qx qy qt qn");
    define(1, -2, "E G allowable");
    define(1, -3, "weight");
  }

  private static final Dimension MASS = new Dimension(1, -1, 2);
  private static final Dimension ACCELERATION = new Dimension(0, 1, -2);

  Dimension(double force, double length) {
    this(force, length, 0);
  }

  /** What a plug-in says of one of its keys. */
  static Optional<Dimension> of(Descriptor.Property key) {
    List<Integer> powers = key.dimension();
    return powers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Dimension(powers.get(0), powers.get(1), powers.get(2)));
  }

  private static void define(int force, int length, String keys) {
    Arrays.stream(keys.split(" ")).forEach(key -> OF_KEYS.put(key, new Dimension(force, length)));
  }

  /** The dimension of an attribute or a quantity. */
  static Optional<Dimension> ofKey(String key) {
    return Optional.ofNullable(OF_KEYS.get(key));
  }

  Dimension times(Dimension other, double power) {
    return new Dimension(
        force + power * other.force, length + power * other.length, time + power * other.time);
  }

  boolean matches(Dimension other) {
    return Math.abs(force - other.force)
            + Math.abs(length - other.length)
            + Math.abs(time - other.time)
        < 1e-9;
  }

  /** What to do about a value of this dimension, where another is wanted. */
  String cure(Dimension wanted) {
    if (isOfMass() && times(ACCELERATION, 1).matches(wanted)) {
      return "kg and t are masses. For their weight write kgf or tf, or multiply by 9.81 [m/s^2].";
    }
    return wanted.isOfMass() && wanted.times(ACCELERATION, 1).matches(this)
        ? "Give the mass in kg or t, or divide the weight by 9.81 [m/s^2]."
        : "Correct its unit.";
  }

  private boolean isOfMass() {
    return force == MASS.force && time == MASS.time;
  }

  @Override
  public String toString() {
    boolean mass = isOfMass();
    String first = mass ? "mass" : "force";
    Dimension rest = mass ? times(MASS, -1) : this;
    String above =
        Stream.of(power(first, force), power("length", rest.length), power("time", rest.time))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("*"));
    String below =
        Stream.of(power(first, -force), power("length", -rest.length), power("time", -rest.time))
            .flatMap(Optional::stream)
            .map(part -> "/" + part)
            .collect(Collectors.joining());
    return matches(NONE)
        ? "a pure number or an angle"
        : "a " + (above.isEmpty() ? "number" : above) + below;
  }

  private static Optional<String> power(String base, double power) {
    return power <= 0
        ? Optional.empty()
        : Optional.of(
            power == 1
                ? base
                : base + "^" + Printer.SYNTAX.withDigits(3).print(new Expr.Decimal(power)));
  }
}
