package org.telaio.analysis.freebody;

import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;

/** A force through a point, with a couple. */
record Wrench(Vec at, Vec force, Scalar couple) {
  static Wrench ofForce(Vec at, Vec force) {
    return new Wrench(at, force, at.x().field().zero());
  }

  static Wrench ofCouple(Vec at, Scalar couple) {
    return new Wrench(at, new Vec(couple.field().zero(), couple.field().zero()), couple);
  }

  static Vec unitX(Field field) {
    return new Vec(field.one(), field.zero());
  }

  Scalar momentAbout(Vec pole) {
    return force.isZero() ? couple : at.minus(pole).cross(force).plus(couple);
  }

  /** The sum, reduced to this one's point. */
  Wrench plus(Wrench other) {
    return new Wrench(at, force.plus(other.force), couple.plus(other.momentAbout(at)));
  }

  Wrench times(Scalar factor) {
    return new Wrench(at, force.times(factor), couple.times(factor));
  }

  Wrench negate() {
    return new Wrench(at, force.map(Scalar::negate), couple.negate());
  }

  Wrench map(UnaryOperator<Scalar> change) {
    return new Wrench(at.map(change), force.map(change), change.apply(couple));
  }

  /** In doubles, at the params' values. */
  Wrench rough() {
    return map(part -> Field.doubles().approximately(part.doubleValue()));
  }

  boolean isZero() {
    return force.isZero() && couple.isZero();
  }
}
