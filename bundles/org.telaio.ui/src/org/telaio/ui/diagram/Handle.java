package org.telaio.ui.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.syntax.Statement;

/**
 * A small square by which the one chosen thing is changed: a member's end, a support's angle, or a
 * load's size.
 *
 * @param base the point on the page that it turns about or grows from
 */
record Handle(Statement statement, Xy base, Xy at, boolean start) {
  private static final double HALF = 4;
  private static final double GRIP = 7;

  /** From a member's end, so as to leave its node free. */
  private static final double INSET = 22;

  private static final int DEGREE_STEP = 5;
  private static final double LEAST_FACTOR = 0.05;

  static List<Handle> of(Statement statement, Scene scene, Pointer pointer) {
    if (statement.isMember()) {
      return pointer.sketch().members().stream()
          .filter(stick -> stick.name().equals(statement.name()))
          .map(stick -> stick.points().stream().map(pointer.camera()::toPage).toList())
          .flatMap(
              line ->
                  Stream.of(
                      end(statement, line.get(0), line.get(1), line.get(line.size() - 1), true),
                      end(
                          statement,
                          line.get(line.size() - 1),
                          line.get(line.size() - 2),
                          line.get(0),
                          false)))
          .toList();
    }
    return scene.grips().stream()
        .filter(grip -> statement.holds(grip.source().offset()))
        .map(grip -> new Handle(statement, grip.base(), grip.at(), false))
        .limit(2)
        .toList();
  }

  private static Handle end(Statement member, Xy end, Xy next, Xy other, boolean start) {
    return new Handle(member, other, end.plus(next.minus(end).unit().times(INSET)), start);
  }

  boolean isAt(Xy page) {
    return page.minus(at).length() <= GRIP;
  }

  /** The text while a support's or a load's handle is held at a point. */
  String draggedTo(Xy page, Gestures gestures) {
    Xy arm = page.minus(base);
    if (statement.isLoad()) {
      double factor = arm.dot(at.minus(base).unit()) / at.minus(base).length();
      return gestures.scaled(
          statement.offset(), Math.copySign(Math.max(LEAST_FACTOR, Math.abs(factor)), factor));
    }
    int degrees =
        DEGREE_STEP * (int) Math.round(Math.toDegrees(Math.atan2(-arm.y(), arm.x())) / DEGREE_STEP);
    // A line has no sense, so the angle is kept within (−90°, 90°].
    return gestures.turned(statement.offset(), 90 - Math.floorMod(90 - degrees, 180));
  }

  static List<Shape> square(Xy at) {
    List<Xy> corners = Selecting.outline(new Box(at, at).grown(HALF));
    return List.of(
        new Shape.Area(corners, Ink.PAPER, false), new Shape.Stroke(corners, Ink.N, 2, false));
  }
}
