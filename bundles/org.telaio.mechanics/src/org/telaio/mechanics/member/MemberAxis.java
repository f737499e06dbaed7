package org.telaio.mechanics.member;

import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/**
 * An axis with what mechanics needs of it. Curves are given in the member's own fixed frame, whose
 * first direction is {@link #heading()}. Geometry that decides rank stays in the deciding field.
 */
public abstract sealed class MemberAxis implements Axis permits Line, Arc, Parabola {
  final Field field;
  private final Vec start;
  private final Vec chord;

  MemberAxis(Field field, Vec start, Vec chord) {
    this.field = field;
    this.start = start;
    this.chord = chord;
  }

  public static MemberAxis of(Member member, Evaluator evaluator) {
    Evaluator deciding = evaluator.deciding();
    Vec start = deciding.position(member.start());
    Vec chord = deciding.position(member.end()).minus(start).map(Scalar::simplified);
    if (chord.isZero()) {
      throw Refusal.badInput(
          "zero-length",
          "Member "
              + member.name()
              + " has zero length: its ends "
              + member.start().name()
              + " and "
              + member.end().name()
              + " are at the same place. Move one of them.",
          member.source());
    }
    if (member.bend().isEmpty()) {
      return new Line(evaluator.field(), start, chord);
    }
    Member.Bend bend = member.bend().get();
    Vec through = new Vec(deciding.scalar(bend.x()), deciding.scalar(bend.y())).minus(start);
    if (through.cross(chord).isZero()) {
      throw Refusal.badInput(
          "bad-curve",
          "This point is in line with the ends of "
              + member.name()
              + ", so no curve passes through it. Move it off the line, or make the member straight.",
          bend.x());
    }
    if (!bend.circular() && through.x().signum() * chord.x().compareTo(through.x()) <= 0) {
      throw Refusal.badInput(
          "bad-curve",
          "A parabola has a vertical axis, so this point must lie between the abscissas of the ends of "
              + member.name()
              + ".",
          bend.x());
    }
    return bend.circular()
        ? new Arc(evaluator.field(), start, chord, through)
        : new Parabola(evaluator.field(), start, chord, through);
  }

  /** From the start to the end, in the deciding field. */
  public Vec chord() {
    return chord;
  }

  /** The direction of t at one end, of any length, in the deciding field. */
  public abstract Vec direction(boolean atEnd);

  /** A unit vector, in global components. */
  abstract Vec heading();

  /** The derivative of the position by the parameter. */
  abstract VectorLaw velocity();

  Vec start() {
    return start.map(field::from);
  }

  /** The chord in the member's frame. */
  Vec span() {
    return chord.map(field::from).into(heading()).map(Scalar::simplified);
  }

  /** Multiplies by ds over the parameter's differential. */
  Piecewise perParameter(Piecewise perLength) {
    return perLength;
  }

  /** The unit vector t. */
  VectorLaw tangent() {
    return velocity();
  }

  /** The distance s as a function of the parameter. */
  public Piecewise distance() {
    return Piecewise.polynomial(extent(), field.zero(), field.one());
  }

  boolean covers(Scalar parameter) {
    return parameter.signum() >= 0 && parameter.compareTo(extent()) <= 0;
  }
}
