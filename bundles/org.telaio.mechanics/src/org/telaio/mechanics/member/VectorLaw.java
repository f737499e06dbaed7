package org.telaio.mechanics.member;

import java.util.function.UnaryOperator;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Vec;

/** A vector that varies along a member. */
record VectorLaw(Piecewise x, Piecewise y) {
  static VectorLaw constant(Scalar extent, Vec value) {
    return new VectorLaw(
        Piecewise.polynomial(extent, value.x()), Piecewise.polynomial(extent, value.y()));
  }

  static VectorLaw step(Scalar extent, Scalar place, Vec height) {
    return new VectorLaw(
        Piecewise.step(extent, place, height.x()), Piecewise.step(extent, place, height.y()));
  }

  VectorLaw map(UnaryOperator<Piecewise> change) {
    return new VectorLaw(change.apply(x), change.apply(y));
  }

  VectorLaw plus(VectorLaw other) {
    return new VectorLaw(x.plus(other.x), y.plus(other.y));
  }

  VectorLaw plus(Vec constant) {
    return new VectorLaw(x.plus(constant.x()), y.plus(constant.y()));
  }

  VectorLaw times(Piecewise factor) {
    return map(component -> component.times(factor));
  }

  Piecewise dot(VectorLaw other) {
    return x.times(other.x).plus(y.times(other.y));
  }

  Piecewise cross(VectorLaw other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  VectorLaw normal() {
    return new VectorLaw(y.negate(), x);
  }

  /** The components along a unit vector and its normal. */
  VectorLaw into(Vec unit) {
    return outOf(new Vec(unit.x(), unit.y().negate()));
  }

  /** The curve that has these components along a unit vector and its normal. */
  VectorLaw outOf(Vec unit) {
    return new VectorLaw(
        x.times(unit.x()).minus(y.times(unit.y())), x.times(unit.y()).plus(y.times(unit.x())));
  }

  Vec at(Scalar parameter) {
    return new Vec(x.at(parameter), y.at(parameter));
  }

  Vec beyond() {
    return new Vec(x.beyond(), y.beyond());
  }
}
