package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.member.Dependence;

/**
 * Every file under test/cases and examples: its checks hold as identities, or it is refused as it
 * says.
 */
public class CasesTest {
  private static final Pattern REFUSED =
      Pattern.compile("// refused: `(.+)` exits (\\d) naming (.+)");

  private static final Pattern CHECK = Pattern.compile("(?m)^\\s*check\\b");

  public static List<Path> files() throws IOException {
    try (Stream<Path> cases = Files.walk(Path.of("test/cases"));
        Stream<Path> examples = Files.list(Path.of("../../examples"))) {
      return Stream.concat(cases, examples)
          .filter(
              file ->
                  file.toString().endsWith(".telaio") && !file.endsWith("marked-homework.telaio"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// check Ry(A) = 1", "check 2*3 = 6"})
  void aCaseThatChecksNothingFails(String checks, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("idle.telaio"),
            "node A (0, 0) node B (1, 0) beam AB from A to B support A fixed\n" + checks);
    assertTrue(
        assertThrows(AssertionError.class, () -> holds(file))
            .getMessage()
            .startsWith("no check asks"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void holds(Path file) throws IOException {
    String text = Files.readString(file);
    Matcher refused = REFUSED.matcher(text);
    if (refused.find()) {
      Run run = Run.of("eval", file.toString(), refused.group(1));
      assertEquals(Integer.parseInt(refused.group(2)), run.exitCode(), run.err());
      for (String word : refused.group(3).split(", ")) {
        assertTrue(
            run.err().replace(file.toString(), "").contains(word), word + " in " + run.err());
      }
      assertFalse(CHECK.matcher(text).find(), "the checks of a refused file would not be run");
      return;
    }
    Study study = Solved.of(text).numbers().study();
    Dependence dependence = new Dependence(study.frame());
    assertTrue(
        study.checks().stream()
            .anyMatch(check -> dependence.onResults(check.left().minus(check.right()))),
        "no check asks anything of the structure");
    // A message on a passed equality means that it fell back on numbers.
    assertEquals(
        List.of(),
        Solved.of(text).verdicts().stream()
            .filter(
                verdict ->
                    !verdict.passed()
                        || verdict.check().relation().equals("=") && !verdict.message().isEmpty())
            .map(verdict -> verdict.check().text() + ": " + verdict.message())
            .toList());
    Run worked = Run.of("run", "--exact", file.toString());
    assertEquals(0, worked.exitCode(), worked.err());
    // Without analyses of its own, a file gets linear statics.

    List<String> titles =
        study.tasks().isEmpty()
            ? List.of("Equilibrium check")
            : study.tasks().stream().map(study::titleOf).toList();
    titles.forEach(
        title -> assertTrue(worked.out().contains(title), title + " in " + worked.out()));
    // Only an analysis that says it works in numbers may go without formulas.
    assertFalse(
        worked
            .err()
            .lines()
            .anyMatch(line -> line.contains("No closed form") && !line.contains(" in numbers")),
        worked.err());
  }
}
