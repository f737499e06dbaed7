package org.telaio.mechanics.member;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.roots.Bisection;
import org.telaio.mechanics.Vec;

/** A parabolic axis, whose parameter is the horizontal distance from its start. */
final class Parabola extends MemberAxis {
  /** 1 if the member runs to the right, −1 if to the left. */
  private final int sense;

  /** The rise per unit of the parameter at the start, and its rate of change; deciding field. */
  private final Scalar slope;

  private final Scalar bend;
  private final Scalar extent;
  private final Scalar length;

  /** Distances handed out, with their parameters, so that the way back needs no iteration. */
  private final List<Vec> stations = new ArrayList<>();

  private @Nullable Piecewise speed;

  Parabola(Field field, Vec start, Vec chord, Vec through) {
    super(field, start, chord);
    this.sense = chord.x().signum();
    Scalar far = chord.x().times(sense);
    Scalar near = through.x().times(sense);
    this.bend =
        chord
            .y()
            .over(far)
            .minus(through.y().over(near))
            .over(far.minus(near))
            .times(2)
            .simplified();
    this.slope = chord.y().over(far).minus(bend.times(far).over(2)).simplified();
    this.extent = field.from(far);
    this.length = field.from(arcLength(far));
    stations.add(new Vec(field.zero(), field.zero()));
    stations.add(new Vec(length, extent));
    stations.add(new Vec(field.from(arcLength(far.over(2))), extent.over(2)));
  }

  private Scalar arcLength(Scalar parameter) {
    return primitive(slope.plus(bend.times(parameter))).minus(primitive(slope)).over(bend);
  }

  /** The integral of √(1 + u²). */
  private static Scalar primitive(Scalar u) {
    if (u.signum() < 0) {
      return primitive(u.negate()).negate();
    }
    Scalar root = u.field().one().plus(u.times(u)).sqrt();
    return u.times(root).plus(u.plus(root).apply(Elementary.LN)).over(2);
  }

  @Override
  public Scalar length() {
    return length;
  }

  @Override
  public Scalar extent() {
    return extent;
  }

  @Override
  public boolean isParameterDistance() {
    return false;
  }

  @Override
  public Scalar distanceAt(Scalar parameter) {
    if (field.deciding() != field) {
      return distance().at(parameter);
    }
    Scalar s = arcLength(parameter);
    stations.add(new Vec(s, parameter));
    return s;
  }

  @Override
  public Scalar parameterAt(Scalar s) {
    for (Vec station : stations) {
      if (station.x().minus(s).isZero()) {
        return station.y();
      }
    }
    Field doubles = Field.doubles();
    Scalar far = doubles.from(extent);
    Piecewise distance =
        field == doubles
            ? distance()
            : speed(far, doubles.from(slope), doubles.from(bend)).integral();
    double found =
        Bisection.crossing(
            x -> distance.at(doubles.approximately(x)).doubleValue() - s.doubleValue(),
            0,
            far.doubleValue());
    Scalar parameter =
        field == doubles
            ? Real.of(found, 16 * Real.EPSILON * length.doubleValue())
            : field.approximately(found);
    stations.add(new Vec(s, parameter));
    return parameter;
  }

  private Scalar slopeAt(Scalar parameter) {
    return field.from(slope).plus(field.from(bend).times(parameter));
  }

  @Override
  public Vec pointAt(Scalar parameter) {
    return start().plus(new Vec(field.of(sense), slopeAt(parameter.over(2))).times(parameter));
  }

  @Override
  public Vec tangentAt(Scalar parameter) {
    Vec direction = new Vec(field.of(sense), slopeAt(parameter));
    return direction.over(direction.length());
  }

  @Override
  public List<Scalar> distancesAtX(Scalar x) {
    return Stream.of(x.minus(start().x()).times(sense))
        .filter(this::covers)
        .map(this::distanceAt)
        .toList();
  }

  @Override
  public Vec direction(boolean atEnd) {
    return new Vec(
        slope.field().of(sense), atEnd ? slope.plus(bend.times(chord().x()).times(sense)) : slope);
  }

  @Override
  Vec heading() {
    return new Vec(field.one(), field.zero());
  }

  @Override
  VectorLaw velocity() {
    return new VectorLaw(
        Piecewise.polynomial(extent, field.of(sense)),
        Piecewise.polynomial(extent, field.from(slope), field.from(bend)));
  }

  private static Piecewise speed(Scalar extent, Scalar slope, Scalar bend) {
    return Piecewise.polynomial(extent, slope, bend).hypotenuse();
  }

  private Piecewise speed() {
    Piecewise known = speed;
    if (known == null) {
      known = speed(extent, field.from(slope), field.from(bend));
      speed = known;
    }
    return known;
  }

  @Override
  Piecewise perParameter(Piecewise perLength) {
    return perLength.times(speed());
  }

  @Override
  VectorLaw tangent() {
    return velocity().times(speed().pow(field.of(-1)));
  }

  @Override
  public Piecewise distance() {
    return speed().integral();
  }
}
