package org.telaio.drawing;

import org.telaio.mechanics.Vec;

/** A point or a direction, in the model (y up) or on the page (y down). */
public record Xy(double x, double y) {
  public static final Xy ZERO = new Xy(0, 0);
  public static final Xy RIGHT = new Xy(1, 0);
  public static final Xy UP = new Xy(0, 1);

  public static Xy of(Vec vector) {
    return new Xy(vector.x().doubleValue(), vector.y().doubleValue());
  }

  public static Xy polar(double angle) {
    return new Xy(Math.cos(angle), Math.sin(angle));
  }

  public Xy plus(Xy other) {
    return new Xy(x + other.x, y + other.y);
  }

  public Xy minus(Xy other) {
    return new Xy(x - other.x, y - other.y);
  }

  public Xy times(double factor) {
    return new Xy(x * factor, y * factor);
  }

  public double dot(Xy other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.hypot(x, y);
  }

  public Xy unit() {
    return length() == 0 ? this : times(1 / length());
  }

  public Xy normal() {
    return new Xy(-y, x);
  }

  public Xy turned(double angle) {
    return times(Math.cos(angle)).plus(normal().times(Math.sin(angle)));
  }

  /** A direction of the model as it points on the page, or the other way round. */
  public Xy flipped() {
    return new Xy(x, -y);
  }

  public Xy towards(Xy other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  /** How far along a segment its nearest point is, from 0 to 1. */
  public double fractionAlong(Xy a, Xy b) {
    Xy run = b.minus(a);
    return run.dot(run) == 0 ? 0 : Math.max(0, Math.min(1, minus(a).dot(run) / run.dot(run)));
  }

  public double distanceToSegment(Xy a, Xy b) {
    return minus(a.towards(b, fractionAlong(a, b))).length();
  }
}
