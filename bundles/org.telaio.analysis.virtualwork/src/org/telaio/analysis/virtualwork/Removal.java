package org.telaio.analysis.virtualwork;

import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.statics.Restraint;

/** Words for the way in which a restraint is taken away. */
final class Removal {
  private Removal() {}

  static Text of(Restraint restraint, Evaluator evaluator) {
    if (restraint instanceof Restraint.Action action) {
      Member member = action.member();
      if (member.bar() && action.quantity() == Quantity.N && member.bend().isEmpty()) {
        return Page.text("remove.bar", member.name());
      }
      return Page.text(
          "remove." + action.quantity(),
          Released.endOf(action, evaluator)
              .map(node -> Page.text("place.node", member.name(), node.name()))
              .orElseGet(
                  () ->
                      Page.text(
                          "place.inside", member.name(), evaluator.scalar(action.position()))));
    }
    return restraint instanceof Restraint.Reaction reaction
        ? Page.text("remove." + reaction.quantity(), reaction.node().name())
        : Page.text("remove.spring", ((Restraint.SpringShare) restraint).node().name());
  }
}
