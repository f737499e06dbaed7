package org.telaio.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.Exports;
import org.telaio.acceptance.PdfPages;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.engine.Study;
import org.w3c.dom.Element;

/** Every example, written in every format and read back. */
class ExampleReportsTest {
  @TempDir Path folder;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Exports.EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".telaio"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyFormatHoldsTheWholeReport(String name) throws Exception {
    Path example = Exports.EXAMPLES.resolve(name);
    String text = Files.readString(example);
    Study study = Solved.of(text).numbers().study();
    String title = study.frame().title();

    Element html =
        Exports.inert(Exports.written("report", example, folder.resolve("r.html"), "--source"));
    List<String> chapters = Exports.texts(html, "h2");
    assertEquals(List.of(title), Exports.texts(html, "h1"));

    study
        .tasks()
        .forEach(task -> assertTrue(chapters.contains(study.headingOf(task)), task.name()));
    assertEquals(
        1,
        Exports.texts(html, "p").stream()
            .filter(said -> said.contains("x points right and y up"))
            .count());
    assertEquals(List.of(text.strip()), Exports.texts(html, "pre"));
    assertFalse(Exports.all(html, "math").isEmpty());
    int figures = Exports.all(html, "svg").size();
    assertTrue(figures > 0);

    PdfPages pdf =
        PdfPages.of(Exports.written("report", example, folder.resolve("r.pdf"), "--source"));
    Exports.assertPrintable(pdf, "Page %d of %d");
    assertTrue(pdf.text().startsWith(title), pdf.text());
    chapters.forEach(chapter -> assertTrue(pdf.text().contains(chapter), chapter));
    assertFalse(pdf.text().matches(".*(NaN|Infinity|U\\+\\p{XDigit}{4}|\\{\\d}).*"), pdf.text());

    String tex =
        Files.readString(Exports.written("report", example, folder.resolve("r.tex"), "--source"));
    assertEquals(chapters.size(), count(tex, "(?m)^\\\\section\\*"));
    assertEquals(count(tex, "(?<!\\\\)\\{"), count(tex, "(?<!\\\\)}"));
    assertTrue(tex.endsWith("\\end{document}\n"));

    assertMarkdown(
        Exports.written("report", example, folder.resolve("r.md"), "--source"), chapters, figures);

    List<List<String>> rows =
        Exports.csv(Exports.written("report", example, folder.resolve("r.csv")));
    assertEquals(List.of("analysis", "table", "item", "quantity", "value", "unit"), rows.get(0));
    assertTrue(rows.size() > 1 && rows.stream().allMatch(row -> row.size() == 6));
    study
        .tasks()
        .forEach(
            task ->
                assertTrue(
                    rows.stream().anyMatch(row -> row.get(0).equals(task.name())), task.name()));
  }

  private void assertMarkdown(Path file, List<String> chapters, int figures) throws Exception {
    String text = Files.readString(file);
    String prose = text.substring(0, text.indexOf("```"));
    assertEquals(
        chapters,
        prose
            .lines()
            .filter(line -> line.startsWith("## "))
            .map(line -> line.substring(3).replace("\\", ""))
            .toList());
    for (String block : prose.split("\n\n")) {
      assertEquals(0, count(block, "(?<!\\\\)\\$") % 2, block);
      if (block.startsWith("|")) {
        assertEquals(
            1, block.lines().map(row -> count(row, "(?<!\\\\)\\|")).distinct().count(), block);
      }
    }
    List<String> links =
        Pattern.compile("(?m)^!\\[.*]\\((.*)\\)$")
            .matcher(prose)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertEquals(figures, links.size());
    for (String link : links) {
      assertEquals("svg", Exports.inert(folder.resolve(link)).getTagName());
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyFormatDrawsTheStructure(String name) throws Exception {
    Path example = Exports.EXAMPLES.resolve(name);
    Element svg = Exports.inert(Exports.written("draw", example, folder.resolve("f.svg")));
    String node =
        Solved.of(Files.readString(example)).numbers().study().frame().nodes().get(0).name();
    assertTrue(Exports.texts(svg, "text").contains(node), node);
    double width = Double.parseDouble(svg.getAttribute("width"));
    double shape = width / Double.parseDouble(svg.getAttribute("height"));

    PdfPages pdf = PdfPages.of(Exports.written("draw", example, folder.resolve("f.pdf")));
    PdfPages.Page page = pdf.pages().get(0);
    assertEquals(1, pdf.pages().size());
    assertEquals(0, page.bitmaps());
    assertTrue(page.text().contains(node));
    assertEquals(shape, page.paper().getWidth() / page.paper().getHeight(), shape / 50);
    page.ink()
        .forEach(
            ink ->
                assertTrue(
                    page.paper().contains(ink.getMaxX(), ink.getMaxY())
                        && page.paper().contains(ink.getX(), ink.getY()),
                    ink::toString));

    BufferedImage png =
        ImageIO.read(Exports.written("draw", example, folder.resolve("f.png")).toFile());
    assertEquals(shape, (double) png.getWidth() / png.getHeight(), shape / 50);
    int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
    long dark = IntStream.of(pixels).filter(rgb -> (rgb & 255) < 128).count();
    assertTrue(dark > width && dark < pixels.length / 4, dark + " dark pixels");
  }

  private static long count(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }
}
