package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;

/** Paths that wind, pass close or multiple critical points, or have next to no imperfection. */
class HardPathsTest {
  private static final String RING =
      """
      param e = 0, place = pi, end = -2.01
      section S EI = 1
      node A (0, -1) node B (0, 1)
      beam right from A to B arc through (1, 0) with S
      beam left from B to A arc through (-1, 0) with S
      support A fixed
      case pressure { load on right qn = 1 follower load on left qn = 1 follower }
      case pinch { force on right at place fn = e force on left at place fn = e }
      analysis p: path { monitor = uy(B), until = end, constant = pinch }
      """;

  private static List<String> warnings(Solved solved) {
    return solved.numbers().remarks().stream().map(Diagnostic::code).toList();
  }

  private static void assertNoCritical(Solved solved, int number) {
    assertEquals("off-path", solved.refusal("p.critical(" + number + ")").diagnostic().code());
  }

  /** A misfit bends it with no force at all, into an arc whose curvature is the factor. */
  @Test
  void aWoundMemberIsRightAlongItsWholeLength() {
    Solved solved =
        Solved.of(
            """
            section S EI = 1
            node A (0, 0) node B (1, 0) beam AB from A to B with S support A fixed
            misfit on AB curvature = 1
            analysis p: path { monitor = rz(B), until = 30 }
            """);
    for (double k : new double[] {7, 18.5, 29}) {
      for (double s : new double[] {0.37, 1}) {
        String state = "p.state(" + k + ").%s(AB, " + s + ")";
        assertEquals(Math.sin(k * s) / k - s, solved.number(state.formatted("ux")), 1e-8);
        assertEquals((1 - Math.cos(k * s)) / k, solved.number(state.formatted("uy")), 1e-8);
      }
    }
  }

  /** A spring under two bars leaves the load 2y(1/l − 1/l₀) + k(1 − y) at the height y. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-8})
  void theFaintestSnapHasBothLimitPoints(double lack) {
    double k = (2 - Math.sqrt(2)) * (1 - lack);
    Solved solved =
        Solved.of(
            """
            section S EA = 1
            node A (-1, 0) node C (0, 1) node B (1, 0)
            bar AC from A to C with S bar BC from B to C with S
            support A pin support B pin support C roller angle 90°
            spring at C ky = %s
            force at C fy = -1
            analysis p: path { monitor = uy(C), until = -2.3 }
            """
                .formatted(k));
    double length = Math.cbrt(1 / (k / 2 + Math.sqrt(0.5)));
    double swing = Math.sqrt(length * length - 1) * (2 / length - Math.sqrt(2) - k);
    assertEquals(k + swing, solved.number("p.critical(1)"), 1e-13 + 1e-4 * swing);
    assertEquals(k - swing, solved.number("p.critical(2)"), 1e-13 + 1e-4 * swing);
    assertEquals(0, solved.number("p.stable_at(-1)"));
  }

  /** A bar on a coil tips while P(1 − P/EA) is above the coil's stiffness, on a straight path. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void aLossAndRegainOfStabilityIsSeen(double half) {
    Solved solved =
        Solved.of(
            """
            section S EA = 1
            node A (0, 0) node B (0, 1) beam AB from A to B with S
            node C (2, 0) node D (2, 1) bar CD from C to D with S
            support A pin support C pin support D roller angle 90°
            spring at A kr = 1/4 - (%s)^2
            force at B fy = -1 force at D fy = -1
            analysis p: path { monitor = uy(D), until = -0.83 }
            """
                .formatted(half));
    assertEquals(0.5 - half, solved.number("p.critical(1)"), 1e-9);
    assertEquals(0.5 + half, solved.number("p.critical(2)"), 1e-9);
    assertEquals(0, solved.number("p.stable_at(-0.5)"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-7})
  void closeBranchPointsAreToldApart(double gap) {
    Solved solved =
        Solved.of(
            """
            node A (0, 0) node B (0, 1) node C (3, 0) node D (3, 1)
            beam AB from A to B beam CD from C to D support A pin support C pin
            spring at A kr = 1 spring at C kr = 1 + %s
            force at B fy = -1 force at D fy = -1
            analysis p: path { monitor = rz(C), until = 0.5 }
            """
                .formatted(gap));
    assertEquals(1, solved.number("p.critical(1)"), 1e-11);
    assertEquals(1 + gap, solved.number("p.critical(2)"), 1e-11);
    assertEquals((1 + gap) * 0.5 / Math.sin(0.5), solved.number("p.factor_at(0.5)"), 1e-9);
  }

  /** Both sway and bowing are critical at π². */
  @Test
  void aFullyBracedStrutLeavesItsDoublePoint() {
    Solved solved =
        Solved.of(
            """
            section S EI = 1
            node A (0, 0) node B (0, 1) beam AB from A to B with S
            support A pin spring at B kx = pi^2 force at B fy = -1
            analysis p: path { monitor = rz(A) - rz(B), until = 1 }
            """);
    assertEquals(Math.PI * Math.PI, solved.number("p.critical(1)"), 1e-9);
    assertEquals(Math.PI * Math.PI * elastica(0.5), solved.number("p.factor_at(1)"), 1e-8);
  }

  /** The load over Euler's at an end slope, by the arithmetic-geometric mean. */
  private static double elastica(double slope) {
    double upper = 1;
    double lower = Math.cos(slope / 2);
    for (int k = 0; k < 8; k++) {
      double mean = (upper + lower) / 2;
      lower = Math.sqrt(upper * lower);
      upper = mean;
    }
    return 1 / (upper * upper);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-7, 1e-10})
  void aNearlyPerfectColumnRoundsTheCorner(double e) {
    Solved solved =
        Solved.of(
            """
            section S EI = 4/pi^2
            node A (0, 0) node B (0, 1) beam AB from A to B with S support A fixed
            case down { force at B fy = -1 }
            case aside { force at B fx = -%s }
            analysis p: path { monitor = rz(B), until = 1, constant = aside }
            """
                .formatted(e));
    assertEquals(elastica(1), solved.number("p.factor_at(1)"), 1e-9 + 2 * e);
    assertNoCritical(solved, 1);
  }

  /** Opposite sides touch at 5.247 EI/R³. */
  @ParameterizedTest
  @ValueSource(strings = {"-1e-4", "-1e-7", "-1e-10"})
  void aRingThatIsPulledWideFlattens(String e) {
    Solved solved = Solved.of(RING, Map.of("e", e, "place", "pi/2"));
    assertEquals(5.247, solved.number("p.factor_at(-2)"), 2e-4);
    assertNoCritical(solved, 1);
    assertEquals(List.of(), warnings(solved));
  }

  /** Once the ring is flat at its clamp, a weight on top sinks further if the oval turns. */
  @Test
  void aRingThatIsPressedOntoItsClampTipsWhenItIsFlatThere() {
    Solved pinched = Solved.of(RING, Map.of("e", "1e-4"));
    double tipping = pinched.number("p.critical(1)");
    Solved perfect = Solved.of(RING, Map.of("end", "-1"));
    assertEquals(-1, perfect.number("p.state(" + tipping + ").M(right, 0)"), 1e-3);
    assertEquals(1, pinched.number("p.stable_at(-2)"));
    assertEquals(List.of(), warnings(pinched));
  }

  @Test
  void anImperfectionTooFaintToSteerIsReported() {
    Solved solved = Solved.of(RING, Map.of("e", "1e-11", "place", "pi - 0.4", "end", "-1"));
    assertEquals(1, solved.number("p.stable_at(-1)"));
    assertEquals(List.of("path-neutral"), warnings(solved));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "support A fixed force at B fx = 1; rz(A); ux(B); 1",
        "support A pin support B roller angle 45° couple at B m = 1; ux(B) - uy(B); un(AB, length(AB)/2); -1",
        "support A pin support B roller angle 90° force at B fy = -1; ux(AB, 5); un(AB, length(AB)/2); 1",
        "node C (3, 0) node D (0, 4) bar CB from C to B bar DB from D to B support C pin support D pin force at A fy = -1; ux(B); ux(A); 1",
        "support A fixed support B roller settlement at B uy = 1; uy(A); ux(B); -1"
      })
  void aHeldMonitorIsRefusedForOneThatWorks(String rest, String held, String advised, int sign) {
    String text =
        "section S EI = 1 node A (0, 0) node B (3, 4) beam AB from A to B with S\n"
            + rest
            + (rest.contains("bar") ? " spring at A ky = 1" : "")
            + "\nanalysis p: path { monitor = %s, until = %s }";
    Refusal refusal = Solved.of(text.formatted(held, 1)).refusal("p.critical(1)");
    assertEquals("bad-monitor", refusal.diagnostic().code());
    assertTrue(refusal.getMessage().contains("monitor = " + advised), refusal.getMessage());
    double until = 0.1 * sign;
    assertTrue(Solved.of(text.formatted(advised, until)).number("p.factor_at(" + until + ")") > 0);
  }

  @Test
  void aMonitorThatMovesAtSecondOrderIsNotHeld() {
    Solved solved =
        Solved.of(
            """
            node A (0, 0) node B (0, 1) beam AB from A to B support A pin spring at A kr = 1
            force at B fy = -1
            analysis p: path { monitor = uy(B), until = cos(1) - 1 }
            """);
    assertEquals(1 / Math.sin(1), solved.number("p.factor_at(cos(1) - 1)"), 1e-9);
  }

  @Test
  void aPathThatCannotBeResolvedNamesTheMember() {
    Solved solved =
        Solved.of(
            """
            section Thread EI = 1e-9, EA = 1
            node A (0, 0) node B (1, 0) beam AB from A to B with Thread support A fixed
            force at B fy = -1
            analysis p: path { monitor = uy(B), until = -1.5 }
            """);
    assertTrue(solved.refusal("p.factor_at(-1.5)").getMessage().contains("AB bends or winds"));
    assertEquals(List.of("path-stopped"), warnings(solved));
  }
}
