package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Run;

/** The commands, their output and their exit codes. */
class CommandLineTest {
  private static final String BEAM =
      "param L = 4, q = 2 section S EI = 100\nnode A (0, 0) node B (L, 0) beam AB from A to B with S\nsupport A pin support B roller load on AB qy = -q\n";

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("a beam.telaio"), text).toString();
  }

  @Test
  void evalPrintsOneLineForEachExpression() throws IOException {
    assertEquals(
        new Run(0, "5\n-5\n5 - 2*s\n", ""),
        Run.of("eval", file(BEAM), "--set", "L=5", "Ry(A)", "-Ry(B)", "V(AB, s)"));
    assertEquals(
        new Run(0, "q*L/2\n", ""),
        Run.of("eval", "--exact", file(BEAM + "let half = L/2"), "Ry(A)"));
  }

  @Test
  void evalPrintsNothingUnlessItCanAnswerAll() throws IOException {
    Run run = Run.of("eval", file(BEAM), "Ry(A)", "M(AB, 9)");
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(
        run.err().startsWith("<expression>:1:7: error: The position 9 is off member AB"),
        run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9 + M(AB, 9)           | '          ^'
          Ry(A) + Ry(Z)          | '           ^'
          Ry(A)/(L - 4)          | '       ^^^^^'
          2*moment(AB, 0)        | '  ^^^^^^'
          Ry(A) + * 2            | '        ^'
          Ry(A) +                | '       ^'
          1 + root(1 + q^2, q)   | '    ^^^^^^^^^^^^^^^^'
          1 + st.M(AB, 2*L)      | '             ^^^'
          """)
  void aFaultInAnExpressionIsUnderlined(String expression, String marks) throws IOException {
    List<String> lines =
        Run.of("eval", file(BEAM + "analysis st: static"), expression).err().lines().toList();
    assertTrue(
        lines.get(0).startsWith("<expression>:1:" + (marks.indexOf('^') + 1) + ": error: "),
        lines.get(0));
    assertEquals(List.of("  " + expression, "  " + marks), lines.subList(1, lines.size()));
  }

  @Test
  void aFaultInTheFileKeepsItsPlaceThereWhenAnExpressionMeetsIt() throws IOException {
    String path = file(BEAM + "let ratio = 1/Rx(A)");
    assertTrue(
        Run.of("eval", path, "2*ratio").err().startsWith(path + ":4:15: error: Division by zero"));
  }

  @Test
  void runShowsWhyRedundantsAreRefusedAndExitsWithThree() throws IOException {
    Run run =
        Run.of(
            "run",
            file(
                BEAM.replace("A pin", "A fixed")
                    + "analysis fm: force_method { redundants = [Rx(A)] }"));
    assertEquals(3, run.exitCode());
    assertTrue(
        run.out().contains("mechanism") && run.err().contains(":4:14: error"), run.toString());
  }

  @Test
  void formatTidiesInPlaceAndLeavesABrokenFileAlone() throws IOException {
    String file = file("NODE A(0,0) // origin");
    assertEquals(new Run(0, "", ""), Run.of("format", file));
    assertEquals("node A (0, 0) // origin\n", Files.readString(Path.of(file)));
    assertEquals(2, Run.of("format", file("node  A(0")).exitCode());
    assertEquals("node  A(0", Files.readString(Path.of(file)));
  }

  @Test
  void checkCountsAndExitsWithOneOnAFailure() throws IOException {
    Run run = Run.of("check", file(BEAM + "check Ry(A) = q*L/2 check Ry(B) = q*L"));
    assertEquals(1, run.exitCode());
    assertTrue(run.out().endsWith("\n1 passed, 1 failed\n"), run.out());
  }

  @Test
  void runPrintsTheWorkedSteps() throws IOException {
    String out = Run.of("run", "--exact", file(BEAM)).out();
    for (String line :
        List.of(
            "No axial strain or shear strain is counted.",
            "Ry(A) = qL/2",
            "qs(L − s)/2",
            "qL²/8",
            "= −qL + qL = 0")) {
      assertTrue(out.contains(line), line + " in\n" + out);
    }
  }

  @Test
  void runGivesJsonAndOnlyTheAnalysisAskedFor() throws IOException {
    Run run =
        Run.of(
            "run",
            file(BEAM + "analysis one: static analysis two: static { ignore = [shear] }"),
            "--only",
            "two",
            "--json");
    var analyses = JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("analyses");
    assertEquals(1, analyses.size());
    JsonObject quantities = analyses.get(0).getAsJsonObject().getAsJsonObject("quantities");
    assertEquals(
        4, quantities.getAsJsonObject("reactions").getAsJsonObject("A").get("Ry").getAsDouble());
    assertEquals(
        2,
        quantities.getAsJsonObject("members").getAsJsonObject("AB").get("M_argmax").getAsDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval",
        "solve x",
        "run missing.telaio",
        "eval FILE Ry(A) --set Z=1",
        "eval FILE Ry(A) --set L=2,5",
        "eval FILE Ry(A) --exatc",
        "eval FILE Ry(A",
        "eval FILE M(AB,s)+s/0",
        "eval FILE s",
        "run FILE --only other",
        "run FILE --budget -1",
        "eval FILE Ry(A) --set L=0"
      })
  void badUsageExitsWithTwo(String line) throws IOException {
    String file = file(BEAM);
    Run run =
        Run.of(
            Arrays.stream(line.split(" "))
                .map(word -> word.replace("FILE", file))
                .toArray(String[]::new));
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(run.err().contains("error: "), run.err());
  }

  @ParameterizedTest
  @CsvSource({"--version, Telaio 0.1.0", "--help, Exit codes", "analyses, static: Linear statics"})
  void describesItself(String argument, String expected) {
    assertTrue(Run.of(argument).out().contains(expected));
  }
}
