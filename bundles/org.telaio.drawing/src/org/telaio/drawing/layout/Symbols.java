package org.telaio.drawing.layout;

import java.util.List;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;

/** The standard symbols of supports and releases, and the marks of a problem's figure. */
final class Symbols {
  private static final double ANGLE_RADIUS = 40;

  /** Where a symbol's label belongs, and on which side of that point. */
  record Anchor(Xy at, Xy side) {}

  private Symbols() {}

  /**
   * Adds a symbol's shapes. The direction is on the page, and zero for a coil that is not grounded.
   */
  static Anchor draw(
      Sketch.Symbol symbol, List<Shape> shapes, Xy origin, Xy direction, double size, Ink ink) {
    Xy along = direction.length() == 0 ? new Xy(0, -1) : direction.unit();
    Pen pen = new Pen(shapes, origin, along.times(size), ink);
    Anchor beside = new Anchor(pen.at(0, -12), along.normal().times(-1));
    switch (symbol) {
      case FIXED -> pen.ground(0, 17);
      case PIN -> triangle(pen, 18).ground(18, 17).ring(0, 0, 3.2);
      case ROLLER ->
          triangle(pen, 15)
              .ring(18.5, -5.5, 3.2)
              .ring(18.5, 5.5, 3.2)
              .ground(22.5, 17)
              .ring(0, 0, 3.2);
      case SLIDER -> pen.line(3, 0, -13, 0, 13).ring(5.5, -7, 3.4).ring(5.5, 7, 3.4).ground(10, 17);
      case ROTATION_LOCK ->
          pen.fill(Ink.PAPER, -8, -8, 8, -8, 8, 8, -8, 8)
              .line(1, -8, -8, 8, -8, 8, 8, -8, 8, -8, -8)
              .fill(ink, -4.5, -4.5, 4.5, -4.5, 4.5, 4.5, -4.5, 4.5);
      case DISC -> {
        shapes.add(new Shape.Area(pen.spiral(0, 0, 9, 9, 0, 2 * Math.PI), ink, false));
        return new Anchor(pen.at(10, 0), along);
      }
      case SQUARE -> {
        new Pen(shapes, origin, Xy.RIGHT.times(size), ink).fill(ink, -7, -7, 7, -7, 7, 7, -7, 7);
        return new Anchor(pen.at(10, 0), along);
      }
      case PUSH,
          PULL,
          ALONG,
          ANTICLOCKWISE,
          CLOCKWISE,
          TURNING_LEFT,
          TURNING_RIGHT,
          TENSION,
          SHEARING,
          SHIFT,
          STRAIN,
          SHRINKING,
          GRADIENT -> {
        return LoadSymbols.draw(symbol, shapes, origin, along, size, ink);
      }
      case HINGE -> pen.ring(0, 0, 4.2);
      case SHEAR_RELEASE ->
          pen.fill(Ink.PAPER, -3, -4, 3, -4, 3, 4, -3, 4)
              .line(2, -3, -10, -3, 10)
              .line(2, 3, -10, 3, 10);
      case AXIAL_RELEASE ->
          pen.fill(Ink.PAPER, -7, -4, -1, -4, -1, 4, -7, 4).line(2, 8, -6, -7, -6, -7, 6, 8, 6);
      case SPRING -> {
        pen.line(1, 0, 0, 8, 0, 10, 6, 14, -6, 18, 6, 22, -6, 26, 6, 30, -6, 32, 0, 38, 0)
            .ground(38, 12);
        return new Anchor(pen.at(20, -7), beside.side);
      }
      case COIL -> {
        pen.line(1, pen.spiral(0, 0, 3, 14, 0, 4 * Math.PI));
        if (direction.length() > 0) {
          pen.line(1, 14, 0, 22, 0).ground(22, 9);
        }
        return new Anchor(pen.at(10, 12), along.plus(along.normal()).unit());
      }
      case FIBRE -> {
        pen.dashes(-16, 7, 10, 7).head(pen.at(17, 7), along, 7);
        return new Anchor(pen.at(0, 8), along.normal());
      }
      case NOTE, ANGLE -> {
        return new Anchor(pen.at(2, 0), along);
      }
    }
    return beside;
  }

  /** An arc between two directions, with a dashed line along the first. */
  static Anchor angle(List<Shape> shapes, Xy origin, Xy from, Xy to, Ink ink) {
    double turn = Math.atan2(to.dot(from.normal()), to.dot(from));
    Pen pen = new Pen(shapes, origin, from, ink);
    pen.dashes(0, 0, ANGLE_RADIUS + 12, 0)
        .dashes(0, 0, (ANGLE_RADIUS + 12) * Math.cos(turn), (ANGLE_RADIUS + 12) * Math.sin(turn))
        .line(1, pen.spiral(0, 0, ANGLE_RADIUS, ANGLE_RADIUS, 0, turn));
    Xy middle = from.turned(turn / 2);
    return new Anchor(origin.plus(middle.times(ANGLE_RADIUS)), middle);
  }

  private static Pen triangle(Pen pen, double height) {
    return pen.fill(Ink.PAPER, 0, 0, height, -10, height, 10)
        .line(1, 0, 0, height, -10, height, 10, 0, 0);
  }
}
