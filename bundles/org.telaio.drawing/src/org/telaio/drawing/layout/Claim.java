package org.telaio.drawing.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;

/**
 * The point of a diagram that a value belongs to, and what else near it a reader might take the
 * value for. All is in pixels.
 *
 * @param axis that of the value's member
 * @param otherValues the points that have other labels
 */
record Claim(Xy point, List<Xy> axis, List<List<Xy>> otherAxes, List<Xy> otherValues) {
  /** Equal values that stand this close are written once. */
  static final double SAME_PLACE = 14;

  /** A label that is farther from its point needs a line to it. */
  private static final double CLOSE = 13;

  /** The label's own point must be nearer than any other by this much. */
  private static final double MARGIN = 2;

  /** Whether a label in this box can be read as nothing but this point's. */
  boolean isPlainFrom(Box label) {
    double toPoint = distance(label, point);

    return toPoint <= CLOSE
        && otherValues.stream().allMatch(other -> distance(label, other) > toPoint + MARGIN)
        && !isAstray(label);
  }

  /** Whether a label in this box stands by another member than its own. */
  boolean isAstray(Box label) {
    double toAxis = distance(label.centre(), axis);
    return otherAxes.stream().anyMatch(other -> distance(label.centre(), other) < toAxis - MARGIN);
  }

  /** A line from the label to its point, which ends in a dot. */
  List<Shape> leader(Box label, Ink ink) {
    List<Xy> dot =
        IntStream.range(0, 8)
            .mapToObj(i -> point.plus(Xy.polar(i * Math.PI / 4).times(2)))
            .toList();
    return List.of(
        new Shape.Stroke(List.of(point, nearestOf(label, point)), ink, 1, false),
        new Shape.Area(dot, ink, false));
  }

  private static Xy nearestOf(Box box, Xy to) {
    return new Xy(
        Math.max(box.min().x(), Math.min(box.max().x(), to.x())),
        Math.max(box.min().y(), Math.min(box.max().y(), to.y())));
  }

  private static double distance(Box box, Xy to) {
    return nearestOf(box, to).minus(to).length();
  }

  private static double distance(Xy from, List<Xy> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> from.distanceToSegment(line.get(i - 1), line.get(i)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
