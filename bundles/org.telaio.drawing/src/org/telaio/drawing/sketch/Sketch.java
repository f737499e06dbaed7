package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.frame.Source;

/**
 * All that a picture needs, as plain numbers in model coordinates. It is made where the solving is
 * done, and can then be laid out at any scale on any thread.
 *
 * @param amplitude the length at which the greatest ordinate of a diagram is drawn
 */
public record Sketch(
    List<Joint> joints,
    List<Stick> members,
    List<Mark> marks,
    Map<Show, Layer> layers,
    Overlays overlays,
    Box bounds,
    double typicalLength,
    double amplitude) {
  /** The greatest displacement is drawn at this share of a diagram's greatest ordinate. */
  public static final double DEFORMED_SHARE = 0.7;

  /** A node, with the directions in which its members leave it. */
  public record Joint(String name, Xy at, List<Xy> spokes, Source source) {
    /**
     * The direction, among those given, that is farthest from every member; the first of equals.
     */
    public Xy freest(Xy... directions) {
      return Collections.min(
          List.of(directions), Comparator.comparingLong(d -> Math.round(3 * crowding(d))));
    }

    /** The cosine of the angle to the nearest member, or 0 if none is on that side. */
    double crowding(Xy direction) {
      return spokes.stream().mapToDouble(direction::dot).reduce(0, Math::max);
    }
  }

  /** A member's axis. */
  public record Stick(String name, List<Xy> points, boolean bar, boolean rigid, Source source) {}

  /** A symbol at a point, turned to a direction, and drawn so many pixels away along an offset. */
  public record Mark(Symbol symbol, Xy at, Xy direction, Xy offset, String label, Source source) {}

  /** The symbols. */
  public enum Symbol {
    FIXED,
    PIN,
    ROLLER,
    SLIDER,
    ROTATION_LOCK,
    SPRING,
    COIL,
    HINGE,
    SHEAR_RELEASE,
    AXIAL_RELEASE,
    DISC,
    SQUARE,
    PUSH,
    PULL,
    /** An arrow whose middle is at the point. */
    ALONG,
    ANTICLOCKWISE,
    CLOCKWISE,
    /** One of the two short arcs of a moment at a hinge. */
    TURNING_LEFT,
    TURNING_RIGHT,
    /** A gap in a member, into which an arrow pulls from each face. */
    TENSION,
    /** The two arrows of a positive shear. */
    SHEARING,
    SHIFT,
    STRAIN,
    SHRINKING,
    /** Points to the warm face. */
    GRADIENT,
    /** The direction of s, dashed, on the side that a positive moment stretches. */
    FIBRE,
    /** A label alone, on the side that the direction gives. */
    NOTE,
    /** An arc from the direction to the offset, which is a direction too. */
    ANGLE
  }

  /** A point of an axis, and a vector there. It is labelled unless the label is empty. */
  public record Ordinate(Xy at, Xy vector, String label) {}

  /** Ordinates along one member: a law, a distributed load, or a displaced shape. */
  public record Band(String member, List<Ordinate> ordinates, Source source, Box extent) {
    public Band(String member, List<Ordinate> ordinates, Source source) {
      this(member, ordinates, source, Box.around(ordinates.stream().map(Ordinate::at)));
    }
  }

  /** What one {@link Show} adds, and a line about it. */
  public record Layer(List<Mark> marks, List<Band> bands, String caption, double greatest) {
    public Layer(List<Mark> marks, List<Band> bands, String caption) {
      this(
          marks,
          bands,
          caption,
          bands.stream()
              .flatMap(band -> band.ordinates.stream())
              .mapToDouble(ordinate -> ordinate.vector.length())
              .max()
              .orElse(0));
    }
  }

  /**
   * A figure from which its problem can be solved: with the dimensions come stiffnesses, angles and
   * the side of s.
   */
  public static Sketch ofProblem(Step.Figure figure, Style style) {
    Sketch plain = of(figure, style);
    if (!figure.shown().contains(Show.DIMENSIONS)) {
      return plain;
    }
    Skeleton skeleton = new Skeleton(figure.evaluator(), style, List.of());
    Map<Show, Layer> layers = new EnumMap<>(Show.class);
    layers.putAll(plain.layers);
    layers.put(
        Show.DIMENSIONS,
        new Layer(
            new ProblemMarks(skeleton, figure.evaluator()).all(),
            Dimensions.stated(skeleton, figure.evaluator(), figure.loading()),
            ""));
    return skeleton.with(layers, plain.overlays);
  }

  /** In closed forms, labels are formulas, and a layer that has none is left out. */
  public static Sketch of(Step.Figure figure, Style style) {
    Skeleton skeleton = new Skeleton(figure.evaluator(), style, figure.overlays());
    Map<Show, Layer> layers = new EnumMap<>(Show.class);
    for (Show show : figure.shown()) {
      try {
        layer(show, figure, skeleton).ifPresent(layer -> layers.put(show, layer));
      } catch (NoClosedFormException e) {
        // Left for completedBy to fill in with numbers.
        continue;
      }
    }
    try {
      return skeleton.with(
          layers,
          new OverlaySketcher(
                  skeleton,
                  layers.values().stream().flatMap(layer -> layer.marks.stream()).toList())
              .of(figure.overlays()));
    } catch (NoClosedFormException e) {
      return skeleton.with(layers, Overlays.NONE);
    }
  }

  private static Optional<Layer> layer(Show show, Step.Figure figure, Skeleton skeleton) {
    return switch (show) {
      case LOADS -> Optional.of(new LoadLayer(skeleton, figure.evaluator()).of(figure.loading()));
      case DIMENSIONS -> Optional.of(Dimensions.of(skeleton));
      case REACTIONS, N, V, M, DEFORMED ->
          figure.response().map(known -> new ResultLayers(skeleton, known).of(show));
    };
  }

  /** This, with room for something that goes beyond it. */
  public Sketch reaching(Box extent) {
    return new Sketch(
        joints, members, marks, layers, overlays, bounds.union(extent), typicalLength, 0);
  }

  /** This, with its deformed shape at true size if it would otherwise be drawn smaller. */
  public Sketch unreduced() {
    Layer deformed = layers.get(Show.DEFORMED);
    if (deformed == null || deformed.greatest() < DEFORMED_SHARE * amplitude) {
      return this;
    }
    List<Stick> all = new ArrayList<>(members);
    for (Band band : deformed.bands) {
      List<Xy> points = band.ordinates.stream().map(each -> each.at.plus(each.vector)).toList();
      all.add(new Stick("", points, false, false, Source.NONE));
    }
    return new Sketch(
        joints,
        all,
        marks,
        Map.of(),
        Overlays.moving(Map.of("", Ink.DEFORMED), List.of()),
        Box.around(all.stream().flatMap(stick -> stick.points.stream())),
        typicalLength,
        0);
  }

  /** This, with the colours and the motion of another sketch of the same frame. */
  public Sketch movingAs(Sketch other) {
    return new Sketch(
        joints,
        members,
        marks,
        layers,
        Overlays.moving(other.overlays.inks(), other.overlays.motion()),
        bounds,
        typicalLength,
        amplitude);
  }

  /** This, with the layers that it lacks taken from another sketch of the same frame. */
  public Sketch completedBy(Sketch other) {
    Map<Show, Layer> all = new HashMap<>(other.layers);
    all.putAll(layers);
    return new Sketch(
        joints,
        members,
        marks,
        all,
        overlays == Overlays.NONE ? other.overlays : overlays,
        bounds,
        typicalLength,
        amplitude);
  }
}
