package org.telaio.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.LargeFrames;
import org.telaio.acceptance.Solved;

/** Hard numbers give the right answer, and what is open is refused one quantity at a time. */
class AccuracyTest {
  @ParameterizedTest
  @ValueSource(strings = {"1e12", "1e18", "1e30"})
  void aHugeStiffnessTendsToTheRigidAnswer(String stiffness) {
    // A rigid girder on two clamped columns: each takes half the force, and sways by FH³/24EI.
    Solved solved =
        Solved.of(
            """
        section Post EI = 1, EA = %1$s section Girder EI = %1$s, EA = %1$s
        node A (0, 0) node B (0, 3) node C (4.1, 3) node D (4.1, 0)
        beam AB from A to B with Post beam BC from B to C with Girder beam DC from D to C with Post
        support A fixed support D fixed force at B fx = 2
        """
                .formatted(stiffness));
    assertEquals(2 * 27 / 24.0, solved.number("ux(C)"), 1e-9);
    assertEquals(-1, solved.number("N(BC)"), 1e-9);
    assertEquals(1.5, solved.number("M(BC, 0)"), 1e-9);
  }

  @Test
  void aCantileverInManyPiecesKeepsItsDigits() {
    int n = 10_000;
    String pieces =
        IntStream.rangeClosed(1, n)
            .mapToObj(
                i ->
                    "node n%d (%d*0.0006, %d*0.0008) beam m%d from n%d to n%d with S\n"
                        .formatted(i, i, i, i, i - 1, i))
            .collect(Collectors.joining());
    Solved solved =
        Solved.of(
            "section S EI = 50 node n0 (0, 0) support n0 fixed force at n"
                + n
                + " fx = 4, fy = -3\n"
                + pieces);
    assertEquals(5 * 1000 / (3 * 50.0) * 0.8, solved.number("ux(n" + n + ")"), 1e-9);
    assertEquals(List.of(), solved.numbers().remarks());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e6", "-1e6 - 1/3", "1e12"})
  void aFrameFarFromTheOriginIsTheSameFrame(String shift) {
    // A three-hinged arch of span 0.4 and rise 0.1, under a force at its crown: H = FL/4f.
    Solved solved =
        Solved.of(
            """
        let o = %s section S EI = 1, EA = 1000
        node A (o, o) node C (o + 0.2, o + 0.1) node B (o + 0.4, o)
        beam AC from A to C with S beam CB from C to B with S hinge at C
        support A pin support B pin force at C fy = -1
        """
                .formatted(shift));
    assertEquals(1, solved.number("Rx(A)"), 1e-13);
    // Two struts of N² = 5/4 and length √0.05.
    assertEquals(-2 * 1.25 * Math.sqrt(0.05) / 1000, solved.number("uy(C)"), 1e-16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-12", "1e12"})
  void stiffnessesTwelveOrdersApartShareALoadRightly(String ratio) {
    // Two cantilevers that meet at a hinge share its force as their stiffnesses do.
    Solved solved =
        Solved.of(
            """
        section One EI = 1, EA = 1 section Other EI = %1$s, EA = %1$s
        node A (0, 0) node B (3, 4) node C (6, 8)
        beam AB from A to B with One beam CB from C to B with Other hinge at B
        support A fixed support C fixed force at B fx = 4, fy = -3
        """
                .formatted(ratio));
    double share = 1 / (1 + Double.parseDouble(ratio));
    assertEquals(1, solved.number("Rm(A)") / (25 * share), 1e-9);
    assertEquals(List.of(), solved.numbers().remarks());
  }

  @Test
  void aLargeFrameOfHugeAxialStiffnessActsAsAnInextensibleOne() {
    String frame = LargeFrames.grid(30, false);
    double sway = Solved.of(frame).number("ux(N0_30)");
    Solved stiff = Solved.of(frame.replaceFirst("16800", "16800, EA = 1e24"));
    assertEquals(1, stiff.number("ux(N0_30)") / sway, 1e-9);
    assertEquals(List.of(), stiff.numbers().remarks());
  }

  @ParameterizedTest
  @CsvSource({"(1 - s/4)^20, 20", "(1 - s/4)^60, 60", "((1 - s/4)^9)^9, 81"})
  void aHighPowerInALoadKeepsItsDigits(String law, int degree) {
    Solved solved =
        Solved.of(
            "section S EI = 1 node A (0, 0) node B (4, 0) beam AB from A to B with S support A fixed load on AB qy = -"
                + law);
    assertEquals(4.0 / (degree + 1), solved.number("Ry(A)"), 1e-12);
    assertEquals(List.of(), solved.numbers().remarks());
  }

  @Test
  void aVeryFlatArcActsAsAStraightBeam() {
    Solved solved =
        Solved.of(
            "section S EI = 2, EA = 100 node A (0, 0) node B (4, 0) beam AB from A to B arc through (2, 1e-7) with S support A fixed support B fixed load on AB qy = -3");
    assertEquals(-3 * 256 / (384 * 2.0), solved.number("uy(AB, length(AB)/2)"), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 50, 200, 1000})
  void aNarrowLoadIsNotLost(int sharpness) {
    Solved solved =
        Solved.of(
            "node A (0, 0) node B (4, 0) beam AB from A to B support A fixed load on AB qy = -exp(-((s - 1.3)*"
                + sharpness
                + ")^2)");
    assertEquals(Math.sqrt(Math.PI), solved.number("Ry(A)") * sharpness, 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (a - 1.5)*(a - 1.51)*(a - 3) | 1.5
      M(AB, a) - 3.9996 | 1.98
      M(AB, a) - 4 | 2
      M(AB, a) | 0
      (a - 1.8)/(a - 1.3) | 1.8
      """)
  void rootFindsTheNearestZeroOfAnyKind(String quantity, double expected) {
    Solved solved =
        Solved.of(
            "param a = 1.1 node A (0, 0) node B (4, 0) beam AB from A to B support A pin support B roller load on AB qy = -2");
    assertEquals(expected, solved.number("root(" + quantity + ", a)"), 1e-8);
  }

  @Test
  void aMechanismRefusesOnlyWhatItMoves() {
    Solved solved =
        Solved.of(
            "section S EI = 1 node A (0, 0) node B (2, 0) beam AB from A to B with S support A roller support B roller case down { load on AB qy = -1e6 } case side { force at B fx = 1e-9 }");
    assertEquals(1e6, solved.number("down.Ry(A)"), 1e-6);
    assertEquals("moved-by-mechanism", solved.refusal("down.ux(B)").diagnostic().code());
    assertEquals("mechanism", solved.refusal("Ry(A)").diagnostic().code());
  }

  @Test
  void aRollerAimedAtAPinIsSeenToBe() {
    String text =
        "param L = 5, H = 3 node A (0, 0) node B (L, H) beam AB from A to B support A pin force at B fy = -1 support B roller angle atan(H/L) + pi/2";
    assertEquals("mechanism", Solved.of(text).refusal("Ry(A)").diagnostic().code());
    assertEquals(1, Solved.of(text + " + 1e-6").number("Ry(A) + Ry(B)"), 1e-8);
  }

  @Test
  void rigidPartsRefuseOnlyTheForcesThatTheyLeaveOpen() {
    Solved solved =
        Solved.of(
            "node A (0, 0) node B (4, 0) node C (5, 0) beam AB from A to B beam BC from B to C support A fixed support B fixed force on AB at 1 fx = 8, fy = -1 force at C fy = -2");
    assertEquals(-6, solved.number("Rx(A)"), 1e-12);
    assertEquals(-2, solved.number("M(BC, 0)"), 1e-12);
    assertTrue(solved.refusal("Ry(A)").getMessage().endsWith("Give member AB a section with EI."));
  }

  @Test
  void theRotationOfAHingeNamesTheMembersToAsk() {
    Solved solved =
        Solved.of(
            "section S EI = 1 node A (0, 0) node B (1, 0) node C (2, 0) beam AB from A to B with S beam BC from B to C with S hinge at B support A fixed support C fixed");
    assertTrue(
        solved.refusal("rz(B)").getMessage().endsWith("Ask for rz(AB, length(AB)) or rz(BC, 0)."));
  }
}
