package org.telaio.analysis.virtualwork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.report.PlainText;

/** What the worksheets of the hand methods say and show, and what they refuse. */
class WorkedMethodsTest {
  private static final String BEAM =
      """
      param L = 4, q = 2, EI = 1000
      section S EI = EI
      node A (0, 0)
      node B (L, 0)
      node C (2*L, 0)
      beam AB from A to B with S
      beam BC from B to C with S
      load on AB qy = -q
      """;
  private static final String TWO_SPANS =
      BEAM + "support A pin\nsupport B roller\nsupport C roller\n";

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../../examples", name + ".telaio"));
  }

  private static List<Step> steps(Solved solved, String analysis) {
    return solved
        .numbers()
        .worksheet(solved.numbers().study().task(analysis).orElseThrow())
        .steps();
  }

  private static List<Step> exactSteps(Solved solved, String analysis) {
    try (ClosedForms closedForms = solved.closedForms()) {
      return closedForms
          .attempt(exact -> exact.worksheet(exact.study().task(analysis).orElseThrow()))
          .value()
          .orElseThrow()
          .steps();
    }
  }

  private static void assertSays(String text, String analysis, String... lines) {
    String page = PlainText.of(exactSteps(Solved.of(text), analysis)).replaceAll("\\s+", " ");
    Stream.of(lines).forEach(line -> assertTrue(page.contains(line), line + " in " + page));
  }

  private static Stream<Step.Figure> figures(List<Step> steps) {
    return steps.stream().filter(Step.Figure.class::isInstance).map(Step.Figure.class::cast);
  }

  private static <T extends Overlay> List<T> overlays(List<Step> steps, Class<T> kind) {
    return figures(steps)
        .flatMap(figure -> figure.overlays().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Test
  void lagrangeWritesCentresAndAreas() throws IOException {
    assertSays(
        example("lagrange-2-gerber-beam"),
        "middle",
        "C₁ at A φ₁",
        "C₂ at D −(L₁ + L₂)φ₁/L₃",
        "C₁₂ at C",
        "q_y on CD −q area under u_y L₃(L₁ + L₂)φ₁/2",
        "L_v = Ry(B)·L₁φ₁ + (−q)·(L₁²φ₁/2)");
    assertSays(example("lagrange-3-arch-with-a-link"), "single", "C₂ at (120/13, 504/65)");
    assertSays(
        example("lagrange-7-shear-law"),
        "span",
        "after the section −q area under u_y δ(L₁ − s)²/(2L₁)");
  }

  @Test
  void lagrangeDrawsTheCutFrameWithItsDiagrams() throws IOException {
    List<Step> steps = steps(Solved.of(example("lagrange-7-shear-law")), "span");
    assertEquals(
        List.of(2, 2, 3, 2),
        figures(steps).map(figure -> figure.evaluator().frame().members().size()).toList());
    assertTrue(overlays(steps, Overlay.Motion.class).get(0).projected());
    assertEquals(
        1,
        overlays(steps, Overlay.Bearing.class).size(),
        "a shear release has its centre at infinity");
  }

  @Test
  void unitLoadWritesIntegralsBarsAndShares() throws IOException {
    assertSays(
        example("unit-load-closed-loop"),
        "sway",
        "∫[0, L] (−2qLs)·(−2s)/EI ds 4qL⁴/(3EI)",
        "Bending 14qL⁴/(3EI) = 0.056 95.32 %",
        "Heat −αTL = −0.00072 −1.23 %");
    assertSays(
        example("unit-load-truss"), "sag", "Member Length EA N N′", "BD a EA F −1", "BD −Fa/EA");
  }

  @Test
  void forceMethodWritesEachCaseAndWhatNeglectChanges() throws IOException {
    assertSays(
        example("force-method-1-lame-portal"),
        "full",
        "System 0: snow",
        "η₁₀ (snow) = −phl³/(24EI₂) + ph²/(2EA₁)",
        "η₁₀ + η₁₁X₁ = Δ₁",
        "Without shear strain the same",
        "a change of 11.19 %");
  }

  @Test
  void elasticLineSortsItsConditions() throws IOException {
    assertSays(
        example("elastic-line-closed-loop"),
        "line",
        "EI·u_n′′′′ = q",
        "un(AB, 2L) = −ut(BC, 0) compatibility",
        "un(BC, 0) = 0 constraint",
        "M(AB, 2L) = 0 constraint",
        "V(AB, 2L) − N(BC, 0) = 0 equilibrium",
        "C₁₅ CD −qL²/EI");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "support A pin support B roller support C roller | M(BC, 0)",
        "support A fixed support C roller | Rm(A)",
        "support A fixed spring at C ky = 5 | Ry(C)",
        "support A fixed node D (L, L) bar T from B to D support D pin | N(T)",
        "support A pin support C pin | Rx(A)"
      })
  void choosesRedundantsAsATeacherWould(String supports, String redundant) {
    assertSays(BEAM + supports + "\nanalysis fm: force_method", "fm", "X₁ = " + redundant + " =");
  }

  @Test
  void aBadChoiceIsRefusedAndItsMechanismShown() {
    Solved solved = Solved.of(TWO_SPANS + "analysis fm: force_method { redundants = [Rx(A)] }");
    for (String query : List.of("fm.X(1)", "fm.degree", "fm.M(AB, 1)")) {
      assertEquals("bad-redundants", solved.refusal(query).diagnostic().code());
    }
    assertTrue(solved.refusal("fm.X(1)").getMessage().contains("take M(BC, 0)"));
    assertTrue(solved.numbers().remarks().stream().anyMatch(Diagnostic::isError));
    Response slide = overlays(steps(solved, "fm"), Overlay.Motion.class).get(0).displacements();
    Member far = solved.numbers().study().frame().members().get(1);
    assertTrue(slide.law(far, Quantity.UY).isZero());
    assertFalse(slide.law(far, Quantity.UX).isZero());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lagrange { find = Ry(B) } | value | indeterminate | force_method",
        "lagrange { find = uy(B) } | value | wrong-quantity | find = Ry(B)",
        "lagrange { find = M(AB, 9) } | value | position-off-member | length(AB)",
        "lagrange { find = R(A) } | value | no-such-quantity | Rx or Ry",
        "unit_load { find = Ry(B) } | value | wrong-quantity | is a force",
        "unit_load { find = uy(AB, s) } | value | misplaced-s | one section",
        "unit_load { find = uy(AB, 1)*uy(AB, 2) } | value | wrong-quantity | not a plain quantity",
        "unit_load { find = main.uy(AB, 1) } | value | wrong-quantity | the option case",
        "influence { find = M(AB) } | greatest | not-constant | one section",
        "influence { find = Ry(B) } | ordinate(AB, 5) | position-off-member | length(AB)",
        "force_method { redundants = [Ry(A), Ry(B)] } | degree | bad-redundants | together",
        "force_method { redundants = [Rm(A)] } | degree | bad-redundants | no support or spring",
        "force_method | X(2) | no-such-result | from 1 to 1",
        "strength | stress(AB) | missing-property | section S W"
      })
  void refusesWithACure(String analysis, String result, String code, String cure) {
    Refusal refusal = Solved.of(TWO_SPANS + "analysis it: " + analysis).refusal("it." + result);
    assertEquals(code, refusal.diagnostic().code());
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @Test
  void tooFewRedundantsAreRefusedWithThoseToAdd() {
    Refusal refusal =
        Solved.of(
                BEAM
                    + "support A fixed support B roller support C roller\nanalysis fm: force_method { redundants = [Ry(C)] }")
            .refusal("fm.X(1)");
    assertEquals("too-few-redundants", refusal.diagnostic().code());
    assertTrue(refusal.getMessage().contains("Add Rm(A)"), refusal.getMessage());
  }

  @Test
  void strengthRatesEachMemberAndNamesThoseThatFail() throws IOException {
    Solved solved = Solved.of(example("strength-sloping-roof"));
    List<Step> steps = steps(solved, "st");
    assertEquals(
        List.of(solved.number("st.utilisation(AC)"), solved.number("st.utilisation(CB)")),
        overlays(steps, Overlay.Rating.class).stream().map(Overlay.Rating::share).toList());
    assertTrue(PlainText.of(steps).contains("exceeded in AC."));
  }

  @Test
  void aResultKeepsItsConditionsForEveryQuery() {
    Solved solved =
        Solved.of(
            BEAM
                + "support A pin support C roller\nparam a = 1, z = 3\nforce on AB at a fy = -1\nanalysis it: lagrange { find = M(AB, z) }");
    try (ClosedForms closedForms = solved.closedForms()) {
      solved.exact("it.value", closedForms);
      assertTrue(solved.exact("2*it.value", closedForms).note().contains("a ≤ z"));
    }
  }

  /** One of this frame's polynomials makes the factoring library fail. */
  @Test
  void aFormulaThatCannotBeFactoredIsStillGiven() {
    assertSays(
        """
        param L = 6, H = 4, f = 1.5, q = 2, F = 3, EI = 1000, EI2 = 2000
        section S EI = EI section T EI = EI2
        node A (0, 0) node B (0, H) node C (L, H + f) node D (2*L, H) node E (2*L, 0)
        beam AB from A to B with S beam BC from B to C with T
        beam CD from C to D with T beam DE from D to E with S
        support A fixed support E fixed
        load on BC qy = -q projected load on CD qy = -q projected force at B fx = F
        analysis st: static
        """,
        "st",
        "r₁ = √(L² + f²)");
  }

  @Test
  void anInfluenceLineIsDrawnAlongItsPath() {
    Solved solved = Solved.of(TWO_SPANS + "analysis line: influence { find = Ry(C), path = [BC] }");
    List<Overlay.Law> laws = overlays(steps(solved, "line"), Overlay.Law.class);
    assertEquals(List.of("BC"), laws.stream().map(law -> law.member().name()).toList());
    assertEquals(1, laws.get(0).law().beyond().doubleValue(), 1e-14);
  }

  /** The workbench pairs the figures of the two fields by their order. */
  @ParameterizedTest
  @CsvSource({
    "lagrange-4-arch-on-a-slider, link",
    "lagrange-6-moment-law, moment",
    "unit-load-closed-loop, sway",
    "force-method-braced-square, fm",
    "influence-three-hinged-arch, quarter",
    "elastic-line-closed-loop, line",
    "strength-timber-beam, st"
  })
  void numbersAndFormulasHaveTheSameFigures(String file, String analysis) throws IOException {
    Solved solved = Solved.of(example(file));
    assertEquals(
        figures(steps(solved, analysis)).count(), figures(exactSteps(solved, analysis)).count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "force_method",
        "elastic_line",
        "unit_load { find = uy(b1, 1) }",
        "influence { find = M(b2, 0) }",
        "strength",
        "lagrange { find = Rx(n0) }"
      })
  void aLargeModelGetsASummary(String analysis) {
    String text =
        "material Steel E = 2e8, allowable = 2e5\nsection S material = Steel, shape = circle(0.1)\nnode n0 (0, 0)\nsupport n0 pin\n"
            + IntStream.rangeClosed(1, 80)
                .mapToObj(
                    i ->
                        "node n%d (%1$d, 0)\nsupport n%1$d roller\nbeam b%1$d from n%d to n%1$d with S\nload on b%1$d qy = -1\n"
                            .formatted(i, i - 1))
                .collect(Collectors.joining())
            + "analysis it: "
            + analysis;
    long lines = PlainText.of(steps(Solved.of(text), "it")).lines().count();
    assertTrue(lines > 10 && lines < 250, lines + " lines");
  }
}
