package org.telaio.drawing.layout;

import java.util.List;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Symbols.Anchor;
import org.telaio.drawing.sketch.Sketch;

/** The symbols of forces, couples and imposed strains. */
final class LoadSymbols {
  private static final double ARROW = 44;
  private static final double COUPLE_RADIUS = 25;

  private LoadSymbols() {}

  /** As {@link Symbols#draw}, with a direction of length one. */
  static Anchor draw(
      Sketch.Symbol symbol, List<Shape> shapes, Xy origin, Xy along, double size, Ink ink) {
    Pen pen = new Pen(shapes, origin, along.times(size), ink);
    Anchor beside = new Anchor(pen.at(0, -12), along.normal().times(-1));
    switch (symbol) {
      case PUSH, PULL -> {
        double tail = symbol == Sketch.Symbol.PUSH ? -ARROW - 4 : 4;
        pen.arrow(2, pen.at(tail, 0), pen.at(tail + ARROW, 0), 11);
        return symbol == Sketch.Symbol.PUSH
            ? new Anchor(pen.at(tail, 0), along.times(-1))
            : new Anchor(pen.at(tail + ARROW, 0), along);
      }
      case ALONG -> {
        pen.arrow(2, pen.at(-ARROW / 2 + 4, 0), pen.at(ARROW / 2 - 4, 0), 10);
        return new Anchor(pen.at(ARROW / 2 - 4, 0), along);
      }
      case ANTICLOCKWISE, CLOCKWISE -> {
        double sense = symbol == Sketch.Symbol.CLOCKWISE ? 1 : -1;
        List<Xy> arc = pen.spiral(0, 0, COUPLE_RADIUS, COUPLE_RADIUS, -1.25 * sense, 1.35 * sense);
        pen.line(2, arc.subList(0, arc.size() - 1))
            .head(
                arc.get(arc.size() - 1),
                arc.get(arc.size() - 1).minus(arc.get(arc.size() - 3)),
                11);
        return new Anchor(
            pen.at(0.75 * COUPLE_RADIUS, -0.75 * COUPLE_RADIUS),
            along.minus(along.normal()).unit());
      }
      case TURNING_LEFT, TURNING_RIGHT -> {
        double sense = symbol == Sketch.Symbol.TURNING_RIGHT ? 1 : -1;
        List<Xy> arc = pen.spiral(0, 0, COUPLE_RADIUS, COUPLE_RADIUS, -0.6 * sense, 0.7 * sense);
        Xy tip = arc.get(arc.size() - 1);
        pen.line(2, arc.subList(0, arc.size() - 1))
            .head(tip, tip.minus(arc.get(arc.size() - 2)), 9);
        return new Anchor(arc.get(0), arc.get(0).minus(origin).unit());
      }
      case TENSION -> {
        pen.fill(Ink.PAPER, -27, -3, 27, -3, 27, 3, -27, 3)
            .line(1, -27, -5, -27, 5)
            .line(1, 27, -5, 27, 5);
        pen.arrow(2, pen.at(-27, 0), pen.at(-4, 0), 9).arrow(2, pen.at(27, 0), pen.at(4, 0), 9);
        return new Anchor(pen.at(0, -5), beside.side());
      }
      case SHEARING -> {
        pen.arrow(2, pen.at(-10, -16), pen.at(-10, 16), 9)
            .arrow(2, pen.at(10, 16), pen.at(10, -16), 9);
        return new Anchor(pen.at(10, -17), beside.side());
      }
      case SHIFT -> {
        pen.dashes(-14, 0, 8, 0).line(1, -14, -4, -14, 4).head(pen.at(14, 0), along, 8);
        return new Anchor(pen.at(0, 0).plus(new Xy(Math.abs(along.x()) * 14 + 3, 0)), Xy.RIGHT);
      }
      case STRAIN -> pen.ring(0, 0, 5).line(1, -3, 0, 3, 0).line(1, 0, -3, 0, 3);
      case SHRINKING -> pen.ring(0, 0, 5).line(1, -3, 0, 3, 0);
      case GRADIENT -> {
        // The butterfly: the change of temperature across the depth.
        pen.fill(ink, 0, 0, 13, 0, 13, 10).line(1, 0, 0, -13, 0, -13, -10, 0, 0);
        new Pen(shapes, pen.at(9, 17), Xy.RIGHT.times(size), ink)
            .line(1, -3, 0, 3, 0)
            .line(1, 0, -3, 0, 3);
        new Pen(shapes, pen.at(-9, -17), Xy.RIGHT.times(size), ink).line(1, -3, 0, 3, 0);
        return new Anchor(pen.at(14, 0), along);
      }
      default -> throw new IllegalArgumentException(symbol + " is no load");
    }
    return beside;
  }
}
