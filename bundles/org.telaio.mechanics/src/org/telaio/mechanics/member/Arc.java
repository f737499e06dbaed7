package org.telaio.mechanics.member;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Identities;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Vec;

/** A circular axis. */
final class Arc extends MemberAxis {
  /** From the centre to the start, in the deciding field. */
  private final Vec spoke;

  /** 1 if the arc turns anticlockwise, −1 if clockwise. */
  private final int turn;

  private final Scalar radius;
  private final Scalar length;
  private final Vec heading;
  private @Nullable VectorLaw velocity;

  Arc(Field field, Vec start, Vec chord, Vec through) {
    super(field, start, chord);
    Scalar area = through.cross(chord);
    this.turn = area.signum();
    this.spoke =
        chord
            .times(through.dot(through))
            .minus(through.times(chord.dot(chord)))
            .normal()
            .over(area.times(2))
            .map(Scalar::simplified);
    Scalar decidedRadius = spoke.length();
    this.radius = field.from(decidedRadius);
    this.length = field.from(decidedRadius.times(sweep(spoke, spoke.plus(chord))));
    this.heading = direction(false).over(decidedRadius).map(Scalar::simplified).map(field::from);
  }

  /** The angle from one spoke to another in the arc's own sense, in [0, 2π). */
  private Scalar sweep(Vec from, Vec to) {
    Scalar angle =
        Identities.angle(from.dot(to).simplified(), from.cross(to).times(turn).simplified());
    return angle.signum() < 0 ? angle.plus(angle.field().pi().times(2)) : angle;
  }

  @Override
  public Scalar length() {
    return length;
  }

  @Override
  public Scalar extent() {
    return length;
  }

  Scalar radius() {
    return radius;
  }

  @Override
  public Vec pointAt(Scalar s) {
    Scalar angle = s.over(radius);
    Scalar rise =
        field.isExact()
            ? field.one().minus(angle.apply(Elementary.COS))
            : angle.over(2).apply(Elementary.SIN).pow(2).times(2);
    return start()
        .plus(new Vec(angle.apply(Elementary.SIN), rise.times(turn)).times(radius).outOf(heading));
  }

  @Override
  public Vec tangentAt(Scalar s) {
    Scalar angle = s.over(radius);
    return new Vec(angle.apply(Elementary.COS), angle.apply(Elementary.SIN).times(turn))
        .outOf(heading);
  }

  @Override
  public List<Scalar> distancesAtX(Scalar x) {
    Vec first = spoke.map(field::from);
    Scalar run = x.minus(start().x()).plus(first.x());
    Scalar square = radius.pow(2).minus(run.pow(2));
    if (square.signum() < 0) {
      return List.of();
    }
    Stream<Scalar> heights =
        square.isZero() ? Stream.of(square) : Stream.of(square.sqrt(), square.sqrt().negate());
    return heights
        .map(y -> radius.times(sweep(first, new Vec(run, y))))
        .filter(this::covers)
        .sorted(Scalar::compareTo)
        .toList();
  }

  @Override
  public Vec direction(boolean atEnd) {
    return (atEnd ? spoke.plus(chord()) : spoke).normal().map(component -> component.times(turn));
  }

  @Override
  Vec heading() {
    return heading;
  }

  @Override
  VectorLaw velocity() {
    VectorLaw known = velocity;
    if (known == null) {
      Piecewise angle = Piecewise.polynomial(length, field.zero(), field.of(turn).over(radius));
      known = new VectorLaw(angle.apply(Elementary.COS), angle.apply(Elementary.SIN));
      velocity = known;
    }
    return known;
  }
}
