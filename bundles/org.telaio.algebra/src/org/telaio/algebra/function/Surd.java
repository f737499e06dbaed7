package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;

/**
 * (plain + rooted·√Q)/Qⁿ, where Q = 1 + slope² and the slope is linear: what the tangent of a
 * parabola leads to. Only closed forms use it.
 */
record Surd(PowerSeries slope, PowerSeries plain, PowerSeries rooted, int power) implements Smooth {
  /** √(1 + slope²). */
  static Surd hypotenuse(PowerSeries slope) {
    return new Surd(slope, PowerSeries.ZERO, PowerSeries.of(fieldOf(slope).one()), 0);
  }

  private static Field fieldOf(PowerSeries slope) {
    return slope.coefficients().get(0).field();
  }

  private PowerSeries radicand() {
    return slope.times(slope).plus(PowerSeries.of(fieldOf(slope).one()));
  }

  /** Another piece over this one's root, if it can be written so. */
  Optional<Surd> alike(Smooth other) {
    if (other instanceof PowerSeries polynomial) {
      return Optional.of(new Surd(slope, polynomial, PowerSeries.ZERO, 0));
    }
    return other instanceof Surd surd && surd.slope.minus(slope).isZero()
        ? Optional.of(surd)
        : Optional.empty();
  }

  /** In lowest terms, and a polynomial if it is one. */
  private Smooth reduced(PowerSeries newPlain, PowerSeries newRooted, int newPower) {
    if (newPower > 0) {
      Optional<PowerSeries> plainLeft = newPlain.over(radicand());
      Optional<PowerSeries> rootedLeft = plainLeft.flatMap(any -> newRooted.over(radicand()));
      if (rootedLeft.isPresent()) {
        return reduced(plainLeft.get(), rootedLeft.get(), newPower - 1);
      }
    }
    return newPower == 0 && newRooted.isZero()
        ? newPlain
        : new Surd(slope, newPlain, newRooted, newPower);
  }

  Smooth plus(Surd other) {
    if (power < other.power) {
      return new Surd(slope, plain.times(radicand()), rooted.times(radicand()), power + 1)
          .plus(other);
    }
    return other.power < power
        ? other.plus(this)
        : reduced(plain.plus(other.plain), rooted.plus(other.rooted), power);
  }

  Smooth times(Surd other) {
    return reduced(
        plain.times(other.plain).plus(rooted.times(other.rooted).times(radicand())),
        plain.times(other.rooted).plus(rooted.times(other.plain)),
        power + other.power);
  }

  /** Known where this is a constant times a power of the root. */
  Smooth reciprocal() {
    if (sole().filter(only -> only.degree() == 0).isEmpty()) {
      return Unknown.PIECE;
    }
    PowerSeries above =
        PowerSeries.of(fieldOf(slope).one().over(sole().orElseThrow().coefficients().get(0)));
    for (int i = 0; i < power; i++) {
      above = above.times(radicand());
    }
    return rooted.isZero() ? above : reduced(PowerSeries.ZERO, above, 1);
  }

  /** The polynomial that has this piece's signs and zeros, if one of the two parts is missing. */
  Optional<PowerSeries> sole() {
    return plain.isZero()
        ? Optional.of(rooted)
        : rooted.isZero() ? Optional.of(plain) : Optional.empty();
  }

  @Override
  public Scalar at(Scalar x) {
    Scalar square = slope.at(x).pow(2).plus(x.field().one()).simplified();
    return plain.at(x).plus(rooted.at(x).times(square.sqrt())).over(square.pow(power));
  }

  @Override
  public double sample(double x) {
    double root = Math.hypot(1, slope.sample(x));
    return (plain.sample(x) + rooted.sample(x) * root) / Math.pow(root, 2 * power);
  }

  @Override
  public Smooth scaled(Scalar factor) {
    return factor.isZero()
        ? PowerSeries.ZERO
        : new Surd(slope, plain.scaled(factor), rooted.scaled(factor), power);
  }

  @Override
  public Smooth derivative() {
    Field field = fieldOf(slope);
    PowerSeries square = radicand();
    PowerSeries half = slope.times(slope.derivative());
    return reduced(
        plain.derivative().times(square).plus(plain.times(half).scaled(field.of(-2L * power))),
        rooted.derivative().times(square).plus(rooted.times(half).scaled(field.of(1 - 2L * power))),
        power + 1);
  }

  /** It has logarithms, and is of no use to anyone as a formula. */
  @Override
  public Smooth integral(Scalar from) {
    return Unknown.PIECE;
  }

  @Override
  public boolean isZero() {
    return false;
  }

  /** With the root left as √(1 + slope²), given how to write a polynomial. */
  Expr toExpr(Function<PowerSeries, Expr> written) {
    Expr rise = written.apply(slope);
    Expr square =
        Expr.of(1).plus((rise instanceof Expr.Negation minus ? minus.operand() : rise).pow(2));
    Expr root = Expr.call("sqrt", square);
    List<Expr> terms = new ArrayList<>();
    if (!plain.isZero()) {
      Expr above = written.apply(plain);
      terms.add(power == 0 ? above : over(above, power == 1 ? square : square.pow(power)));
    }
    if (!rooted.isZero()) {
      Expr above = written.apply(rooted);
      terms.add(
          power == 0
              ? times(above, root)
              : over(above, power == 1 ? root : root.pow(2 * power - 1)));
    }
    return Terms.sum(terms);
  }

  private static Expr times(Expr factor, Expr root) {
    if (factor instanceof Expr.Negation minus) {
      return new Expr.Negation(times(minus.operand(), root));
    }
    return Terms.isOne(factor) ? root : factor.times(root);
  }

  private static Expr over(Expr above, Expr below) {
    if (above instanceof Expr.Negation minus) {
      return new Expr.Negation(over(minus.operand(), below));
    }
    return above instanceof Expr.Quotient fraction
        ? fraction.dividend().over(fraction.divisor().times(below))
        : above.over(below);
  }
}
