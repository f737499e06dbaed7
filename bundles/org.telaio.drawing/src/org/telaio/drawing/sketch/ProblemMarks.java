package org.telaio.drawing.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;

/** What a problem's figure says beyond its distances: stiffnesses, angles, and the side of s. */
public final class ProblemMarks {
  /** Beyond this many members, the data must say what the figure cannot. */
  private static final int MOST_MEMBERS = 30;

  /** Up to this many members, each has its stiffness even if all have the same. */
  private static final int MOST_REPEATED = 5;

  private static final int LONGEST_LABEL = 16;

  /** In radians. */
  private static final double SAME_ANGLE = 1e-9;

  private final Skeleton skeleton;
  private final Evaluator labels;
  private final Frame frame;
  private final List<Sketch.Mark> marks = new ArrayList<>();

  ProblemMarks(Skeleton skeleton, Evaluator labels) {
    this.skeleton = skeleton;
    this.labels = labels;
    this.frame = labels.frame();
  }

  /** Whether the figure has room for every distance, and so needs no table of nodes. */
  public static boolean statesGeometry(Evaluator numbers) {
    List<Xy> places =
        numbers.frame().nodes().stream().map(node -> Xy.of(numbers.position(node))).toList();
    return numbers.frame().members().size() <= MOST_MEMBERS
        && Stream.of(Xy.RIGHT, Xy.UP)
            .allMatch(
                axis ->
                    places.stream().map(place -> (float) place.dot(axis) + 0f).distinct().count()
                        <= Dimensions.MOST_STATIONS);
  }

  /** Whether each member is labelled with its stiffness or its section's name. */
  public static boolean labelsSections(Frame frame) {
    int size = frame.members().size();
    long kinds = frame.members().stream().map(Member::section).distinct().count();
    return size <= (kinds > 1 ? MOST_MEMBERS : MOST_REPEATED)
        && frame.members().stream().anyMatch(member -> !member.section().properties().isEmpty());
  }

  /**
   * The stiffnesses as they were typed, such as "2EI, EA"; none unless they speak for themselves.
   */
  public static Optional<String> stiffnesses(Section section) {
    List<String> parts = new ArrayList<>();
    for (String key : List.of("EI", "EA", "GAs")) {
      Optional<String> value = section.property(key).map(Printer.UNICODE::print);
      if (value.filter(text -> !text.contains(key) || text.length() > LONGEST_LABEL).isPresent()) {
        return Optional.empty();
      }
      value.ifPresent(parts::add);
    }
    return Optional.of(String.join(", ", parts)).filter(text -> !text.isEmpty());
  }

  List<Sketch.Mark> all() {
    if (frame.members().size() <= MOST_MEMBERS) {
      frame.members().stream()
          .filter(member -> !member.bar() || member.bend().isPresent())
          .forEach(this::fibre);
      anglesOfNodes().forEach(this::angle);
    }
    if (labelsSections(frame)) {
      frame.members().stream()
          .filter(member -> member.section().spring().isEmpty())
          .forEach(this::section);
    }
    frame.joints().supports().stream()
        .filter(support -> support.kind().heldTranslations() == 1)
        .forEach(this::slope);
    return marks;
  }

  private void add(Sketch.Symbol symbol, Xy at, Xy direction, Xy offset, String label) {
    marks.add(new Sketch.Mark(symbol, at, direction, offset, label, Source.NONE));
  }

  private void fibre(Member member) {
    double place = 0.25 * skeleton.extent(member);
    add(
        Sketch.Symbol.FIBRE,
        skeleton.point(member, place),
        skeleton.tangent(member, place),
        Xy.ZERO,
        "s");
  }

  private void section(Member member) {
    Section section = member.section();
    double place = 0.64 * skeleton.extent(member);
    Xy across = skeleton.tangent(member, place).normal();
    // Below or inside, since loads mostly come from above and from outside.
    Xy inward = skeleton.bounds().centre().minus(skeleton.point(member, place)).unit();
    double lean = Math.abs(across.y()) > 0.5 ? -across.y() : across.dot(inward);
    add(
        Sketch.Symbol.NOTE,
        skeleton.point(member, place),
        across.times(lean < 0 ? -1 : 1),
        Xy.ZERO,
        section.properties().isEmpty()
            ? Legends.text("rigid")
            : stiffnesses(section).orElse(section.name()));
  }

  private Set<Expr> anglesOfNodes() {
    Set<Expr> angles = new LinkedHashSet<>();
    Deque<Expr> waiting = new ArrayDeque<>();
    frame.nodes().forEach(node -> waiting.addAll(List.of(node.x(), node.y())));
    while (!waiting.isEmpty()) {
      Expr e = waiting.pop();
      if (e instanceof Expr.Call call && Set.of("sin", "cos", "tan").contains(call.function())) {
        angles.addAll(call.children());
      } else {
        waiting.addAll(e.children());
      }
    }
    return angles;
  }

  /** On each straight member that makes this angle with the vertical or the horizontal. */
  private void angle(Expr angle) {
    double size = Math.abs(labels.scalar(angle).doubleValue());
    for (Member member : frame.members()) {
      Xy along = skeleton.tangent(member, 0);
      Stream.of(new Xy(0, Math.signum(along.y())), new Xy(Math.signum(along.x()), 0))
          .filter(axis -> member.bend().isEmpty() && size > 0 && axis.length() > 0)
          .filter(
              axis ->
                  Math.abs(Math.abs(Math.atan2(along.dot(axis.normal()), along.dot(axis))) - size)
                      < SAME_ANGLE)
          .findFirst()
          .ifPresent(
              axis ->
                  add(Sketch.Symbol.ANGLE, skeleton.point(member, 0), axis, along, label(angle)));
    }
  }

  /** The angle of a slope on which a support slides. */
  private void slope(Support support) {
    Sketch.Joint joint = skeleton.joint(support.node());
    Xy outward = Xy.RIGHT.times(joint.crowding(Xy.RIGHT) > 0.7 ? -1 : 1);
    Slopes.mark(joint.at(), outward, support.angle(), labels, skeleton.style())
        .ifPresent(marks::add);
  }

  /** A name stays, and a number is given in degrees. */
  private String label(Expr angle) {
    Expr size = angle instanceof Expr.Negation negation ? negation.operand() : angle;
    return size instanceof Expr.Name
        ? Printer.UNICODE.print(size)
        : skeleton.style().number(Math.toDegrees(Math.abs(labels.scalar(angle).doubleValue())))
            + "°";
  }
}
