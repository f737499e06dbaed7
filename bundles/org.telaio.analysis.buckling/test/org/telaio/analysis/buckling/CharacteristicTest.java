package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.exact.Conditions;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.report.PlainText;

/** The characteristic equations, closed forms and limits that the textbooks have. */
class CharacteristicTest {
  private static final String DATA =
      """
      param L = 4, EI = 2000, k = 150, P = 100
      section S EI = EI
      node A (0, 0) node B (0, L) beam AB from A to B with S
      analysis b: buckling { modes = 2 }
      """;
  private static final String COLUMN = DATA + "force at B fy = -P\n";
  private static final String KNEE =
      COLUMN.replace("k = 150, ", "") + "node C (L, L) beam BC from B to C with S\n";
  private static final String PORTAL =
      KNEE + "node D (L, 0) beam DC from D to C with S force at C fy = -P\n";
  private static final String TWO_SPANS = DATA + "node C (0, 2*L) force at C fy = -P\n";
  private static final String STRUT = COLUMN + "support A pin spring at B kx = k";
  private static final String BRACED =
      TWO_SPANS
          + "beam BC from B to C with S support A pin support C roller angle 90° spring at B kx = k";

  private static String plain(Worksheet sheet) {
    return PlainText.of(sheet.steps());
  }

  private static String exactPage(String text) {
    Solved solved = Solved.of(text);
    try (ClosedForms forms = solved.closedForms()) {
      ClosedForms.Outcome<String> page =
          forms.attempt(exact -> plain(exact.page(exact.study().tasks().get(0), Detail.NORMAL)));
      return page.value().orElseThrow(() -> new AssertionError(page.note()));
    }
  }

  private static String numericPage(String text) {
    Session numbers = Solved.of(text).numbers();
    return plain(numbers.page(numbers.study().tasks().get(0), Detail.NORMAL));
  }

  private static String squeezed(String text) {
    return text.replaceAll("[\\s·]", "");
  }

  private static void assertShows(String page, String... parts) {
    Stream.of(parts)
        .forEach(
            part ->
                assertTrue(squeezed(page).contains(squeezed(part)), part + " is not in " + page));
  }

  private static void assertBothShow(String text, String... parts) {
    assertShows(exactPage(text), parts);
    assertShows(numericPage(text), parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "support A pin spring at A kr = k; αL tan(αL) = kL/EI",
        "support A fixed spring at B kx = k; tan(αL) = αL − (αL)³/ρ",
        "support A fixed spring at B kr = k; tan(αL) = −αL/ρ",
        "support A pin spring at A kr = k support B roller angle 90°; tan(αL) = ραL/(ρ + (αL)²)",
        "support A pin spring at B kx = k; (αL)² = kL³/EI",
        "support A fixed support B slider angle 90°; tan(αL/2) = αL/2"
      })
  void columns(String holds, String equation) {
    assertBothShow(COLUMN + holds, equation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "support A pin support D pin; αL tan(αL) = 6β; antisymmetric",
        "support A fixed support D fixed; tan(αL) = −αL/(6β); antisymmetric",
        "support A pin support D pin support C roller angle 90°; tan(αL) = 2βαL/(2β + (αL)²); symmetric"
      })
  void portals(String holds, String equation, String kind) {
    assertBothShow(PORTAL + holds, equation + " " + kind);
  }

  @Test
  void aBeamIsASpringOfItsColumn() {
    String knee = KNEE + "support A pin support C roller";
    assertBothShow(
        knee, "αL tan(αL) = kL/EI", "The equivalent column", "k = 3EI/L", "αL = 1.19246");
    assertShows(exactPage(knee), "1.42196 EI/L² = 177.7", "2.63455L");
    assertShows(exactPage(KNEE + "support A pin support C slider"), "k = 4EI/L");
  }

  @Test
  void aSpringBetweenNodesIsABrace() {
    String text = COLUMN + "node C (L, L) support C pin spring K from B to C k = k support A fixed";
    assertBothShow(text, "tan(αL) = αL − (αL)³/ρ", "the spring K");
  }

  @Test
  void splittingAMemberChangesNothing() {
    Solved split = Solved.of(TWO_SPANS + "beam CB from C to B with S support A fixed");
    assertEquals("π²·EI/(16PL²)", split.formula("b.factor(1)"));
    assertEquals("4L", split.formula("b.effective_length(CB)"));
  }

  @Test
  void aLeaningColumn() {
    String leaning = COLUMN + "node C (L, L) node D (L, 0) bar BC from B to C bar DC from D to C\n";
    assertBothShow(leaning + "support A fixed support D pin force at C fy = -P", "tan(αL) = 2αL");
  }

  @Test
  void aStepInSection() {
    String stepped = TWO_SPANS + "beam BC from B to C with T support A fixed section T EI = EI/";
    assertBothShow(stepped + 3, "tan(αL) tan(nαL) = n");
    // Here αL = π/2 is a root, which the tangents would lose.
    assertBothShow(stepped + 4, "2cos(αL) cos(2αL) = sin(αL) sin(2αL)");
  }

  @Test
  void theLimitsOfASpring() {
    assertBothShow(
        COLUMN + "support A pin spring at A kr = k", "approaches k/L", "tends to π²EI/(4L²)");
    assertBothShow(
        COLUMN + "support A fixed spring at B kx = k",
        "tends to π²EI/(4L²)",
        "tends to 20.1907 EI/L²");
    assertBothShow(STRUT, "approaches kL", "k is at least π²EI/L³");
    assertBothShow(BRACED, "k is at least 2π²EI/L³");
  }

  @Test
  void aClosedFormComesWithItsCondition() {
    Solved soft = Solved.of(STRUT);
    assertEquals("kL/P", soft.formula("b.factor(1)"));
    assertShows(soft.exact("b.factor(1)").note(), "Valid while kL³ ≤ π²EI.");
    Solved stiff = Solved.of(STRUT, Map.of("k", "400"));
    assertEquals("π²·EI/(PL²)", stiff.formula("b.factor(1)"));
    assertShows(stiff.exact("b.factor(1)").note(), "π²EI ≤ kL³");
    Solved braced = Solved.of(BRACED, Map.of("k", "700"));
    assertEquals("L", braced.formula("b.effective_length(BC)"));
    assertShows(braced.exact("b.factor(1)").note(), "2π²EI ≤ kL³");
  }

  /** A formula found at one stiffness must be right at every other that meets its conditions. */
  @Test
  void aConditionIsEnough() {
    String halves = TWO_SPANS + "beam BC from B to C with S support A pin spring at B kx = k\n";
    List<String> stiffnesses = List.of("90", "450", "3000");
    int tried = 0;
    for (String text :
        List.of(
            STRUT,
            BRACED,
            halves + "hinge at B spring at C kx = 2*k",
            halves + "spring at C kx = k",
            COLUMN
                + "support A pin support B roller angle 90° spring at A kr = k spring at B kr = k")) {
      List<Solved> all = stiffnesses.stream().map(k -> Solved.of(text, Map.of("k", k))).toList();
      for (Solved one : all) {
        for (String query : List.of("b.factor(1)", "b.factor(2)")) {
          tried += assertHoldsWhereItClaims(one, query, all);
        }
      }
    }
    assertTrue(tried > 20, "only " + tried);
  }

  private static int assertHoldsWhereItClaims(Solved one, String query, List<Solved> all) {
    record Claim(Expr formula, Conditions.Taken conditions) {}
    Optional<Claim> found;
    try (ClosedForms forms = one.closedForms()) {
      found =
          forms
              .attempt(
                  exact ->
                      new Claim(
                          exact.answer(one.loaded().query(query)).toExpr().orElseThrow(),
                          ((ExactField) exact.evaluator().field()).conditions().take()))
              .value();
    }
    int tried = 0;
    for (Solved other : all) {
      ToDoubleFunction<Expr> value = e -> other.numbers().evaluator().scalar(e).doubleValue();
      Predicate<Expr> holds =
          e -> value.applyAsDouble(e.children().get(0)) <= value.applyAsDouble(e.children().get(1));
      if (found.isPresent()
          && !found.get().conditions.others()
          && found.get().conditions.comparisons().stream().allMatch(holds)) {
        assertEquals(
            1, value.applyAsDouble(found.get().formula) / other.number(query), 1e-8, query + found);
        tried++;
      }
    }
    return tried;
  }

  @Test
  void aTranscendentalRootHasNoFormula() {
    assertTrue(Solved.of(BRACED).exact("b.factor(1)").value().isEmpty());
  }

  @Test
  void theFilesLettersAreNotTaken() {
    String text = COLUMN + "param alpha = 1e-5, rho = 2 support A pin spring at A kr = k";
    assertBothShow(text, "κL tan(κL) = kL/EI", "ζ = kL/EI");
  }

  @Test
  void whatTheEquationCannotDescribeKeepsTheGeneralPage() {
    for (String part :
        List.of(
            "load on AB qy = -P/L",
            "spring at B k = k, angle = 30°",
            "release AB at B shear stiffness k support B slider angle 90°")) {
      String text = COLUMN + "support A fixed " + part;
      assertShows(numericPage(text), "Loss of stability");
    }
  }
}
