package org.telaio.drawing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Source;

/** Gathers the parts of one picture and the labels that they wish for, and places those last. */
final class Page {
  /** Where a typical member is shorter than this, in pixels, there is no room for text. */
  static final double LABELLED_LENGTH = 36;

  private static final double LEVER = 42;

  /** Labels are placed by rank: results first, and members' names last. */
  private record Wish(
      int rank,
      List<Shape> owner,
      String text,
      Xy at,
      Xy side,
      Ink ink,
      Shape.Face face,
      Optional<Claim> claim) {}

  private final Sketch sketch;
  private final Camera camera;
  private final Box visible;

  /** In the model: what lies outside draws nothing in view. */
  private final Box reach;

  private final List<Scene.Part> parts = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();
  private final List<Scene.Grip> grips = new ArrayList<>();

  Page(Sketch sketch, Camera camera) {
    this.sketch = sketch;
    this.camera = camera;
    this.visible = new Box(Xy.ZERO, camera.page()).grown(100);
    this.reach =
        Box.around(List.of(camera.toModel(visible.min()), camera.toModel(visible.max())))
            .grown(sketch.amplitude());
  }

  Sketch sketch() {
    return sketch;
  }

  Camera camera() {
    return camera;
  }

  /** The length, in pixels, that each thing in the picture has to itself. */
  double span() {
    return camera.scale() * Math.max(sketch.typicalLength(), 3 * sketch.amplitude());
  }

  double symbolSize() {
    return Math.max(0.25, Math.min(1, span() / (1.3 * LABELLED_LENGTH)));
  }

  List<Shape> part(String id, Source source) {
    Scene.Part part = new Scene.Part(id, source, new ArrayList<>());
    parts.add(part);
    return part.shapes();
  }

  /** Around all that has been drawn so far. */
  Box drawn() {
    return new Scene(filled()).bounds();
  }

  /** Whether a line that is drawn crosses the rectangle that a segment sweeps. */
  boolean isInked(Xy from, Xy to, Xy sweep) {
    Xy run = to.minus(from);
    Predicate<Xy> inside =
        point -> {
          double along = point.minus(from).dot(run) / run.dot(run);
          double out = point.minus(from).dot(sweep) / sweep.dot(sweep);
          return along >= 0 && along <= 1 && out >= 0 && out <= 1;
        };
    return parts.stream()
        .flatMap(part -> part.shapes().stream())
        .anyMatch(
            shape ->
                shape instanceof Shape.Stroke stroke
                    && LabelPlacer.samples(stroke.points(), 6).anyMatch(inside));
  }

  private List<Scene.Part> filled() {
    return parts.stream().filter(part -> !part.shapes().isEmpty()).toList();
  }

  boolean isVisible(List<Xy> model) {
    return Box.around(model).overlaps(reach);
  }

  Stream<Sketch.Band> visibleBands(Sketch.Layer layer) {
    return layer.bands().stream().filter(band -> band.extent().overlaps(reach));
  }

  void wish(int rank, List<Shape> owner, String text, Xy at, Xy side, Ink ink, Shape.Face face) {
    add(new Wish(rank, owner, text, at, side, ink, face, Optional.empty()));
  }

  /**
   * The value of a diagram, which gets a line to its point wherever it could be taken for another.
   */
  void wishValue(List<Shape> owner, String text, Xy side, Ink ink, Claim claim) {
    add(new Wish(0, owner, text, claim.point(), side, ink, Shape.Face.VALUE, Optional.of(claim)));
  }

  private void add(Wish wish) {
    if (!wish.text.isEmpty()
        && span() >= LABELLED_LENGTH
        && new Box(wish.at, wish.at).grown(1).overlaps(visible)) {
      wishes.add(wish);
    }
  }

  void marks(String kind, List<Sketch.Mark> marks, Ink ink) {
    for (int i = 0; i < marks.size(); i++) {
      Sketch.Mark mark = marks.get(i);
      if (isVisible(List.of(mark.at()))) {
        List<Shape> shapes = part(kind + " " + i, mark.source());
        Xy origin = camera.toPage(mark.at()).plus(mark.offset().flipped().times(symbolSize()));
        Symbols.Anchor anchor =
            mark.symbol() == Sketch.Symbol.ANGLE
                ? Symbols.angle(
                    shapes,
                    camera.toPage(mark.at()),
                    mark.direction().flipped(),
                    mark.offset().flipped(),
                    ink)
                : Symbols.draw(
                    mark.symbol(), shapes, origin, mark.direction().flipped(), symbolSize(), ink);
        wish(1, shapes, mark.label(), anchor.at(), anchor.side(), ink, Shape.Face.VALUE);
        if (ink == Ink.LOAD && !mark.source().equals(Source.NONE)) {
          grip(mark.source(), origin, anchor.at());
        } else if (mark.symbol() == Sketch.Symbol.ROLLER || mark.symbol() == Sketch.Symbol.SLIDER) {
          grip(
              mark.source(), origin, origin.plus(mark.direction().normal().flipped().times(LEVER)));
        }
      }
    }
  }

  void grip(Source source, Xy base, Xy at) {
    grips.add(new Scene.Grip(source, base, at));
  }

  Scene finish(Shape.Measure measure) {
    int squeezed = 0;
    if (!wishes.isEmpty()) {
      LabelPlacer placer = new LabelPlacer(camera.page(), measure);
      parts.forEach(part -> part.shapes().forEach(placer::avoid));
      wishes.sort(Comparator.comparingInt(Wish::rank));
      Map<List<Object>, List<Xy>> said = new HashMap<>();
      for (Wish wish : wishes) {
        List<Xy> places =
            said.computeIfAbsent(List.of(wish.text, wish.ink), key -> new ArrayList<>());
        double samePlace = wish.claim.isPresent() ? Claim.SAME_PLACE : 2;
        if (places.stream().noneMatch(place -> place.minus(wish.at).length() <= samePlace)) {
          places.add(wish.at);
          boolean placed =
              wish.owner.addAll(
                  placer.place(wish.text, wish.at, wish.side, wish.ink, wish.face, wish.claim));
          squeezed +=
              wish.face == Shape.Face.MEMBER
                  ? 0
                  : !placed
                      ? Scene.LOST_LABEL
                      : wish.face == Shape.Face.VALUE && placer.wasSqueezed() ? 1 : 0;
        }
      }
    }
    return new Scene(filled(), grips, squeezed);
  }
}
