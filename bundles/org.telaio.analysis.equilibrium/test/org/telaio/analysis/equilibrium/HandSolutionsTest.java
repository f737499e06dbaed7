package org.telaio.analysis.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.PdfPages;
import org.telaio.acceptance.Run;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.system.Statics;

/** The pages of exercises whose way and answer a course knows, and the refusals. */
class HandSolutionsTest {
  private static final String BEAM = "node A (0, 0) node B (4, 0) beam AB from A to B\n";
  private static final String TRIANGLE =
      """
      node A (0, 0) node B (8, 0) node C (4, 3)
      bar AB from A to B bar AC from A to C bar CB from C to B
      support A pin support B roller
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("own.telaio"), text).toString();
  }

  private static String example(String name) {
    return "../../examples/" + name + ".telaio";
  }

  private static String page(String file, String... options) {
    Run run =
        Run.of(Stream.concat(Stream.of("run", file), Stream.of(options)).toArray(String[]::new));
    assertEquals(0, run.exitCode(), run.err());
    return run.out().replaceAll("(?<=\\S)\n(?=\\p{Ll})", " ");
  }

  private static void assertInOrder(String page, String... parts) {
    int from = 0;
    for (String part : parts) {
      from = page.indexOf(part, from);
      assertTrue(from >= 0, part + "\n" + page);
    }
  }

  @Test
  void aGerberBeamIsTakenApartFromTheCarriedSpanDown() {
    assertInOrder(
        page(example("equilibrium-1-gerber-beam"), "--exact"),
        "ΣM_C",
        "part CD",
        "Ry(D) = P/2",
        "Y_C = P/2",
        "part ABC",
        "ΣM_A",
        "Ry(B) =",
        "M_max,AB",
        "V = 0 at",
        "Check");
  }

  @Test
  void aThreeHingedPortalNeedsNoForceOfItsHinge() {
    String page = page(example("equilibrium-2-three-hinged-portal"), "--exact");
    assertInOrder(
        page, "whole structure", "Ry(E) = qL/4", "ΣM_C", "Rx(E) = −qL²/(4H)", "M_max,BC = qL²/32");
    assertFalse(page.contains("X_C") || page.contains("together"), page);
  }

  @ParameterizedTest
  @CsvSource({"equilibrium-1-gerber-beam, 2", "equilibrium-2-three-hinged-portal, 4"})
  void theReportIsShort(String name, int pages) throws Exception {
    Path pdf = folder.resolve("short.pdf");
    assertEquals(0, Run.of("report", "--exact", example(name), "-o", pdf.toString()).exitCode());
    assertTrue(PdfPages.of(pdf).pages().size() <= pages);
  }

  @Test
  void feetAtTwoLevelsTakeTwoEquationsTogether() throws IOException {
    String text =
        """
        node A (0, 0) node B (0, 4) node C (3, 4) node D (6, 4) node E (6, 2)
        beam AB from A to B beam BC from B to C beam CD from C to D beam DE from D to E
        hinge at C support A pin support E pin force at C fy = -18 analysis e: equilibrium
        """;
    // Each half is thrust along its chord, so 4H/3 + 2H/3 = 18.
    assertInOrder(
        page(file(text)), "solved together for Rx(E) and Ry(E)", "Rx(E) = −9", "Ry(E) = 6");
  }

  @Test
  void aPendulumIsOneUnknown() throws IOException {
    String text =
        BEAM
            + "node G (0, 3) bar T from G to B support A pin support G pin load on AB qy = -3 analysis e: equilibrium";
    String page = page(file(text));
    // Its vertical component is half the load.
    assertInOrder(page, "T is a link", "N(T) = 10");
    assertFalse(page.contains("X_B") || page.contains("M(T"), page);
  }

  @Test
  void aClosedLoopIsOpenedAtItsHinges() throws IOException {
    String text =
        """
        node A (0, 0) node B (8, 0) node C (4, 3)
        beam AB from A to B beam AC from A to C beam CB from C to B hinge at A hinge at B hinge at C
        support A pin support B roller load on AB qy = -1 load on AC qy = -2 projected load on CB qy = -2 projected
        analysis e: equilibrium
        """;
    // The tie takes qL²/(8f).
    assertEquals(2.0 * 64 / 24, Solved.of(text).number("e.N(AB)"), 1e-12);
    assertInOrder(page(file(text)), "Ry(B) = 12", "X_", "N(AB, s)");
  }

  @Test
  void separateStructuresAndUnloadedMechanismsAreSolved() throws IOException {
    String text =
        BEAM
            + """
            node C (0, 3) node D (2, 3) beam CD from C to D support C fixed force at D fy = -5
            support A roller support B roller load on AB qy = -3 analysis e: equilibrium
            """;
    String page = page(file(text));
    Stream.of("is a mechanism", "Rm(C) = 10", "Ry(B) = 6", "M_max,AB = 6")
        .forEach(part -> assertInOrder(page, part));
  }

  @Test
  void aSettlementCausesNoForce() throws IOException {
    String text =
        BEAM + "support A pin support B roller settlement at B uy = -1 analysis e: equilibrium";
    assertInOrder(page(file(text)), "cause no force", "every reaction and internal action is zero");
    assertEquals(0, Solved.of(text).number("e.Ry(B)"));
  }

  @Test
  void aPageTakesNoNameOfTheFile() throws IOException {
    String text =
        Files.readString(Path.of(example("equilibrium-1-gerber-beam")))
            .replaceAll("\\bP\\b", "Y_C");
    assertInOrder(page(file(text), "--exact"), "Y_C′′ = Y_C/2");
    String truss = Files.readString(Path.of(example("truss-1-joints"))).replaceAll("\\bP\\b", "α");
    assertInOrder(page(file(truss), "--exact"), "tan β = h/a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "support A fixed support B roller | e.Ry(B) | 3 | 1 constraint more | force_method or displacement_method",
        "support A fixed support B fixed | e.Ry(B) | 3 | 3 constraints more | force_method or displacement_method",
        "support A pin | e.Ry(A) | 3 | the loads set it moving | Add a support",
        "support A fixed | e.uy(B) | 3 | uy of B is a displacement | unit_load",
        "support A fixed | e.R(A) | 2 | A has none | Rx or Ry",
        "support A fixed analysis t: truss | t.idle | 3 | AB has a load along it | equilibrium",
        "support A fixed analysis t: truss { find = [Ry(A)] } | t.idle | 2 | Ry(A) is not the force | N(AB)"
      })
  void aRefusalNamesItsCauseAndItsCure(
      String more, String query, int code, String cause, String cure) throws IOException {
    Run run =
        Run.of("eval", file(BEAM + "load on AB qy = -2 analysis e: equilibrium " + more), query);
    assertEquals(code, run.exitCode(), run.err());
    assertInOrder(run.err(), cause, cure);
  }

  @Test
  void idleBarsComeFirstWithTheirRules() throws IOException {
    String text =
        """
        node A (0, 0) node M (4, 0) node B (8, 0) node C (4, 3) node D (8, 3) node E (12, 0) node F (0, 3)
        bar AM from A to M bar MB from M to B bar AC from A to C bar CB from C to B bar MC from M to C
        bar CD from C to D bar BD from B to D bar DE from D to E bar BE from B to E bar AF from A to F bar FC from F to C
        support A pin support B roller force at C fy = -6 force at F fy = -1 analysis t: truss
        """;
    assertInOrder(
        page(file(text)),
        "other bars are in line, so MC",
        "DE and BE meet alone",
        "lie on one line, so FC",
        "CD and BD meet alone",
        "joint A");
    assertEquals(6, Solved.of(text).number("t.idle"));
  }

  @Test
  void aCantileverTrussIsSolvedFromItsTip() throws IOException {
    String text =
        """
        node A (0, 0) node B (0, 3) node C (4, 3) bar AC from A to C bar BC from B to C
        support A pin support B pin force at C fy = -6 analysis t: truss
        """;
    assertInOrder(page(file(text)), "joint C", "N(AC) = −10", "N(BC) = 8", "Rx(A) = 8");
  }

  @Test
  void oneSectionGivesThreeBarsFromAnEquationEach() {
    String page = page(example("truss-2-sections"), "--exact");
    assertInOrder(
        page,
        "ΣM_H",
        "section through BC, HI and HC",
        "N(BC) = 5Pa/(2h)",
        "ΣM_C",
        "N(HI) = −4Pa/h",
        "ΣF_y",
        "N(HC)");
    assertFalse(page.contains("joint") && page.contains("N(AB)"), page);
  }

  @Test
  void eachMethodSaysWhatItSuits() {
    Function<String, List<Boolean>> suits =
        text -> {
          Evaluator evaluator = Solved.of(text).numbers().evaluator();
          Request request =
              Request.of(
                  evaluator,
                  Map.of(),
                  (loading, ignored) -> new Statics(evaluator, ignored).solve(loading));
          return Stream.of(new EquilibriumAnalysis(), new TrussAnalysis())
              .map(each -> each.unknowns(request).isPresent())
              .toList();
        };
    assertEquals(List.of(true, true), suits.apply(TRIANGLE + "force at C fy = -1"));
    assertEquals(List.of(true, false), suits.apply(TRIANGLE + "load on AC qy = -1"));
    assertEquals(
        List.of(false, false), suits.apply(TRIANGLE + "support C roller force at C fy = -1"));
  }

  @Test
  void aLongTrussIsAnsweredOnAShortPage() throws IOException {
    int panels = 400;
    StringBuilder text =
        new StringBuilder("node L0 (0, 0) support L0 pin support L400 roller analysis t: truss\n");
    for (int i = 1; i <= panels; i++) {
      text.append(
          "node L%1$d (%3$d, 0) node U%1$d (%3$d - 1, 1.7) bar C%1$d from L%2$d to L%1$d force at U%1$d fy = -0.1\n"
              .formatted(i, i - 1, 2 * i));
      text.append(
          "bar D%1$d from L%2$d to U%1$d bar E%1$d from U%1$d to L%1$d\n".formatted(i, i - 1));
      text.append(i > 1 ? "bar T%1$d from U%2$d to U%1$d\n".formatted(i, i - 1) : "");
    }
    Solved solved = Solved.of(text.toString());
    // The top chord over the middle takes WL/8 over the depth, and the two diagonals there no
    // shear.
    assertEquals(-40.0 * 800 / 8 / 1.7, solved.number("t.N(T201)"), 1e-9);
    assertEquals(2, solved.number("t.idle"));
    String page = page(file(text.toString()));
    assertInOrder(page, "only its results are given", "Ry(L₄₀₀) = 20", "T201");
    assertTrue(page.lines().count() < 60, page);
  }
}
