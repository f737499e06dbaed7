package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Run;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.Evaluator;

/** A stranger's plug-in gets options, results and worksheets, and its failures are its own. */
public class PluginTest {
  private static final String EXTENSIONS =
      """
      <plugin><extension point="org.telaio.analysis.analyses">
        <analysis id="tally" title="Tally" class="org.telaio.analysis.PluginTest$Tally">
          <option name="times" type="integer" required="true"/>
          <option name="members" type="member" list="true"/>
          <result name="total"/>
          <result name="part" parameters="integer"><result name="force" parameters="member"/></result>
        </analysis>
        <analysis id="angry" title="Angry" class="org.telaio.analysis.PluginTest$Angry"/>
        <analysis id="absent" title="Absent" class="no.such.Type"/>
        <analysis id="untitled" class="no.such.Type"/>
        <property name="Mp" force="1" length="1"/>
      </extension></plugin>
      """;
  private static final String BEAM =
      "units kN, m param L = 4 section S Mp = 9 [kN*m] node A (0, 0) node B (L, 0) beam AB from A to B with S support A fixed\n";

  @TempDir Path folder;

  /** Adds up lengths. */
  public static final class Tally implements Analysis {
    @Override
    public Result run(Request request) {
      Evaluator evaluator = request.evaluator();
      Scalar total =
          request.words("members").stream()
              .map(name -> evaluator.axis(request.frame().member(name).orElseThrow()).length())
              .reduce(evaluator.field().zero(), Scalar::plus)
              .times(request.number("times").orElseThrow());
      return Result.builder()
          .value("total", total)
          .part(
              "part",
              outer ->
                  Result.builder()
                      .value(
                          "force",
                          inner ->
                              evaluator
                                  .scalar(inner.member(0).section().property("Mp").orElseThrow())
                                  .times(outer.integer(0)))
                      .build())
          .worksheet(
              () ->
                  Worksheet.builder()
                      .add(
                          new Step.Matrix(
                              Expr.name("K"),
                              List.of(Text.of("row")),
                              List.of(Text.of("column")),
                              List.of(List.of(total.toExpr()))))
                      .add(
                          new Step.Plot(
                              Text.of("Growth"),
                              Text.of("x"),
                              Text.of("y"),
                              List.of(
                                  new Step.Series(
                                      Text.of("line"),
                                      List.of(0.0, 1.0),
                                      List.of(0.0, 17.0),
                                      false))))
                      .build())
          .build();
    }
  }

  /** Throws. */
  public static final class Angry implements Analysis {
    @Override
    public Result run(Request request) {
      throw new IllegalStateException("out of sorts");
    }
  }

  private Run run(String command, String statements, String... more) throws IOException {
    Files.createDirectories(folder.resolve("META-INF"));
    Files.writeString(
        folder.resolve("META-INF/MANIFEST.MF"),
        "Bundle-SymbolicName: org.example.extra;singleton:=true\n");
    List<URL> plugins =
        new ArrayList<>(Collections.list(getClass().getClassLoader().getResources("plugin.xml")));
    plugins.add(Files.writeString(folder.resolve("plugin.xml"), EXTENSIONS).toUri().toURL());
    String file = Files.writeString(folder.resolve("a.telaio"), BEAM + statements).toString();
    return Run.of(
        Catalogue.fromManifests(plugins),
        Stream.concat(Stream.of(command, file), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void namedResultsAnswerInClosedForm() throws IOException {
    assertEquals(
        "3*L\n18\n",
        run(
                "eval",
                "analysis t: tally { times = 3, members = [AB] }",
                "--exact",
                "t.total",
                "t.part(2).force(AB)")
            .out());
  }

  @Test
  void brokenPluginsAreNamedWhileTheRestGoOn() throws IOException {
    Run run =
        run(
            "run",
            "analysis a: angry analysis b: absent analysis t: tally { times = 2, members = AB } analysis st: static");
    assertEquals(3, run.exitCode());
    for (String expected :
        List.of(
            "angry of the plug-in org.example.extra failed (out of sorts)",
            "absent of the plug-in org.example.extra failed",
            "org.example.extra is skipped: its <analysis> has no title")) {
      assertTrue(run.err().contains(expected), expected + " in " + run.err());
    }
    assertTrue(
        run.out().matches("(?s).*K =.*row +8.*Growth.*line +0 +0.*17.*st: Linear statics.*"),
        run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      analysis t: tally | needs an option
      analysis t: tally { times = 1.5 } | whole number
      analysis t: tally { times = 1, member = AB } | Did you mean members?
      analysis t: tally { times = 1, members = [A] } | no member named A
      analysis t: tally { times = 1 } check t.totl = 1 | Did you mean total?
      analysis t: tally { times = 1 } check t.part(1) = 1 | is not one number
      analysis t: taly | Did you mean tally?
      material Steel Mp = 3 [kN] | must be a force*length
      """)
  void optionsAndResultsAreCheckedAgainstTheirDeclarations(String statements, String expected)
      throws IOException {
    Run run = run("run", statements);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(expected), run.err());
  }
}
