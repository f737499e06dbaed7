package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.roots.ZeroSearch;

/** The zeros that a plain search in steps would miss. */
class RootsTest {
  /** The reaction at A is p. */
  private static final String BEAM =
      """
      param p = 1, L = 4
      node A (0, 0) node B (L, 0) beam AB from A to B support A pin support B roller
      force on AB at L/2 fy = -2*p
      """;

  private static OptionalDouble withoutFormula(DoubleUnaryOperator function) {
    return new ZeroSearch(function, 1, 1, zero -> true).nearest(1e6, about -> new double[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ry(A)^2 - 2*pi*Ry(A) + pi^2                            | 3.141592653589793
          Ry(A)^3 - 9*Ry(A)^2 + 27*Ry(A) - 27                    | 3
          (Ry(A) - 7.3)*(Ry(A) - 7.3000001)                      | 7.3
          (Ry(A) - 7.3)*(Ry(A) - 7.300001)*(Ry(A) - 7.300002)    | 7.3
          (Ry(A) - 7.3)/(Ry(A) - 7.30001)                        | 7.3
          1 - 2/(1 + 1e12*(Ry(A) - 7.3)^2)                       | 7.299999
          (sqrt(Ry(A)^2 + 9) - 5)/(Ry(A) - 4.00001)              | 4
          abs(Ry(A) - 2.7)                                       | 2.7
          if(p < 2.7, 2.7 - p, 30*(p - 2.7))                     | 2.7
          if(p < 2, 1, p^2 - 6*p + 9)                            | 3
          1 + cos(Ry(A))                                         | 3.141592653589793
          Ry(A) - 3e9                                            | 3e9
          """)
  void theNearestZeroIsFound(String quantity, double zero) {
    assertEquals(zero, Solved.of(BEAM).number("root(" + quantity + ", p)"), 1e-9 * zero);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Ry(A) - 3)^2 + 1e-13",
        "abs(Ry(A) - 3) + 1e-6",
        "if(p < 2, 3 - p, 8 + p)",
        "sqrt(Ry(A)^2 + 9) + 5",
        "2 + sin(p)",
        "1/cos(p)"
      })
  void aNearMissIsNoZero(String quantity) {
    assertEquals(
        "no-root", Solved.of(BEAM).refusal("root(" + quantity + ", p)").diagnostic().code());
  }

  @Test
  void aDoubleRootAndACornerHaveTheirFormulas() {
    assertEquals("L", Solved.of(BEAM).formula("root((Ry(A) - L)^2, p)"));
    assertEquals("L", Solved.of(BEAM).formula("root(abs(Ry(A) - L), p)"));
  }

  @Test
  void withoutAFormulaCrowdedZerosAreToldApart() {
    Random random = new Random(14);
    for (int trial = 0; trial < 300; trial++) {
      double centre = 1 + random.nextGaussian() * 20;
      double spacing = Math.max(1, Math.abs(centre)) * Math.pow(10, -1 - 2.5 * random.nextDouble());
      double[] zeros = random.doubles(1 + trial % 4).map(u -> centre + spacing * u).toArray();
      double nearest =
          DoubleStream.of(zeros).boxed().min(Comparator.comparing(x -> Math.abs(x - 1))).get();
      OptionalDouble found =
          withoutFormula(
              x -> DoubleStream.of(zeros).reduce(2 + Math.atan(x), (f, zero) -> f * (x - zero)));
      assertEquals(nearest, found.orElse(Double.NaN), 1e-9, "trial " + trial);
    }
  }

  @Test
  void withoutAFormulaNoiseHidesNeitherACornerNorATouch() {
    Random noise = new Random(3);
    assertEquals(
        2.7, withoutFormula(x -> Math.abs(x - 2.7) + 1e-11 * noise.nextDouble()).orElse(0), 1e-9);
    assertEquals(
        2.7,
        withoutFormula(x -> Math.pow(x - 2.7, 2) + 1e-13 * noise.nextDouble()).orElse(0),
        1e-6);
  }

  @Test
  void theSearchEndsOnPureNoise() {
    Random noise = new Random(5);
    assertTrue(withoutFormula(x -> 1 + noise.nextDouble()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (p - 7.3)^2                               | 7.3
          (p - 7.3)*(p - 7.300001)                  | 7.3
          (p - 7.3)*(p - 7.30001)*(p - 7.30002)     | 7.3
          p^2 - 14*p + 49 - 2e-8                    | 6.999858578643763
          abs(p - 7.3)                              | 7.3
          abs(p^2 - 2)                              | 1.4142135623730951
          1 + cos(p)                                | 3.141592653589793
          """)
  void threeHingesLineUpWhereTheRiseFirstVanishes(String rise, double critical) {
    Solved arch =
        Solved.of(
            """
            param p = 1
            node A (0, 0) node C (4, %s) node B (8, 0)
            beam AC from A to C beam CB from C to B hinge at C support A pin support B pin
            analysis kin: kinematics
            """
                .formatted(rise));
    assertEquals(critical, arch.number("kin.critical(p)"), 1e-9);
  }
}
