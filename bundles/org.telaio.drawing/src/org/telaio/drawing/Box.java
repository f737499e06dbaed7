package org.telaio.drawing;

import java.util.stream.Stream;

/** An upright rectangle, by its least and greatest corner. */
public record Box(Xy min, Xy max) {
  static Box around(Stream<Xy> points) {
    return points
        .map(point -> new Box(point, point))
        .reduce(Box::union)
        .orElse(new Box(Xy.ZERO, Xy.ZERO));
  }

  Box union(Box other) {
    return new Box(
        new Xy(Math.min(min.x(), other.min.x()), Math.min(min.y(), other.min.y())),
        new Xy(Math.max(max.x(), other.max.x()), Math.max(max.y(), other.max.y())));
  }

  public Box grown(double margin) {
    return new Box(min.minus(new Xy(margin, margin)), max.plus(new Xy(margin, margin)));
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

  Xy centre() {
    return min.plus(max).times(0.5);
  }
}
