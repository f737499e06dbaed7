package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Step;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.Answer;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.report.PlainText;

/** Buckling and paths against theory, where a file's checks cannot say enough. */
class StabilityTest {
  private static final String COLUMN =
      """
      param L = 3, EI = 700, P = 10
      section S EI = EI
      node A (0, 0) node B (0, L)
      beam AB from A to B with S
      force at B fy = -P
      analysis b: buckling
      """;

  /** A rigid bar, off the vertical by e, whose top is loaded. */
  private static final String BAR =
      """
      param e = 0, end = 0.6
      node A (0, 0) node B (-sin(e), cos(e))
      beam AB from A to B
      support A pin
      force at B fy = -1
      analysis p: path { monitor = rz(A), until = end }
      """;

  private static final String COIL = "spring at A kr = 1";
  private static final String SPRING = "spring at B kx = 1";
  private static final String STAY =
      "node C (1, 0) section S EA = 1 bar CB from C to B with S support C pin";

  private static Worksheet worksheet(Solved solved) {
    return solved.numbers().worksheet(solved.numbers().study().tasks().get(0));
  }

  private static String page(Solved solved) {
    return PlainText.of(worksheet(solved).steps()).replaceAll("\\s+", " ");
  }

  private static List<Step.Plot> plots(Solved solved) {
    return worksheet(solved).steps().stream()
        .filter(Step.Plot.class::isInstance)
        .map(Step.Plot.class::cast)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "support A pin support B roller angle 90°; 1; 4; sin(αL) = 0",
        "support A fixed; 0.25; 2.25; cos(αL) = 0",
        "support A fixed support B roller angle 90°; 2.045748515938297; 6.046799194658937; tan(αL) = αL",
        "support A fixed support B slider angle 90°; 4; 8.182994063753187; sin(αL/2)",
        "support A fixed support B rotation_lock; 1; 4; sin(αL) = 0"
      })
  void eulersColumns(String supports, double first, double second, String equation) {
    Solved solved = Solved.of(COLUMN + supports);
    double euler = Math.PI * Math.PI * 700 / 90;
    assertEquals(first, solved.number("b.factor(1)") / euler, 1e-10);
    assertEquals(second, solved.number("b.factor(2)") / euler, 1e-10);
    assertEquals(3 / Math.sqrt(first), solved.number("b.effective_length(AB)"), 1e-9);
    assertEquals(1, solved.number("max(b.mode(1).ux(AB, s))"), 1e-8);
    assertTrue(page(solved).contains(equation), page(solved));
  }

  @Test
  void highModesOfOneMemberAreAllThere() {
    Solved solved = Solved.of(COLUMN + "support A pin support B roller angle 90°");
    assertEquals(900, solved.number("b.factor(30)/b.factor(1)"), 1e-7);
  }

  @Test
  void aFactorSharedByManyModesIsGivenAsOftenAsItOccurs() {
    String columns =
        IntStream.range(0, 7)
            .mapToObj(
                i ->
                    "node A%1$d (%1$d, 0) node B%1$d (%1$d, 1) beam C%1$d from A%1$d to B%1$d with S support A%1$d fixed force at B%1$d fy = -1\n"
                        .formatted(i))
            .collect(Collectors.joining());
    Solved solved = Solved.of(columns + "section S EI = 4/pi^2 analysis b: buckling { modes = 8 }");
    IntStream.rangeClosed(1, 8)
        .forEach(i -> assertEquals(i <= 7 ? 1 : 9, solved.number("b.factor(" + i + ")"), 1e-9));
    assertTrue(page(solved).contains("shared by 7 modes"), page(solved));
  }

  @Test
  void veryStiffPartsLoseNoDigits() {
    Solved solved =
        Solved.of(
            """
        section Column EI = 5000, EA = 1e18
        section Girder EI = 1e18, EA = 1e18
        node A (0, 0) node B (0, 4) node C (6, 4) node D (6, 0)
        beam AB from A to B with Column beam BC from B to C with Girder beam DC from D to C with Column
        support A fixed support D fixed
        force at B fy = -1 force at C fy = -1
        analysis b: buckling
        """);
    assertEquals(Math.PI * Math.PI * 5000 / 16, solved.number("b.factor(1)"), 1e-6);
  }

  @Test
  void theThreeKindsOfBranchPoint() {
    Map.of(
            COIL,
            " stable-symmetric branch",
            SPRING,
            " unstable-symmetric branch",
            STAY,
            " asymmetric branch")
        .forEach(
            (holder, kind) -> {
              Solved solved = Solved.of(BAR + holder);
              assertEquals(
                  holder.equals(STAY) ? Math.sqrt(2) / 4 : 1, solved.number("p.critical(1)"), 1e-9);
              assertEquals(holder.equals(COIL) ? 1 : 0, solved.number("p.stable_at(0.3)"));
              assertTrue(page(solved).contains(kind), page(solved));
            });
    assertEquals(1, Solved.of(BAR + STAY, Map.of("end", "-0.2")).number("p.stable_at(-0.1)"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1e-3, 1e-6})
  void imperfectionsRoundOrLowerTheBranchPoint(double e) {
    Map<String, String> tilted = Map.of("e", BigDecimal.valueOf(e).toPlainString());
    Solved stable = Solved.of(BAR + COIL, tilted);
    assertEquals(0.5 / Math.sin(0.5 + e), stable.number("p.factor_at(0.5)"), 1e-9);
    assertEquals("off-path", stable.refusal("p.critical(1)").diagnostic().code());
    assertEquals(
        Math.pow(1 - Math.pow(Math.sin(e), 2.0 / 3), 1.5),
        Solved.of(BAR + SPRING, tilted).number("p.critical(1)"),
        1e-9);
    DoubleUnaryOperator stay = angle -> Math.sqrt(2 + 2 * Math.sin(angle));
    double greatest =
        IntStream.rangeClosed(1, 500_000)
            .mapToDouble(i -> e + 1e-6 * i)
            .map(
                angle ->
                    (1 / stay.applyAsDouble(e) - 1 / stay.applyAsDouble(angle)) / Math.tan(angle))
            .max()
            .orElseThrow();
    assertEquals(greatest, Solved.of(BAR + STAY, tilted).number("p.critical(1)"), 1e-8);
  }

  @Test
  void leesFrameSnapsBack() throws IOException {
    Solved solved = Solved.of(Files.readString(Path.of("../../examples/path-5-lee-frame.telaio")));
    Step.Plot plot = plots(solved).get(0);
    List<Step.Series> path = plot.series().subList(0, 3);
    assertEquals(List.of(false, true, false), path.stream().map(Step.Series::dashed).toList());
    assertEquals(2, plot.marks().size());
    assertTrue(
        plot.marks().get(1).y() < 0, "the frame must be held back at the second limit point");
    List<Double> sag = path.get(1).x();
    assertTrue(
        IntStream.range(1, sag.size()).anyMatch(i -> sag.get(i) > sag.get(i - 1)),
        "the deflection never turns back");
    for (int i = 0; i < sag.size(); i++) {
      assertEquals(120 + sag.get(i), path.get(1).poses().get(i).members().get(2).y().get(0), 1e-9);
    }
    // A reading just short of the turn is first met before it, at a positive load.
    assertTrue(solved.number("p.factor_at(" + (Collections.min(sag) - 1e-6) + ")") > 1);
  }

  @Test
  void theEnergyOfOneCoordinateIsPlottedWithItsEquilibria() throws IOException {
    Solved solved =
        Solved.of(
            Files.readString(Path.of("../../examples/path-1-two-bars.telaio"))
                .replaceAll("(?m)^(analysis|check) bend.*$", ""));
    Step.Plot plot = plots(solved).get(1);
    Step.Series above = plot.series().get(2);
    for (int i = 0; i < above.x().size(); i++) {
      double phi = above.x().get(i);
      assertEquals(100 * phi * phi - 1.3 * 200 * (1 - Math.cos(phi)), above.y().get(i), 1e-4);
    }
    assertEquals(
        List.of("stable", "critical", "stable", "unstable", "stable"),
        plot.marks().stream().map(mark -> mark.label().toString()).toList());
  }

  @Test
  void aPathThatCannotArriveKeepsWhatItFoundAndSaysWhy() {
    Solved solved =
        Solved.of(
            """
        node A (0, 0) node B (1, 0) beam AB from A to B support A pin spring at A kr = 1
        force at B fy = 1
        analysis p: path { monitor = rz(A), until = 2 }
        """);
    assertEquals(1 / Math.cos(1), solved.number("p.factor_at(1)"), 1e-9);
    assertTrue(solved.refusal("p.factor_at(1.8)").getMessage().contains("without bound"));
    assertEquals(
        List.of("path-stopped"),
        solved.numbers().remarks().stream().map(Diagnostic::code).toList());
  }

  /** The supports of a bulging strip take the pressure times its chord, whatever its shape. */
  @Test
  void pressureStaysNormalOnAPath() {
    Solved solved =
        Solved.of(
            """
        section S EI = 1, EA = 50
        node A (0, 0) node B (2, 0) beam AB from A to B with S support A pin support B roller
        load on AB qn = 1 follower
        analysis p: path { monitor = rz(A), until = 1.2 }
        """);
    double chord = 2 + solved.number("p.state(3).ux(B)");
    assertEquals(-3 * chord / 2, solved.number("p.state(3).Ry(B)"), 1e-9);
    assertEquals(0, solved.number("p.state(3).Rx(A)"), 1e-9);
    double rise = solved.number("p.state(3).uy(AB, 1)");
    assertEquals(
        -3 * (chord * chord / 8 - rise * rise / 2), solved.number("p.state(3).M(AB, 1)"), 1e-8);
  }

  /** Diagrams mark the ends of each stretch, so a law must not show where it was cut. */
  @Test
  void lawsAreWholeAcrossTheCuts() throws IOException {
    Solved solved =
        Solved.of(Files.readString(Path.of("test/cases/stability/bowed-column.telaio")));
    for (String law : List.of("pulled.M", "pulled.V", "pulled.uy", "pulled.N", "so.M", "so.rz")) {
      Answer.Law answer =
          (Answer.Law) solved.numbers().answer(solved.loaded().query(law + "(AB, s)"));
      assertEquals(1, answer.law().stretches().size(), law);
    }
    assertEquals(-200, solved.number("so.N(AB)"), 1e-9);
  }

  @Test
  void longRunsReportAndCanBeCancelled() {
    Solved solved = Solved.of(BAR + COIL);
    List<String> lines = new ArrayList<>();
    try {
      assertThrows(
          CancellationException.class,
          () ->
              Progress.during(
                  line -> {
                    lines.add(line);
                    if (lines.size() == 3) {
                      Thread.currentThread().interrupt();
                    }
                  },
                  () -> solved.number("p.critical(1)")));
    } finally {
      Thread.interrupted();
    }
    assertEquals(3, lines.size());
  }
}
