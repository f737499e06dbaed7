package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.exact.Exact;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;

/**
 * Tells when two joints that are apart run together, as when a span or a member has no length. The
 * rank may drop there, but the structure is gone, so that is no exceptional geometry of it.
 */
final class Collapse {
  /** Relative to the joints' present distance. */
  private static final double VANISHED = 1e-9;

  private final List<Vec> gaps;

  /** Takes an evaluator in closed form. */
  Collapse(Evaluator exact) {
    this.gaps = gaps(exact).stream().filter(gap -> length(gap) > 0).toList();
  }

  /** Whether it is plain that joints run together when all these factors are zero. */
  boolean followsFrom(List<Exact> factors) {
    return gaps.stream()
        .anyMatch(
            gap ->
                ((Exact) gap.x()).vanishesWith(factors) && ((Exact) gap.y()).vanishesWith(factors));
  }

  /** Takes the same frame at two values of its params. */
  static boolean hasHappened(Evaluator before, Evaluator after) {
    List<Vec> old = gaps(before);
    List<Vec> now = gaps(after);
    for (int i = 0; i < old.size(); i++) {
      if (length(now.get(i)) < VANISHED * length(old.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static List<Vec> gaps(Evaluator evaluator) {
    List<Node> nodes = evaluator.frame().nodes();
    List<Vec> gaps = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j < i; j++) {
        gaps.add(evaluator.position(nodes.get(i)).minus(evaluator.position(nodes.get(j))));
      }
    }
    return gaps;
  }

  private static double length(Vec gap) {
    return Math.hypot(gap.x().doubleValue(), gap.y().doubleValue());
  }
}
