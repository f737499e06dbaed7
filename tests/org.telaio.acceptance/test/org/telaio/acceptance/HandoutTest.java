package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.analysis.engine.Study;
import org.telaio.report.compose.StudySolver;
import org.w3c.dom.Element;

/** The pages that a teacher hands out: what they say, how it is written, and how long they are. */
class HandoutTest {
  private static final Path PAGES = Path.of("test/pages");
  private static final String PORTAL =
      """
      param L = 6, H = 4, q = 2, F = 5, EI = 5000
      section S EI = EI
      node A (0, 0) node B (0, H) node C (L, H) node D (L, 0)
      beam AB from A to B with S beam BC from B to C with S beam CD from C to D with S
      support A pin support D pin
      load on BC qy = -q force at B fx = F
      """;
  private static final String PROPPED =
      """
      units kN, m, displacement = mm, stress = N/mm^2
      param L = 400 [cm], q = 2, EI = 5000
      section S EI = EI, A = 20 [cm^2], W = 100 [cm^3]
      node A (0, 0) node B (L, 0) beam AB from A to B with S support A fixed
      load on AB qy = -q
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("frame.telaio"), text);
  }

  private static Path page(String name) {
    return PAGES.resolve(name + ".telaio");
  }

  private static String printed(Path file, String... options) {
    return Run.of(
            Stream.concat(
                    Stream.of("run", file.toString(), "--exact", "--budget", "300"),
                    Stream.of(options))
                .toArray(String[]::new))
        .out()
        .replace('\u00a0', ' ');
  }

  private PdfPages pdf(Path file, String... options) throws IOException {
    return PdfPages.of(
        Exports.written(
            "report",
            file,
            folder.resolve("r.pdf"),
            Stream.concat(Stream.of("--budget", "300"), Stream.of(options))
                .toArray(String[]::new)));
  }

  private List<String> labels(Path file) throws Exception {
    Element html =
        Exports.inert(Exports.written("report", file, folder.resolve("r.html"), "--no-solution"));
    return Exports.texts(Exports.all(html, "svg").get(0), "text");
  }

  @Test
  void theFigureStatesTheProblemInItsOwnSymbols() throws Exception {
    List<String> frame = labels(page("heated-frame"));
    assertTrue(frame.containsAll(List.of("3L", "4L", "EI", "k", "q", "δ", "s")), frame::toString);
    assertTrue(frame.stream().anyMatch(label -> label.startsWith("ΔT = 2DT")), frame::toString);
    List<String> truss = labels(page("three-bars"));
    assertTrue(truss.containsAll(List.of("H·tan θ", "θ", "EA", "2EA", "P")), truss::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "three-bars, 1 + cos³θ, cos(θ)",
    "tilted-bar, (1 − sin θ₀/sin θ), sin φ",
    "heated-frame, η₁₁, δ₁₁",
    "two-rigid-bars, φ_A, c₁",
    "two-rigid-bars, det(K), det(H)",
    "two-rigid-bars, 2Π, 2E =",
    "pendulum-and-slider, the pendulum HD (1), length(AB)",
    "warehouse, kN·m, /1000000"
  })
  void algebraIsWrittenAsInATextbook(String name, String wanted, String unwanted) {
    String text = printed(page(name));
    assertTrue(text.contains(wanted), text);
    assertFalse(text.contains(unwanted), text);
  }

  @Test
  void nothingRawReachesAReport() throws IOException {
    assertFalse(
        pdf(page("three-bars"), "--exact", "--detail", "full")
            .text()
            .matches(".*(− ?\\( ?−|EA.=.2.?EA).*"));
    assertFalse(pdf(page("pendulum-and-slider"), "--detail", "full").text().contains("length("));
    assertFalse(pdf(page("heated-frame")).text().contains("3L = 3"));
  }

  /** The spring takes 3qL/8 times β/(3 + β). */
  @Test
  void aRecurringRatioIsNamedOnceAndAShortResultIsGiven() throws IOException {
    String text =
        printed(
            file(
                PROPPED
                    + "param k = 300 spring at B ky = k analysis f: force_method { redundants = [Ry(B)] }"));
    assertEquals(1, text.split("β = kL³/EI = 3.84", -1).length - 1, text);
    assertTrue(
        text.matches("(?s).*Ry\\(B\\) = 3qLβ/\\(8\\((3 \\+ β|β \\+ 3)\\)\\) = 1.684 kN.*"), text);
    assertFalse(printed(page("three-bars")).contains("would be long"));
  }

  /** qL⁴/(8EI) = 12.8 mm, and qL²/(2W) = 160 N/mm². */
  @Test
  void pagesShowTheirOwnUnitsAndProgramsGetTheFiles() throws IOException {
    Path file = file(PROPPED + "analysis u: unit_load { find = uy(B) } analysis st: strength");
    String text = printed(file);
    assertTrue(text.contains("uy(B) = −qL⁴/(8EI) = −12.8 mm") && text.contains("160 N/mm²"), text);
    assertEquals(
        -0.0128, Double.parseDouble(Run.of("eval", file.toString(), "uy(B)").out()), 1e-15);
    assertTrue(Run.of("run", "--json", file.toString()).out().contains("-0.0128"));
  }

  @Test
  void theProblemsTextComesFirstWithItsDataAsTyped() throws IOException {
    String text =
        pdf(file(
                "text \"Span {L}, load {q}: 50% of {nothing} \\$x\\_1 & <b>.\"\n"
                    + PROPPED
                    + "text \"Second.\""))
            .text()
            .replace('\u00a0', ' ');
    assertTrue(
        text.matches(
            ".*Span 400 cm, load 2: 50% of \\{nothing} \\\\\\$x\\\\_1 & <b>\\. Second\\..*Data: L ?= 400 ?cm.*"),
        text);
  }

  @Test
  void aThingIsStatedOnceAndTheSourceOnlyIfAsked() throws IOException {
    String text = pdf(page("heated-frame")).text();
    assertEquals(2, text.split("Displacements are small", -1).length, text);
    assertFalse(text.contains("fm:") || text.contains("node A (0, 0)"), text);
    assertTrue(pdf(page("heated-frame"), "--source").text().contains("node A (0, 0)"));
  }

  @ParameterizedTest
  @CsvSource({"en", "it"})
  void aHandoutIsShort(String language) throws IOException {
    Path cases = Path.of("test/cases/hand-methods");
    Map<Path, Integer> limits =
        Map.of(
            file(PORTAL),
            4,
            cases.resolve("three-hinged-portal.telaio"),
            4,
            cases.resolve("gerber-beam.telaio"),
            2,
            page("warehouse"),
            10);
    for (Map.Entry<Path, Integer> limit : limits.entrySet()) {
      int pages = pdf(limit.getKey(), "--exact", "--lang", language).pages().size();
      assertTrue(pages <= limit.getValue(), limit.getKey() + " takes " + pages);
    }
  }

  @Test
  void eachLevelOfDetailAddsToTheOneBefore() throws IOException {
    Path file = file(PORTAL + "analysis f: force_method");
    List<String> before = List.of();
    for (String level : List.of("brief", "normal", "full")) {
      List<String> lines = printed(file, "--detail", level).lines().map(String::strip).toList();
      assertTrue(lines.size() > before.size() && lines.containsAll(before), level);
      before = lines;
    }
    assertEquals(2, Run.of("run", file.toString(), "--detail", "long").exitCode());
  }

  @Test
  void letterPaperIsOffered() throws IOException {
    Rectangle2D paper = pdf(file(PORTAL), "--paper", "letter").pages().get(0).paper();
    assertEquals(List.of(8.5 * 72, 11.0 * 72), List.of(paper.getWidth(), paper.getHeight()));
    assertTrue(
        Files.readString(
                Exports.written(
                    "report", file(PORTAL), folder.resolve("r.tex"), "--paper", "letter"))
            .contains("letterpaper"));
  }

  @ParameterizedTest
  @CsvSource({"Però_è Ωμέγα Балка 5% & #1, false", "梁, true", "קורה, true"})
  void aLetterShowsOrIsWarnedOf(String words, boolean warned) throws IOException {
    Path pdf = folder.resolve("r.pdf");
    Run run = Exports.run("report", file("text \"" + words + "\"\n" + PORTAL), pdf);
    assertEquals(warned, run.err().contains("warning: In \"" + words), run.err());
    assertTrue(warned || PdfPages.of(pdf).text().contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "support A pin support D roller | equilibrium",
        "support A pin support D pin | force_method",
        "support A fixed support D fixed support C roller angle pi/2 | displacement_method"
      })
  void aFileWithNoAnalysisGetsTheCoursesMethod(String supports, String method) throws IOException {
    Solved solved = Solved.of(PORTAL.replace("support A pin support D pin", supports));
    assertEquals(
        List.of("kinematics", "static", method),
        StudySolver.chosen(solved.numbers().study(), "").stream().map(Study.Task::id).toList());
  }

  @Test
  void aSettlementOfADeterminateFrameGetsItsDisplacedChain() throws IOException {
    String text =
        printed(
            file(
                PORTAL.replace(
                    "support D pin", "support D roller param d = 0.06 settlement at D uy = -d")),
            "--only",
            "equilibrium");
    assertTrue(
        text.matches("(?s).*The displaced chain.*turns about C₁, at A +−d/L = −0.01 rad.*"), text);
  }
}
