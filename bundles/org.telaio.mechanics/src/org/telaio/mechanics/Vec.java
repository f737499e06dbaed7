package org.telaio.mechanics;

import java.util.function.UnaryOperator;
import org.telaio.algebra.Scalar;

/** A vector of the plane. */
public record Vec(Scalar x, Scalar y) {
  public Vec plus(Vec other) {
    return new Vec(x.plus(other.x), y.plus(other.y));
  }

  public Vec minus(Vec other) {
    return new Vec(x.minus(other.x), y.minus(other.y));
  }

  public Vec times(Scalar factor) {
    return new Vec(x.times(factor), y.times(factor));
  }

  public Vec over(Scalar divisor) {
    return new Vec(x.over(divisor), y.over(divisor));
  }

  public Scalar dot(Vec other) {
    return x.times(other.x).plus(y.times(other.y));
  }

  public Scalar cross(Vec other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  /** This turned by 90° anticlockwise. */
  public Vec normal() {
    return new Vec(y.negate(), x);
  }

  public Scalar length() {
    return dot(this).sqrt();
  }

  /** The components along a unit vector and its normal. */
  public Vec into(Vec unit) {
    return new Vec(unit.dot(this), unit.cross(this));
  }

  /** The vector that has these components along a unit vector and its normal. */
  public Vec outOf(Vec unit) {
    return unit.times(x).plus(unit.normal().times(y));
  }

  public Vec map(UnaryOperator<Scalar> change) {
    return new Vec(change.apply(x), change.apply(y));
  }

  public boolean isZero() {
    return x.isZero() && y.isZero();
  }
}
