package org.telaio.drawing.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;

/** Puts each label near its point, never over another, and off the lines where there is room. */
final class LabelPlacer {
  private static final int CELL = 3;
  private static final double[] TURNS = {0, 0.7, -0.7, 1.5, -1.5, 2.3, -2.3, Math.PI};
  private static final double[] GAPS = {4, 10, 18, 28};

  /** In the unit of a label's cost, which is 3 pixels of distance. */
  private static final double LEADER_COST = 9;

  private static final double ASTRAY_COST = 5;

  /** Beyond this a label lies over lines, or far from its point. */
  private static final double SQUEEZED_COST = 15;

  /** A line across a label inks more cells than this. */
  private static final int FEW_CELLS = 3;

  private final Shape.Measure measure;
  private final int columns;
  private final int rows;
  private final BitSet inked = new BitSet();
  private final BitSet written = new BitSet();
  private boolean squeezed;

  LabelPlacer(Xy page, Shape.Measure measure) {
    this.measure = measure;
    this.columns = (int) (page.x() / CELL) + 1;
    this.rows = (int) (page.y() / CELL) + 1;
  }

  void avoid(Shape shape) {
    List<Xy> points =
        shape instanceof Shape.Stroke stroke
            ? stroke.points()
            : shape instanceof Shape.Area area && !area.tint() ? area.points() : List.of();
    for (int i = 1; i < points.size(); i++) {
      Xy run = points.get(i).minus(points.get(i - 1));
      int steps = (int) Math.min(run.length() / CELL + 1, 4 * (columns + rows));
      for (int k = 0; k <= steps; k++) {
        Xy point = points.get(i - 1).plus(run.times((double) k / steps));
        if (point.x() >= 0
            && point.y() >= 0
            && point.x() < columns * CELL
            && point.y() < rows * CELL) {
          inked.set((int) (point.y() / CELL) * columns + (int) (point.x() / CELL));
        }
      }
    }
  }

  /**
   * Passes the first cell of each row of a box, and the one past its last, and adds up the answers.
   */
  private int sum(Box box, IntBinaryOperator ofRow) {
    int left = Math.max(0, (int) (box.min().x() / CELL));
    int right = Math.min(columns - 1, (int) (box.max().x() / CELL));
    int total = 0;
    for (int row = Math.max(0, (int) (box.min().y() / CELL));
        row < rows && row * CELL <= box.max().y() && left <= right;
        row++) {
      total += ofRow.applyAsInt(row * columns + left, row * columns + right + 1);
    }
    return total;
  }

  private int count(BitSet cells, Box box) {
    return sum(box, (from, to) -> cells.get(from, to).cardinality());
  }

  /** The label, or none if there is no room for it on the page. */
  Optional<Shape> place(String text, Xy at, Xy side, Ink ink, Shape.Face face) {
    return place(text, at, side, ink, face, Optional.empty()).stream().findFirst();
  }

  /** The label, and a line to the point that it claims unless that is plain without one. */
  List<Shape> place(String text, Xy at, Xy side, Ink ink, Shape.Face face, Optional<Claim> claim) {
    Function<Box, List<Shape>> leader =
        box ->
            claim
                .filter(own -> !own.isPlainFrom(box))
                .map(own -> own.leader(box, ink))
                .orElse(List.of());
    Xy half = measure.size(text, face).times(0.5);
    Optional<Box> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (double gap : GAPS) {
      for (double turn : TURNS) {
        double cost = gap / 3 + 2 * Math.abs(turn);
        Xy direction = side.unit().turned(turn);
        double stretch =
            1 / Math.max(Math.max(Math.abs(direction.x()), Math.abs(direction.y())), 0.1);
        Xy centre =
            at.plus(direction.times(gap))
                .plus(new Xy(half.x() * direction.x(), half.y() * direction.y()).times(stretch));
        Box box = new Box(centre.minus(half), centre.plus(half));
        if (cost < least && isOnPage(box) && count(written, box) == 0) {
          cost += 1.5 * count(inked, box.grown(-1)) + leaderCost(leader.apply(box), gap);
          cost += claim.filter(own -> own.isAstray(box)).isPresent() ? ASTRAY_COST : 0;
          best = cost < least ? Optional.of(box) : best;
          least = Math.min(least, cost);
        }
      }
    }
    squeezed =
        least > SQUEEZED_COST
            || best.filter(box -> count(inked, box.grown(-2)) > FEW_CELLS).isPresent();
    best.ifPresent(
        box ->
            sum(
                box.grown(1),
                (from, to) -> {
                  written.set(from, to);
                  return 0;
                }));
    List<Shape> shapes = new ArrayList<>();
    best.ifPresent(
        box -> {
          shapes.add(new Shape.Label(text, box, ink, face));
          shapes.addAll(leader.apply(box));
        });
    shapes.forEach(this::avoid);
    return shapes;
  }

  /** Whether the last label was left out, or found only a poor place. */
  boolean wasSqueezed() {
    return squeezed;
  }

  /** A leader must be long enough to be seen, and should not run through what is written. */
  private double leaderCost(List<Shape> leader, double gap) {
    return leader.isEmpty()
        ? 0
        : LEADER_COST * (gap < GAPS[1] ? 2 : 1) + count(written, leader.get(0).bounds());
  }

  private boolean isOnPage(Box box) {
    return box.min().x() >= 0
        && box.min().y() >= 0
        && box.max().x() < (columns - 1) * CELL
        && box.max().y() < (rows - 1) * CELL;
  }

  /** Points along a polyline, about so many pixels apart. */
  static Stream<Xy> samples(List<Xy> points, double spacing) {
    return IntStream.range(1, points.size())
        .boxed()
        .flatMap(
            i -> {
              int steps =
                  (int)
                      Math.min(points.get(i).minus(points.get(i - 1)).length() / spacing + 1, 400);
              return IntStream.rangeClosed(0, steps)
                  .mapToObj(k -> points.get(i - 1).towards(points.get(i), (double) k / steps));
            });
  }
}
