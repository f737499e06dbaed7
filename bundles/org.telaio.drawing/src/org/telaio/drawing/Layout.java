package org.telaio.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Show;
import org.telaio.drawing.Sketch.Band;
import org.telaio.drawing.Sketch.Ordinate;
import org.telaio.mechanics.frame.Source;

/** Lays a sketch out on a page. Symbols and text keep their size; only the structure is scaled. */
public final class Layout {
  /** Where a typical member is shorter than this, in pixels, there is no room for text. */
  private static final double LABELLED_LENGTH = 36;

  private static final double LOAD_HEIGHT = 30;
  private static final double ARROW_SPACING = 20;

  /** Labels are placed by rank: results first, and members' names last. */
  private record Wish(
      int rank, List<Shape> owner, String text, Xy at, Xy side, Ink ink, Shape.Face face) {}

  /** A distributed load already drawn: its extent on the page, and its top. */
  private record Tier(double from, double to, double top) {}

  private final Sketch sketch;
  private final Camera camera;
  private final Box visible;
  private final double symbolSize;
  private final List<Scene.Part> parts = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();
  private final Map<String, List<Tier>> tiers = new HashMap<>();

  private Layout(Sketch sketch, Camera camera) {
    this.sketch = sketch;
    this.camera = camera;
    this.visible = new Box(Xy.ZERO, camera.page()).grown(100);
    this.symbolSize = Math.max(0.25, Math.min(1, span() / (1.3 * LABELLED_LENGTH)));
  }

  /** The length, in pixels, that each thing in the picture has to itself. */
  private double span() {
    return camera.scale() * Math.max(sketch.typicalLength(), 3 * sketch.amplitude());
  }

  public static Scene of(Sketch sketch, Set<Show> shown, Camera camera, Shape.Measure measure) {
    Layout layout = new Layout(sketch, camera);
    Map<Show, Sketch.Layer> layers = new TreeMap<>(sketch.layers());
    layers.keySet().retainAll(shown);
    Stream.of(Show.N, Show.V, Show.M)
        .filter(layers::containsKey)
        .forEach(show -> layout.diagram(layers.get(show), Ink.valueOf(show.name())));
    layout.members(layers.containsKey(Show.DEFORMED));
    Optional.ofNullable(layers.get(Show.DEFORMED)).ifPresent(layout::deformed);
    layout.nodes();
    layout.marks("joint", sketch.marks(), Ink.GROUND);
    Optional.ofNullable(layers.get(Show.LOADS)).ifPresent(layout::loads);
    Optional.ofNullable(layers.get(Show.REACTIONS))
        .ifPresent(layer -> layout.marks("reaction", layer.marks(), Ink.REACTION));
    return layout.finish(measure);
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
                            ? ", displacements × " + Captions.number(magnification(sketch, layer))
                            : ""));
              }
            });
    return lines;
  }

  private static double magnification(Sketch sketch, Sketch.Layer layer) {
    return layer.greatest() == 0
        ? 0
        : new BigDecimal(0.7 * sketch.amplitude() / layer.greatest())
            .round(new MathContext(2))
            .doubleValue();
  }

  private List<Shape> part(String id, Source source) {
    Scene.Part part = new Scene.Part(id, source, new ArrayList<>());
    parts.add(part);
    return part.shapes();
  }

  private boolean isVisible(Stream<Xy> model) {
    return Box.around(model.map(camera::toPage))
        .grown(1 + sketch.amplitude() * camera.scale())
        .overlaps(visible);
  }

  private Stream<Band> visibleBands(Sketch.Layer layer) {
    return layer.bands().stream()
        .filter(band -> isVisible(band.ordinates().stream().map(Ordinate::at)));
  }

  private void wish(
      int rank, List<Shape> owner, String text, Xy at, Xy side, Ink ink, Shape.Face face) {
    if (!text.isEmpty()
        && span() >= LABELLED_LENGTH
        && new Box(at, at).grown(1).overlaps(visible)) {
      wishes.add(new Wish(rank, owner, text, at, side, ink, face));
    }
  }

  private void members(boolean faint) {
    boolean elastic = sketch.members().stream().anyMatch(stick -> !stick.rigid());
    for (Sketch.Stick stick : sketch.members()) {
      if (isVisible(stick.points().stream())) {
        List<Xy> points = stick.points().stream().map(camera::toPage).toList();
        List<Shape> shapes = part("member " + stick.name(), stick.source());
        int width =
            faint || span() < LABELLED_LENGTH
                ? 1
                : stick.bar() ? 2 : stick.rigid() && elastic ? 5 : 3;
        shapes.add(new Shape.Stroke(points, faint ? Ink.FAINT : Ink.STRUCTURE, width, false));
        Xy before = points.get((points.size() - 2) * 3 / 5);
        Xy run = points.get((points.size() - 2) * 3 / 5 + 1).minus(before);
        if (camera.scale() * sketch.typicalLength() > 2 * LABELLED_LENGTH) {
          wish(
              3,
              shapes,
              stick.name(),
              before.plus(run.times(0.62)),
              run.normal(),
              Ink.FAINT,
              Shape.Face.MEMBER);
        }
      }
    }
  }

  private void nodes() {
    for (Sketch.Joint joint : sketch.joints()) {
      if (camera.scale() * sketch.typicalLength() >= LABELLED_LENGTH
          && isVisible(Stream.of(joint.at()))) {
        Xy at = camera.toPage(joint.at());
        List<Shape> shapes = part("node " + joint.name(), joint.source());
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
        wish(2, shapes, joint.name(), at, side.flipped(), Ink.NAME, Shape.Face.NODE);
      }
    }
  }

  private void marks(String kind, List<Sketch.Mark> marks, Ink ink) {
    for (int i = 0; i < marks.size(); i++) {
      Sketch.Mark mark = marks.get(i);
      if (isVisible(Stream.of(mark.at()))) {
        List<Shape> shapes = part(kind + " " + i, mark.source());
        Xy origin = camera.toPage(mark.at()).plus(mark.offset().flipped().times(symbolSize));
        Symbols.Anchor anchor =
            Symbols.draw(
                mark.symbol(), shapes, origin, mark.direction().flipped(), symbolSize, ink);
        wish(1, shapes, mark.label(), anchor.at(), anchor.side(), ink, Shape.Face.VALUE);
      }
    }
  }

  private void diagram(Sketch.Layer layer, Ink ink) {
    double scale = layer.greatest() == 0 ? 0 : sketch.amplitude() / layer.greatest();
    visibleBands(layer)
        .forEach(
            band -> {
              List<Shape> shapes = part(ink + " " + band.member(), Source.NONE);
              List<Xy> axis =
                  new ArrayList<>(
                      band.ordinates().stream()
                          .map(ordinate -> camera.toPage(ordinate.at()))
                          .toList());
              List<Xy> outline = new ArrayList<>(List.of(axis.get(0)));
              Xy middle = axis.get(0).plus(axis.get(axis.size() - 1)).times(0.5);
              for (Ordinate ordinate : band.ordinates()) {
                Xy tip = camera.toPage(ordinate.at().plus(ordinate.vector().times(scale)));
                outline.add(tip);
                // Leaning inwards shows to which member a value at a joint belongs.
                boolean end = ordinate == band.ordinates().get(0) || outline.size() > axis.size();
                Xy lean =
                    end ? middle.minus(camera.toPage(ordinate.at())).unit().times(0.5) : Xy.ZERO;
                wish(
                    0,
                    shapes,
                    ordinate.label(),
                    tip,
                    ordinate.vector().flipped().unit().plus(lean),
                    ink,
                    Shape.Face.VALUE);
              }
              outline.add(axis.get(axis.size() - 1));
              Collections.reverse(axis);
              shapes.add(
                  new Shape.Area(
                      Stream.concat(outline.stream(), axis.stream()).toList(), ink, true));
              shapes.add(new Shape.Stroke(outline, ink, 1, false));
            });
  }

  private void deformed(Sketch.Layer layer) {
    double scale = magnification(sketch, layer);
    visibleBands(layer)
        .forEach(
            band ->
                part("deformed " + band.member(), Source.NONE)
                    .add(
                        new Shape.Stroke(
                            band.ordinates().stream()
                                .map(o -> camera.toPage(o.at().plus(o.vector().times(scale))))
                                .toList(),
                            Ink.DEFORMED,
                            span() < LABELLED_LENGTH ? 1 : 2,
                            false)));
  }

  private void loads(Sketch.Layer layer) {
    double greatest = layer.greatest();
    visibleBands(layer).forEach(band -> distributed(band, greatest));
    marks("load", layer.marks(), Ink.LOAD);
  }

  private void distributed(Band band, double greatestOfAll) {
    List<Shape> shapes = part("band " + parts.size(), band.source());
    List<Ordinate> ordinates = band.ordinates();
    Ordinate peak =
        Collections.max(
            ordinates, Comparator.comparingDouble(ordinate -> ordinate.vector().length()));
    Xy chord = ordinates.get(ordinates.size() - 1).at().minus(ordinates.get(0).at()).unit();
    if (peak.vector().length() == 0) {
      return;
    }
    Xy second = ordinates.get(1).at().minus(ordinates.get(0).at()).unit();
    boolean lengthwise =
        Math.abs(peak.vector().unit().dot(chord)) > 0.97 && Math.abs(second.dot(chord)) > 0.97
            || Math.abs(ordinates.get(0).vector().unit().dot(second)) > 0.99
                && Math.abs(ordinates.get(ordinates.size() / 2).vector().unit().dot(chord)) > 0.97;
    double height = symbolSize * LOAD_HEIGHT * (0.5 + 0.5 * peak.vector().length() / greatestOfAll);
    Xy upstream = lengthwise ? chord.normal().flipped() : peak.vector().unit().flipped().times(-1);
    // Loads that share a stretch of a member, and a side of it, stand one upon another.
    String place =
        band.member() + " " + Math.round(2 * upstream.x()) + " " + Math.round(2 * upstream.y());
    double lift =
        symbolSize * (lengthwise ? 10 : 5) + stack(place, ordinates, lengthwise ? 12 : height + 16);
    Pen pen = new Pen(shapes, Xy.ZERO, Xy.RIGHT.times(symbolSize), Ink.LOAD);
    List<Xy> tips =
        ordinates.stream().map(o -> camera.toPage(o.at()).plus(upstream.times(lift))).toList();
    List<Xy> vectors =
        ordinates.stream()
            .map(
                o ->
                    o.vector()
                        .flipped()
                        .times((lengthwise ? 14 * symbolSize : height) / peak.vector().length()))
            .toList();
    List<Xy> tails =
        IntStream.range(0, tips.size()).mapToObj(i -> tips.get(i).minus(vectors.get(i))).toList();
    if (!lengthwise) {
      pen.line(1, tails);
    }
    arrows(pen, tips, vectors);
    IntStream.range(0, tips.size())
        .forEach(
            i ->
                wish(
                    1,
                    shapes,
                    ordinates.get(i).label(),
                    lengthwise ? tips.get(i) : tails.get(i),
                    lengthwise ? upstream : vectors.get(i).times(-1),
                    Ink.LOAD,
                    Shape.Face.VALUE));
  }

  private double stack(String place, List<Ordinate> ordinates, double height) {
    Box box = Box.around(ordinates.stream().map(ordinate -> camera.toPage(ordinate.at())));
    double from = box.width() > box.height() ? box.min().x() : box.min().y();
    double to = from + Math.max(box.width(), box.height());
    List<Tier> below = tiers.computeIfAbsent(place, key -> new ArrayList<>());
    double base =
        below.stream()
            .filter(tier -> tier.from < to - 1 && from < tier.to - 1)
            .mapToDouble(Tier::top)
            .max()
            .orElse(0);
    below.add(new Tier(from, to, base + height));
    return base;
  }

  /** Arrows at even distances along a line. */
  private void arrows(Pen pen, List<Xy> tips, List<Xy> vectors) {
    double[] distances = new double[tips.size()];
    Arrays.setAll(
        distances,
        i -> i == 0 ? 0 : distances[i - 1] + tips.get(i).minus(tips.get(i - 1)).length());
    double total = distances[distances.length - 1];
    int count = (int) Math.max(1, Math.min(400, Math.round(total / ARROW_SPACING)));
    int i = 1;
    for (int k = 0; k <= count; k++) {
      while (i + 1 < distances.length && distances[i] < total * k / count) {
        i++;
      }
      double share =
          distances[i] > distances[i - 1]
              ? (total * k / count - distances[i - 1]) / (distances[i] - distances[i - 1])
              : 0;
      Xy tip = tips.get(i - 1).times(1 - share).plus(tips.get(i).times(share));
      Xy vector = vectors.get(i - 1).times(1 - share).plus(vectors.get(i).times(share));
      if (vector.length() > 5 * symbolSize) {
        pen.arrow(1, tip.minus(vector), tip, 6.5);
      }
    }
  }

  private Scene finish(Shape.Measure measure) {
    if (!wishes.isEmpty()) {
      LabelPlacer placer = new LabelPlacer(camera.page(), measure);
      parts.forEach(part -> part.shapes().forEach(placer::avoid));
      wishes.sort(Comparator.comparingInt(Wish::rank));
      Set<List<Object>> said = new HashSet<>();
      for (Wish wish : wishes) {
        if (said.add(
            List.of(
                wish.text, wish.ink, Math.round(wish.at.x() / 2), Math.round(wish.at.y() / 2)))) {
          placer
              .place(wish.text, wish.at, wish.side, wish.ink, wish.face)
              .ifPresent(wish.owner::add);
        }
      }
    }
    return new Scene(parts.stream().filter(part -> !part.shapes().isEmpty()).toList());
  }
}
