package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    assertEquals("Valid while a ≤ L/2.", solved.exact("M(AB, L/2)").note());
    assertEquals("", solved.exact("Ry(A)").note());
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
