package org.telaio.analysis.chain;

import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Overlay;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Constraint;

/**
 * A point or a line of the plane, in homogeneous coordinates, so that infinity is no special case.
 */
record Locus(Scalar x, Scalar y, Scalar w) {
  /** The line on which a constraint puts the relative centre of the two things that it joins. */
  static Locus of(Constraint constraint, Evaluator evaluator) {
    Vec along = constraint.terms().get(0).along();
    Field field = evaluator.field().deciding();
    if (constraint.isRotational()) {
      return new Locus(field.zero(), field.zero(), field.one());
    }
    Vec at = evaluator.deciding().position(constraint.node());
    return new Locus(at.x(), at.y(), field.one())
        .with(new Locus(along.x(), along.y(), field.zero()));
  }

  /** The line through two points, or the point on two lines. */
  Locus with(Locus other) {
    return new Locus(
        y.times(other.w).minus(w.times(other.y)).simplified(),
        w.times(other.x).minus(x.times(other.w)).simplified(),
        x.times(other.y).minus(y.times(other.x)).simplified());
  }

  boolean isSame(Locus other) {
    Locus both = with(other);
    return both.x.isZero() && both.y.isZero() && both.w.isZero();
  }

  boolean liesOn(Locus line) {
    return x.times(line.x).plus(y.times(line.y)).plus(w.times(line.w)).isZero();
  }

  Centre asCentre(Field field) {
    if (!w.isZero()) {
      return new Centre.Point(
          new Vec(x.over(w), y.over(w)).map(Scalar::simplified).map(field::from));
    }
    return new Centre.AtInfinity(
        x.isZero()
            ? new Vec(field.zero(), field.one())
            : new Vec(field.one(), field.from(y.over(x).simplified())));
  }

  /** None for the line at infinity. */
  Optional<Overlay.Line> asLine() {
    Scalar square = x.times(x).plus(y.times(y));
    return square.isZero()
        ? Optional.empty()
        : Optional.of(
            new Overlay.Line(new Vec(x, y).times(w.negate().over(square)), new Vec(y.negate(), x)));
  }
}
