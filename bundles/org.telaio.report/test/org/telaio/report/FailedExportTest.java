package org.telaio.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Exports;
import org.telaio.acceptance.Run;
import org.telaio.report.export.SafeFile;

/** An export that fails says why, and leaves every file as it was. */
class FailedExportTest {
  @TempDir Path folder;

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isRegularFile(file) ? Files.readString(file) : "");
      }
    }
    return contents;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | report good.telaio old.docx               | .pdf, .html, .tex, .md or .csv",
        "2 | draw good.telaio old.md                   | .svg, .png or .pdf",
        "2 | report good.telaio none/r.pdf             | There is no folder",
        "2 | report good.telaio folder.pdf             | It is a folder",
        "2 | report model.md model.md                  | the structure's own file",
        "2 | report none.telaio old.pdf                | none.telaio",
        "2 | report broken.telaio old.pdf              | broken.telaio:11:",
        "2 | report empty.telaio old.pdf               | There is no member",
        "2 | report good.telaio old.pdf --only snow    | no analysis named snow",
        "2 | report good.telaio old.pdf --set Z=1      | Z",
        "2 | report good.telaio old.pdf --lang fr      | --lang it",
        "2 | report good.telaio old.pdf --json         | Leave --json out",
        "2 | report good.telaio old.csv --no-solution  | holds only results",
        "2 | report good.telaio old.md                 | Make way for it",
        "2 | draw good.telaio old.svg --show defromed  | Did you mean deformed",
        "2 | draw good.telaio old.svg --show snow.M    | Cannot show snow",
        "2 | draw good.telaio old.svg --show b.mode(1) | Cannot show b.mode(1)",
        "3 | draw falling.telaio old.svg --show M      | mechanism"
      })
  void saysWhyAndChangesNothing(int exitCode, String line, String message) throws IOException {
    for (String name :
        List.of("old.pdf", "old.md", "old.csv", "old.svg", "old.docx", "old-figures")) {
      Files.writeString(folder.resolve(name), "earlier work");
    }
    Files.createDirectory(folder.resolve("folder.pdf"));
    Files.writeString(folder.resolve("good.telaio"), ReportTest.PROPPED);
    Files.writeString(folder.resolve("model.md"), ReportTest.PROPPED);
    Files.writeString(folder.resolve("empty.telaio"), "");
    Files.writeString(folder.resolve("broken.telaio"), ReportTest.PROPPED + "support Z pin");
    Files.writeString(
        folder.resolve("falling.telaio"), ReportTest.PROPPED.replace("support A fixed", ""));
    Map<Path, String> before = contents();
    String[] words = line.split(" ");
    Run run =
        Exports.run(
            words[0],
            folder.resolve(words[1]),
            folder.resolve(words[2]),
            Arrays.copyOfRange(words, 3, words.length));
    assertEquals(exitCode, run.exitCode(), run.err());
    assertTrue(run.err().contains(message), run.err());
    assertEquals(before, contents());
  }

  @Test
  void aWriteThatIsCancelledLeavesNoDraft() throws IOException {
    Path target = Files.writeString(folder.resolve("old.pdf"), "earlier work");
    Map<Path, String> before = contents();
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> SafeFile.write(target, new byte[100]));
    } finally {
      Thread.interrupted();
    }
    assertEquals(before, contents());
  }

  @Test
  void aNewMarkdownReportTakesAwayOnlyItsOwnOldFigures() throws IOException {
    Path structure = Files.writeString(folder.resolve("s.telaio"), ReportTest.PROPPED);
    Path target = Exports.written("report", structure, folder.resolve("r.md"));
    Path own = Files.writeString(folder.resolve("r-figures/photo.svg"), "mine");
    Exports.written("report", structure, target, "--no-solution");
    // The diagrams of the solution would give it away.
    assertEquals(2, own.getParent().toFile().list().length);
    assertEquals("mine", Files.readString(own));
  }
}
