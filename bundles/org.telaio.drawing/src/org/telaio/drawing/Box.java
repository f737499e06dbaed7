package org.telaio.drawing;

import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle, by its least and greatest corner. */
public record Box(Xy min, Xy max) {
  public static Box around(Stream<Xy> points) {
    return around(points.toList());
  }

  /** A loop, since every shape is measured at every frame of a drag. */
  public static Box around(List<Xy> points) {
    Xy first = points.isEmpty() ? Xy.ZERO : points.get(0);
    double left = first.x();
    double right = left;
    double low = first.y();
    double high = low;
    for (Xy point : points) {
      left = Math.min(left, point.x());
      right = Math.max(right, point.x());
      low = Math.min(low, point.y());
      high = Math.max(high, point.y());
    }
    return new Box(new Xy(left, low), new Xy(right, high));
  }

  public Box union(Box other) {
    return new Box(
        new Xy(Math.min(min.x(), other.min.x()), Math.min(min.y(), other.min.y())),
        new Xy(Math.max(max.x(), other.max.x()), Math.max(max.y(), other.max.y())));
  }

  public Box grown(double margin) {
    return new Box(min.minus(new Xy(margin, margin)), max.plus(new Xy(margin, margin)));
  }

  public boolean contains(Box other) {
    return union(other).equals(this);
  }

  public boolean overlaps(Box other) {
    return min.x() < other.max.x()
        && other.min.x() < max.x()
        && min.y() < other.max.y()
        && other.min.y() < max.y();
  }

  public double width() {
    return max.x() - min.x();
  }

  public double height() {
    return max.y() - min.y();
  }

  public Xy centre() {
    return min.plus(max).times(0.5);
  }
}
