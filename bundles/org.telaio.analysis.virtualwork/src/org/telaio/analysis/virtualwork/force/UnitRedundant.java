package org.telaio.analysis.virtualwork.force;

import java.util.List;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Restraints;

/** The loads that stand for a unit of a restraint, in the picture of a primary system. */
final class UnitRedundant {
  private static final Expr NONE = Expr.of(0);

  private UnitRedundant() {}

  /** None inside a member, where the pair would hide each other. */
  static List<Load> of(Restraint restraint, Evaluator evaluator) {
    Frame frame = evaluator.frame();
    if (!(restraint instanceof Restraint.Action action)) {
      Restraint.Reaction reaction =
          restraint instanceof Restraint.SpringShare share
              ? new Restraint.Reaction(share.node(), share.quantity())
              : (Restraint.Reaction) restraint;
      List<Expr> unit = Restraints.direction(reaction, frame);
      if (ReleasedFrame.isComponent(restraint, evaluator)) {
        List<Expr> whole =
            Restraints.direction(new Restraint.Reaction(reaction.node(), Quantity.R), frame);
        unit =
            whole.stream()
                .map(
                    part ->
                        evaluator
                            .scalar(
                                part.over(whole.get(reaction.quantity() == Quantity.RX ? 0 : 1)))
                            .toExpr())
                .toList();
      }
      return List.of(
          new Load.Nodal(
              reaction.node(), unit.get(0), unit.get(1), unit.get(2), Load.Aim.FIXED, Source.NONE));
    }
    if (Phrases.isOfUnloadedBar(action, frame.allLoads())) {
      return List.of(
          pull(action.member(), NONE, 1),
          pull(action.member(), Expr.call("length", Expr.name(action.member().name())), -1));
    }
    return ReleasedFrame.endOf(action, evaluator)
        .map(
            node -> {
              int outwards = node.equals(action.member().start()) ? -1 : 1;
              Function<Quantity, Expr> size =
                  quantity ->
                      Expr.of(
                          quantity != action.quantity()
                              ? 0
                              : quantity == Quantity.V ? -outwards : outwards);
              Load.Point onMember =
                  new Load.Point(
                      action.member(),
                      action.position(),
                      NONE,
                      NONE,
                      size.apply(Quantity.N),
                      size.apply(Quantity.V),
                      size.apply(Quantity.M),
                      Load.Aim.FIXED,
                      Source.NONE);
              Vec force = MemberLoads.force(onMember, evaluator).map(Scalar::negate);
              return List.<Load>of(
                  onMember,
                  new Load.Nodal(
                      node,
                      force.x().toExpr(),
                      force.y().toExpr(),
                      Terms.negate(size.apply(Quantity.M)),
                      Load.Aim.FIXED,
                      Source.NONE));
            })
        .orElse(List.of());
  }

  /** What a bar in tension does to the node at one end. */
  private static Load pull(Member bar, Expr end, int inwards) {
    return new Load.Point(
        bar, end, NONE, NONE, Expr.of(inwards), NONE, NONE, Load.Aim.FIXED, Source.NONE);
  }
}
