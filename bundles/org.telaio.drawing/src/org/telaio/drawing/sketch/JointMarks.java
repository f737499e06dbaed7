package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Joint;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.drawing.sketch.Sketch.Symbol;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;

/** The symbols of supports, springs, hinges and releases. */
final class JointMarks {
  /** The cosine above which a slide is drawn as a sleeve. */
  private static final double ALONG_THE_AXIS = 0.999;

  private static final Xy DOWN = new Xy(0, -1);
  private static final Xy LEFT = new Xy(-1, 0);

  private final Skeleton skeleton;
  private final Evaluator doubles;
  private final Evaluator labels;
  private final Frame frame;
  private final Cutout cutout;
  private final Style style;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Integer, Xy> grounds = new HashMap<>();

  JointMarks(Skeleton skeleton, Evaluator doubles, Evaluator labels) {
    this.skeleton = skeleton;
    this.doubles = doubles;
    this.labels = labels;
    this.frame = skeleton.frame();
    this.cutout = skeleton.cutout();
    this.style = skeleton.style();
  }

  /** Supports and springs, which a free body has lost. */
  List<Mark> toTheGround() {
    marks.clear();
    frame.joints().supports().forEach(this::addSupport);
    frame.joints().springs().forEach(this::addSpring);
    frame.coils().forEach(this::addCoil);
    frame.members().forEach(this::labelSpring);
    return List.copyOf(marks);
  }

  List<Mark> betweenMembers() {
    marks.clear();
    addHinges();
    frame.joints().releases().stream()
        .filter(
            release ->
                cutout.has(release.node()) && cutout.reaches(release.member(), release.node()))
        .forEach(this::addRelease);
    return List.copyOf(marks);
  }

  /** The side on which a node's support or spring is drawn. */
  Xy ground(Node node) {
    return grounds.getOrDefault(node.index(), Xy.ZERO);
  }

  private void add(Symbol symbol, Node node, Xy direction, Xy offset, String label, Source source) {
    if (cutout.shows(node)) {
      marks.add(new Mark(symbol, skeleton.joint(node).at(), direction, offset, label, source));
    }
  }

  private void addSupport(Support support) {
    Joint joint = skeleton.joint(support.node());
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
  private Optional<String> stiffness(Expr value) {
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
                  : skeleton.joint(node).freest(axis, axis.times(-1));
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
                                  skeleton.joint(node).at(),
                                  marks.get(marks.size() - 1).direction(),
                                  oblique.angle(),
                                  doubles,
                                  style)
                              .ifPresent(marks::add);
                        }));
    Xy free = skeleton.joint(node).freest(LEFT, Xy.RIGHT, DOWN, Xy.UP);
    stiffness(spring.kr())
        .ifPresent(label -> add(Symbol.COIL, node, free, Xy.ZERO, label, spring.source()));
  }

  private Xy direction(Expr angle) {
    return Xy.polar(doubles.scalar(angle).doubleValue());
  }

  private void labelSpring(Member member) {
    member
        .section()
        .spring()
        .flatMap(this::stiffness)
        .ifPresent(
            label -> {
              Xy side = skeleton.tangent(member, 0).normal();
              marks.add(
                  new Mark(
                      Symbol.NOTE,
                      skeleton.point(member, skeleton.extent(member) / 2),
                      side,
                      side.times(8),
                      label,
                      member.source()));
            });
  }

  /** Nodes that stand apart get half a coil each, under its name. */
  private void addCoil(Coil coil) {
    boolean apart =
        skeleton.joint(coil.one()).at().minus(skeleton.joint(coil.other()).at()).length()
            > Skeleton.SAME_POINT * Math.max(skeleton.bounds().width(), skeleton.bounds().height());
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
                bar ->
                    add(
                        Symbol.HINGE,
                        node,
                        Xy.UP,
                        skeleton.spoke(bar, node).times(7),
                        "",
                        bar.source()));
      }
    }
  }

  private void addRelease(Release release) {
    Xy spoke = skeleton.spoke(release.member(), release.node());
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
      Slopes.mark(skeleton.joint(release.node()).at(), spoke, release.angle(), doubles, style)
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
