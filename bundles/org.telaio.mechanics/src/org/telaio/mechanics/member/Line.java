package org.telaio.mechanics.member;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;

/** A straight axis. */
final class Line extends MemberAxis {
  private final Scalar length;
  private final Vec heading;

  Line(Field field, Vec start, Vec chord) {
    super(field, start, chord);
    Vec rounded = chord.map(field::from);
    this.length = rounded.length();
    this.heading = rounded.over(length);
  }

  @Override
  public Scalar length() {
    return length;
  }

  @Override
  public Scalar extent() {
    return length;
  }

  @Override
  public Vec pointAt(Scalar s) {
    return start().plus(heading.times(s));
  }

  @Override
  public Vec tangentAt(Scalar s) {
    return heading;
  }

  @Override
  public List<Scalar> distancesAtX(Scalar x) {
    Scalar run = x.minus(start().x());
    if (heading.x().isZero()) {
      return run.isZero() ? List.of(field.zero(), length) : List.of();
    }
    return Stream.of(run.over(heading.x())).filter(this::covers).toList();
  }

  @Override
  public Vec direction(boolean atEnd) {
    return chord();
  }

  @Override
  Vec heading() {
    return heading;
  }

  @Override
  Vec span() {
    return new Vec(length, field.zero());
  }

  @Override
  VectorLaw velocity() {
    return VectorLaw.constant(length, new Vec(field.one(), field.zero()));
  }
}
