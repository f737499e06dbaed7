package org.telaio.report.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.type.Mark;
import org.telaio.report.type.Tile;

/** A finished picture, in pixels from its top left corner, and its caption. */
public record Plate(List<Shape> shapes, Xy size, Text caption) {

  /** The opacity of a tinted area, and of the paper behind a value. */
  public static final double TINT = 0.18;

  public static final double HALO = 0.67;

  private static final double BORDER = 3;
  private static final double MARGIN = 14;
  private static final double LEAST_CAPTION_WIDTH = 420;

  public static Plate of(Step.Plot plot, Xy page) {
    Scene scene = new PlotLayout(plot, page).scene(Lettering::measure);
    return of(scene, scene.bounds(), plot.caption());
  }

  /** The part of a scene that is in a window, without the empty paper around it. */
  public static Plate of(Scene scene, Box window, Text caption) {
    List<Shape> shapes =
        scene.moved(0, 0).stream().flatMap(shape -> Clipping.of(shape, window).stream()).toList();
    Box drawn =
        Box.around(shapes.stream().map(Shape::bounds).flatMap(b -> Stream.of(b.min(), b.max())))
            .grown(BORDER);
    return new Plate(shapes, new Xy(drawn.width(), drawn.height()), caption)
        .moved(drawn.min().times(-1));
  }

  public static Plate of(Sketch sketch, Xy page, Text caption) {
    Set<Show> shown = sketch.layers().keySet();
    Scene scene =
        Layout.of(
            sketch, shown, Camera.fitting(sketch, shown, page.x(), page.y()), Lettering::measure);
    return of(scene, new Box(Xy.ZERO, page).grown(4 * MARGIN), caption);
  }

  /** The lengths of a stroke's dashes and gaps; none if it is solid. */
  public static List<Double> dashes(Shape.Stroke stroke) {
    return !stroke.dashed()
        ? List.of()
        : stroke.width() > 1 ? List.of(7.0, 5.0) : List.of(3.0, 3.0);
  }

  /** The paper that keeps a value legible over lines. */
  public static Optional<Box> halo(Shape.Label label) {
    Xy inset = new Xy(0, 2);
    return Optional.of(label.bounds())
        .filter(any -> label.face() == Shape.Face.VALUE)
        .map(box -> new Box(box.min().plus(inset), box.max().minus(inset)));
  }

  private Plate moved(Xy shift) {
    return new Plate(shapes.stream().map(shape -> shape.moved(shift)).toList(), size, caption);
  }

  /** This with a legend above it. */
  public Plate under(Map<Ink, String> legend) {
    Plate whole = this;
    List<Ink> inks = new ArrayList<>(legend.keySet());
    Collections.reverse(inks);
    for (Ink ink : inks) {
      whole = line(legend.getOrDefault(ink, ""), ink).above(whole, whole == this ? 6 : 0, caption);
    }
    return whole;
  }

  /** This with its caption drawn, and a margin, to stand in a file of its own. */
  public Plate alone() {
    Plate whole = this;
    String line = "";
    double room = Math.max(size.x(), LEAST_CAPTION_WIDTH);
    for (String word : caption.toString().split(" ")) {
      if (!line.isEmpty() && Lettering.measure(line + " " + word, Shape.Face.VALUE).x() > room) {
        whole = whole.above(line(line, Ink.STRUCTURE), whole == this ? 10 : 0, caption);
        line = "";
      }
      line = (line + " " + word).strip();
    }
    if (!line.isEmpty()) {
      whole = whole.above(line(line, Ink.STRUCTURE), whole == this ? 10 : 0, caption);
    }
    Xy margin = new Xy(MARGIN, MARGIN);
    return new Plate(whole.shapes, whole.size.plus(margin.times(2)), caption).moved(margin);
  }

  private static Plate line(String text, Ink ink) {
    Xy size = Lettering.measure(text, Shape.Face.VALUE);
    return new Plate(
        List.of(new Shape.Label(text, new Box(Xy.ZERO, size), ink, Shape.Face.VALUE)),
        size,
        Text.EMPTY);
  }

  private Plate above(Plate lower, double gap, Text title) {
    double width = Math.max(size.x(), lower.size.x());
    return new Plate(
        Stream.of(
                moved(new Xy((width - size.x()) / 2, 0)),
                lower.moved(new Xy((width - lower.size.x()) / 2, size.y() + gap)))
            .flatMap(part -> part.shapes.stream())
            .toList(),
        new Xy(width, size.y() + gap + lower.size.y()),
        title);
  }

  /** The picture standing on its baseline, at one point to the pixel. */
  public Tile tile() {
    List<Mark> marks = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Stroke stroke) {
        marks.add(
            new Mark.Line(
                upright(stroke.points()), stroke.width(), dashes(stroke), stroke.ink().rgb(false)));
      } else if (shape instanceof Shape.Area area) {
        marks.add(
            new Mark.Fill(upright(area.points()), area.ink().rgb(false), area.tint() ? TINT : 1));
      } else if (shape instanceof Shape.Label label) {
        halo(label)
            .ifPresent(
                box -> marks.add(new Mark.Fill(upright(corners(box)), Ink.PAPER.rgb(false), HALO)));
        Tile text =
            Lettering.tile(
                label.text(), label.face(), Lettering.size(label), label.ink().rgb(false));
        Xy anchor = Lettering.anchor(label);
        marks.addAll(text.moved(anchor.x() - text.width() / 2, size.y() - anchor.y()).marks());
      }
    }
    return new Tile(size.x(), size.y(), 0, marks);
  }

  private static List<Xy> corners(Box box) {
    return List.of(
        box.min(),
        new Xy(box.max().x(), box.min().y()),
        box.max(),
        new Xy(box.min().x(), box.max().y()));
  }

  private List<Xy> upright(List<Xy> points) {
    return points.stream().map(point -> new Xy(point.x(), size.y() - point.y())).toList();
  }
}
