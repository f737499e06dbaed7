package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.drawing.Box;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Joint;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Sketches the unloaded structure: its geometry, supports, joints and attachments. */
final class Skeleton {
  private static final int CURVE_STEPS = 40;
  private static final int FEWEST_STEPS = 6;

  /** The more members there are, the smaller each is on the page. */
  private static final int STEPS_IN_ALL = 2000;

  /** Relative to the picture's size, and wide enough for the chords of a curve. */
  static final double SAME_POINT = 1e-3;

  private final Evaluator doubles;
  private final Frame frame;
  private final List<Joint> joints;
  private final List<Sketch.Stick> sticks;
  private final List<Mark> marks = new ArrayList<>();
  private final JointMarks fittings;
  private final Box bounds;

  private final Style style;
  private final Cutout cutout;

  Skeleton(Evaluator evaluator, Style style, List<Overlay> overlays) {
    this.style = style.suiting(evaluator);

    this.frame = evaluator.frame();
    this.doubles = evaluator.field().isExact() ? new Evaluator(frame, Field.doubles()) : evaluator;
    this.cutout = new Cutout(doubles, overlays);
    this.joints =
        frame.nodes().stream()
            .map(
                node ->
                    new Joint(
                        node.name(),
                        Xy.of(doubles.position(node)),
                        frame.membersAt(node).stream()
                            .filter(member -> cutout.reaches(member, node))
                            .map(member -> spoke(member, node))
                            .toList(),
                        node.source()))
            .toList();
    this.sticks = pieces().map(this::stick).toList();
    this.bounds =
        Box.around(
            Stream.concat(
                shownJoints().stream().map(Joint::at),
                sticks.stream().flatMap(stick -> stick.points().stream())));
    this.fittings = new JointMarks(this, doubles, evaluator);
    if (cutout.isWhole()) {
      marks.addAll(fittings.toTheGround());
      // Before the hinges, whose rings must show on them.
      marks.addAll(new AttachmentMarks(this, evaluator).all());
    }
    marks.addAll(fittings.betweenMembers());
  }

  private Stream<Cutout.Piece> pieces() {
    return frame.members().stream().flatMap(member -> cutout.of(member).stream());
  }

  private List<Joint> shownJoints() {
    return cutout.isWhole()
        ? joints
        : frame.nodes().stream().filter(cutout::shows).map(this::joint).toList();
  }

  Cutout cutout() {
    return cutout;
  }

  /** The directions in which what is drawn leaves a point. */
  List<Xy> spokesAt(Xy point) {
    double near = SAME_POINT * Math.max(bounds.width(), bounds.height());
    List<Xy> spokes = new ArrayList<>();
    for (Sketch.Stick stick : sticks) {
      List<Xy> points = stick.points();
      for (int i = 1; i < points.size(); i++) {
        if (point.distanceToSegment(points.get(i - 1), points.get(i)) <= near) {
          Stream.of(points.get(i - 1), points.get(i))
              .map(end -> end.minus(point))
              .filter(run -> run.length() > near)
              .forEach(run -> spokes.add(run.unit()));
        }
      }
    }
    return spokes;
  }

  Sketch with(Map<Show, Sketch.Layer> layers, Overlays overlays) {
    double size = Math.max(bounds.width(), bounds.height());
    double[] lengths =
        pieces()
            .mapToDouble(
                piece ->
                    doubles.axis(piece.member()).length().doubleValue()
                        * (piece.to() - piece.from())
                        / extent(piece.member()))
            .sorted()
            .toArray();
    double typical = lengths.length > 0 ? lengths[lengths.length / 2] : size > 0 ? size : 1;
    boolean truss = frame.members().stream().allMatch(Member::bar);
    boolean chain = joints.stream().allMatch(joint -> joint.spokes().size() <= 2);
    double amplitude =
        Math.min(
            (frame.members().stream().anyMatch(member -> member.bend().isPresent()) ? 0.1 : 0.15)
                * Math.max(size, typical),
            chain && !truss ? Double.MAX_VALUE : (truss ? 0.11 : 0.3) * typical);
    return new Sketch(shownJoints(), sticks, marks, layers, overlays, bounds, typical, amplitude);
  }

  Style style() {
    return style;
  }

  Frame frame() {
    return frame;
  }

  Box bounds() {
    return bounds;
  }

  Joint joint(Node node) {
    return joints.get(node.index());
  }

  /** The side on which a node's support or spring is drawn. */
  Xy ground(Node node) {
    return fittings.ground(node);
  }

  double parameter(Member member, Expr distance) {
    return doubles.axis(member).parameterAt(doubles.scalar(distance)).doubleValue();
  }

  double extent(Member member) {
    return doubles.axis(member).extent().doubleValue();
  }

  Xy point(Member member, double parameter) {
    return Xy.of(doubles.axis(member).pointAt(doubles.field().approximately(parameter)));
  }

  Xy tangent(Member member, double parameter) {
    return Xy.of(doubles.axis(member).tangentAt(doubles.field().approximately(parameter)));
  }

  /** The parameters at which to sample a part of a member, so that a curve on it looks smooth. */
  double[] stations(Member member, double from, double to, boolean straight) {
    int steps =
        straight && member.bend().isEmpty()
            ? 1
            : Math.max(FEWEST_STEPS, Math.min(CURVE_STEPS, STEPS_IN_ALL / frame.members().size()));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .toArray();
  }

  Xy spoke(Member member, Node node) {
    return member.start().index() == node.index()
        ? tangent(member, 0)
        : tangent(member, extent(member)).times(-1);
  }

  private Sketch.Stick stick(Cutout.Piece piece) {
    Member member = piece.member();
    boolean rigid =
        Arrays.stream(Strain.values())
            .noneMatch(strain -> member.section().property(strain.stiffness()).isPresent());
    List<Xy> points =
        Arrays.stream(stations(member, piece.from(), piece.to(), true))
            .mapToObj(t -> point(member, t))
            .toList();
    if (member.section().spring().isPresent()) {
      Box all = Box.around(joints.stream().map(Joint::at));
      points = Zigzag.between(points.get(0), points.get(1), Math.max(all.width(), all.height()));
    }
    return new Sketch.Stick(member.name(), points, member.bar(), rigid, member.source());
  }
}
