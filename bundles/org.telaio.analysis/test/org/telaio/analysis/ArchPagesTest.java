package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.report.PlainText;

/** Arches as a textbook has them: laws and places in x or in the angle, and I = I₀/cos θ. */
class ArchPagesTest {
  private static final String ARCH =
      """
      param L = 20, f = 4, P = 100, q = 3, EI0 = 5e4
      section Rib EI = EI0/cos(inclination(s)), A = 0.2, W = 0.01
      node A (0, 0) node B (L, 0) beam AB from A to B parabola through (L/2, f) with Rib
      support A pin support B pin
      """;

  private static final String RING =
      """
      param r = 5, P = 100, q = 3
      section Rib EI = 5e4
      node A (-r, 0) node B (r, 0) beam AB from A to B arc through (0, r) with Rib
      support A pin support B pin
      """;

  private static String sheet(Session session) {
    return PlainText.of(session.worksheet(session.study().tasks().get(0)).steps())
        .replaceAll("\\s+", " ");
  }

  private static String exactSheet(String text) {
    try (ClosedForms closedForms = Solved.of(text).closedForms()) {
      ClosedForms.Outcome<String> outcome = closedForms.attempt(ArchPagesTest::sheet);
      return outcome.value().orElseThrow(() -> new AssertionError(outcome.note()));
    }
  }

  private static void assertHas(String sheet, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(sheet.contains(part), part + " in " + sheet));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pin   | force on AB at at_x(AB, L/2) fy = -P                  | 25PL/(128f)
          fixed | force on AB at at_x(AB, L/2) fy = -P                  | 15PL/(64f)
          pin   | load on AB qy = -q projected                          | qL²/(8f)
          pin   | load on AB qy = -q*cos(inclination(s))                | qL²/(8f)
          pin   | load on AB from 0 to at_x(AB, L/2) qy = -q projected  | qL²/(16f)
          pin   | param d = 0.01 settlement at B ux = -d                | 15d·EI₀/(8Lf²)
          """)
  void theTextbookArchHasItsThrust(String support, String load, String thrust) {
    assertEquals(thrust, Solved.of(ARCH.replace("pin", support) + load).formula("Rx(A)"));
  }

  @Test
  void theInclinationDoesNotDependOnTheWayAMemberRuns() {
    String backwards =
        ARCH.replace("from A to B", "from B to A")
            .replace("EI0/cos(inclination(s))", "EI0/cos(theta)");
    Solved solved =
        Solved.of(backwards + "let theta = inclination(s) force on AB at at_x(AB, L/2) fy = -P");
    assertEquals("25PL/(128f)", solved.formula("Rx(A)"));
    assertEquals(Math.atan(0.8), solved.number("max(theta + 0*M(AB, s))"), 1e-12);
    assertEquals(solved.number("length(AB)"), solved.number("argmax(theta + 0*M(AB, s))"), 1e-9);
  }

  @Test
  void onARafterTheInclinationIsItsPitch() {
    Solved rafter =
        Solved.of(
            """
            param a = 4, h = 3, q = 2
            node A (0, 0) node B (a, h) beam AB from A to B support A pin support B roller
            load on AB qy = -q*cos(inclination(s))
            """);
    assertEquals("qa/2", rafter.formula("Ry(B)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inclination(L)", "inclination(2*s)"})
  void theInclinationIsOfSAlone(String call) {
    assertEquals(
        "misplaced-s",
        Loader.load(ARCH.replace("inclination(s)", call), Solved.CATALOGUE)
            .diagnostics()
            .get(0)
            .code());
  }

  @Test
  void inclinationIsNoReservedWord() {
    assertEquals(7, Solved.of(ARCH + "param inclination = 7").number("inclination"));
  }

  /** Under its funicular load an arch has N = −H/cos θ, and nothing else. */
  @Test
  void aParabolaHasItsLawsAndPlacesInX() {
    String text = ARCH + "load on AB qy = -q projected analysis st: static";
    assertHas(
        exactSheet(text),
        "N(x) = −(qL²/(8f))·√(1 + (4f(L − 2x)/L²)²)",
        "V(x) = 0",
        "min N −qL√(L² + 16f²)/(8f) = −48.02 x = 0");
    String numbers = sheet(Solved.of(text.replace("/cos(inclination(s))", "")).numbers());
    assertHas(numbers, "N(x) = −37.5√(1 + (0.8 − 0.08x)²)", "V(x) = 0", "min N −48.0234 x = 0");
    assertFalse(numbers.contains("no simple formula"), numbers);
  }

  /** A two-hinged semicircle with a force at the crown has the thrust P/π. */
  @Test
  void aCircleHasItsLawsAndPlacesInTheAngle() {
    String text = RING + "force on AB at pi*r/2 fy = -P analysis st: static";
    assertHas(exactSheet(text), "for 0 ≤ θ ≤ π/2", "max M Pr(π − 2)/(2π) = 90.85 θ = π/2");
    assertHas(
        sheet(Solved.of(text).numbers()),
        "M(θ) = 250 − 250cos θ − 159.155sin θ for 0 ≤ θ ≤ 1.5708");
    assertHas(exactSheet(text + " param theta = 1"), "M(φ) =", "φ = π/2");
  }

  @Test
  void theDangerousSectionOfAParabolaIsPlacedInX() {
    assertHas(
        exactSheet(ARCH + "force on AB at at_x(AB, L/2) fy = -P analysis st: strength"),
        "at x = L/2",
        "M = 7PL/128");
  }

  /** Each formula that is recognised is read back, and set against the law at other places. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "load on AB qy = -q",
        "load on AB qy = -q projected",
        "load on AB from 2 to 9 qn = -q, qt = q",
        "force on AB at 3 fx = P couple on AB at 7 m = P"
      })
  void aFormulaInNumbersIsItsLaw(String load) {
    int compared = 0;
    for (String shape : List.of(ARCH, RING)) {
      Session session = Solved.of(shape + load).numbers();
      Evaluator evaluator = session.evaluator();
      Member member = evaluator.frame().members().get(0);
      Abscissa abscissa = new Abscissa(evaluator, member);
      for (Quantity action : List.of(Quantity.N, Quantity.V, Quantity.M)) {
        var law = session.statics(evaluator.frame().allLoads()).law(member, action);
        for (Abscissa.Segment segment : abscissa.segments(law)) {
          if (segment.formula().isPresent()) {
            var place = segment.from().times(3).plus(segment.to().times(4)).over(7);
            Expr there =
                at(segment.formula().get(), abscissa.variable(), abscissa.at(place).toExpr());
            assertEquals(
                law.at(place).doubleValue(),
                new Evaluator(evaluator.frame(), Field.doubles()).scalar(there).doubleValue(),
                1e-5);
            compared++;
          }
        }
      }
    }
    assertTrue(compared >= 3, "too few formulas: " + compared);
  }

  private static Expr at(Expr formula, Expr variable, Expr value) {
    return formula.equals(variable) ? value : formula.map(part -> at(part, variable, value));
  }
}
