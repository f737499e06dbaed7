package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Run;
import org.telaio.analysis.extension.ExportRequest;
import org.telaio.analysis.extension.Exporter;
import org.telaio.analysis.extension.Importer;
import org.telaio.analysis.extension.ModelCheck;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Diagnostic;

/** A stranger's formats and checks, and the features that an analysis declares. */
public class ExtensionPointsTest {
  private static final String EXTENSIONS =
      """
      <plugin>
        <extension point="org.telaio.analysis.analyses">
          <analysis id="plain" title="Plain" class="@$Count" handles="springs"><result name="n"/></analysis>
          <analysis id="old" title="Old" class="@$Count"><result name="n"/></analysis>
        </extension>
        <extension point="org.telaio.analysis.exporters">
          <exporter ending="lift" title="Lift" content="results" class="@$Lift"/>
          <exporter ending="bang" title="Bang" content="report" class="@$Bang"/>
          <exporter ending="pdf" title="Usurper" content="report" class="@$Bang"/>
        </extension>
        <extension point="org.telaio.analysis.importers">
          <importer ending="span" title="Span" class="@$Span"/>
        </extension>
        <extension point="org.telaio.analysis.checks">
          <check id="span" title="Spans" class="@$Spans"/>
        </extension>
      </plugin>
      """
          .replace("@", ExtensionPointsTest.class.getName());

  private static final String BEAM =
      """
      param L = 4 section S EI = 1, alpha = 1
      node A (0, 0) node B (L, 0) beam AB from A to B with S support A fixed force at B fy = -3
      """;

  @TempDir Path folder;

  /** Counts the members. */
  public static final class Count implements Analysis {
    @Override
    public Result run(Request request) {
      return Result.builder()
          .value("n", request.evaluator().field().of(request.frame().members().size()))
          .build();
    }
  }

  /** Writes the first node's upward reaction, for each analysis. */
  public static final class Lift implements Exporter {
    @Override
    public void write(ExportRequest request) {
      var node = request.evaluator().frame().nodes().get(0);
      request.save(
          request.solutions().stream()
              .map(
                  each ->
                      each.name()
                          + " "
                          + each.result()
                              .quantities()
                              .orElseThrow()
                              .at(node, Quantity.RY)
                              .doubleValue())
              .collect(Collectors.joining("\n"))
              .getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Reads a file that holds the length of a cantilever. */
  public static final class Span implements Importer {
    @Override
    public String read(byte[] content) {
      return BEAM.replace("L = 4", "L = " + new String(content, StandardCharsets.UTF_8));
    }
  }

  /** Throws. */
  public static final class Bang implements Exporter {
    @Override
    public void write(ExportRequest request) {
      throw new IllegalStateException("out of ink");
    }
  }

  /** Refuses a member longer than 10, and throws at one longer than 100. */
  public static final class Spans implements ModelCheck {
    @Override
    public void check(Evaluator doubles, Consumer<Diagnostic> findings) {
      for (var member : doubles.frame().members()) {
        double length = doubles.axis(member).length().doubleValue();
        if (length > 100) {
          throw new IllegalStateException("off the scale");
        } else if (length > 10) {
          findings.accept(Diagnostic.error("long-span", "Too long.", member.source()));
        }
      }
    }
  }

  private Catalogue catalogue() throws IOException {
    Files.createDirectories(folder.resolve("META-INF"));
    Files.writeString(
        folder.resolve("META-INF/MANIFEST.MF"),
        "Bundle-SymbolicName: org.example.extra;singleton:=true\n");
    List<URL> plugins =
        new ArrayList<>(
            List.of(Files.writeString(folder.resolve("plugin.xml"), EXTENSIONS).toUri().toURL()));
    plugins.addAll(Collections.list(getClass().getClassLoader().getResources("plugin.xml")));
    return Catalogue.fromManifests(plugins);
  }

  private Run run(String command, String statements, String... more) throws IOException {
    String file = Files.writeString(folder.resolve("a.telaio"), BEAM + statements).toString();
    return Run.of(
        catalogue(),
        Stream.concat(Stream.of(command, file), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void anExporterGetsTheResultsAndWritesItsFile() throws IOException {
    Path target = folder.resolve("out.lift");
    assertEquals(0, run("report", "analysis st: static", "-o", target.toString()).exitCode());
    assertEquals("st 3.0", Files.readString(target));
    assertEquals(2, run("report", "", "--exercise", "-o", target.toString()).exitCode());
  }

  @Test
  void anExporterThatFailsIsNamedAndCannotTakeOurEndings() throws IOException {
    Path target = folder.resolve("out.bang");
    Run run = run("report", "", "-o", target.toString());
    assertEquals(3, run.exitCode());
    assertTrue(
        run.err().contains("Bang, of the plug-in org.example.extra, failed (out of ink)"),
        run.err());
    assertTrue(run.err().contains("the ending pdf is taken by org.telaio.report"), run.err());
    assertFalse(Files.exists(target));
  }

  @Test
  void anImportedTextIsCheckedAndConverted() throws IOException {
    String target = folder.resolve("out.telaio").toString();
    Path file = Files.writeString(folder.resolve("in.span"), "7");
    assertEquals(0, Run.of(catalogue(), "convert", file.toString(), "-o", target).exitCode());
    assertEquals("-21\n", Run.of("eval", target, "M(AB, 0)").out());
    Files.writeString(file, "seven");
    Run refused = Run.of(catalogue(), "convert", file.toString(), "-o", target);
    assertEquals(2, refused.exitCode());
    assertTrue(refused.err().contains("In \"param L = seven"), refused.err());
  }

  @Test
  void aCheckIsReportedAtItsPlaceAndItsFailureStopsNothing() throws IOException {
    Run refused = run("eval", "", "--set", "L=11", "Ry(A)");
    assertEquals(2, refused.exitCode());
    assertTrue(refused.err().contains("a.telaio:2:34: error: Too long."), refused.err());
    Run solved = run("eval", "", "--set", "L=101", "Ry(A)");
    assertEquals("3\n", solved.out());
    assertTrue(solved.err().contains("warning: Spans, of the plug-in"), solved.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node C (8, 0) beam BC from B to C arc through (6, 1) | curved members
          section T EI = 1 + s node C (8, 0) beam BC from B to C with T | sections that vary
          release AB at B shear                                | releases
          temperature on AB uniform = 1                        | heat or misfits
          settlement at A uy = 1                               | settlements
          force at B fx = -1 follower                          | loads that turn
          """)
  void anAnalysisIsRefusedWhatItDoesNotDeclare(String part, String named) throws IOException {
    String text = part + "\nspring at B ky = 1 analysis p: plain analysis o: old";
    Run run = run("eval", text, "p.n");
    assertEquals(3, run.exitCode());
    assertTrue(
        run.err()
            .matches(
                "(?s).*a.telaio:3:\\d+: error: The analysis plain does not handle " + named + ".*"),
        run.err());
    assertEquals(0, run("eval", text, "o.n").exitCode());
    assertEquals("1\n", run("eval", "spring at B ky = 1 analysis p: plain", "p.n").out());
  }
}
