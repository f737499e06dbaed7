package org.telaio.analysis.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.LumpedComparison;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.engine.Verdict;
import org.telaio.mechanics.frame.Diagnostic;

/** Free vibration, against the frequencies that theory gives. */
class ModalTest {
  private static final String LINE = "node A (0, 0)\nnode B (2, 0)\nbeam AB from A to B with S\n";
  private static final String SPAN = LINE + "support A pin\nsupport B roller\n";
  private static final String CANTILEVER = LINE + "support A fixed\n";
  private static final String PUSHED =
      "param P = 1\ncase push { force at B fx = -P }\nanalysis p: modal { constant = push }\n";

  private static Solved solved(String text) {
    return Solved.of(text + "\nanalysis v: modal\n");
  }

  private static void assertNear(double expected, Solved solved, String query) {
    assertEquals(
        expected, solved.number(query), 1e-9 * (expected == 0 ? 1 : Math.abs(expected)), query);
  }

  private static void assertRefused(String code, String named, Solved solved, String query) {
    Diagnostic problem = solved.refusal(query).diagnostic();
    assertEquals(code, problem.code(), problem.message());
    assertTrue(problem.message().contains(named), problem.message());
  }

  private static String omega(int index) {
    return "v.omega(" + index + ")";
  }

  @Test
  void agreesWithManyLumpedMasses() {
    assertTrue(IntStream.range(0, 24).map(LumpedComparison::compare).sum() > 40);
  }

  @Test
  void oneMemberGivesAHundredModes() {
    Solved span = solved(SPAN + "section S EI = 48, mass = 3");
    for (int n : new int[] {1, 2, 17, 100}) {
      assertNear(Math.pow(n * Math.PI, 2), span, omega(n));
    }
    assertNear(Math.sin(0.3 * Math.PI), span, "v.mode(2).uy(AB, 0.3)");
    assertNear(8 / Math.pow(3 * Math.PI, 2), span, "v.mass_share(3).y");
    assertRefused("too-many-modes", "100", span, omega(101));
  }

  @Test
  void aCantileverHasTheRootsOfItsFrequencyEquation() {
    Solved beam =
        solved(
            CANTILEVER
                + "material M E = 24, density = 6\nsection S material = M, I = 2, A = 1/2\nanalysis b: modal { ignore = [axial] }");
    for (int n = 1; n <= 4; n++) {
      double root =
          Bisection.crossing(x -> Math.cos(x) * Math.cosh(x) + 1, (n - 1) * Math.PI, n * Math.PI);
      assertNear(root * root, beam, "b.omega(" + n + ")");
    }
  }

  @Test
  void stretchingAndShearingModesTakeTheirPlacesAmongTheOthers() {
    Solved span = solved(SPAN + "section S EI = 48, EA = 900, GAs = 500, mass = 3");
    double[] expected =
        IntStream.rangeClosed(1, 12)
            .mapToObj(n -> n * Math.PI / 2)
            .flatMap(
                k ->
                    Stream.of(
                        k * k * Math.sqrt(16 / (1 + 48 * k * k / 500)),
                        (k - Math.PI / 4) * Math.sqrt(300)))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    for (int i = 0; i < 12; i++) {
      assertNear(expected[i], span, omega(i + 1));
    }
  }

  @Test
  void aRingHasItsFrequenciesInPairs() {
    // Springs so weak that the three rigid motions come first, and hardly touch the others.
    Solved ring =
        solved(
            """
    section S EI = 1, mass = 1
    node A (-1, 0)
    node B (1, 0)
    beam Top from A to B arc through (0, 1) with S
    beam Bottom from B to A arc through (0, -1) with S
    spring at A kx = 1e-10, ky = 1e-10, kr = 1e-10
    """);
    for (int i = 0; i < 6; i++) {
      int n = 2 + i / 2;
      assertNear(n * (n * n - 1) / Math.sqrt(n * n + 1), ring, omega(4 + i));
    }
  }

  @Test
  void aRepeatedFrequencyHasDefiniteShares() {
    // At the tip 3·EI/l³ = EA/l, so the mass swings alike in every direction.
    Solved post =
        solved(
            """
    section S EI = 25, EA = 3
    node A (0, 0)
    node B (3, 4)
    beam AB from A to B with S
    support A fixed
    mass at B m = 15
    """);
    assertNear(0.2, post, omega(1));
    assertNear(0.2, post, omega(2));
    assertNear(1, post, "v.mass_share(1).x");
    assertNear(0, post, "v.mass_share(1).y");
    assertNear(1, post, "v.mass_share(2).y");
    assertNear(0, post, "v.mode(2).ux(B)");
  }

  @Test
  void axialForcesStiffenSoftenAndBuckle() {
    String text = SPAN + "section S EI = 48, mass = 3\n" + PUSHED;
    double euler = 12 * Math.PI * Math.PI;
    for (double share : new double[] {-1e4, -1, 0.5, 0.999}) {
      Solved span = Solved.of(text, Map.of("P", Double.toString(share * euler)));
      assertNear(Math.PI * Math.PI * Math.sqrt(1 - share), span, "p.omega(1)");
      assertNear(4 * Math.PI * Math.PI * Math.sqrt(1 - share / 4), span, "p.omega(2)");
    }
    for (String load : List.of("12*pi^2", "119", "1e9")) {
      assertRefused("already-buckled", "push", Solved.of(text, Map.of("P", load)), "p.omega(1)");
    }
  }

  @Test
  void aPendulumIsAMechanismThatItsWeightRestores() {
    String text =
        "node A (0, 0)\nnode B (2, 0)\nbeam AB from A to B\nsupport A pin\nmass at B m = 5\n"
            + PUSHED;
    assertNear(Math.sqrt(9.81 / 2), Solved.of(text, Map.of("P", "-5*9.81")), "p.omega(1)");
    assertRefused("already-buckled", "push", Solved.of(text), "p.omega(1)");
    assertRefused("mechanism", "mass at B", solved(text), omega(1));
  }

  @Test
  void aRigidBarWithMassHasAClosedForm() {
    Solved bar =
        solved(
            """
    param l = 2, k = 7, mu = 3, J = 5
    section S mass = mu
    node A (0, 0)
    node B (l, 0)
    beam AB from A to B with S
    support A pin
    spring at B ky = k
    mass at A J = J
    check v.omega(1) = sqrt(k*l^2/(mu*l^3/3 + J))
    check v.mode(1).rz(A) = 1/l
    check v.mass_share(1).y = mu*l^3/4/(mu*l^3/3 + J)
    """);
    assertTrue(bar.verdicts().stream().allMatch(Verdict::passed), bar.verdicts().toString());
    assertTrue(bar.formula(omega(1)).contains("J"));
    assertRefused("no-such-mode", "1 in all", bar, omega(2));
  }

  @Test
  void frequenciesFarApartAreAllFound() {
    Solved beam = solved(CANTILEVER + "section S EI = 8, EA = 2e14\nmass at B m = 1");
    assertNear(Math.sqrt(3), beam, omega(1));
    assertNear(1e7, beam, omega(2));
    assertRefused("no-such-mode", "2 in all", beam, omega(3));
  }

  @Test
  void massesThatCannotMoveCountOnlyInTheWhole() {
    Solved beam = solved(CANTILEVER + "section S EI = 8\nmass at B m = 1\nmass at A m = 3");
    assertNear(0.25, beam, "v.mass_share(1).y");
    assertRefused(
        "masses-held",
        "No mass can move",
        solved(SPAN + "section S EI = 8\nmass at B m = 1"),
        omega(1));
  }

  @Test
  void aMechanismMattersOnlyIfItMovesMass() {
    String flap = CANTILEVER + "section S EI = 8\nnode C (3, 0)\nbeam BC from B to C\nhinge at B\n";
    Solved light = solved(flap + "mass at B m = 1");
    assertNear(Math.sqrt(3), light, omega(1));
    assertRefused("moved-by-mechanism", "C", light, "v.mode(1).uy(C)");
    assertRefused("mechanism", "mass at C", solved(flap + "mass at C m = 1"), omega(1));
    assertRefused("mechanism", "spins", solved(flap + "mass at B m = 1, J = 1"), omega(1));
    assertRefused(
        "mechanism",
        "AB",
        solved(LINE + "section S EI = 8, mass = 1\nsupport A roller\nsupport B roller"),
        omega(1));
  }

  @Test
  void badMassesAndQuestionsAreRefused() {
    assertRefused("no-area", "AB", solved(SPAN + "section S EI = 8, density = 2"), omega(1));
    assertRefused("negative-mass", "AB", solved(SPAN + "section S EI = 8, mass = 1 - s"), omega(1));
    Solved span = solved(SPAN + "section S EI = 8, mass = 1");
    assertRefused("no-such-quantity", "no size", span, "v.mode(1).M(AB, 1)");
    assertRefused("bad-index", "1.5", span, "v.omega(3/2)");
  }
}
