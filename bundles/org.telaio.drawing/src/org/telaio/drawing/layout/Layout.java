package org.telaio.drawing.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telaio.analysis.Show;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Overlays;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Source;

/** Lays a sketch out on a page. Symbols and text keep their size; only the structure is scaled. */
public final class Layout {
  /** About as many members and symbols as a screen can paint, one by one, at each frame. */
  private static final int CROWD = 500;

  private final Page page;
  private final Sketch sketch;
  private final Camera camera;

  private final boolean terse;

  private Layout(Page page, boolean terse) {
    this.terse = terse;
    this.page = page;
    this.sketch = page.sketch();
    this.camera = page.camera();
  }

  public static Scene of(Sketch sketch, Set<Show> shown, Camera camera, Shape.Measure measure) {
    return of(sketch, shown, camera, measure, false);
  }

  /** For a page, where nothing is picked by its name and room is short. */
  public static Scene printed(Sketch sketch, Camera camera, Shape.Measure measure) {
    return of(sketch, sketch.layers().keySet(), camera, measure, sketch.joints().size() < CROWD);
  }

  private static Scene of(
      Sketch sketch, Set<Show> shown, Camera camera, Shape.Measure measure, boolean terse) {
    Page page = new Page(sketch, camera);
    Layout layout = new Layout(page, terse);
    OverlayLayout overlays = new OverlayLayout(page);
    Map<Show, Sketch.Layer> layers = new TreeMap<>(sketch.layers());
    layers.keySet().retainAll(shown);
    boolean truss =
        terse
            && layers.containsKey(Show.N)
            && sketch.members().stream()
                .allMatch(stick -> stick.bar() && stick.points().size() == 2)
            && layers.get(Show.N).bands().stream()
                .allMatch(
                    band ->
                        band.ordinates().stream().map(Sketch.Ordinate::vector).distinct().count()
                            == 1);
    Map<String, Ink> inks =
        truss ? layout.efforts(layers.remove(Show.N)) : sketch.overlays().inks();
    Stream.of(Show.N, Show.V, Show.M)
        .filter(layers::containsKey)
        .forEach(
            show ->
                new DiagramLayout(layout.page, layers.get(show), Ink.valueOf(show.name())).add());
    new DiagramLayout(
            layout.page, new Sketch.Layer(List.of(), sketch.overlays().laws(), ""), Ink.DEFORMED)
        .add();
    overlays.behind();
    layout.members(layers.containsKey(Show.DEFORMED), inks);
    Optional.ofNullable(layers.get(Show.DEFORMED)).ifPresent(layout::deformed);
    layout.nodes();
    page.marks("joint", sketch.marks(), Ink.GROUND);
    Optional.ofNullable(layers.get(Show.LOADS)).ifPresent(new LoadLayout(page)::add);
    Optional.ofNullable(layers.get(Show.REACTIONS))
        .ifPresent(layer -> page.marks("reaction", layer.marks(), Ink.REACTION));
    overlays.inFront();
    Optional.ofNullable(layers.get(Show.DIMENSIONS))
        .ifPresent(layer -> new DimensionLines(page).add(layer));
    return page.finish(measure);
  }

  /** Whether so much is in view that laying it out and painting it would hold up a window. */
  public static boolean isCrowded(Sketch sketch, Set<Show> shown, Camera camera) {
    Page page = new Page(sketch, camera);
    Stream<List<Xy>> symbols =
        sketch.layers().entrySet().stream()
            .filter(layer -> shown.contains(layer.getKey()))
            .flatMap(layer -> layer.getValue().marks().stream())
            .map(mark -> List.of(mark.at()));
    return Stream.concat(sketch.members().stream().map(Sketch.Stick::points), symbols)
        .filter(page::isVisible)
        .skip(CROWD)
        .findAny()
        .isPresent();
  }

  /** The part {@link Scene#MOTION} at one instant, its phase running from −1 to 1. */
  public static List<Shape> motion(Sketch sketch, Camera camera, double phase) {
    return new OverlayLayout(new Page(sketch, camera)).moved(phase);
  }

  /** One line on each layer shown: what it is, and by how much displacements are magnified. */
  public static Map<Ink, String> legend(Sketch sketch, Set<Show> shown) {
    Map<Ink, String> lines = new EnumMap<>(Ink.class);
    sketch
        .layers()
        .forEach(
            (show, layer) -> {
              boolean magnified = show == Show.DEFORMED && layer.greatest() > 0;
              if (shown.contains(show) && !layer.caption().isEmpty()) {
                lines.put(
                    show == Show.REACTIONS ? Ink.REACTION : Ink.valueOf(show.name()),
                    layer.caption()
                        + (magnified
                            ? Legends.text(
                                "magnified", Style.DEFAULT.number(magnification(sketch, layer)))
                            : ""));
              }
            });
    return lines;
  }

  private static double magnification(Sketch sketch, Sketch.Layer layer) {
    return layer.greatest() == 0
        ? 0
        : new BigDecimal(Sketch.DEFORMED_SHARE * sketch.amplitude() / layer.greatest())
            .round(new MathContext(2))
            .doubleValue();
  }

  /**
   * A printed truss has ties and struts in two colours, since diagrams on its bars would hide each
   * other.
   */
  private Map<String, Ink> efforts(Sketch.Layer axial) {
    Map<String, Ink> inks = new HashMap<>();
    sketch.members().forEach(stick -> inks.put(stick.name(), Ink.FAINT));
    List<Shape> shapes = page.part("efforts", Source.NONE);
    for (Sketch.Band band : axial.bands()) {
      List<Sketch.Ordinate> all = band.ordinates();
      Xy run = all.get(all.size() - 1).at().minus(all.get(0).at());
      Ink ink = all.get(0).vector().dot(run.normal()) > 0 ? Ink.N : Ink.M;
      // Off the middle, where two diagonals would cross, and outwards.
      Xy at = all.get(0).at().plus(run.times(0.64));
      Xy side =
          run.normal().times(at.minus(sketch.bounds().centre()).dot(run.normal()) < 0 ? -1 : 1);
      inks.put(band.member(), ink);
      all.forEach(
          ordinate ->
              page.wish(
                  0,
                  shapes,
                  ordinate.label(),
                  camera.toPage(at),
                  side.flipped(),
                  ink,
                  Shape.Face.VALUE));
    }
    return inks;
  }

  private void members(boolean faint, Map<String, Ink> inks) {
    boolean elastic = sketch.members().stream().anyMatch(stick -> !stick.rigid());
    boolean named =
        !sketch.overlays().freeBody()
            && sketch.overlays().notes().stream()
                .noneMatch(note -> note.kind() == Overlays.Kind.EFFORT);
    for (Sketch.Stick stick : sketch.members()) {
      if (page.isVisible(stick.points())) {
        List<Xy> points = stick.points().stream().map(camera::toPage).toList();
        List<Shape> shapes = page.part("member " + stick.name(), stick.source());
        int width =
            faint || page.span() < Page.LABELLED_LENGTH
                ? 1
                : stick.bar() ? 2 : stick.rigid() && elastic ? 5 : 3;
        shapes.add(
            new Shape.Stroke(
                points,
                faint ? Ink.FAINT : inks.getOrDefault(stick.name(), Ink.STRUCTURE),
                width,
                false));
        Xy before = points.get((points.size() - 2) * 3 / 5);
        Xy run = points.get((points.size() - 2) * 3 / 5 + 1).minus(before);
        if (named
            && !isObvious(stick)
            && camera.scale() * sketch.typicalLength() > 2 * Page.LABELLED_LENGTH) {
          page.wish(
              3,
              shapes,
              stick.name(),
              before.plus(run.times(0.62)),
              run.normal(),
              Ink.QUIET,
              Shape.Face.MEMBER);
        }
      }
    }
  }

  /** A printed figure leaves out a name that the member's two nodes spell. */
  private boolean isObvious(Sketch.Stick stick) {
    return terse
        && sketch.joints().stream()
            .filter(joint -> stick.name().startsWith(joint.name()))
            .anyMatch(
                joint ->
                    sketch.joints().stream()
                        .anyMatch(other -> stick.name().equals(joint.name() + other.name())));
  }

  private void nodes() {
    for (Sketch.Joint joint : sketch.joints()) {
      if (camera.scale() * sketch.typicalLength() >= Page.LABELLED_LENGTH
          && page.isVisible(List.of(joint.at()))) {
        Xy at = camera.toPage(joint.at());
        List<Shape> shapes = page.part("node " + joint.name(), joint.source());
        if (joint.spokes().isEmpty()) {
          new Pen(shapes, at, Xy.RIGHT, Ink.STRUCTURE).line(1, -4, -4, 4, 4).line(1, -4, 4, 4, -4);
        }
        if (!joint.spokes().isEmpty()) {
          // A dot, so that a joint along a straight run can be seen and picked.
          Pen pen = new Pen(shapes, at, Xy.RIGHT, Ink.STRUCTURE);
          pen.line(3, pen.spiral(0, 0, 1, 1, 0, 2 * Math.PI));
        }
        Xy side =
            joint.freest(
                new Xy(-1, 1).unit(),
                new Xy(1, 1).unit(),
                Xy.UP,
                new Xy(-1, -1).unit(),
                new Xy(1, -1).unit());
        page.wish(2, shapes, joint.name(), at, side.flipped(), Ink.NAME, Shape.Face.NODE);
      }
    }
  }

  private void deformed(Sketch.Layer layer) {
    double scale = magnification(sketch, layer);
    page.visibleBands(layer)
        .forEach(
            band ->
                page.part("deformed " + band.member(), Source.NONE)
                    .add(
                        new Shape.Stroke(
                            band.ordinates().stream()
                                .map(o -> camera.toPage(o.at().plus(o.vector().times(scale))))
                                .toList(),
                            Ink.DEFORMED,
                            page.span() < Page.LABELLED_LENGTH ? 1 : 2,
                            false)));
  }
}
