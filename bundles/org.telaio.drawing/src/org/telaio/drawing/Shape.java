package org.telaio.drawing;

import java.util.List;

/** Something to paint, in page coordinates. */
public sealed interface Shape {
  Box bounds();

  default Shape moved(Xy shift) {
    if (this instanceof Stroke stroke) {
      return new Stroke(
          stroke.points.stream().map(shift::plus).toList(),
          stroke.ink,
          stroke.width,
          stroke.dashed);
    } else if (this instanceof Area area) {
      return new Area(area.points.stream().map(shift::plus).toList(), area.ink, area.tint);
    }
    Label label = (Label) this;
    return new Label(
        label.text,
        new Box(label.bounds.min().plus(shift), label.bounds.max().plus(shift)),
        label.ink,
        label.face);
  }

  /** A polyline. */
  record Stroke(List<Xy> points, Ink ink, int width, boolean dashed) implements Shape {
    @Override
    public Box bounds() {
      return Box.around(points).grown(width);
    }
  }

  /** A filled polygon; a tint lets what is beneath show through. */
  record Area(List<Xy> points, Ink ink, boolean tint) implements Shape {
    @Override
    public Box bounds() {
      return Box.around(points);
    }
  }

  /** One line of text. */
  record Label(String text, Box bounds, Ink ink, Face face) implements Shape {}

  /** The typefaces. */
  enum Face {
    VALUE,
    NODE,
    MEMBER
  }

  /** Gives the width and height of a text on the device. */
  interface Measure {
    Xy size(String text, Face face);
  }
}
