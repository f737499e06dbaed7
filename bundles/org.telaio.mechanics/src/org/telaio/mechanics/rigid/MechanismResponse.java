package org.telaio.mechanics.rigid;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberState;

/** A mechanism read as quantities. */
final class MechanismResponse implements Response {
  private final Mechanism mechanism;
  private final Linkage linkage;
  private final Evaluator evaluator;
  private final Map<Integer, MemberState> states = new HashMap<>();

  MechanismResponse(Mechanism mechanism) {
    this.mechanism = mechanism;
    this.linkage = mechanism.linkage();
    this.evaluator = linkage.evaluator();
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    refuseForces(quantity);
    if (quantity == Quantity.RZ) {
      return mechanism.rotation(
          linkage.bodyOf(linkage.joint(node).turnsWith().orElseThrow(() -> noRotation(node))));
    }
    Field deciding = evaluator.field().deciding();
    Vec x = new Vec(deciding.one(), deciding.zero());
    return evaluator
        .field()
        .from(
            mechanism
                .along(node, quantity == Quantity.UX ? x : x.normal())
                .orElseThrow(() -> loose(node, quantity)));
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    refuseForces(quantity);
    return state(member).law(quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    refuseForces(quantity);
    return quantity == Quantity.RZ
        ? mechanism.rotation(linkage.bodyOf(member))
        : state(member).at(quantity, evaluator.axis(member).parameterAt(s));
  }

  private MemberState state(Member member) {
    return states.computeIfAbsent(
        member.index(),
        index -> {
          Body body = linkage.bodyOf(member);
          Vec start = mechanism.displacement(body, member.start());
          Vec end = mechanism.displacement(body, member.end());
          Scalar turn = mechanism.rotation(body);
          Scalar zero = evaluator.field().zero();
          Element element = new Element(member, evaluator, EnumSet.allOf(Strain.class));
          return new MemberState(
              element,
              element.actions(new Scalar[] {zero, zero, zero}),
              new Scalar[] {start.x(), start.y(), turn, end.x(), end.y(), turn});
        });
  }

  private static void refuseForces(Quantity quantity) {
    if (!quantity.isDisplacement()) {
      throw Refusal.badInput(
          "no-such-quantity",
          "A mechanism is a motion without forces, so it has no "
              + quantity.spelling()
              + ". Ask for ux, uy, rz, ut or un.",
          Source.NONE);
    }
  }

  private Refusal noRotation(Node node) {
    List<String> queries =
        evaluator.frame().membersAt(node).stream()
            .map(member -> "rz(" + member.name() + ", 0)")
            .toList();
    return queries.isEmpty()
        ? loose(node, Quantity.RZ)
        : Refusal.badInput(
            "hinge-rotation",
            node.name()
                + " is a hinge, where each member turns on its own. Ask for "
                + Wording.list(queries, "or")
                + ".",
            Source.NONE);
  }

  private static Refusal loose(Node node, Quantity quantity) {
    return Refusal.unsolvable(
        "moved-by-mechanism",
        quantity.spelling()
            + " of node "
            + node.name()
            + " is not determined: no member takes the node along that way. Ask for the end of a member instead.",
        node.source());
  }
}
