package org.telaio.analysis.energy.discrete;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** Critical factors with inner coordinates, found by bisection on how many lie below a value. */
public final class CountedFactors {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** Relative: the width at which bisection stops. */
  private static final double LOCATED = 1e-14;

  /** No factor is sought at which the axial forces outweigh the stiffness by more than this. */
  private static final double OVERWHELMING = 1e10;

  /** The search starts where no compressed member has a greater kl than this. */
  private static final double FIRST_SLENDERNESS = 4;

  private static final int STRIDE = 4;

  private final InnerCoordinates inner;
  private final boolean compressed;
  private final Map<Integer, OptionalDouble> factors = new HashMap<>();

  /** Takes whether anything at all is compressed, or swung by a central force. */
  CountedFactors(InnerCoordinates inner, boolean compressed) {
    this.compressed = compressed;
    this.inner = inner;
  }

  /** Answers {@code factor(i)}, for a structure that is no mechanism. */
  Scalar asked(int number) {
    OptionalDouble found = number < 1 ? OptionalDouble.empty() : factor(number);
    if (found.isPresent()) {
      return Field.doubles().approximately(found.getAsDouble());
    } else if (number < 1) {
      throw WORDS.unsolvable("no-such-factor.index", Source.NONE, number);
    }
    throw WORDS.unsolvable(
        factor(1).isEmpty() ? "no-such-factor.none" : "no-such-factor.rigid", Source.NONE, number);
  }

  /** From 1, in ascending order. One that needs too many coordinates is refused. */
  public OptionalDouble factor(int number) {
    return factors.computeIfAbsent(number, this::search);
  }

  private OptionalDouble search(int number) {
    double limit = inner.shearLimit;
    OptionalDouble slenderest =
        inner.columns.stream()
            .filter(column -> column.compressed)
            .mapToDouble(column -> column.slenderness)
            .max();
    // A compressed member that bends has factors without end; those of rigid ones are few.
    if (slenderest.isEmpty() && (!compressed || inner.weightOfForces() == 0)) {
      return OptionalDouble.empty();
    }
    double high =
        slenderest.isEmpty()
            ? 1 / inner.weightOfForces()
            : Math.min(limit / 2, Math.pow(FIRST_SLENDERNESS / slenderest.getAsDouble(), 2));
    while (inner.countBelow(high, high) < number) {
      if (slenderest.isEmpty() && high * inner.weightOfForces() > OVERWHELMING) {
        return OptionalDouble.empty();
      }
      requireSufficient(high, number);
      high =
          high > InnerCoordinates.NEAR_SHEAR_LIMIT * limit
              ? limit
              : Math.min(STRIDE * high, (high + limit) / 2);
    }
    double found = bisect(number, high);
    if (inner.shapes(high).stream().allMatch(own -> own.division.sufficient)) {
      return OptionalDouble.of(found);
    }
    // Too few shapes give a factor that is too high, so those for that factor are enough.
    requireSufficient(found, number);
    return OptionalDouble.of(bisect(number, found));
  }

  private void requireSufficient(double reach, int number) {
    for (InnerShapes own : inner.shapes(reach)) {
      if (!own.division.sufficient) {
        Member member = own.column.member;
        throw WORDS.unsolvable("no-such-factor.inner", member.source(), number, member.name());
      }
    }
  }

  private double bisect(int number, double reach) {
    double low = 0;
    double high = reach;
    while (high - low > LOCATED * high) {
      double middle = (low + high) / 2;
      if (inner.countBelow(middle, reach) < number) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
