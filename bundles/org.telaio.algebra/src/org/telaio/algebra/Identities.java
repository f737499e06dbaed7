package org.telaio.algebra;

/** Functions that any field gets from its sqrt, sin, cos, atan and exp. */
public final class Identities {
  private Identities() {}

  public static Scalar derived(Elementary function, Scalar x) {
    Scalar one = x.field().one();
    return switch (function) {
      case TAN -> x.apply(Elementary.SIN).over(x.apply(Elementary.COS));
      case ASIN -> angle(cosineFromSine(x), x);
      case ACOS -> angle(x, cosineFromSine(x));
      case SINH -> x.apply(Elementary.EXP).minus(one.over(x.apply(Elementary.EXP))).over(2);
      case COSH -> x.apply(Elementary.EXP).plus(one.over(x.apply(Elementary.EXP))).over(2);
      case TANH -> x.apply(Elementary.SINH).over(x.apply(Elementary.COSH));
      default -> throw new IllegalArgumentException(function + " is not derived");
    };
  }

  /** The angle of the direction (x, y), in (−π, π]. */
  public static Scalar angle(Scalar x, Scalar y) {
    Scalar pi = x.field().pi();
    if (x.isZero()) {
      return pi.times(y.signum()).over(2);
    }
    if (x.signum() == 0) {
      return pi.times(y.signum()).over(2).minus(x.over(y).apply(Elementary.ATAN));
    }
    Scalar principal = y.over(x).apply(Elementary.ATAN);
    return x.signum() > 0 ? principal : principal.plus(y.signum() >= 0 ? pi : pi.negate());
  }

  private static Scalar cosineFromSine(Scalar x) {
    Scalar square = x.field().one().minus(x.times(x));
    if (square.signum() < 0) {
      throw new UndefinedException("a sine or cosine lies between -1 and 1");
    }
    return square.sqrt();
  }
}
