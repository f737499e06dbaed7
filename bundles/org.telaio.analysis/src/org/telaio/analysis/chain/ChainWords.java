package org.telaio.analysis.chain;

import java.util.Collection;
import java.util.List;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Constraint;

/** The wording that this package's pages share. */
final class ChainWords {
  static final Messages MESSAGES = Messages.beside(ChainWords.class);

  private ChainWords() {}

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static Text all(List<Text> items) {
    return MESSAGES.joined(items, "and");
  }

  static String members(Collection<Member> members) {
    return Phrasebook.all(members.stream().map(Member::name).toList());
  }

  /** As in "the roller at B". */
  static Text device(Constraint.Kind kind, Node node, Frame frame) {
    return text(
        "device."
            + (kind == Constraint.Kind.SUPPORT ? frame.supportAt(node).orElseThrow().kind() : kind),
        node.name());
  }

  /** As in "at B", "at (L, 2H)" or "at infinity, vertically". */
  static Text place(Centre centre, Evaluator evaluator) {
    if (centre instanceof Centre.AtInfinity far) {
      Vec way = far.direction();
      return text(
          way.x().isZero()
              ? "place.vertical"
              : way.y().isZero() ? "place.horizontal" : "place.sloping",
          way.y());
    }
    Vec point = ((Centre.Point) centre).at();
    return evaluator.frame().nodes().stream()
        .filter(node -> evaluator.position(node).minus(point).isZero())
        .findFirst()
        .map(node -> text("place.node", node.name()))
        .orElseGet(() -> text("place.point", point.x(), point.y()));
  }
}
