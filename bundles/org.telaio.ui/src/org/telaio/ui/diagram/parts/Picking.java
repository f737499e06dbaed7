package org.telaio.ui.diagram.parts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.frame.Source;

/** Finds the statements that are drawn at a place of the page. */
public record Picking(Scene scene) {
  /** In pixels. */
  static final double GRIP = 5;

  private Stream<Scene.Part> ofStatements() {
    return scene.parts().stream().filter(part -> part.source().line() > 0);
  }

  /** From the bottom up. */
  public Stream<Source> at(Xy point) {
    return ofStatements()
        .filter(part -> part.shapes().stream().anyMatch(shape -> touches(shape, point)))
        .map(Scene.Part::source);
  }

  private static boolean touches(Shape shape, Xy point) {
    if (shape instanceof Shape.Stroke stroke) {
      List<Xy> points = stroke.points();
      return IntStream.range(1, points.size())
          .anyMatch(i -> point.distanceToSegment(points.get(i - 1), points.get(i)) <= GRIP);
    }
    return shape.bounds().overlaps(new Box(point, point).grown(1));
  }

  /** Those whose lines lie wholly in a box. */
  public Stream<Source> within(Box box) {
    return ofStatements()
        .filter(
            part ->
                part.shapes().stream()
                    .filter(shape -> !(shape instanceof Shape.Label))
                    .allMatch(shape -> box.grown(4).contains(shape.bounds())))
        .map(Scene.Part::source);
  }

  /** The parts that some statements draw. They are given in the order of the text. */
  public List<Scene.Part> partsOf(List<Statement> statements) {
    return statements.isEmpty()
        ? List.of()
        : ofStatements()
            .filter(part -> Statement.at(statements, part.source().offset()).isPresent())
            .toList();
  }

  public Optional<Xy> labelOf(Statement statement) {
    return partsOf(List.of(statement)).stream()
        .flatMap(part -> part.shapes().stream())
        .filter(Shape.Label.class::isInstance)
        .map(label -> label.bounds().centre())
        .findFirst();
  }
}
