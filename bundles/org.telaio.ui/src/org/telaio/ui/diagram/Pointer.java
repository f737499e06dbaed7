package org.telaio.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.dsl.edit.Spot;
import org.telaio.mechanics.frame.Source;

/** Turns a place on the page into a node, a place on a member, or a point of the grid. */
record Pointer(Sketch sketch, Camera camera) {
  /** In pixels. */
  private static final double NODE_GRIP = 10;

  private static final double MEMBER_GRIP = 7;
  private static final double LEAST_GRID_SPACING = 22;

  /** A member's length is split in this many parts where the grid does not cross it. */
  private static final int PARTS = 20;

  /** A spot, and where it is in the model. */
  record Hit(Spot spot, Xy at) {}

  /** A round number of model units. */
  double gridStep() {
    double least = LEAST_GRID_SPACING / camera.scale();
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade
        * DoubleStream.of(1, 5, 10)
            .filter(multiple -> multiple * decade >= least)
            .findFirst()
            .orElse(10);
  }

  Optional<Sketch.Joint> node(Xy page) {
    ToDoubleFunction<Sketch.Joint> distance =
        joint -> camera.toPage(joint.at()).distanceToSegment(page, page);
    return sketch.joints().stream()
        .filter(joint -> distance.applyAsDouble(joint) <= NODE_GRIP)
        .min(Comparator.comparingDouble(distance));
  }

  /** The nearest point of the grid, unless a node is nearly in line: then in line with that. */
  Xy snapped(Xy page) {
    Xy model = camera.toModel(page);
    return new Xy(snapped(model.x(), Xy::x), snapped(model.y(), Xy::y));
  }

  private double snapped(double value, ToDoubleFunction<Xy> axis) {
    double step = gridStep();
    return sketch.joints().stream()
        .map(Sketch.Joint::at)
        .mapToDouble(axis)
        .filter(other -> Math.abs(other - value) * camera.scale() <= MEMBER_GRIP)
        .findFirst()
        .orElse(Math.round(value / step) * step);
  }

  static String coordinates(Xy at) {
    return "x = "
        + Printer.UNICODE.print(new Expr.Decimal(at.x()))
        + "    y = "
        + Printer.UNICODE.print(new Expr.Decimal(at.y()));
  }

  /**
   * How far a drag moves things: a node to where it snaps, and anything else by steps of the grid.
   */
  Xy shift(Xy from, Xy to) {
    Xy steps = camera.toModel(to).minus(camera.toModel(from)).times(1 / gridStep());
    return node(from)
        .map(node -> snapped(to).minus(node.at()))
        .orElse(new Xy(Math.round(steps.x()), Math.round(steps.y())).times(gridStep()));
  }

  Stream<Source> nodesWithin(Box box) {
    return sketch.joints().stream()
        .filter(joint -> box.contains(Box.around(Stream.of(camera.toPage(joint.at())))))
        .map(Sketch.Joint::source);
  }

  Hit hit(Xy page) {
    Hit plain = nodeOrGrid(page);
    // A point of the grid that lies on a member is a point of that member.
    return member(page, true)
        .filter(any -> node(page).isEmpty())
        .or(
            () ->
                member(camera.toPage(plain.at), true)
                    .filter(any -> plain.spot instanceof Spot.Free))
        .orElse(plain);
  }

  Hit nodeOrGrid(Xy page) {
    Xy free = snapped(page);
    // A point of the grid right beside a node would look joined to it, and not be.
    return node(page)
        .or(() -> node(camera.toPage(free)))
        .map(joint -> new Hit(new Spot.AtNode(joint.name()), joint.at()))
        .orElse(new Hit(new Spot.Free(free.x(), free.y()), free));
  }

  Optional<Hit> member(Xy page, boolean snap) {
    for (Sketch.Stick stick : sketch.members()) {
      List<Xy> points = stick.points();
      for (int i = 1; i < points.size(); i++) {
        if (page.distanceToSegment(camera.toPage(points.get(i - 1)), camera.toPage(points.get(i)))
            <= MEMBER_GRIP) {
          double fraction =
              (i - 1 + camera.toModel(page).fractionAlong(points.get(i - 1), points.get(i)))
                  / (points.size() - 1);
          double rounded = snap ? rounded(fraction, page, points) : fraction;
          int segment = Math.min(points.size() - 2, (int) (rounded * (points.size() - 1)));
          return Optional.of(
              new Hit(
                  new Spot.OnMember(stick.name(), rounded),
                  points
                      .get(segment)
                      .towards(points.get(segment + 1), rounded * (points.size() - 1) - segment)));
        }
      }
    }
    return Optional.empty();
  }

  private double rounded(double fraction, Xy page, List<Xy> points) {
    double crossing = snapped(page).fractionAlong(points.get(0), points.get(1));
    boolean onGrid =
        points.size() == 2
            && snapped(page).distanceToSegment(points.get(0), points.get(1)) < 1e-9 * gridStep()
            && crossing > 0
            && crossing < 1;
    return onGrid
        ? crossing
        : Math.max(1, Math.min(PARTS - 1, Math.round(fraction * PARTS))) / (double) PARTS;
  }

  /** The grid's lines in view. */
  List<Shape> grid() {
    double step = gridStep();
    Xy least = camera.toModel(new Xy(0, camera.page().y()));
    Xy first =
        camera.toPage(new Xy(Math.ceil(least.x() / step), Math.ceil(least.y() / step)).times(step));
    List<Shape> lines = new ArrayList<>();
    for (double x = first.x(); x < camera.page().x(); x += step * camera.scale()) {
      lines.add(
          new Shape.Stroke(
              List.of(new Xy(Math.round(x), 0), new Xy(Math.round(x), camera.page().y())),
              Ink.HIGHLIGHT,
              1,
              false));
    }
    for (double y = first.y(); y > 0; y -= step * camera.scale()) {
      lines.add(
          new Shape.Stroke(
              List.of(new Xy(0, Math.round(y)), new Xy(camera.page().x(), Math.round(y))),
              Ink.HIGHLIGHT,
              1,
              false));
    }
    return lines;
  }
}
