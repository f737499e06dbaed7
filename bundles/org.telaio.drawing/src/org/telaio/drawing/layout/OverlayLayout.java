package org.telaio.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Overlays;
import org.telaio.drawing.sketch.Overlays.Kind;
import org.telaio.drawing.sketch.Overlays.Moving;
import org.telaio.drawing.sketch.Overlays.Note;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.drawing.sketch.Sketch.Ordinate;
import org.telaio.mechanics.frame.Source;

/**
 * Lays out a figure's overlays: its notes, its motion, and that motion's two classical diagrams.
 */
final class OverlayLayout {
  /** These are shares of the structure's size. A spot that is farther off becomes an arrow. */
  private static final double FARTHEST_SPOT = 0.9;

  private static final double SWING = 0.11;

  /** The size of a mass that swings, beside that of the mass at rest. */
  private static final double CARRIED = 0.65;

  /** Relative to a typical member. */
  private static final double SAME_POINT = 1e-9;

  private static final double DIAGRAM = 0.2;
  private static final double CLEARANCE = 0.17;

  private final Page page;
  private final Camera camera;
  private final Sketch sketch;
  private final Overlays overlays;

  OverlayLayout(Page page) {
    this.page = page;
    this.camera = page.camera();
    this.sketch = page.sketch();
    this.overlays = sketch.overlays();
  }

  private static double size(Sketch sketch) {
    return Math.max(
        sketch.typicalLength(), Math.max(sketch.bounds().width(), sketch.bounds().height()));
  }

  private static boolean isNear(Sketch sketch, Note note) {
    return note.kind() == Kind.SPOT
        && new Box(note.at(), note.at())
            .overlaps(sketch.bounds().grown(FARTHEST_SPOT * size(sketch)));
  }

  private static Stream<Xy> displacements(Sketch sketch) {
    return sketch.overlays().motion().stream()
        .flatMap(moving -> moving.ordinates().stream())
        .map(Ordinate::vector);
  }

  /** The factor that gives the greatest displacement a length. */
  private static double magnification(Sketch sketch, double length) {
    double greatest = displacements(sketch).mapToDouble(Xy::length).max().orElse(0);
    return greatest == 0 ? 0 : length / greatest;
  }

  /** Around the structure and the spots near it. */
  private static Box marked(Sketch sketch) {
    return Stream.concat(
            sketch.overlays().notes().stream().filter(note -> isNear(sketch, note)).map(Note::at),
            sketch.overlays().arrows().stream().map(arrow -> arrow.mark().at()))
        .map(at -> new Box(at, at))
        .reduce(sketch.bounds(), Box::union);
  }

  /**
   * The components that get a diagram: uy needs some width to be drawn over, and ux some height.
   */
  private static List<Xy> projections(Sketch sketch) {
    double least = 1e-9 * displacements(sketch).mapToDouble(Xy::length).max().orElse(0);
    return Stream.of(Xy.UP, Xy.RIGHT)
        .filter(
            axis ->
                sketch.overlays().projected()
                    && (axis.equals(Xy.UP) ? sketch.bounds().width() : sketch.bounds().height()) > 0
                    && displacements(sketch).anyMatch(vector -> Math.abs(vector.dot(axis)) > least))
        .toList();
  }

  /** Where the diagram of uy has its base line, as y, and that of ux, as x. */
  private static Xy bases(Sketch sketch) {
    Box reach = reach(sketch);
    double gap = CLEARANCE * size(sketch);
    return new Xy(
        marked(sketch).max().x() + gap - reach.min().x(),
        marked(sketch).min().y() - gap - reach.max().y());
  }

  /** How far the two diagrams go from their base lines, on either side. */
  private static Box reach(Sketch sketch) {
    double scale = magnification(sketch, DIAGRAM * size(sketch));
    return Box.around(
        Stream.concat(
            Stream.of(Xy.ZERO), displacements(sketch).map(vector -> vector.times(scale))));
  }

  /** Around all that must be in view, in the model. */
  static Box extent(Sketch sketch) {
    Box box = marked(sketch);

    for (Xy axis : projections(sketch)) {
      Xy edge =
          axis.equals(Xy.UP)
              ? new Xy(box.min().x(), bases(sketch).y() + reach(sketch).min().y())
              : new Xy(bases(sketch).x() + reach(sketch).max().x(), box.max().y());
      box = box.union(new Box(edge, edge));
    }
    return box;
  }

  private Ink ink(Moving moving) {
    return overlays.inks().getOrDefault(moving.member(), Ink.DEFORMED);
  }

  List<Shape> moved(double phase) {
    double scale =
        phase * magnification(sketch, Math.min(SWING * size(sketch), 0.3 * sketch.typicalLength()));
    List<Shape> shapes = new ArrayList<>();
    for (Moving moving : overlays.motion()) {
      List<Xy> line = moving.ordinates().stream().map(o -> displaced(o, scale)).toList();
      shapes.add(new Shape.Stroke(line, ink(moving), 2, true));
    }
    for (Sketch.Mark mark : sketch.marks()) {
      if (mark.symbol() == Sketch.Symbol.DISC) {
        memberEndAt(mark.at())
            .ifPresent(
                end ->
                    Symbols.draw(
                        mark.symbol(),
                        shapes,
                        displaced(end, scale),
                        Xy.UP,
                        CARRIED,
                        Ink.DEFORMED));
      }
    }
    return shapes;
  }

  private Xy displaced(Sketch.Ordinate ordinate, double scale) {
    return camera.toPage(ordinate.at().plus(ordinate.vector().times(scale)));
  }

  private Optional<Sketch.Ordinate> memberEndAt(Xy point) {
    return overlays.motion().stream()
        .map(Moving::ordinates)
        .flatMap(all -> Stream.of(all.get(0), all.get(all.size() - 1)))
        .filter(end -> end.at().minus(point).length() < SAME_POINT * sketch.typicalLength())
        .findFirst();
  }

  void behind() {
    List<Shape> guides = page.part("guides", Source.NONE);
    for (Note note : overlays.notes()) {
      if (note.kind() == Kind.LINE) {
        Box limit = marked(sketch).grown(0.06 * size(sketch));
        guides.add(
            new Shape.Stroke(
                List.of(
                    camera.toPage(exit(limit, note.at(), note.direction())),
                    camera.toPage(exit(limit, note.at(), note.direction().times(-1)))),
                Ink.QUIET,
                1,
                true));
      }
    }
    projections(sketch).forEach(axis -> project(axis, guides));
    page.part(Scene.MOTION, Source.NONE).addAll(moved(1));
  }

  /** Where a line leaves a box, going in its direction. */
  private static Xy exit(Box box, Xy through, Xy direction) {
    double x = ((direction.x() > 0 ? box.max() : box.min()).x() - through.x()) / direction.x();
    double y = ((direction.y() > 0 ? box.max() : box.min()).y() - through.y()) / direction.y();
    double run =
        Math.abs(direction.x()) < 1e-9 ? y : Math.abs(direction.y()) < 1e-9 ? x : Math.min(x, y);
    return Double.isFinite(run) ? through.plus(direction.times(run)) : through;
  }

  private void project(Xy axis, List<Shape> guides) {
    double scale = magnification(sketch, DIAGRAM * size(sketch));
    double base = bases(sketch).dot(axis);
    UnaryOperator<Xy> foot = at -> at.plus(axis.times(base - at.dot(axis)));
    List<Shape> shapes = page.part("projection " + axis, Source.NONE);
    Stream.concat(
            sketch.joints().stream().map(Sketch.Joint::at),
            overlays.notes().stream().filter(note -> isNear(sketch, note)).map(Note::at))
        .distinct()
        .forEach(
            at ->
                guides.add(
                    new Shape.Stroke(
                        List.of(camera.toPage(at), camera.toPage(foot.apply(at))),
                        Ink.FAINT,
                        1,
                        true)));
    for (Moving moving : overlays.motion()) {
      List<Xy> outline = new ArrayList<>();
      moving
          .ordinates()
          .forEach(
              o ->
                  outline.add(
                      camera.toPage(
                          foot.apply(o.at()).plus(axis.times(scale * o.vector().dot(axis))))));
      List<String> labels = axis.equals(Xy.UP) ? moving.up() : moving.across();
      for (int end = 0; end < 2; end++) {
        int index = end * (outline.size() - 1);
        Ordinate ordinate = moving.ordinates().get(index);
        // Text is wide, so on the left of the diagram of ux it would run into the structure.
        boolean leftwards = axis.equals(Xy.RIGHT) && ordinate.vector().x() < 0;
        page.wish(
            1,
            shapes,
            labels.get(end),
            leftwards ? camera.toPage(foot.apply(ordinate.at())) : outline.get(index),
            leftwards ? Xy.RIGHT : axis.times(Math.signum(ordinate.vector().dot(axis))).flipped(),
            Ink.NAME,
            Shape.Face.VALUE);
      }
      outline.add(0, camera.toPage(foot.apply(moving.ordinates().get(0).at())));
      outline.add(
          camera.toPage(foot.apply(moving.ordinates().get(moving.ordinates().size() - 1).at())));
      shapes.add(new Shape.Area(outline, ink(moving), true));
      shapes.add(new Shape.Stroke(outline, ink(moving), 1, false));
    }
    List<Xy> line =
        Stream.of(marked(sketch).min(), marked(sketch).max())
            .map(foot)
            .map(camera::toPage)
            .toList();
    shapes.add(new Shape.Stroke(line, Ink.GROUND, 1, false));
    boolean below = axis.equals(Xy.UP);
    page.wish(
        2,
        shapes,
        below ? "u_y" : "u_x",
        line.get(below ? 0 : 1),
        below ? Xy.RIGHT.times(-1) : Xy.UP.times(-1),
        Ink.QUIET,
        Shape.Face.VALUE);
  }

  void inFront() {
    for (int i = 0; i < overlays.arrows().size(); i++) {
      Overlays.Arrow arrow = overlays.arrows().get(i);
      page.marks("arrow " + i, List.of(arrow.mark()), arrow.ink());
    }
    DimensionLines distances = new DimensionLines(page);
    List<Shape> shapes = page.part("notes", Source.NONE);
    for (Note note : overlays.notes()) {
      Xy at = camera.toPage(note.at());
      if (note.kind() == Kind.DISTANCE) {
        distances.add(note, shapes);
      } else if (note.kind() == Kind.MEMBER || note.kind() == Kind.EFFORT) {
        page.wish(
            0,
            shapes,
            note.label(),
            at,
            note.direction().flipped(),
            note.ink(),
            note.kind() == Kind.MEMBER ? Shape.Face.NODE : Shape.Face.VALUE);
      } else if (isNear(sketch, note)) {
        Pen pen = new Pen(shapes, at, Xy.RIGHT, note.ink());
        pen.line(1, pen.spiral(0, 0, 7, 7, 0, 2 * Math.PI))
            .line(1, -10, 0, 10, 0)
            .line(1, 0, -10, 0, 10);
        page.wish(
            0,
            shapes,
            note.label(),
            at.plus(new Xy(5, -5)),
            new Xy(1, -1),
            note.ink(),
            Shape.Face.VALUE);
      } else if (note.kind() != Kind.LINE) {
        boolean far = note.kind() == Kind.SPOT;
        Xy through = far ? sketch.bounds().centre() : note.at();
        Xy direction = far ? note.at().minus(through).unit() : note.direction();
        Pen pen =
            new Pen(
                shapes,
                camera.toPage(exit(marked(sketch), through, direction)),
                direction.flipped(),
                note.ink());
        pen.arrow(1, pen.at(16, 0), pen.at(48, 0), 8);
        page.wish(
            0,
            shapes,
            note.label(),
            pen.at(48, 0),
            direction.flipped(),
            note.ink(),
            Shape.Face.VALUE);
      }
    }
  }
}
