package org.telaio.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;

/** What a result measures, which decides the unit that is printed after its number. */
public enum Magnitude {
  NUMBER("", 0, 0),
  FORCE("", 1, 0),
  MOMENT("", 1, 1),
  LENGTH("", 0, 1),
  DISPLACEMENT("displacement", 0, 1),
  ROTATION("", 0, 0),
  STRESS("stress", 1, -2),
  /** Of a cross-section, as are the next two. */
  AREA("section", 0, 2),
  SECTION_MODULUS("section", 0, 3),
  SECOND_MOMENT("section", 0, 4),
  WARPING_CONSTANT("section", 0, 6);

  /** The digits of a number that stands beside its formula. */
  private static final MathContext BESIDE = new MathContext(4);

  /** On the file's units line. */
  private final String key;

  private final int force;
  private final int length;

  Magnitude(String key, int force, int length) {
    this.key = key;
    this.force = force;
    this.length = length;
  }

  public static Magnitude of(Quantity quantity) {
    return switch (quantity) {
      case RX, RY, R, N, V -> FORCE;
      case RM, M -> MOMENT;
      case RZ -> ROTATION;
      case UX, UY, UT, UN -> DISPLACEMENT;
    };
  }

  /** The unit that pages show; empty if the file declares none. */
  public String unit(Frame frame) {
    String power = List.of("", "", "²", "³", "⁴", "⁵", "⁶").get(Math.abs(length));
    return frame
        .shownUnit(key)
        .map(shown -> shown.name() + (this == STRESS ? "" : power))
        .or(
            () ->
                frame
                    .units()
                    .map(
                        own ->
                            (force == 0
                                    ? ""
                                    : own.force() + (length == 0 ? "" : length > 0 ? "·" : "/"))
                                + (length == 0 ? "" : own.length() + power)))
        .filter(any -> this != ROTATION)
        .orElse(this == ROTATION ? "rad" : "");
  }

  /** A value that is given in the file's units, in {@link #unit}. */
  public double inUnit(double value, Frame frame) {
    return value
        / frame
            .shownUnit(key)
            .map(shown -> Math.pow(shown.size(), this == STRESS ? 1 : length))
            .orElse(1.0);
  }

  /** The number with its unit, for print. */
  public Expr number(double value, Frame frame) {
    return value == 0
        ? Expr.of(0)
        : Terms.measured(new Expr.Decimal(inUnit(value, frame)), unit(frame));
  }

  /** The same, short enough to stand beside a formula. */
  public Expr rounded(double value, Frame frame) {
    double shown = inUnit(value, frame);
    return value == 0 || !Double.isFinite(shown)
        ? number(value, frame)
        : Terms.measured(
            new Expr.Decimal(new BigDecimal(shown).round(BESIDE).doubleValue()), unit(frame));
  }

  /** A result for a table or a sentence: its formula, if it has one, and its number. */
  public Text of(Scalar value, Frame frame) {
    return value.field().isExact() && value.asRational().isEmpty()
        ? Text.of(value, " = ", rounded(value.doubleValue(), frame))
        : Text.of(number(value.doubleValue(), frame));
  }
}
