package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.drawing.Box;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Joint;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.drawing.sketch.Sketch.Symbol;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;

/** Sketches the unloaded structure: its geometry, supports, joints and attachments. */
final class Skeleton {
  private static final int CURVE_STEPS = 40;
  private static final int FEWEST_STEPS = 6;

  /** The more members there are, the smaller each is on the page. */
  private static final int STEPS_IN_ALL = 2000;

  /** Relative to the picture's size, and wide enough for the chords of a curve. */
  private static final double SAME_POINT = 1e-3;

  /** The cosine above which a slide is drawn as a sleeve. */
  private static final double ALONG_THE_AXIS = 0.999;

  private static final Xy DOWN = new Xy(0, -1);
  private static final Xy LEFT = new Xy(-1, 0);

  private final Evaluator labels;
  private final Evaluator doubles;
  private final Frame frame;
  private final List<Joint> joints;
  private final List<Sketch.Stick> sticks;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Integer, Xy> grounds = new HashMap<>();
  private final Box bounds;

  private final Style style;
  private final Cutout cutout;

  Skeleton(Evaluator evaluator, Style style, List<Overlay> overlays) {
    this.style = style.suiting(evaluator);
    this.labels = evaluator;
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
    if (cutout.isWhole()) {
      frame.joints().supports().forEach(this::addSupport);
      frame.joints().springs().forEach(this::addSpring);
      frame.coils().forEach(this::addCoil);
      // Before the hinges, whose rings must show on them.
      marks.addAll(new AttachmentMarks(this, labels).all());
    }
    addHinges();
    frame.joints().releases().stream()
        .filter(
            release ->
                cutout.has(release.node()) && cutout.reaches(release.member(), release.node()))
        .forEach(this::addRelease);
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
    return grounds.getOrDefault(node.index(), Xy.ZERO);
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

  private Xy spoke(Member member, Node node) {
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

  private void add(Symbol symbol, Node node, Xy direction, Xy offset, String label, Source source) {
    if (cutout.shows(node)) {
      marks.add(new Mark(symbol, joint(node).at(), direction, offset, label, source));
    }
  }

  private void addSupport(Support support) {
    Joint joint = joint(support.node());
    double angle = doubles.scalar(support.angle()).doubleValue();
    Xy below = Xy.polar(angle - Math.PI / 2);
    Xy ground =
        joint.crowding(below) > joint.crowding(below.times(-1)) + 0.5 ? below.times(-1) : below;
    if (support.kind() == Support.Kind.FIXED && angle == 0) {
      Xy inward = joint.spokes().stream().reduce(Xy.ZERO, Xy::plus);
      ground =
          Math.abs(inward.x()) > 1.5 * Math.abs(inward.y()) + 0.01
              ? new Xy(-Math.signum(inward.x()), 0)
              : inward.y() < -0.01 ? Xy.UP : DOWN;
    } else if (support.kind() == Support.Kind.PIN && angle == 0 && joint.crowding(ground) > 0.9) {
      ground = joint.freest(LEFT, Xy.RIGHT);
    }
    grounds.put(
        support.node().index(), support.kind() == Support.Kind.ROTATION_LOCK ? Xy.ZERO : ground);
    add(
        Symbol.valueOf(support.kind().name()),
        support.node(),
        ground,
        Xy.ZERO,
        "",
        support.source());
  }

  /** A stiffness that has a name keeps it. */
  Optional<String> stiffness(Expr value) {
    if (doubles.scalar(value).isZero()) {
      return Optional.empty();
    }
    String size = style.of(labels.scalar(value));
    return Optional.of(
        value instanceof Expr.Name
            ? Printer.UNICODE.print(value) + (labels.field().isExact() ? "" : " = " + size)
            : size);
  }

  private void addSpring(Spring spring) {
    Node node = spring.node();
    BiConsumer<Xy, String> along =
        (axis, label) -> {
          Xy side =
              ground(node).dot(axis) > 0.5
                  ? axis.times(-1)
                  : joint(node).freest(axis, axis.times(-1));
          grounds.putIfAbsent(node.index(), side.times(1.5));
          add(Symbol.SPRING, node, side, Xy.ZERO, label, spring.source());
        };
    stiffness(spring.ky()).ifPresent(label -> along.accept(DOWN, label));
    stiffness(spring.kx()).ifPresent(label -> along.accept(LEFT, label));
    spring
        .oblique()
        .ifPresent(
            oblique ->
                stiffness(oblique.k())
                    .ifPresent(
                        label -> {
                          Xy line = direction(oblique.angle());
                          along.accept(line.y() > 0 ? line.times(-1) : line, label);
                          Slopes.mark(
                                  joint(node).at(),
                                  marks.get(marks.size() - 1).direction(),
                                  oblique.angle(),
                                  doubles,
                                  style)
                              .ifPresent(marks::add);
                        }));
    Xy free = joint(node).freest(LEFT, Xy.RIGHT, DOWN, Xy.UP);
    stiffness(spring.kr())
        .ifPresent(label -> add(Symbol.COIL, node, free, Xy.ZERO, label, spring.source()));
  }

  private Xy direction(Expr angle) {
    return Xy.polar(doubles.scalar(angle).doubleValue());
  }

  /** Nodes that stand apart get half a coil each, under its name. */
  private void addCoil(Coil coil) {
    boolean apart =
        joint(coil.one()).at().minus(joint(coil.other()).at()).length()
            > SAME_POINT * Math.max(bounds.width(), bounds.height());
    stiffness(coil.stiffness())
        .ifPresent(
            label -> {
              add(
                  Symbol.COIL,
                  coil.one(),
                  Xy.ZERO,
                  Xy.ZERO,
                  apart ? coil.name() + ": " + label : label,
                  coil.source());
              if (apart) {
                add(Symbol.COIL, coil.other(), Xy.ZERO, Xy.ZERO, coil.name(), coil.source());
              }
            });
  }

  private void addHinges() {
    BitSet hinged = new BitSet();
    for (Hinge hinge : frame.joints().hinges()) {
      hinged.set(hinge.node().index());
      hinge
          .stiffness()
          .flatMap(this::stiffness)
          .ifPresent(
              label -> add(Symbol.COIL, hinge.node(), Xy.ZERO, Xy.ZERO, label, hinge.source()));
      add(Symbol.HINGE, hinge.node(), Xy.UP, Xy.ZERO, "", hinge.source());
    }
    for (Node node : frame.nodes()) {
      List<Member> bars = frame.membersAt(node).stream().filter(Member::bar).toList();
      if (hinged.get(node.index()) || bars.isEmpty()) {
        continue;
      }
      if (bars.size() == frame.membersAt(node).size()) {
        add(Symbol.HINGE, node, Xy.UP, Xy.ZERO, "", node.source());
      } else {
        bars.stream()
            .filter(bar -> cutout.reaches(bar, node))
            .forEach(
                bar -> add(Symbol.HINGE, node, Xy.UP, spoke(bar, node).times(7), "", bar.source()));
      }
    }
  }

  private void addRelease(Release release) {
    Xy spoke = spoke(release.member(), release.node());
    String label = stiffness(release.stiffness()).orElse("");
    if (release.kind() == Release.Kind.MOMENT) {
      if (!label.isEmpty()) {
        add(Symbol.COIL, release.node(), Xy.ZERO, spoke.times(8), label, release.source());
      }
      add(Symbol.HINGE, release.node(), spoke, spoke.times(8), "", release.source());
    } else if (release.kind() == Release.Kind.SLIDE
        && Math.abs(direction(release.angle()).dot(spoke)) < ALONG_THE_AXIS) {
      Xy track = direction(release.angle());
      add(Symbol.SHEAR_RELEASE, release.node(), track.normal(), Xy.ZERO, label, release.source());
      Slopes.mark(joint(release.node()).at(), spoke, release.angle(), doubles, style)
          .ifPresent(marks::add);
    } else {
      boolean shear = release.kind() == Release.Kind.SHEAR;
      add(
          shear ? Symbol.SHEAR_RELEASE : Symbol.AXIAL_RELEASE,
          release.node(),
          spoke,
          spoke.times(shear ? 17 : 32),
          label,
          release.source());
    }
  }
}
