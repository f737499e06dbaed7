package org.telaio.algebra.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Scalar;

/** What happens where a polynomial cannot be factored, or not at the first try. */
class FactoringTest {
  private final ExactField field = new ExactField(Map.of());
  private final List<Exact> x =
      IntStream.range(0, 6)
          .mapToObj(i -> field.parameter("x" + i, Precise.FIELD.of(i + 2)))
          .toList();

  @Test
  void theRootOfAProductTooLongToFactorIsTheProductOfTheRoots() {
    Scalar sum = x.stream().map(Scalar.class::cast).reduce(field.one(), Scalar::plus);
    Scalar one = sum.pow(3).plus(x.get(0));
    Scalar other = sum.pow(3).plus(x.get(1));
    // First, so that the factors are not known yet.
    Scalar whole = one.times(other).sqrt();
    assertTrue(whole.minus(one.sqrt().times(other.sqrt())).isZero());
    assertFalse(whole.minus(one).isZero());
  }

  @Test
  void theRootOfASquareTooLongToFactorIsItsBase() {
    Scalar sum = x.stream().map(Scalar.class::cast).reduce(field.one(), Scalar::plus);
    Scalar base = sum.pow(3).plus(x.get(0));
    assertTrue(base.pow(2).sqrt().minus(base).isZero());
  }

  /** Rings throws on this product in about one try of twenty. */
  @Test
  void anUnluckyEvaluationPointIsTriedAgain() {
    Scalar one = x.get(2).times(3).minus(x.get(0));
    Scalar other =
        x.get(1)
            .pow(2)
            .times(x.get(2))
            .times(x.get(4).pow(2))
            .times(3)
            .minus(x.get(0).pow(3).times(x.get(3).pow(3)).times(4))
            .plus(x.get(0).pow(3).times(x.get(1)).times(x.get(2).pow(3)).times(5));
    Polynomial product = ((Exact) one.times(other).times(x.get(1))).top();
    for (int trial = 0; trial < 200; trial++) {
      assertEquals(3, product.irreducibleFactors().orElseThrow().size());
    }
  }
}
