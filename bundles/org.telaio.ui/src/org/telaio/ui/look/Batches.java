package org.telaio.ui.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;

/** Groups the shapes that one call can paint, since a call costs far more than a shape. */
final class Batches {
  private Batches() {}

  /**
   * A shape joins an earlier batch only past shapes of its own solid ink, so the picture is the
   * same.
   */
  static List<List<Shape>> of(List<Shape> shapes) {
    List<List<Shape>> batches = new ArrayList<>();
    for (Shape shape : shapes) {
      int last = batches.size() - 1;
      if (last >= 0 && goTogether(batches.get(last).get(0), shape)) {
        batches.get(last).add(shape);
      } else if (last >= 1
          && goTogether(batches.get(last - 1).get(0), shape)
          && commute(batches.get(last).get(0), shape)) {
        batches.get(last - 1).add(shape);
      } else {
        batches.add(new ArrayList<>(List.of(shape)));
      }
    }
    return batches;
  }

  private static boolean goTogether(Shape one, Shape other) {
    if (one instanceof Shape.Stroke a && other instanceof Shape.Stroke b) {
      return a.ink() == b.ink() && a.width() == b.width() && a.dashed() == b.dashed();
    }
    return one instanceof Shape.Area a
        && other instanceof Shape.Area b
        && (a == b || isArrowhead(a) && isArrowhead(b) && a.ink() == b.ink());
  }

  private static boolean isArrowhead(Shape.Area area) {
    return !area.tint() && area.points().size() == 3;
  }

  private static boolean commute(Shape one, Shape other) {
    return solidInk(one).isPresent() && solidInk(one).equals(solidInk(other));
  }

  private static Optional<Ink> solidInk(Shape shape) {
    return shape instanceof Shape.Stroke stroke
        ? Optional.of(stroke.ink())
        : shape instanceof Shape.Area area && !area.tint()
            ? Optional.of(area.ink())
            : Optional.empty();
  }
}
