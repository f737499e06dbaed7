package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes reports and figures as a user does, and reads them back with parsers of their own. */
public final class Exports {
  public static final Path EXAMPLES = Path.of("../../examples");

  private static final Set<String> ACTIVE =
      Set.of(
          "script", "link", "iframe", "object", "embed", "img", "image", "foreignObject", "form");

  private Exports() {}

  /** Runs the command, which must succeed, and gives the file that it wrote. */
  public static Path written(String command, Path structure, Path target, String... options) {
    Run run = run(command, structure, target, options);
    assertEquals(0, run.exitCode(), run.err());
    return target;
  }

  public static Run run(String command, Path structure, Path target, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of(command, structure.toString(), "-o", target.toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  /** The root of an HTML or SVG file, which must run nothing and load nothing. */
  public static Element inert(Path file) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Element root = factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    for (Element element : all(root, "*")) {
      assertFalse(ACTIVE.contains(element.getTagName()), element.getTagName());
      for (int i = 0; i < element.getAttributes().getLength(); i++) {
        org.w3c.dom.Node attribute = element.getAttributes().item(i);
        assertFalse(
            attribute.getNodeName().matches("on.*|src.*")
                || attribute.getNodeName().endsWith("href")
                    && !attribute.getNodeValue().startsWith("#")
                || attribute.getNodeValue().contains("url("),
            attribute::toString);
      }
    }
    for (String style : texts(root, "style")) {
      assertFalse(style.contains("url(") || style.contains("@import"), style);
    }
    return root;
  }

  public static List<Element> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  public static List<String> texts(Element root, String tag) {
    return all(root, tag).stream().map(each -> each.getTextContent().strip()).toList();
  }

  /** The rows of a CSV file as RFC 4180 reads them. */
  public static List<List<String>> csv(Path file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    String text = Files.readString(file);
    Matcher cell =
        Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\",\n]*))([,\n])").matcher(text);
    int end = 0;
    while (cell.find()) {
      row.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
      if (cell.group(3).equals("\n")) {
        rows.add(List.copyOf(row));
        row.clear();
      }
      end = cell.end();
    }
    assertEquals(text.length(), end);
    return rows;
  }

  /** Compiles with one run of pdflatex. tools/test installs it. */
  public static Path compiled(Path tex) throws IOException, InterruptedException {
    assertTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "pdflatex").canExecute()),
        "pdflatex is not installed: run tools/setup test");
    String name = tex.getFileName().toString();
    Process process =
        new ProcessBuilder(
                "pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", name)
            .directory(tex.getParent().toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    assertEquals(0, process.waitFor(), log);
    return tex.resolveSibling(name.replace(".tex", ".pdf"));
  }

  /** A4, numbered, and with no ink in the margins of 2 cm but the foot of the page. */
  public static void assertPrintable(PdfPages pdf, String numbering) {
    double margin = 20 * 72 / 25.4 - 1;
    for (int i = 0; i < pdf.pages().size(); i++) {
      PdfPages.Page page = pdf.pages().get(i);
      assertEquals(210, page.paper().getWidth() * 25.4 / 72, 0.1);
      assertEquals(297, page.paper().getHeight() * 25.4 / 72, 0.1);
      assertTrue(page.text().endsWith(numbering.formatted(i + 1, pdf.pages().size())), page.text());
      assertEquals(0, page.bitmaps());
      double foot = page.ink().stream().mapToDouble(Rectangle2D::getMinY).min().orElseThrow();
      assertTrue(foot > margin / 2);
      for (Rectangle2D ink : page.ink()) {
        assertTrue(
            ink.getMinX() >= margin
                && ink.getMaxX() <= page.paper().getWidth() - margin
                && ink.getMaxY() <= page.paper().getHeight() - margin
                && (ink.getMinY() >= margin || ink.getMinY() == foot),
            "Page " + (i + 1) + ": " + ink);
      }
    }
  }
}
