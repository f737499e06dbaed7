package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;

/** The locked structure as it is drawn: the frame with a support added along each unknown. */
final class AddedRestraints {
  private AddedRestraints() {}

  /** The frame itself if some unknown is one that no support can hold. */
  static Frame on(Frame frame, List<JointMotion> unknowns) {
    if (unknowns.stream().anyMatch(motion -> motion.member().isPresent())) {
      return frame;
    }
    List<Support> supports = new ArrayList<>();
    for (Node node : frame.nodes()) {
      Optional<Support> support = frame.supportAt(node);
      for (JointMotion motion : unknowns) {
        support = motion.node().equals(node) ? Optional.of(holding(motion, support)) : support;
      }
      support.ifPresent(supports::add);
    }
    return frame.toBuilder().supports(supports).build();
  }

  private static Support holding(JointMotion motion, Optional<Support> old) {
    int before = old.map(support -> support.kind().heldTranslations()).orElse(0);
    int translations = before + (motion.isRotation() ? 0 : 1);
    boolean rotation =
        motion.isRotation() || old.filter(support -> support.kind().holdsRotation()).isPresent();
    Support.Kind kind =
        Stream.of(Support.Kind.values())
            .filter(each -> each.heldTranslations() == translations)
            .filter(each -> each.holdsRotation() == rotation)
            .findFirst()
            .orElseThrow();
    Expr across = motion.quantity() == Quantity.UX ? Expr.name("pi").over(Expr.of(2)) : Expr.of(0);
    Expr angle = before > 0 ? old.orElseThrow().angle() : across;
    return new Support(motion.node(), kind, translations == 1 ? angle : Expr.of(0), Source.NONE);
  }
}
