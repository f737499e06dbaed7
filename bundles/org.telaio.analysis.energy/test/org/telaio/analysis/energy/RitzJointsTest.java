package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.RandomBeam;
import org.telaio.acceptance.Solved;

/** The Ritz method on lines with hinges and oblique supports, against theory and other methods. */
class RitzJointsTest {
  private static final int BEAMS = Integer.getInteger("telaio.frames", 24);
  private static final String TWO =
      """
      param L = 4, EI = 900, EA = 5000, q = 2, P = 10, k = 300
      section S EI = EI node A (0, 0) node B (L, 0) node C (2*L, 0)
      beam AB from A to B with S beam CB from C to B with S
      """;

  private static void close(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }

  private static void allPass(String text) {
    Solved.of(text)
        .verdicts()
        .forEach(
            verdict -> {
              assertTrue(verdict.passed(), verdict.toString());
              assertEquals("", verdict.message(), "it should hold as a formula");
            });
  }

  @Test
  void aHingeBetweenTwoClampsHalvesTheBeamIntoCantilevers() {
    allPass(
        TWO
            + """
            support A fixed support C slider hinge at B load on AB qy = -q load on CB qy = -q
            analysis r: ritz { terms = 1 }
            check r.uy(B) = -q*L^4/(8*EI)
            check r.M(AB, s) = -q*(L - s)^2/2
            check r.rz(CB, L) = q*L^3/(6*EI)
            check r.Rm(A) = q*L^2/2""");
  }

  @Test
  void anElasticHingeAddsItsTriangleToTheSines() {
    allPass(
        TWO
            + """
            support A pin support C roller hinge at B stiffness k force at B fy = -P
            analysis r: ritz { basis = sine, terms = 1 }
            check r.coefficient(1) = -16*P*L^3/(pi^4*EI)
            check r.uy(B) = -16*P*L^3/(pi^4*EI) - P*L^2/(4*k)""");
  }

  @Test
  void theUsersFunctionsMayKinkAtAHinge() {
    String beam = TWO + "support A fixed support C roller hinge at B force at B fy = -P ";
    allPass(
        beam
            + """
            analysis r: ritz { basis = [if(s < L, s^2, L*(2*L - s))] }
            check r.uy(B) = -P*L^3/(4*EI)""");
    assertEquals(
        "bad-basis",
        Solved.of(beam + "analysis r: ritz { basis = [if(s < 1, s^2, (8 - s)/7)] }")
            .refusal("r.total")
            .diagnostic()
            .code());
  }

  @Test
  void anObliqueRollerStretchesTheBeam() {
    String beam =
        "support A pin support C roller angle 30° load on AB qy = -q load on CB qy = -q\n";
    allPass(
        TWO
            + beam
            + """
            analysis r: ritz { basis = sine, terms = 3 }
            check r.coefficient(1) = -64*q*L^4/(pi^5*EI)
            check r.N(AB, 1) = -q*L/sqrt(3)
            check r.R(C) = 2*q*L/sqrt(3)""");
    allPass(
        TWO.replace("EI = EI", "EI = EI, EA = EA")
            + beam
            + """
            analysis r: ritz { basis = sine, terms = 3 }
            check r.uy(C) = -2*q*L^2/(3*EA)
            check r.ux(B) = -q*L^2/(sqrt(3)*EA)
            check r.Rx(A) = q*L/sqrt(3)""");
  }

  @Test
  void aSlopingMemberOnObliqueSupportsMatchesTheExactMethods() {
    String member =
        """
        param a = 3, b = 4, EI = 900, q = 2, d = 0.01
        section S EI = EI%s, alpha = 1e-5 node A (0, 0) node B (a, b) beam BA from B to A with S %s
        load on BA qy = -q temperature on BA uniform = 20 force at B fx = -30, fy = -50 settlement at B uy = -d
        analysis r: ritz { basis = polynomial } analysis e: energy
        analysis t: ritz { basis = polynomial, terms = 20, order = 2 } analysis o: second_order
        """;
    for (String stretch : List.of("", ", EA = 3000")) {
      for (String supports :
          List.of(
              "support A pin support B roller",
              "support A fixed spring at B ky = 400",
              "support A slider angle 90° support B roller",
              "support A pin support B roller spring at B kx = 70")) {
        Solved solved = Solved.of(member.formatted(stretch, supports));
        close(solved.number("e.total"), solved.number("r.total"), 1e-10);
        for (String query :
            List.of("ux(BA, 2)", "uy(BA, 2)", "N(BA, 1)", "M(BA, 1)", "Rx(A)", "Ry(B)")) {
          close(solved.number(query), solved.number("r." + query), 1e-9);
          close(solved.number("o." + query), solved.number("t." + query), 1e-8);
        }
      }
    }
    allPass(member.formatted("", "support A pin support B roller") + "check r.Ry(B) = Ry(B)");
  }

  @Test
  void aHingedColumnBucklesAsTheoryHasIt() {
    // Two halves that are pinned outside and joined by a spring buckle where x·tan x = 2kL/EI.
    Solved solved =
        Solved.of(
            TWO
                + """
            support A pin support C roller hinge at B stiffness EI*pi/(8*L) force at C fx = -EI/L^2
            analysis r: ritz { basis = sine, terms = 600, order = 2 }""");
    close(Math.PI * Math.PI / 16, solved.number("r.factor(1)"), 2e-4);
    assertTrue(solved.number("r.factor(1)") >= Math.PI * Math.PI / 16);
  }

  @Test
  void nearsLinearStaticsFromAboveOnRandomBeams() {
    int solvable = IntStream.range(0, BEAMS).map(RandomBeam::compare).sum();
    assertTrue(solvable > BEAMS / 2, "solvable: " + solvable);
  }
}
