package org.telaio.drawing.layout;

import java.util.List;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Overlays;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Source;

/** Lays out dimension lines, clear of what has been drawn. */
final class DimensionLines {
  /** The pixels that they add to the picture's width and height. */
  static final Xy ROOM = new Xy(64, 36);

  private static final double GAP = 22;
  private static final double TICK = 4;

  /** In pixels: a line moves out by steps until it is clear, but no farther than this. */
  private static final double STEP = 4;

  private static final double FARTHEST = 120;

  /** What a line's label takes beyond it. */
  private static final double LABEL = 18;

  private final Page page;

  DimensionLines(Page page) {
    this.page = page;
  }

  /** The chains of distances, below the picture and on its right. */
  void add(Sketch.Layer layer) {
    page.marks("data", layer.marks(), Ink.GROUND);
    Xy corner = page.drawn().max().plus(new Xy(GAP + 8, GAP));
    List<Shape> shapes = page.part("dimensions", Source.NONE);
    for (Sketch.Band band : layer.bands()) {
      boolean across = band.ordinates().get(0).vector().equals(Xy.RIGHT);
      List<Xy> ends =
          band.ordinates().stream()
              .map(end -> page.camera().toPage(end.at()))
              .map(at -> across ? new Xy(at.x(), corner.y()) : new Xy(corner.x(), at.y()))
              .toList();
      line(
          shapes,
          ends.get(0),
          ends.get(1),
          across ? Xy.UP : Xy.RIGHT,
          band.ordinates().get(0).label());
    }
  }

  /** One distance, on the side of its segment where it can stay nearer. */
  void add(Overlays.Note note, List<Shape> shapes) {
    Xy from = page.camera().toPage(note.at());
    Xy to = page.camera().toPage(note.at().plus(note.direction()));
    if (to.minus(from).length() < 1) {
      return;
    }
    Xy normal = to.minus(from).unit().normal();
    Xy usual = normal.times(normal.y() + 0.01 * normal.x() > 0 ? 1 : -1);
    double near = clearance(from, to, usual);
    double other = clearance(from, to, usual.times(-1));
    Xy outward = other + GAP < near ? usual.times(-1) : usual;
    Xy shift = outward.times(other + GAP < near ? other : near);
    line(shapes, from.plus(shift), to.plus(shift), outward, note.label());
  }

  /** How far out the middle of a line, with its label, meets nothing. */
  private double clearance(Xy from, Xy to, Xy outward) {
    double inset = Math.min(0.3, 14 / to.minus(from).length());
    Xy first = from.towards(to, inset);
    Xy last = to.towards(from, inset);
    double distance = GAP;
    while (distance < FARTHEST
        && page.isInked(
            first.plus(outward.times(distance - LABEL)),
            last.plus(outward.times(distance - LABEL)),
            outward.times(2 * LABEL))) {
      distance += STEP;
    }
    return distance < FARTHEST ? distance : GAP;
  }

  private void line(List<Shape> shapes, Xy from, Xy to, Xy outward, String label) {
    shapes.add(new Shape.Stroke(List.of(from, to), Ink.FAINT, 1, false));
    for (Xy end : List.of(from, to)) {
      new Pen(shapes, end, outward, Ink.FAINT).line(1, -3 * TICK, 0, TICK, 0);
      new Pen(shapes, end, outward, Ink.QUIET).line(1, -TICK, TICK, TICK, -TICK);
    }
    page.wish(2, shapes, label, from.towards(to, 0.5), outward, Ink.QUIET, Shape.Face.VALUE);
  }
}
