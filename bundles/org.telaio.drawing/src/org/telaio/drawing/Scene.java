package org.telaio.drawing;

import java.util.List;
import org.telaio.mechanics.frame.Source;

/**
 * A finished drawing. Parts are painted in order.
 *
 * @param squeezed how many labels found no good place, which a larger scale may mend
 */
public record Scene(List<Part> parts, List<Grip> grips, int squeezed) {
  /**
   * A point by which a load or a support can be held, and the point that it grows from or turns
   * about.
   */
  public record Grip(Source source, Xy base, Xy at) {}

  public Scene(List<Part> parts) {
    this(parts, List.of(), 0);
  }

  /** A label that is left out counts as so many that are squeezed. */
  public static final int LOST_LABEL = 100;

  /** The id of the part that shows a motion at its farthest. */
  public static final String MOTION = "motion";

  /** The shapes of one thing, and the statement that it comes from, if any. */
  public record Part(String id, Source source, List<Shape> shapes) {
    public Box bounds() {
      return shapes.stream().map(Shape::bounds).reduce(Box::union).orElseThrow();
    }
  }

  public Box bounds() {
    return parts.stream().map(Part::bounds).reduce(Box::union).orElse(new Box(Xy.ZERO, Xy.ZERO));
  }

  /** All shapes, shifted on the page. */
  public List<Shape> moved(double right, double down) {
    return parts.stream()
        .flatMap(part -> part.shapes.stream())
        .map(shape -> shape.moved(new Xy(right, down)))
        .toList();
  }

  public List<Shape.Label> labels() {
    return parts.stream()
        .flatMap(part -> part.shapes.stream())
        .filter(Shape.Label.class::isInstance)
        .map(Shape.Label.class::cast)
        .toList();
  }
}
