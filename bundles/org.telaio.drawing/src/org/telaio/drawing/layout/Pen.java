package org.telaio.drawing.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;

/** Draws one symbol in its own axes: u along its direction and v across, in pixels. */
final class Pen {
  private final List<Shape> shapes;
  private final Xy origin;
  private final Xy along;
  private final Ink ink;

  /** The length of the direction scales the symbol. */
  Pen(List<Shape> shapes, Xy origin, Xy along, Ink ink) {
    this.shapes = shapes;
    this.origin = origin;
    this.along = along;
    this.ink = ink;
  }

  Xy at(double u, double v) {
    return origin.plus(along.times(u)).plus(along.normal().times(v));
  }

  private List<Xy> points(double... uv) {
    return IntStream.range(0, uv.length / 2).mapToObj(i -> at(uv[2 * i], uv[2 * i + 1])).toList();
  }

  Pen line(int width, double... uv) {
    return line(width, points(uv));
  }

  Pen line(int width, List<Xy> points) {
    shapes.add(new Shape.Stroke(points, ink, width, false));
    return this;
  }

  Pen dashes(double... uv) {
    shapes.add(new Shape.Stroke(points(uv), ink, 1, true));
    return this;
  }

  Pen fill(Ink colour, double... uv) {
    shapes.add(new Shape.Area(points(uv), colour, false));
    return this;
  }

  /** An arc about (u, v) whose radius may grow, from one angle to another. */
  List<Xy> spiral(double u, double v, double fromRadius, double toRadius, double from, double to) {
    int steps = (int) Math.ceil(Math.abs(to - from) * 4);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            i -> {
              Xy spoke =
                  Xy.polar(from + (to - from) * i / steps)
                      .times(fromRadius + (toRadius - fromRadius) * i / steps);
              return at(u + spoke.x(), v + spoke.y());
            })
        .toList();
  }

  Pen ring(double u, double v, double radius) {
    List<Xy> circle = spiral(u, v, radius, radius, 0, 2 * Math.PI);
    shapes.add(new Shape.Area(circle, Ink.PAPER, false));
    return line(1, circle);
  }

  /** Hatched ground across the direction, beginning at u. */
  Pen ground(double u, double halfWidth) {
    line(2, u, -halfWidth, u, halfWidth);
    for (double v = -halfWidth; v <= halfWidth - 4; v += 5) {
      line(1, u, v, u + 6, v + 5);
    }
    return this;
  }

  Pen head(Xy tip, Xy direction, double size) {
    Xy back = tip.minus(direction.unit().times(size * along.length()));
    Xy wing = direction.unit().normal().times(0.36 * size * along.length());
    shapes.add(new Shape.Area(List.of(tip, back.plus(wing), back.minus(wing)), ink, false));
    return this;
  }

  Pen arrow(int width, Xy tail, Xy tip, double headSize) {
    Xy direction = tip.minus(tail);
    return line(
            width,
            List.of(tail, tip.minus(direction.unit().times(0.7 * headSize * along.length()))))
        .head(tip, direction, headSize);
  }
}
