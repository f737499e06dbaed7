package org.telaio.analysis.buckling.equation;

import java.util.Comparator;

/**
 * A letter of a characteristic equation.
 *
 * @param index which ratio it is, or of which angle it is a function
 */
public record Variable(Kind kind, int index) {
  /** The unknown: αL of the member to which all else is referred. */
  public static final Variable ROOT = new Variable(Kind.ROOT, 0);

  static final Comparator<Variable> ORDER =
      Comparator.comparing(Variable::kind).thenComparingInt(Variable::index);

  /** In the order in which a product is written. */
  public enum Kind {
    RATIO,
    /** The stability functions: the couples at the turned end and at the clamped far one. */
    NEAR,
    FAR,
    /** The couple at the turned end, where the far one is pinned. */
    PROPPED,
    /** Half the sum and half the difference of the first two. */
    DOUBLE_CURVATURE,
    SINGLE_CURVATURE,
    ROOT,
    SIN,
    COS,
    TAN,
    HALF_SIN,
    HALF_COS,
    HALF_TAN;

    public Variable of(int index) {
      return new Variable(this, index);
    }
  }

  public boolean isRatio() {
    return kind == Kind.RATIO;
  }

  public boolean isCircular() {
    return kind.compareTo(Kind.SIN) >= 0;
  }

  public boolean isOfHalfAngle() {
    return kind.compareTo(Kind.HALF_SIN) >= 0;
  }

  public Multinomial pow(int exponent) {
    return Multinomial.power(this, exponent);
  }

  public Multinomial alone() {
    return pow(1);
  }
}
