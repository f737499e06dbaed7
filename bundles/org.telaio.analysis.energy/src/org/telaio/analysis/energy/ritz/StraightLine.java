package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.MemberAxis;

/** Members that follow one another in one line, with s counted from the first one's outer end. */
final class StraightLine {
  private static final Messages WORDS = Formulas.wording(StraightLine.class);

  /**
   * One member. Its own deflection is the line's times its sign.
   *
   * @param sign 1 if it runs with the line, and −1 if against
   * @param start the line's s at the member's start
   * @param position the line's s, in terms of the member's own
   */
  record Segment(Member member, int sign, Scalar start, Scalar length, Expr position) {
    Scalar onLine(Scalar local) {
      return start.plus(local.times(sign));
    }

    double onLine(double local) {
      return start.doubleValue() + sign * local;
    }

    /** Turns a derivative of the line's deflection into the member's own, and back. */
    int parity(int derivative) {
      return derivative % 2 == 0 ? sign : 1;
    }
  }

  /** A section of the line, as a distance along one of its members. */
  record Spot(Segment segment, Scalar local) {
    Scalar onLine() {
      return segment.onLine(local);
    }
  }

  final Evaluator evaluator;
  final List<Segment> segments = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final Scalar length;
  final Expr lengthFormula;

  /** Along the line, of any length, in the deciding field. */
  final Vec direction;

  final Vec tangent;

  StraightLine(Request request) {
    this.evaluator = request.evaluator();
    Frame frame = request.frame();
    List<Member> members =
        request.option("members").isEmpty()
            ? frame.members()
            : request.words("members").stream()
                .map(name -> frame.member(name).orElseThrow())
                .toList();
    if (members.isEmpty()) {
      throw WORDS.badInput("not-a-line.empty");
    }
    Member first = members.get(0);
    nodes.add(
        members.size() > 1 && touches(members.get(1), first.start()) ? first.end() : first.start());
    this.direction =
        evaluator
            .deciding()
            .position(other(first, nodes.get(0)))
            .minus(evaluator.deciding().position(nodes.get(0)));
    Scalar reached = evaluator.field().zero();
    Expr before = Expr.of(0);
    for (Member member : members) {
      Node from = nodes.get(nodes.size() - 1);
      int sign = member.start().index() == from.index() ? 1 : -1;
      requireInLine(member, from, sign);
      Scalar own = evaluator.axis(member).length();
      Expr after = Formulas.sum(before, Expr.call("length", Expr.name(member.name())));
      segments.add(
          new Segment(
              member,
              sign,
              sign > 0 ? reached : reached.plus(own),
              own,
              sign > 0 ? Formulas.sum(before, Formulas.S) : after.minus(Formulas.S)));
      nodes.add(other(member, from));
      reached = reached.plus(own).simplified();
      before = after;
    }
    this.length = reached;
    this.lengthFormula = before;
    this.tangent =
        evaluator
            .axis(first)
            .tangentAt(evaluator.field().zero())
            .map(part -> part.times(segments.get(0).sign));
    for (Member member : frame.members()) {
      if (members.contains(member)) {
        requireBending(member, request.ignored());
      } else if (nodes.stream().anyMatch(node -> touches(member, node))) {
        throw WORDS.unsolvable("line-not-alone", member.source(), member.name());
      }
    }
  }

  private static boolean touches(Member member, Node node) {
    return member.start().index() == node.index() || member.end().index() == node.index();
  }

  private static Node other(Member member, Node node) {
    return member.start().index() == node.index() ? member.end() : member.start();
  }

  private void requireInLine(Member member, Node from, int sign) {
    Vec chord = ((MemberAxis) evaluator.axis(member)).chord();
    if (member.bend().isPresent()) {
      throw WORDS.badInput("not-a-line.curved", member.name());
    } else if (!touches(member, from)) {
      throw WORDS.badInput("not-a-line.gap", member.name(), from.name());
    } else if (!chord.cross(direction).isZero() || chord.dot(direction).signum() != sign) {
      throw WORDS.badInput("not-a-line", member.name(), from.name());
    }
  }

  private static void requireBending(Member member, Set<Strain> ignored) {
    if (member.section().property("EI").isEmpty()) {
      throw WORDS.unsolvable("not-bending", member.source(), member.name());
    } else if (member.section().property("GAs").isPresent() && !ignored.contains(Strain.SHEAR)) {
      throw WORDS.unsolvable("not-bending.shear", member.source(), member.name());
    }
  }

  Optional<Segment> segment(Member member) {
    return segments.stream()
        .filter(segment -> segment.member.index() == member.index())
        .findFirst();
  }

  Optional<Spot> spot(Node node) {
    return sides(node).stream().findFirst();
  }

  /** The members' ends at a node, in the line's order. */
  List<Spot> sides(Node node) {
    return segments.stream()
        .filter(segment -> touches(segment.member, node))
        .map(
            segment ->
                new Spot(
                    segment,
                    segment.member.start().index() == node.index()
                        ? evaluator.field().zero()
                        : segment.length))
        .toList();
  }

  /** Whether a support stops the motion along the line, whatever the deflection. */
  boolean holdsAlong(Support support) {
    return holds(support, Vec::y);
  }

  /** Whether it stops the deflection, whatever the motion along the line. */
  boolean holdsAcross(Support support) {
    return holds(support, Vec::x);
  }

  private boolean holds(Support support, Function<Vec, Scalar> other) {
    int held = support.kind().heldTranslations();
    return held == 2
        || held == 1 && other.apply(Reactions.held(evaluator, support).into(direction)).isZero();
  }

  /** Whether it stands on the line, and slides neither along it nor across it. */
  boolean isOblique(Support support) {
    return nodes.contains(support.node())
        && support.kind().heldTranslations() == 1
        && !holdsAlong(support)
        && !holdsAcross(support);
  }

  /** Whether it stands on the line, and pulls along it when the beam deflects. */
  boolean isOblique(Spring spring) {
    Evaluator deciding = evaluator.deciding();
    return nodes.contains(spring.node())
        && !direction.x().isZero()
        && !direction.y().isZero()
        && !deciding.scalar(spring.kx()).minus(deciding.scalar(spring.ky())).isZero()
        && evaluator
            .frame()
            .supportAt(spring.node())
            .filter(support -> support.kind().heldTranslations() == 2)
            .isEmpty();
  }

  boolean isEnd(Node node) {
    return node.equals(nodes.get(0)) || node.equals(nodes.get(nodes.size() - 1));
  }

  /** The one value of a law that is the same all along the line. */
  Optional<Scalar> uniform(Function<Segment, Piecewise> law) {
    Optional<Scalar> first = law.apply(segments.get(0)).asConstant();
    return first.filter(
        value ->
            segments.stream()
                .allMatch(
                    segment ->
                        law.apply(segment)
                            .asConstant()
                            .filter(own -> own.minus(value).isZero())
                            .isPresent()));
  }
}
