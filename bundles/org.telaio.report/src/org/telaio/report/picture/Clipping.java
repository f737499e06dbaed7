package org.telaio.report.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;

/** Cuts shapes at a window's edge, so that no format needs to clip or to hold huge coordinates. */
final class Clipping {

  private Clipping() {}

  static List<Shape> of(Shape shape, Box window) {
    Box bounds = shape.bounds();
    if (window.grown(1).contains(bounds)) {
      return List.of(shape);
    } else if (!window.overlaps(bounds.grown(1))) {
      return List.of();
    } else if (shape instanceof Shape.Area area) {
      List<Xy> points = area.points();
      for (ToDoubleFunction<Xy> inside : edges(window)) {
        List<Xy> ring = Stream.concat(points.stream(), points.stream().limit(1)).toList();
        points = runs(ring, inside).stream().flatMap(List::stream).toList();
      }
      return points.isEmpty()
          ? List.of()
          : List.of(new Shape.Area(points, area.ink(), area.tint()));
    } else if (shape instanceof Shape.Stroke stroke) {
      List<List<Xy>> lines = List.of(stroke.points());
      for (ToDoubleFunction<Xy> inside : edges(window)) {
        lines = lines.stream().flatMap(line -> runs(line, inside).stream()).toList();
      }
      return lines.stream()
          .<Shape>map(line -> new Shape.Stroke(line, stroke.ink(), stroke.width(), stroke.dashed()))
          .toList();
    }
    return List.of(shape);
  }

  /** For each edge, how far a point is on its inner side. */
  private static List<ToDoubleFunction<Xy>> edges(Box window) {
    return List.of(
        point -> point.x() - window.min().x(),
        point -> window.max().x() - point.x(),
        point -> point.y() - window.min().y(),
        point -> window.max().y() - point.y());
  }

  /** The stretches of a polyline that are inside one edge. */
  private static List<List<Xy>> runs(List<Xy> line, ToDoubleFunction<Xy> inside) {
    List<List<Xy>> runs = new ArrayList<>();
    double before = -1;
    for (int i = 0; i < line.size(); i++) {
      double here = inside.applyAsDouble(line.get(i));
      if (here >= 0 && before < 0) {
        runs.add(new ArrayList<>());
      }
      if (i > 0 && here >= 0 != before >= 0) {
        runs.get(runs.size() - 1)
            .add(line.get(i - 1).towards(line.get(i), before / (before - here)));
      }
      if (here >= 0) {
        runs.get(runs.size() - 1).add(line.get(i));
      }
      before = here;
    }
    return runs;
  }
}
