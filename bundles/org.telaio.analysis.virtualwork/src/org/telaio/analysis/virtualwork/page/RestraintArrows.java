package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Restraints;

/** The force that stands for a restraint, drawn in its positive sense. */
public final class RestraintArrows {
  private RestraintArrows() {}

  public static List<Overlay> of(
      Restraint restraint, Evaluator evaluator, Text label, Overlay.Cause cause) {
    Frame frame = evaluator.frame();
    if (restraint instanceof Restraint.Action action) {
      Axis axis = evaluator.axis(action.member());
      // Off the middle, where two diagonals would cross, or a spring has its coils.
      Scalar place =
          Phrases.isOfUnloadedBar(action, frame.allLoads())
              ? axis.extent().times(action.member().section().spring().isPresent() ? 4 : 2).over(5)
              : axis.parameterAt(evaluator.scalar(action.position()));
      return List.of(new Overlay.Action(action.member(), place, action.quantity(), label, cause));
    }
    if (restraint instanceof Restraint.SpringShare share && share.quantity() == Quantity.R) {
      return List.of(
          new Overlay.Force(
              evaluator.position(share.node()),
              Restraints.direction(share, evaluator),
              label,
              cause));
    }
    Restraint.Reaction reaction =
        restraint instanceof Restraint.SpringShare share
            ? new Restraint.Reaction(share.node(), share.quantity())
            : (Restraint.Reaction) restraint;
    Vec at = evaluator.position(reaction.node());
    Field field = evaluator.field();
    if (reaction.quantity() == Quantity.RM) {
      return List.of(
          new Overlay.Couple(at, new Vec(field.zero(), field.one()), true, label, cause));
    }
    List<Expr> way = Restraints.direction(reaction, frame);
    List<Overlay> arrows =
        new ArrayList<>(
            List.of(
                new Overlay.Force(
                    at,
                    new Vec(evaluator.scalar(way.get(0)), evaluator.scalar(way.get(1))),
                    label,
                    cause)));
    Optional<Vec> line = ReleasedFrame.slopingLine(restraint, evaluator);
    if (line.isPresent()) {
      // The other component of a sloping force comes with it.
      int own = reaction.quantity() == Quantity.RX ? 0 : 1;
      Scalar ratio =
          own == 0 ? line.get().y().over(line.get().x()) : line.get().x().over(line.get().y());
      Vec other = own == 0 ? new Vec(field.zero(), ratio) : new Vec(ratio, field.zero());
      arrows.add(
          new Overlay.Force(
              at, other, Text.of(ratio.apply(Elementary.ABS), " × (", label, ")"), cause));
    }
    return arrows;
  }
}
