package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;

/** Slides, oblique springs and springs between nodes, each held to theory or to older parts. */
class DevicesTest {
  /** A column from A to C, turned by t about A. Its top leans on a spring, and B has a guide. */
  private static final String LEANING =
      """
      param L = 2, EI = 900, k = 150, P = 60
      section S EI = EI, EA = 1e5
      node A (0, 0) node B (-L*sin(t), L*cos(t)) node C (-2*L*sin(t), 2*L*cos(t))
      beam AB from A to B with S beam BC from B to C with S
      support A fixed
      force at C f = P, angle = t - 90°
      force at C f = P/50, angle = t
      analysis b: buckling analysis so: second_order analysis p: path { monitor = rz(C), until = -0.2 }
      analysis st: static analysis u: unit_load { find = rz(C) } analysis f: force_method
      analysis m: modal mass at C m = 2
      """;

  private static final String BEAM =
      "param L = 2, EI = 900, k = 400, P = 6 section S EI = EI node A (0, 0) node B (L, 0) beam AB from A to B with S ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.factor(1)",
        "so.M(AB, 0)",
        "p.factor_at(-0.2)",
        "st.M(BC, 1)",
        "u.value",
        "f.M(AB, 0)",
        "m.omega(1)"
      })
  void turningTheWholeStructureChangesNothing(String query) {
    double upright =
        Solved.of(LEANING + "let t = 0 spring at C kx = k release BC at B shear stiffness 3*k")
            .number(query);
    Solved turned =
        Solved.of(
            LEANING
                + "let t = 35° spring at C k = k, angle = t release BC at B slide angle t stiffness 3*k");
    assertEquals(upright, turned.number(query), 1e-7 * Math.abs(upright));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.factor(1)",
        "so.M(AB, 0)",
        "p.factor_at(-0.2)",
        "st.M(BC, 1)",
        "u.value",
        "f.M(AB, 0)",
        "m.omega(1)"
      })
  void aCoilFromAFixedNodeIsARotationalSpring(String query) {
    String column = LEANING + "let t = 0 ";
    double grounded = Solved.of(column + "spring at C kr = k").number(query);
    assertEquals(
        grounded,
        Solved.of(column + "node G (5, 5) support G fixed spring K from G to C kr = k")
            .number(query),
        1e-7 * Math.abs(grounded));
  }

  /** Each span turns by m·L/(3EI), and the coil by m/k. */
  @Test
  void aCoilJoinsNodesThatCoincide() {
    String text =
        BEAM
            + """
        node C (L, 0) node D (2*L, 0) beam CD from C to D with S
        support A pin support B roller support C pin support D roller
        spring K from B to C kr = k load on AB qy = -P analysis kin: kinematics""";
    Solved solved = Solved.of(text);
    assertEquals(
        -(6 * 8 / (24 * 900.0)) / (2 * 2 / (3 * 900.0) + 1 / 400.0),
        solved.number("M(CD, 0)"),
        1e-12);
    assertEquals(1, solved.number("kin.redundancy"));
    assertEquals(List.of(), Loader.load(text, Solved.CATALOGUE).diagnostics());
  }

  /**
   * Pulled sideways until it is 5 long, a spring of length 4 carries k, of which 3/5 is the load.
   */
  @Test
  void aSpringBetweenNodesFollowsTheirLine() {
    Solved solved =
        Solved.of(
            """
        node A (0, 4) node B (0, 0) support A pin support B roller
        spring K from A to B k = 100 spring at B kx = 10 force at B fx = 60 + 30
        analysis p: path { monitor = ux(B), until = 3.5 }""");
    assertEquals(1, solved.number("p.factor_at(3)"), 1e-7);
    assertEquals(100, solved.number("p.state(1).N(K, 0)"), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "force_method", "displacement_method", "energy"})
  void aSpringStretchesThoughAxialStrainIsIgnored(String method) {
    Solved solved =
        Solved.of(
            BEAM
                + "support A fixed node G (L, -1) support G pin spring K from G to B k = k force at B fy = -P analysis it: "
                + method
                + " { ignore = [axial] }");
    assertEquals(-6 / (400 + 3 * 900 / 8.0), solved.number("it.uy(B)"), 1e-12);
  }

  /** A rigid bar on a coil carries k·φ/(L·sin φ) at any angle. */
  @Test
  void aCoilHoldsThroughLargeRotations() {
    Solved solved =
        Solved.of(
            """
     param L = 2, k = 50 node A (0, 0) node B (0, L) node G (0, 0) beam AB from A to B
     support A pin support G fixed spring K from G to A kr = k force at B fy = -k/L*0.8/sin(0.8), fx = 1e-9
     analysis e: energy { order = exact } analysis b: buckling analysis p: path { monitor = rz(A), until = -1 }""");
    assertEquals(1, solved.number("p.factor_at(-0.8)"), 1e-6);
    assertEquals(0.8, Math.abs(solved.number("e.rz(A)")), 1e-6);
    assertEquals(Math.sin(0.8) / 0.8, solved.number("b.factor(1)"), 1e-9);
  }

  @Test
  void aSpringMayEndAtAnElasticHinge() {
    Solved solved =
        Solved.of(
            """
        param L = 2, k = 400, c = 50, P = 6
        node A (0, 0) node B (L, 0) node C (2*L, 0) node G (L, -1)
        spring K from G to B k = k beam AB from A to B beam BC from B to C hinge at B stiffness c
        support A pin support C roller support G pin force at B fy = -P""");
    assertEquals(-6 / (400 + 4 * 50 / 4.0), solved.number("uy(B)"), 1e-12);
  }

  @Test
  void allMethodsAgreeOnRandomStructuresWithDevices() {
    List<ToIntFunction<RandomStructure>> comparisons =
        List.of(
            structure -> StaticComparisons.wholeSolution(structure, "force_method"),
            structure -> StaticComparisons.wholeSolution(structure, "displacement_method"),
            StaticComparisons::degree,
            StaticComparisons::unitLoad,
            StaticComparisons::equilibrium,
            StaticComparisons::lagrange,
            StabilityComparisons::energy,
            StabilityComparisons::secondOrder);
    for (ToIntFunction<RandomStructure> comparison : comparisons) {
      assertTrue(
          IntStream.range(0, 18)
                  .mapToObj(i -> Trial.structure((int) RandomStructure.WITH_DEVICES + i))
                  .mapToInt(comparison)
                  .sum()
              > 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spring at B k = k                                    | missing-key
      force at B angle = 30°                               | missing-key
      force at B f = P, angle = 30                         | bare-angle
      release AB at B slide angle 45                       | bare-angle
      release AB at B shear angle 30°                      | conflicting-keys
      release AB at B slide release AB at B axial          | conflicting-joints
      spring K from A to B k = 0                           | zero-stiffness
      spring K from A to B kx = k                          | unknown-key
      spring K from A to B k = k load on K qy = -P         | on-a-spring
      spring K from A to B kr = k case c { misfit on K length = 1 } | on-a-spring
      spring K from A to B kr = k check N(K) = 0           | no-such-quantity
      spring K from B to B kr = k                          | idle-spring
      hinge at B spring K from A to B kr = k               | idle-spring
      spring AB from A to B k = k                          | duplicate-name
      check Ry(A)                                          | syntax
      """)
  void badInputIsNamed(String statement, String code) {
    assertEquals(
        code,
        Loader.load(BEAM + "support A fixed\n" + statement, Solved.CATALOGUE)
            .diagnostics()
            .get(0)
            .code());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spring at B k = k, angle = 30°",
        "release AB at B slide angle 30°",
        "spring K from A to B k = k",
        "spring K from A to B kr = k"
      })
  void anAnalysisThatDoesNotDeclareADeviceRefusesIt(String device) {
    Solved solved =
        Solved.of(BEAM + "support A fixed force at B fy = -P analysis it: elastic_line " + device);
    assertEquals(
        "unhandled-feature",
        assertThrows(Refusal.class, () -> solved.number("it.Ry(A)")).diagnostic().code());
  }

  @Test
  void theNewWordsStayFreeAsNames() {
    assertEquals(
        3,
        Solved.of(
                BEAM
                    + "param slide = 1, f = 2 SUPPORT A fixed SPRING AT B ky = k node Slide (0, 1) support Slide pin spring pin from Slide to B k = k")
            .number("slide + f"));
  }

  @Test
  void extremesOfSeveralValuesHaveClosedForms() {
    Solved solved = Solved.of(BEAM + "support A fixed force at B fy = -P");
    assertEquals("PL", solved.formula("max(M(AB, 0), Rm(A), P*L/2)"));
    assertEquals("−PL", solved.formula("min(M(AB, 0), Rm(A), P*L/2)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Ry(A) < 7          | 0 | 6 < 7
      Ry(A) <= P         | 0 | 6 = 6
      Ry(A) < P          | 1 | 6 = 6
      5 >= Ry(A)         | 1 | 5 < 6
      M(AB, s) > -10     | 1 | -12 < -10, at the worst section
      M(AB, s) <= 0      | 0 | 0 = 0
      """)
  void anInequalityPrintsBothSides(String check, int exit, String sides) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.telaio"), BEAM + "support A fixed force at B fy = -P check " + check);
    Run run = Run.of("check", file.toString());
    assertEquals(exit, run.exitCode(), run.out());
    assertTrue(run.out().contains(sides), run.out());
    Run.of("report", file.toString(), "-o", folder.resolve("r.html").toString());
    assertTrue(Files.readString(folder.resolve("r.html")).replace("&lt;", "<").contains(sides));
  }
}
