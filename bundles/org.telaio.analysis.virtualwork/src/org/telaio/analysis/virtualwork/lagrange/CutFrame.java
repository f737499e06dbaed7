package org.telaio.analysis.virtualwork.lagrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;
import org.telaio.mechanics.system.Restraint;

/**
 * A frame without its loads, in which one member is cut in two with a release between the parts, or
 * is taken out. It is what the mechanism of an internal action is drawn on.
 */
final class CutFrame {
  /** The member that a piece comes from, and whether it moves with that member's end. */
  record Origin(Member member, boolean after) {}

  private final Evaluator deciding;
  private final Frame whole;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final List<Release> releases = new ArrayList<>();
  private final Frame frame;

  CutFrame(Evaluator evaluator, Restraint.Action action, boolean takenOut) {
    this.deciding = evaluator.deciding();
    this.whole = evaluator.frame();
    whole
        .nodes()
        .forEach(
            node ->
                nodes.add(
                    new Node(
                        node.index(),
                        node.name(),
                        fixed(node.x()),
                        fixed(node.y()),
                        node.source())));
    for (Member member : whole.members()) {
      if (member.index() != action.member().index()) {
        add(
            new Origin(member, false),
            member.name(),
            member.start(),
            member.end(),
            member.bar(),
            member
                .bend()
                .map(bend -> new Member.Bend(bend.circular(), fixed(bend.x()), fixed(bend.y()))));
      } else if (!takenOut) {
        split(action);
      }
    }
    Frame.Joints joints = whole.joints();
    this.frame =
        new Frame(
            whole.title(),
            whole.units(),
            whole.values().stream()
                .map(
                    value ->
                        new Value(
                            value.name(), value.param(), fixed(value.expression()), value.source()))
                .toList(),
            nodes,
            members,
            new Frame.Joints(
                joints.supports().stream()
                    .map(
                        support ->
                            new Support(
                                own(support.node()),
                                support.kind(),
                                fixed(support.angle()),
                                support.source()))
                    .toList(),
                joints.springs().stream()
                    .map(
                        spring ->
                            new Spring(
                                own(spring.node()),
                                fixed(spring.kx()),
                                fixed(spring.ky()),
                                fixed(spring.kr()),
                                spring
                                    .oblique()
                                    .map(
                                        oblique ->
                                            new Spring.Oblique(
                                                fixed(oblique.k()), fixed(oblique.angle()))),
                                spring.source()))
                    .toList(),
                joints.hinges().stream()
                    .map(
                        hinge ->
                            new Hinge(
                                own(hinge.node()),
                                hinge.stiffness().map(this::fixed),
                                hinge.source()))
                    .toList(),
                releases),
            List.of(),
            List.of());
  }

  Frame frame() {
    return frame;
  }

  Origin origin(Member piece) {
    return origins.get(piece.index());
  }

  private Node own(Node node) {
    return nodes.get(node.index());
  }

  private static Expr literal(Scalar value) {
    return value instanceof Precise number
        ? new Expr.Constant(number.asRational().orElseGet(() -> Rational.of(number.decimal())))
        : value.toExpr();
  }

  /** Lengths and abscissas of members are put in, since cutting changes them. */
  private Expr fixed(Expr e) {
    boolean ofMember =
        e instanceof Expr.Call call && Set.of("length", "at_x").contains(call.function());
    return ofMember && !new Dependence(whole).onResults(e) && !deciding.dependsOnS(e)
        ? literal(deciding.scalar(e))
        : e.map(this::fixed);
  }

  private Member add(
      Origin origin, String name, Node start, Node end, boolean bar, Optional<Member.Bend> bend) {
    Member piece =
        new Member(
            members.size(),
            name,
            own(start),
            own(end),
            bar,
            bend,
            Section.RIGID,
            origin.member.source());
    members.add(piece);
    origins.add(origin);
    whole.joints().releases().stream()
        .filter(
            release ->
                release.member().index() == origin.member.index()
                    && (release.node().equals(start) || release.node().equals(end)))
        .forEach(
            release ->
                releases.add(
                    new Release(
                        piece,
                        own(release.node()),
                        release.kind(),
                        fixed(release.angle()),
                        fixed(release.stiffness()),
                        release.source())));
    return piece;
  }

  private void split(Restraint.Action action) {
    Member member = action.member();
    Axis axis = deciding.axis(member);
    Scalar place = axis.parameterAt(deciding.scalar(action.position()));
    String name =
        Stream.iterate("S", taken -> taken + "'")
            .filter(free -> whole.node(free).isEmpty())
            .findFirst()
            .orElseThrow();
    Node start = own(member.start());
    Node end = own(member.end());
    // On a straight member it stays in line however its place is rounded.
    BinaryOperator<Expr> between =
        (from, to) -> from.plus(to.minus(from).times(literal(place.over(axis.extent()))));
    Node section =
        member.bend().isEmpty()
            ? new Node(
                nodes.size(),
                name,
                between.apply(start.x(), end.x()),
                between.apply(start.y(), end.y()),
                Source.NONE)
            : new Node(
                nodes.size(),
                name,
                literal(axis.pointAt(place).x()),
                literal(axis.pointAt(place).y()),
                Source.NONE);
    nodes.add(section);
    Function<Scalar, Optional<Member.Bend>> through =
        parameter ->
            member
                .bend()
                .map(
                    bend ->
                        new Member.Bend(
                            bend.circular(),
                            literal(axis.pointAt(parameter).x()),
                            literal(axis.pointAt(parameter).y())));
    Member before =
        add(
            new Origin(member, false),
            start.name() + "–" + name,
            member.start(),
            section,
            false,
            through.apply(place.over(2)));
    Member after =
        add(
            new Origin(member, true),
            name + "–" + end.name(),
            section,
            member.end(),
            false,
            through.apply(place.plus(axis.extent()).over(2)));
    releases.add(
        new Release(
            after, section, ReleasedFrame.kindOf(action.quantity()), Expr.of(0), Source.NONE));
    for (Map.Entry<Member, Node> outer : List.of(Map.entry(before, start), Map.entry(after, end))) {
      boolean released =
          releases.stream()
              .anyMatch(
                  release ->
                      release.member().equals(outer.getKey())
                          && release.node().equals(outer.getValue())
                          && release.kind() == Release.Kind.MOMENT);
      if (member.bar() && !released) {
        releases.add(
            new Release(
                outer.getKey(), outer.getValue(), Release.Kind.MOMENT, Expr.of(0), Source.NONE));
      }
    }
  }
}
