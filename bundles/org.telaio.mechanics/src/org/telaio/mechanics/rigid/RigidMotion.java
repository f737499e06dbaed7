package org.telaio.mechanics.rigid;

import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;

/** A small rigid motion: the shift of a pole, and a turn about it. */
record RigidMotion(Vec pole, Vec shift, Scalar turn) {
  Vec at(Vec point) {
    return turn.isZero() ? shift : shift.plus(point.minus(pole).normal().times(turn));
  }

  Scalar along(Constraint.Term term, Vec point) {
    return term.along().dot(at(point)).plus(term.turn().times(turn));
  }

  /** This motion as seen from a body that has the other. */
  RigidMotion minus(RigidMotion other) {
    return new RigidMotion(pole, shift.minus(other.at(pole)), turn.minus(other.turn));
  }

  RigidMotion times(Scalar factor) {
    return new RigidMotion(pole, shift.times(factor), turn.times(factor));
  }

  boolean isRest() {
    return Degeneracy.vanishes(turn, shift.x(), shift.y());
  }

  Centre centre(Field field) {
    if (isRest()) {
      return new Centre.None();
    }
    if (!Degeneracy.vanishes(turn)) {
      return new Centre.Point(
          pole.plus(shift.normal().over(turn)).map(Scalar::simplified).map(field::from));
    }
    return new Centre.AtInfinity(
        Degeneracy.vanishes(shift.y())
            ? new Vec(field.zero(), field.one())
            : new Vec(field.one(), field.from(shift.x().over(shift.y()).negate().simplified())));
  }
}
