package org.telaio.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Exports;
import org.telaio.acceptance.PdfPages;
import org.telaio.acceptance.Run;
import org.telaio.analysis.Language;
import org.w3c.dom.Element;

/** What reports and figures say, and what they must not. */
public class ReportTest {
  /** The prop takes 3qL/8 = 26.25, the clamp 43.75 and qL²/8 = 43.75. */
  public static final String PROPPED =
      """
      title "Propped cantilever"
      units kN, m
      param L = 5, q = 14, EI = 1500
      section S EI = EI
      node A (0, 0)
      node B (L, 0)
      beam AB from A to B with S
      support A fixed
      support B roller
      load on AB qy = -q
      """;

  private static final String HOSTILE =
      "=1+1 <script>a()</script> &amp; \\input{x} \\end{document} $x_1^2$ 5% #1 ~ *b* [l](u) `c` |";

  @TempDir Path folder;

  @AfterEach
  void backToEnglish() {
    Language.use(Language.ENGLISH);
  }

  private Path structure(String text) throws IOException {
    return Files.writeString(folder.resolve("s.telaio"), text);
  }

  private Path report(String text, String name, String... options) throws IOException {
    return Exports.written("report", structure(text), folder.resolve(name), options);
  }

  private Path figure(String text, String name, String... options) throws IOException {
    return Exports.written("draw", structure(text), folder.resolve(name), options);
  }

  private String said(String text, String format, String... options) throws Exception {
    Path file = report(text, "r." + format, options);
    if (format.equals("pdf")) {
      PdfPages pdf = PdfPages.of(file);
      return pdf.metadata() + pdf.text();
    } else if (format.equals("html")) {
      return Exports.inert(file).getTextContent();
    }
    return Files.readString(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html", "tex", "md", "csv"})
  void givesTheReactionsForTheValuesThatAreSet(String format) throws Exception {
    assertTrue(said(PROPPED, format).contains("26.25"));
    String changed = said(PROPPED, format, "--set", "q=30");
    assertTrue(changed.contains("56.25") && !changed.contains("26.25"), changed);
  }

  @Test
  void theTableHoldsNumbersUnitsAndFormulas() throws IOException {
    List<String> prop =
        Exports.csv(report(PROPPED, "r.csv", "--exact")).stream()
            .filter(row -> row.subList(1, 4).equals(List.of("reactions", "B", "Ry")))
            .findFirst()
            .orElseThrow();
    assertEquals(26.25, Double.parseDouble(prop.get(4)), 1e-12);
    assertEquals(List.of("kN", "3*q*L/8"), prop.subList(5, 7));
  }

  @Test
  void aDiagramIsLabelledWithItsValues() throws Exception {
    // The greatest sagging moment is 9qL²/128.
    List<String> labels =
        Exports.texts(Exports.inert(figure(PROPPED, "f.svg", "--show", "M")), "text");
    assertTrue(labels.containsAll(List.of("−43.75", "24.61")), labels::toString);
    labels =
        Exports.texts(Exports.inert(figure(PROPPED, "f.svg", "--show", "M", "--exact")), "text");
    assertTrue(labels.containsAll(List.of("−qL²/8", "9qL²/128")), labels::toString);
  }

  @ParameterizedTest
  @CsvSource({"force_method, Bending moment M", "elastic_line, Deformed shape", "ritz, Deflection"})
  void anAnalysisIsDrawnByItsResult(String id, String caption) throws Exception {
    Element svg = Exports.inert(figure(PROPPED + "analysis a: " + id, "f.svg", "--show", "a"));
    assertTrue(Exports.texts(svg, "title").get(0).startsWith(caption), svg.getTextContent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"T | ΔT = T, warmer below", "DeltaT | ΔT, warmer below"})
  void aGradientIsLabelledWithItsValueUnlessThatIsItsName(String param, String label)
      throws Exception {
    String text =
        PROPPED.replace("EI = EI", "EI = EI, alpha = 1, depth = 1")
            + "param %1$s\ntemperature on AB gradient = %1$s".formatted(param);
    List<String> labels = Exports.texts(Exports.inert(figure(text, "f.svg", "--exact")), "text");
    assertTrue(labels.contains(label), labels::toString);
  }

  @Test
  void theLoadedStructureIsDrawnAgainOnlyUnderOtherLoads() throws Exception {
    String text = PROPPED + "combination twice = 2*main\nanalysis a: force_method\n";
    for (String more : List.of("", "analysis b: force_method { case = twice }")) {
      List<String> captions =
          Exports.texts(Exports.inert(report(text + more, "r.html")), "figcaption");
      assertEquals(
          more.isEmpty() ? 0 : 1, Collections.frequency(captions, "The structure and its loads"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"force-method-2-sloping-roof", "kinematics-4-three-bodies", "energy-3-portal"})
  void longFormulasAndMatricesFitThePage(String name) throws IOException {
    String text = Files.readString(Exports.EXAMPLES.resolve(name + ".telaio"));
    Exports.assertPrintable(PdfPages.of(report(text, "r.pdf", "--exact")), "Page %d of %d");
  }

  @Test
  void aWideMatrixAndEndlessWordsFitThePage() throws IOException {
    StringBuilder text = new StringBuilder("title \"" + "W".repeat(300) + "\"\n");
    String name = "Long".repeat(40);
    text.append("param " + name + " = 2\nnode N0 (0, 0)\nsupport N0 pin\n");
    for (int i = 1; i <= 7; i++) {
      text.append(
          "node N%1$d (%1$d*%3$s, 0) beam B%1$d%3$s from N%2$d to N%1$d support N%1$d roller hinge at N%2$d\n"
              .formatted(i, i - 1, name));
    }
    Exports.assertPrintable(
        PdfPages.of(report(text.toString(), "r.pdf", "--exact")), "Page %d of %d");
  }

  @Test
  void latexCompiles() throws Exception {
    String text =
        PROPPED + "analysis f: force_method\nanalysis i: influence { find = Ry(B), path = [AB] }\n";
    String printed = PdfPages.of(Exports.compiled(report(text, "r.tex", "--lang", "it"))).text();
    assertTrue(printed.startsWith("Propped cantilever") && printed.contains("Dati:"), printed);
    assertTrue(printed.contains("26.25") && printed.contains("Metodo delle forze"), printed);
  }

  private static String hostile() {
    return PROPPED
            .replace("Propped cantilever", HOSTILE)
            .replace("AB", "a_b_'")
            .replace("q = ", "é_ж_ = 1, q = ")
            .replace("-q", "-q*é_ж_")
        + "// ``` </pre><script>b()</script> \\end{verbatim} ^^5cbad\ncheck Ry(B) = 3*q*é_ж_*L/8\n";
  }

  @Test
  void markupStaysTextInHtmlSvgAndPdf() throws Exception {
    Element html =
        Exports.inert(report(hostile(), "r.html", "--exact", "--source", "--detail", "full"));
    assertEquals(List.of(HOSTILE), Exports.texts(html, "h1"));
    assertEquals(List.of(hostile().strip()), Exports.texts(html, "pre"));
    assertTrue(Exports.texts(html, "td").contains("a_b_'"));
    assertEquals("svg", Exports.inert(figure(hostile(), "f.svg", "--exact")).getTagName());
    assertTrue(PdfPages.of(report(hostile(), "r.pdf", "--exact")).text().startsWith(HOSTILE));
  }

  @Test
  void texCommandsArePrintedNotRun() throws Exception {
    String printed =
        PdfPages.of(Exports.compiled(report(hostile(), "r.tex", "--exact", "--source"))).text();
    assertTrue(printed.startsWith(HOSTILE), printed);
    assertTrue(printed.contains("\\end{verbatim} ^^5cbad"), printed);
  }

  @Test
  void markupStaysTextInMarkdown() throws IOException {
    String text = Files.readString(report(hostile(), "r.md", "--source"));
    String title = text.lines().findFirst().orElseThrow().substring(2);
    assertFalse(
        title.replaceAll("\\\\\\p{Punct}|&#?\\w+;", "").matches(".*[<>\\[\\]*_`$|\\\\&].*"), title);
    assertEquals(
        HOSTILE,
        title
            .replaceAll("\\\\(\\p{Punct})", "$1")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&#91;", "[")
            .replace("&#93;", "]")
            .replace("&amp;", "&"));
    assertTrue(text.endsWith("````text\n" + hostile() + "````\n"), text);
  }

  @Test
  void noCellIsASpreadsheetFormula() throws IOException {
    List<List<String>> rows = Exports.csv(report(hostile(), "r.csv", "--exact"));
    List<String> cells = rows.stream().flatMap(List::stream).toList();
    assertTrue(cells.stream().anyMatch(cell -> cell.startsWith("'-")), cells::toString);
    cells.forEach(
        cell ->
            assertTrue(
                !cell.matches("(?s)\\s*[=+@-].*") || cell.matches("-[\\d.]+(e-?\\d+)?"), cell));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html", "tex", "md"})
  void theExerciseSheetIsTheSameWhateverTheSolution(String format) throws Exception {
    String asked = PROPPED + "analysis f: force_method\n";
    String answered =
        PROPPED
            + """
            // The prop takes three eighths.
            param guess = 26.25
            let answer = 3*q*L/8
            analysis onceRedundant: force_method { redundants = [Rm(A)] }
            check Ry(B) = answer
            check Ry(B) = guess within 1e-9
            """;
    String sheet = said(answered, format, "--no-solution");
    assertEquals(said(asked, format, "--no-solution"), sheet);
    assertTrue(sheet.contains("Force method") && sheet.contains("1500"), sheet);
    for (String part : List.of("26.25", "43.75", "Reactions", "Bending moment", "Source")) {
      assertFalse(
          sheet.replaceAll("(?s)\\\\begin\\{tikzpicture}.*?\\\\end", "").contains(part), part);
    }
  }

  @Test
  void theExerciseSheetAsksInSentences() throws Exception {
    String text =
        PROPPED.replace("B roller", "B roller angle a")
            + """
            param a = -30°
            analysis u: unit_load { find = rz(B), case = main, ignore = [axial, shear] }
            analysis i: influence { find = V(AB, 0), path = [AB] }
            """;
    String sheet = said(text, "html", "--no-solution");
    assertTrue(sheet.contains("−30°"), sheet);
    assertTrue(
        sheet.contains("Take the loads of main. Neglect the axial strain. Neglect the shear"),
        sheet);
    sheet = said(text, "html", "--no-solution", "--lang", "it");
    assertTrue(sheet.contains("2. Linea di influenza. Tracciarla per T"), sheet);
  }

  @Test
  void theExerciseSheetStatesWhatTheFileLeavesToDefaults() throws Exception {
    String text =
        PROPPED.replace("EI = EI", "EI = EI, GJ = 1")
            + "analysis t: torsion { member = AB, end = free }";
    String sheet = said(text, "html", "--no-solution");
    assertTrue(sheet.contains("Its start is held by a fork. Its end is free."), sheet);
    assertTrue(sheet.contains("N is positive in tension"), sheet);
  }

  @Test
  void everyExampleIsAskedInItalianWords() throws Exception {
    for (String example : ExampleReportsTest.examples()) {
      String text = Files.readString(Exports.EXAMPLES.resolve(example));
      String sheet = said(text, "md", "--no-solution", "--lang", "it");
      String questions = sheet.substring(sheet.indexOf("## Quesiti"));
      assertFalse(questions.replace(", x = ", "").contains(" = "), questions);
    }
  }

  @Test
  void theExerciseSheetDoesNotTellThatTheStructureMoves() throws Exception {
    String sheet = said(PROPPED.replace("A fixed", "A roller"), "pdf", "--no-solution");
    assertFalse(sheet.contains("Warning") || sheet.contains("is a mechanism"), sheet);
  }

  @Test
  void aRefusalIsOnThePageAndInTheExitCode() throws IOException {
    Path falling = structure(PROPPED.replace("support A fixed", ""));
    Run run = Exports.run("report", falling, folder.resolve("r.pdf"));
    assertEquals(3, run.exitCode());
    assertTrue(run.err().contains("mechanism"), run.err());
    assertTrue(
        PdfPages.of(folder.resolve("r.pdf"))
            .text()
            .contains("Not solved: The structure is a mechanism"));
  }

  @Test
  void onlyOneAnalysisLeavesOutTheOthersAndTheirChecks() throws Exception {
    String text =
        PROPPED + "analysis f: force_method\nanalysis k: kinematics\ncheck k.lability = 0\n";
    assertEquals(
        List.of("Force method"),
        Exports.texts(Exports.inert(report(text, "r.html", "--only", "f")), "h2"));
  }

  @Test
  void anItalianReportUsesTheTermsOfItalianCourses() throws Exception {
    PdfPages pdf = PdfPages.of(report(PROPPED, "r.pdf", "--lang", "it"));
    Exports.assertPrintable(pdf, "Pagina %d di %d");
    for (String term : List.of("incastro perfetto", "Taglio T", "26.25")) {
      assertTrue(pdf.text().contains(term), term);
    }
    assertFalse(pdf.text().matches(".*\\b([Tt]he|and|of|is)\\b.*"), pdf.text());
    assertEquals(
        "it", Exports.inert(report(PROPPED, "r.html", "--lang", "it")).getAttribute("lang"));
  }
}
