package org.telaio.analysis.kinematics;

import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rigid.Linkage;

/**
 * The value of a param at which the rank drops: located in numbers, then solved for as a formula.
 */
final class CriticalValue {
  /** The search eliminates the matrix some hundreds of times. */
  private static final int MOST_BODIES = 300;

  private CriticalValue() {}

  static Scalar of(Linkage linkage, String param) {
    if (linkage.bodies().size() > MOST_BODIES) {
      throw Refusal.unsolvable(
          "too-large", KinematicWords.plain("critical.large", MOST_BODIES, param), Source.NONE);
    }
    CriticalSearch search = new CriticalSearch(linkage, param);
    double located =
        search
            .nearest()
            .orElseThrow(
                () ->
                    Refusal.unsolvable(
                        "no-root", KinematicWords.plain("critical.none", param), Source.NONE));
    return formula(linkage, param, located, search.usualRank())
        .orElseGet(() -> linkage.evaluator().field().approximately(located));
  }

  /** Empty in doubles, and where no formula holds beside the other params' values. */
  static Optional<Scalar> formula(Linkage linkage, String param, double located, int usualRank) {
    Evaluator evaluator = linkage.evaluator();
    if (!(evaluator.field() instanceof ExactField field)) {
      return Optional.empty();
    }
    return field
        .solve(minor(linkage), evaluator.scalar(Expr.name(param)), located)
        .or(() -> Optional.of(field.zero()).filter(zero -> located == 0))
        .filter(
            root ->
                field.withParameter(param, root, () -> field.of(rank(evaluator))).doubleValue()
                    < usualRank);
  }

  /** A largest minor that is not zero, times the springs that act. */
  static Scalar minor(Linkage linkage) {
    Evaluator evaluator = linkage.evaluator();
    return eliminate(linkage).minor().times(CriticalSearch.springs(evaluator, evaluator));
  }

  private static int rank(Evaluator old) {
    try {
      return eliminate(new Linkage(new Evaluator(old.frame(), old.field()))).rank();
    } catch (Refusal | UndefinedException e) {
      // The geometry has no value at that formula, so it is not one to give.
      return Integer.MAX_VALUE;
    }
  }

  private static Elimination eliminate(Linkage linkage) {
    return new Elimination(
        linkage.evaluator().field(), linkage.matrix(linkage.poles()), linkage.freedoms());
  }
}
