package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.RandomFrame;
import org.telaio.acceptance.Solved;

/** Factors that coincide, lie far apart or meet the shear limit, and tapered members. */
class HardBucklingTest {
  /** Its compression grows from nothing at the top to the factor at the foot. */
  private static final String HEAVY_COLUMN =
      """
      param GAs = 6
      section S EI = 1, GAs = GAs
      node A (0, 0) node B (0, 1) beam AB from A to B with S support A fixed
      load on AB qy = -1
      analysis b: buckling { modes = 2 }
      """;

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-9, 1e-3, 1 - 1e-8, 1, 1 + 1e-12, 1 + 1e-6, 4, 1e12})
  void aBraceOfAnyStiffnessLeavesEveryFactorExact(double share) {
    Solved solved =
        Solved.of(
            """
            section S EI = 1/pi^2
            node A (0, 0) node B (0, 1) beam AB from A to B with S
            support A pin spring at B kx = %s force at B fy = -1
            analysis b: buckling { modes = 2 }
            """
                .formatted(share));
    double[] factors = {share, 1, 4, 9};
    Arrays.sort(factors);
    for (int i = 0; i < 3; i++) {
      assertEquals(1, solved.number("b.factor(" + (i + 1) + ")") / factors[i], 1e-11);
    }
  }

  @Test
  void noFactorLiesAboveThatAtWhichASectionShears() {
    Solved solved = Solved.of(HEAVY_COLUMN);
    double first = solved.number("b.factor(1)");
    assertTrue(footRotation(first * (1 - 1e-8)) > 0 && footRotation(first * (1 + 1e-8)) < 0);
    assertEquals(6, solved.number("b.factor(2)"), 1e-9);
    assertEquals(6, solved.number("b.factor(5)"), 1e-9);
    assertTrue(solved.refusal("b.mode(2).ux(B)").getMessage().contains("(AB, at A)"));
  }

  /** Engesser's φ″ + φP/(1 − P/GAs) = 0 from the free top down, by central differences. */
  private static double footRotation(double factor) {
    DoubleUnaryOperator load = depth -> factor * depth / (1 - factor * depth / 6);
    int steps = 100_000;
    double h = 1.0 / steps;
    double rotation = 1;
    double slope = 0;
    for (int i = 0; i < steps; i++) {
      slope -= h * load.applyAsDouble(i * h) * rotation;
      rotation += h * slope;
    }
    return rotation;
  }

  @Test
  void theShearLimitHoldsForSecondOrderAndPathsToo() {
    Solved solved =
        Solved.of(
            HEAVY_COLUMN
                + "analysis so: second_order analysis p: path { monitor = ux(B), until = 0.1 }",
            Map.of("GAs", "0.999"));
    assertEquals(0.999, solved.number("b.factor(1)"), 1e-9);
    assertEquals("past-critical", solved.refusal("so.ux(B)").diagnostic().code());
    assertTrue(solved.refusal("p.critical(1)").getMessage().contains("in AB reaches GAs"));
  }

  /** In each of these the compression of a member with GAs varies along it. */
  @ParameterizedTest
  @ValueSource(ints = {78, 524, 991, 1080})
  void randomFramesEndAtTheirShearLimit(int seed) {
    RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
    String text = frame.text(RandomFrame.Variant.PLAIN);
    Solved statics = Solved.of(text);
    double greatest = 0;
    for (int i = 0; i < frame.members(); i++) {
      if (text.matches("(?s).*\\bm" + i + " from \\w+ to \\w+ with Full.*")) {
        greatest = Math.max(greatest, -statics.number("min(N(m" + i + ", s))"));
      }
    }
    assertEquals(
        statics.number("EA/3") / greatest,
        Solved.of(text + "\nanalysis b: buckling").number("b.factor(3)"),
        1e-6);
  }
}
