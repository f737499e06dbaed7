package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.engine.Verdict;

/** How formulas read, and what is said where there is none. The values are the textbooks'. */
class ClosedFormsTest {
  private static final String BEAM =
      """
      param L = 5, a = 2, q = 3, P = 7, EI = 900, EA = 4e4, alpha = 1e-5, T = 20
      section S EI = EI, EA = EA, alpha = alpha
      node A (0, 0) node B (L, 0) beam AB from A to B with S
      """;
  private static final String SIMPLE = BEAM + "support A pin support B roller\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load on AB qy = -q | max(M(AB, s)) | qL²/8
      load on AB qy = -q | M(AB, s) | qs(L − s)/2
      load on AB qy = -q | min(uy(AB, s)) | −5qL⁴/(384EI)
      load on AB qy = 0 to -q | argmax(M(AB, s)) | √3·L/3
      load on AB qy = -q force on AB at L/2 fy = -P | uy(AB, L/2) | −5qL⁴/(384EI) − PL³/(48EI)
      load on AB qy = -q*sin(pi*s/L) | uy(AB, L/2) | −qL⁴/(π⁴·EI)
      force at B fx = P temperature on AB uniform = T | ux(B) | PL/EA + αTL
      force on AB at a fy = -P | M(AB, s) | if(s < a, Ps(L − a)/L, Pa(L − s)/L)
      force on AB at a fy = -P force on AB at a fy = P | M(AB, s) | 0
      load on AB qy = -q force at B fy = P | root(Ry(B), P) | qL/2
      """)
  void readsAsATextbookWritesIt(String loads, String query, String expected) {
    assertEquals(expected, Solved.of(SIMPLE + loads).formula(query));
  }

  @Test
  void saysWhichOrderAFormulaRestsOn() {
    Solved solved = Solved.of(SIMPLE + "force on AB at a fy = -P");
    assertEquals("Pa/2", solved.formula("M(AB, L/2)"));
    assertEquals("Valid while 2a ≤ L.", solved.exact("M(AB, L/2)").note());
    assertEquals("", solved.exact("Ry(A)").note());
  }

  @Test
  void aPeakThatMeetsAJointOnlyAtTheValuesKeepsItsGeneralFormula() {
    // The left half's moment is Rs − qs²/2, with R = (3q + p)L/8, and peaks at R/q.
    Solved even =
        Solved.of(
            SIMPLE
                + "param p = 3 load on AB from 0 to L/2 qy = -q load on AB from L/2 to L qy = -p");
    assertEquals("L²(3q + p)²/(128q)", even.formula("max(M(AB, s))"));
    assertTrue(even.exact("max(M(AB, s))").note().contains("p ≤ q"));
  }

  @Test
  void aLawKeepsAPieceThatIsEmptyOnlyAtTheValues() {
    Solved solved = Solved.of(SIMPLE + "force on AB at a fy = -P", Map.of("a", "5"));
    assertEquals("if(s < a, Ps(L − a)/L, Pa(L − s)/L)", solved.formula("M(AB, s)"));
    assertTrue(solved.exact("max(M(AB, s))").note().contains("L ≤ a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2.5 | check min(uy(AB, s)) = -P*a*(L^2 - a^2)^(3/2)/(9*sqrt(3)*L*EI) | true
      2.5 | check min(uy(AB, s)) = -P*a^2*(L - a)^2/(3*L*EI) | false
      5 | check max(M(AB, s)) = P*a*(L - a)/L | true
      2 | param b = 2 force on AB at b fy = -P check M(AB, a) = P*a*(2*L - a - b)/L | true
      2 | param b = 2 force on AB at b fy = -P check M(AB, a) = P*(a + b)*(L - a)/L | true
      """)
  void atATieEitherSidesFormulaIsRight(String a, String check, boolean right) {
    Verdict verdict =
        Solved.of(SIMPLE + "force on AB at a fy = -P " + check, Map.of("a", a)).verdicts().get(0);
    assertEquals(right, verdict.passed(), verdict.message());
  }

  @Test
  void aNoteStaysWithItsOwnFormula() {
    Solved solved = Solved.of(SIMPLE + "param x = -1");
    try (ClosedForms closedForms = solved.closedForms()) {
      assertEquals("Valid while x ≤ 0.", solved.exact("sqrt(x^2)", closedForms).note());
      assertEquals("", solved.exact("tan(75°)", closedForms).note());
    }
  }

  @Test
  void aStiffnessWhoseInverseIsAPolynomialHasClosedForms() {
    assertEquals(
        "−5PL³/(12EI)",
        Solved.of(
                BEAM.replace("EI = EI,", "EI = EI/(1 + s/L),")
                    + "support A fixed force at B fy = -P")
            .formula("uy(B)"));
  }

  @Test
  void aRootTimesItsSquareIsWrittenAsOnePower() {
    Solved truss =
        Solved.of(
            "param L = 3, H = 4, P = 1 node O (0, 0) node A (-L, H) node B (0, H) node C (L, H) bar a from O to A bar b from O to B bar c from O to C support A pin support B pin support C pin force at O fy = -P");
    assertEquals("P(L² + H²)^(3/2)/(2H³ + (L² + H²)^(3/2))", truss.formula("N(b)"));
  }

  @Test
  void givesAReasonWhereThereIsNoClosedForm() {
    Solved tapered =
        Solved.of(
            BEAM.replace("EI = EI,", "EI = EI*(2 - s/L),") + "support A fixed force at B fy = -P");
    assertEquals("PL", tapered.formula("Rm(A)"));
    assertTrue(tapered.exact("uy(B)").value().isEmpty());
    assertTrue(tapered.exact("uy(B)").note().startsWith("No closed form: it rests on an integral"));
  }

  @Test
  void withholdsAFormulaThatMissesASpecialCase() {
    // With any rise at all, two inextensible beams hold their joint still; with none, it sags.
    Solved flat =
        Solved.of(
            """
        param L = 2, f = 0, P = 3, EI = 10
        section S EI = EI node A (0, 0) node B (L, f) node C (2*L, 0)
        beam AB from A to B with S beam BC from B to C with S
        support A pin support C pin force at B fy = -P
        """);
    assertEquals(-3 * 64 / (48 * 10.0), flat.number("uy(B)"), 1e-12);
    assertTrue(flat.exact("uy(B)").note().contains("special case"));
  }

  @Test
  void stopsAtItsBudgetAndCanBeCancelled() {
    Study study = Solved.of(SIMPLE).numbers().study();
    Function<Session, Scalar> endless =
        session ->
            Stream.iterate(session.evaluator().field().pi(), x -> x.plus(x).over(2))
                .filter(Scalar::isZero)
                .findFirst()
                .orElseThrow();
    try (ClosedForms closedForms = new ClosedForms(study, Duration.ofMillis(50))) {
      assertEquals(
          "No closed form: it took longer than the 0.05 s allowed.",
          closedForms.attempt(endless).note());
    }
    try (ClosedForms closedForms = new ClosedForms(study, Duration.ofHours(1))) {
      Thread.currentThread().interrupt();
      assertThrows(CancellationException.class, () -> closedForms.attempt(endless));
      assertTrue(Thread.interrupted());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Ry(A) = q*L/2 | PASSED
      q*L/2 = Ry(A) | PASSED
      Ry(A) = -q*L/2 | WRONG_SIGN
      Ry(A) = q*L | WRONG_FACTOR
      Ry(A) = 7.5 | ONLY_AT_THESE_VALUES
      Ry(A) = 7.5 within 1e-9 | PASSED
      Ry(A) = 7.6 within 1e-3 | WRONG
      Ry(A) = q*L^2 | WRONG
      M(AB, s) = q*s*(L - s)/2 | PASSED
      M(AB, s) = q*s*(L - s) | WRONG_FACTOR
      M(AB, s) = q*s*(5 - s)/2 | ONLY_AT_THESE_VALUES
      M(AB, s) = if(s < a, q*s*(L - s)/2, 0) | WRONG
      """)
  void marksAStudentsAnswer(String check, Verdict.Kind expected) {
    Verdict verdict = Solved.of(SIMPLE + "load on AB qy = -q check " + check).verdicts().get(0);
    assertEquals(expected, verdict.kind(), verdict.message());
    assertTrue(
        verdict.passed()
            || verdict.message().matches(".*(= q\\*L/2|= 7.5|= q\\*s\\*\\(L - s\\)/2)\\."),
        verdict.message());
  }
}
