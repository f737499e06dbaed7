package org.telaio.analysis.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.LargeFrames;
import org.telaio.acceptance.Run;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Result;
import org.telaio.analysis.Step;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.rigid.Continuation;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.report.PlainText;

/** The kinematic analysis as its user meets it: verdicts, refusals, warnings and the worksheet. */
class KinematicsTest {
  private static final String ASKED = "\nanalysis kin: kinematics\n";

  private static final String THREE_HINGES =
      """
      param L = 4, f = 0, P = 3, x = 0
      node A (x, 0) node C (x + L, f) node B (x + 2*L, 0)
      beam AC from A to C beam CB from C to B hinge at C support A pin support B pin
      force at C fy = -P
      """;

  /** A rigid beam on three upright links, the last of height h. */
  private static final String THREE_LINKS =
      """
      param h = 1
      node A (0, 0) node B (1, 0) node C (2, 0) node D (0, -1) node E (1, -1) node F (2, -h)
      beam AB from A to B beam BC from B to C
      bar DA from D to A bar EB from E to B bar FC from F to C
      support D pin support E pin support F pin
      """;

  @TempDir @Nullable Path folder;

  private static Study.Task task(Solved solved) {
    return solved.numbers().study().tasks().get(0);
  }

  private static Result result(String text, Map<String, String> settings) {
    Solved solved = Solved.of(text + ASKED, settings);
    return solved.numbers().run(task(solved));
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../../examples/kinematics-" + name + ".telaio"));
  }

  private static String exactSheet(String text) {
    Solved solved = Solved.of(text);
    try (ClosedForms closedForms = solved.closedForms()) {
      return PlainText.of(
              closedForms
                  .attempt(exact -> exact.worksheet(task(solved)))
                  .value()
                  .orElseThrow()
                  .steps())
          .replaceAll("\\s+", " ");
    }
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in " + text));
  }

  private static <T> List<T> overlays(Step.Figure figure, Class<T> kind) {
    return figure.overlays().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static Step.Figure animated(Worksheet worksheet) {
    return worksheet.steps().stream()
        .filter(Step.Figure.class::isInstance)
        .map(Step.Figure.class::cast)
        .filter(figure -> !overlays(figure, Overlay.Motion.class).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      support A pin support B roller    | Statically determinate
      support A pin support B pin       | Once redundant
      support A fixed support B pin     | 2 times redundant
      support A pin                     | Mechanism: 1 degree of lability
      support A roller                  | Mechanism: 2 degrees of lability
      support A slider support B roller | Mechanism: 1 degree of lability, and once redundant
      support A fixed release AB at B shear node Z (9, 9) | Statically determinate
      support A fixed hinge at A spring at A kr = 1       | Mechanism: 1 degree of lability
      """)
  void headlineIsTheVerdict(String joints, String verdict) {
    assertEquals(
        verdict,
        result("node A (0, 0) node B (1, 0) beam AB from A to B " + joints, Map.of())
            .headline()
            .toString());
  }

  @Test
  void aLoadedMechanismPrintsItsSheetAndThenFails() throws IOException {
    Path file =
        Files.writeString(Objects.requireNonNull(folder).resolve("flat.telaio"), THREE_HINGES);
    Run flat = Run.of("run", file.toString());
    assertEquals(3, flat.exitCode());
    assertHas(
        flat.out().replaceAll("\\s+", " "),
        "Counting would mislead",
        "do the work −12",
        "only infinitesimal");
    Run raised = Run.of("run", "--set", "f=1", file.toString());
    assertEquals("", raised.err());
    assertTrue(
        raised.out().indexOf("Statically determinate") < raised.out().indexOf("Linear statics"),
        raised.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-6", "1", "1e6"})
  void nearnessIsTheRiseOverTheSpanAtAnyScaleAndPlace(String scale) {
    Function<String, List<Diagnostic>> remarks =
        rise ->
            result(
                    THREE_HINGES,
                    Map.of("L", scale + "/2", "f", scale + "*" + rise, "x", scale + "*1e9"))
                .remarks();
    assertEquals(List.of(), remarks.apply("0.01"));
    assertEquals("near-mechanism", remarks.apply("0.001").get(0).code());
    assertHas(remarks.apply("0.001").get(0).message(), "about 0.001 ", "at C");
    assertHas(remarks.apply("1e-20").get(0).message(), "less than");
  }

  @Test
  void nearlyParallelRollersWarnAndALongTrussDoesNot() {
    String beam =
        "node A (0, 0) node B (1, 0) node C (2, 0) beam AB from A to B beam BC from B to C support A roller support B roller support C roller angle ";
    assertEquals(1, result(beam + "0.01°", Map.of()).remarks().size());
    assertEquals(List.of(), result(beam + "10°", Map.of()).remarks());
    String truss = LargeFrames.truss(200, 1, false);
    assertEquals(List.of(), result(truss, Map.of()).remarks());
    String flatTip = "node T (2, 3.001) bar T1 from N0_1 to T bar T2 from T to N1_1";
    assertHas(result(truss + flatTip, Map.of()).remarks().get(0).message(), "at T,");
  }

  @Test
  void finiteAndInfinitesimalMechanismsAreToldApart() throws IOException {
    Function<String, Continuation> continuation =
        text -> Continuation.of(new Linkage(Solved.of(text).numbers().evaluator()).mechanism(0));
    assertEquals(Continuation.FINITE, continuation.apply(example("3-two-bodies")));
    assertEquals(
        Continuation.FINITE,
        continuation.apply(
            Files.readString(Path.of("test/cases/kinematics/braced-and-unbraced-panels.telaio"))));
    assertEquals(
        Continuation.INFINITESIMAL,
        continuation.apply(
            Files.readString(Path.of("test/cases/kinematics/roller-aimed-at-the-pin.telaio"))));
    assertEquals(
        Continuation.INFINITESIMAL, continuation.apply(THREE_LINKS.replace("h = 1", "h = 2")));
    assertEquals(Continuation.UNDECIDED, continuation.apply(THREE_LINKS));
    // Two parallel slides between the same bodies repeat each other however far these turn.
    assertEquals(
        Continuation.UNDECIDED,
        continuation.apply(
            """
        node A (0, 0) node B (1, 0) node C (0, 1) node D (2, 0) node E (2, 1)
        beam AB from A to B beam AC from A to C
        beam BD from B to D beam CE from C to E beam DE from D to E
        release BD at B axial release CE at C axial support A pin support D roller angle 45°
        """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kin.centre(BC).x      | no-such-centre   | at infinity
      kin.centre(DA).angle  | no-such-centre   | not at infinity
      kin.centre(GD).y      | no-such-centre   | stays still
      kin.centre(AB, BC).x  | no-such-centre   | still against each other
      kin.mode(2).ux(A)     | no-such-mode     | only one
      kin.mode(1).M(AB, 0)  | no-such-quantity | without forces
      kin.mode(1).rz(E)     | hinge-rotation   | rz(EB, 0)
      kin.critical(h)       | no-root          | No value of h
      """)
  void whatHasNoValueIsRefusedWithTheReason(String query, String code, String reason) {
    Refusal refusal =
        Solved.of(THREE_LINKS + "node G (-1, -1) bar GD from G to D support G pin" + ASKED)
            .refusal(query);
    assertEquals(code, refusal.diagnostic().code());
    assertHas(refusal.getMessage(), reason);
  }

  @Test
  void polesGoToTheirBodiesInAnyOrder() {
    assertHas(
        exactSheet(THREE_HINGES + "analysis kin: kinematics { poles = [C, A] }"),
        "O₁ = A",
        "O₂ = C");
    Refusal refusal =
        Solved.of(THREE_HINGES + "analysis kin: kinematics { poles = [A, A] }")
            .refusal("kin.bodies");
    assertEquals("bad-pole", refusal.diagnostic().code());
    assertEquals(5, refusal.diagnostic().source().line());
  }

  @Test
  void theSheetGivesTheDeterminantOrTheConditionOnTheMinors() throws IOException {
    assertHas(
        exactSheet(example("2-inclined-roller")),
        "when L·cos α + H·sin α = 0",
        "−atan(L/H) = −1.03038");
    assertHas(
        exactSheet(example("4-three-bodies")), "3L²H", "no values of the params take the rank");
    assertHas(exactSheet(example("3-two-bodies")), "C₂ at (L₁ + L₂, H₁(L₁ + L₂)/L₁)");
    assertHas(
        exactSheet(
            THREE_HINGES.replace("f = 0", "f = 1").replace("x + ", "").replace("(x, 0)", "(0, 0)")
                + "param g = 2 node D (3*L, g) bar CD from C to D support D pin"
                + ASKED),
        "f = 0",
        "g = 0",
        "at once");
    assertHas(
        exactSheet(THREE_HINGES + ASKED),
        "present values are such a case",
        "(5) pin at B (1) and (3)");
  }

  @Test
  void theSheetLeavesOutTheValuesAtWhichJointsRunTogether() {
    String arch = THREE_HINGES.replace("f = 0", "f = 1") + ASKED;
    String sheet = exactSheet(arch);
    assertHas(sheet, "below 6 when f = 0.", "f 1 0 The structure becomes a mechanism.");
    assertFalse(sheet.contains("L = 0") || sheet.contains("L 4 0"), sheet);
    assertEquals(0, Solved.of(arch).number("kin.critical(L)"));
  }

  @Test
  void aCriticalValueJustShortOfZeroIsNotMistakenForIt() {
    Solved solved = Solved.of(THREE_HINGES.replace("(x + L, f)", "(L, L - 0.01)") + ASKED);
    assertEquals(0.01, solved.number("kin.critical(L)"));
  }

  @Test
  void aCriticalAngleRightBesideAnUprightRollerIsFound() {
    Solved solved =
        Solved.of(
            "param b = 90 node A (0, 0) node B (100, -0.01) beam AB from A to B support A pin support B roller angle (b)°"
                + ASKED);
    assertEquals(90 - Math.toDegrees(Math.atan(1e-4)), solved.number("kin.critical(b)"), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-30", "1e-6", "1e9"})
  void aCriticalAngleDoesNotDependOnTheScale(String size) throws IOException {
    Solved solved = Solved.of(example("2-inclined-roller"), Map.of("L", size, "H", size));
    assertEquals(-Math.PI / 4, solved.number("kin.critical(alpha)"), 1e-14);
  }

  @Test
  void squaredDistancesPutNoConditionOnFormulas() {
    Solved solved =
        Solved.of(THREE_HINGES.replace("(x + 2*L, 0)", "(x + 2*L, h)") + "param h = 1" + ASKED);
    assertEquals("", solved.exact("kin.critical(f)").note());
    assertEquals("h/2", solved.formula("kin.critical(f)"));
  }

  @Test
  void aCriticalValueThatHoldsOnlyTodayGetsNoFormula() {
    // The three hinges line up at f = 0 in any case, but the tie lets them move only while g = 0.
    Solved solved =
        Solved.of(
            THREE_HINGES + "param g = 0 node D (3*L, g) bar CD from C to D support D pin" + ASKED,
            Map.of("f", "1"));
    assertEquals(0, solved.number("kin.critical(f)"));
    assertEquals(Optional.empty(), solved.exact("kin.critical(f)").value());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void anIrrationalCriticalValueIsFoundAtAnyScale(double size) {
    Solved solved =
        Solved.of(
            THREE_HINGES.replace("(x + L, f)", "(L, f^2/L - 2*L)")
                + "node D (3*L, 0) bar CD from C to D support D pin"
                + ASKED,
            Map.of("L", Double.toString(size), "f", Double.toString(size)));
    assertEquals(Math.sqrt(2), solved.number("kin.critical(f)") / size, 1e-10);
  }

  @Test
  void thePictureHasBodiesCentresLinesAndDiagrams() throws IOException {
    Solved solved = Solved.of(example("7-arch-on-a-slider"));
    Step.Figure figure = animated(solved.numbers().worksheet(task(solved)));
    assertEquals(3, overlays(figure, Overlay.Group.class).size());
    assertEquals(
        List.of("C₂", "C₃", "C₁₂", "C₁₃", "C₂₃"),
        overlays(figure, Overlay.Spot.class).stream()
            .map(spot -> spot.label().toString())
            .toList());
    assertEquals("C₁", overlays(figure, Overlay.Bearing.class).get(0).label().toString());
    assertEquals(4, overlays(figure, Overlay.Line.class).size());
    Overlay.Motion motion = overlays(figure, Overlay.Motion.class).get(0);
    assertTrue(motion.projected());
    // The middle body turns by 1 about x = 7L/16, and the parabola's parameter counts from x = L/4.
    Piecewise rise =
        motion
            .displacements()
            .law(figure.evaluator().frame().member("BC").orElseThrow(), Quantity.UY);
    assertEquals(3 + 1 - 5.25, rise.at(figure.evaluator().field().one()).doubleValue(), 1e-12);
  }

  @Test
  void theMechanismThatTheLoadsMoveIsAnimated() throws IOException {
    Solved solved = Solved.of(Files.readString(Path.of("test/cases/kinematics/chain.telaio")));
    Step.Figure figure = animated(solved.numbers().worksheet(task(solved)));
    Response motion = overlays(figure, Overlay.Motion.class).get(0).displacements();
    assertEquals(
        1,
        motion.at(figure.evaluator().frame().node("C").orElseThrow(), Quantity.UY).doubleValue());
  }

  @Test
  void aLargeModelGetsASummary() {
    List<Step> steps =
        result(LargeFrames.truss(100, 1, true), Map.of()).worksheet().at(Detail.FULL).steps();
    assertTrue(steps.stream().noneMatch(Step.Matrix.class::isInstance));
    String text = PlainText.of(steps);
    assertTrue(text.lines().count() < 80, text);
    assertHas(text, "403 constraint equations in 404 unknowns", "1 degree of lability");
  }
}
