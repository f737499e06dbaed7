package org.telaio.drawing.layout;

import java.util.List;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Source;

/** Lays out dimension lines below the picture and on its right, clear of what has been drawn. */
final class DimensionLines {
  /** The pixels that they add to the picture's width and height. */
  static final Xy ROOM = new Xy(64, 36);

  private static final double GAP = 26;
  private static final double TICK = 4;

  private DimensionLines() {}

  static void add(Page page, Sketch.Layer layer) {
    Xy corner = page.drawn().max().plus(new Xy(GAP + 8, GAP));
    List<Shape> shapes = page.part("dimensions", Source.NONE);
    for (Sketch.Band band : layer.bands()) {
      boolean across = band.ordinates().get(0).vector().equals(Xy.RIGHT);
      List<Xy> ends =
          band.ordinates().stream()
              .map(end -> page.camera().toPage(end.at()))
              .map(at -> across ? new Xy(at.x(), corner.y()) : new Xy(corner.x(), at.y()))
              .toList();
      shapes.add(new Shape.Stroke(ends, Ink.FAINT, 1, false));
      Xy outward = across ? Xy.UP : Xy.RIGHT;
      for (Xy end : ends) {
        new Pen(shapes, end, outward, Ink.FAINT).line(1, -3 * TICK, 0, TICK, 0);
        new Pen(shapes, end, Xy.RIGHT, Ink.QUIET).line(1, -TICK, TICK, TICK, -TICK);
      }
      page.wish(
          2,
          shapes,
          band.ordinates().get(0).label(),
          ends.get(0).towards(ends.get(1), 0.5),
          outward,
          Ink.QUIET,
          Shape.Face.VALUE);
    }
  }
}
