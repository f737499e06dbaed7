package org.telaio.mechanics.member;

import java.util.function.UnaryOperator;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Vec;

/** A vector that varies along a member. */
record Curve(Piecewise x, Piecewise y) {
  static Curve constant(Scalar extent, Vec value) {
    return new Curve(
        Piecewise.polynomial(extent, value.x()), Piecewise.polynomial(extent, value.y()));
  }

  static Curve step(Scalar extent, Scalar place, Vec height) {
    return new Curve(
        Piecewise.step(extent, place, height.x()), Piecewise.step(extent, place, height.y()));
  }

  Curve map(UnaryOperator<Piecewise> change) {
    return new Curve(change.apply(x), change.apply(y));
  }

  Curve plus(Curve other) {
    return new Curve(x.plus(other.x), y.plus(other.y));
  }

  Curve plus(Vec constant) {
    return new Curve(x.plus(constant.x()), y.plus(constant.y()));
  }

  Curve times(Piecewise factor) {
    return map(component -> component.times(factor));
  }

  Piecewise dot(Curve other) {
    return x.times(other.x).plus(y.times(other.y));
  }

  Piecewise cross(Curve other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  Curve normal() {
    return new Curve(y.negate(), x);
  }

  /** The components along a unit vector and its normal. */
  Curve into(Vec unit) {
    return outOf(new Vec(unit.x(), unit.y().negate()));
  }

  /** The curve that has these components along a unit vector and its normal. */
  Curve outOf(Vec unit) {
    return new Curve(
        x.times(unit.x()).minus(y.times(unit.y())), x.times(unit.y()).plus(y.times(unit.x())));
  }

  Vec at(Scalar parameter) {
    return new Vec(x.at(parameter), y.at(parameter));
  }

  Vec beyond() {
    return new Vec(x.beyond(), y.beyond());
  }
}
