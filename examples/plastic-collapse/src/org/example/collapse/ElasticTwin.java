package org.example.collapse;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Spring;

/**
 * The same frame with stiffnesses of our choosing, since collapse depends on none. Each member has
 * EI equal to its length and springs are all but rigid, which suits any units and any scale.
 */
final class ElasticTwin {
  private static final double STIFF = 1e6;

  private ElasticTwin() {}

  static Frame of(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    List<Member> members = frame.members().stream().map(ElasticTwin::flexible).toList();
    double shortest =
        frame.members().stream()
            .mapToDouble(member -> evaluator.axis(member).length().doubleValue())
            .min()
            .orElseThrow();
    UnaryOperator<Expr> turning = k -> evaluator.scalar(k).isZero() ? k : new Expr.Decimal(STIFF);
    UnaryOperator<Expr> moving = k -> turning.apply(k).over(new Expr.Decimal(shortest * shortest));
    Frame.Joints joints = frame.joints();
    List<Spring> springs =
        joints.springs().stream()
            .map(
                s ->
                    new Spring(
                        s.node(),
                        moving.apply(s.kx()),
                        moving.apply(s.ky()),
                        turning.apply(s.kr()),
                        s.source()))
            .toList();
    List<Hinge> hinges =
        joints.hinges().stream()
            .map(h -> new Hinge(h.node(), h.stiffness().map(turning), h.source()))
            .toList();
    List<Release> releases =
        joints.releases().stream()
            .map(
                r ->
                    new Release(
                        members.get(r.member().index()),
                        r.node(),
                        r.kind(),
                        (r.kind() == Release.Kind.MOMENT ? turning : moving).apply(r.stiffness()),
                        r.source()))
            .toList();
    return new Frame(
        frame.title(),
        frame.units(),
        frame.values(),
        frame.nodes(),
        members,
        new Frame.Joints(joints.supports(), springs, hinges, releases),
        List.of(),
        List.of());
  }

  private static Member flexible(Member m) {
    Section section = new Section("", Map.of("EI", Expr.call("length", Expr.name(m.name()))));
    return new Member(
        m.index(), m.name(), m.start(), m.end(), m.bar(), m.bend(), section, m.source());
  }
}
