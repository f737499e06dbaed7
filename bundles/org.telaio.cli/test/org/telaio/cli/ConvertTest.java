package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.CasesTest;
import org.telaio.acceptance.Run;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.api.Structures;
import org.telaio.dsl.exchange.TextForm;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.frame.Frame;
import org.telaio.model.Structure;

/** Text to XMI and back, and XMI that is not what it should be. */
class ConvertTest {
  private static final String BEAM =
      "node A (0, 0) node B (4, 0) beam AB from A to B support A fixed force at B fy = -1";

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    return CasesTest.files();
  }

  private Run convert(Path from, String to) {
    return Run.of("convert", from.toString(), "-o", folder.resolve(to).toString());
  }

  /** All that the analyses are given, without places and the spelling of checks. */
  private static String meaning(Study study) {
    Frame frame = study.frame();
    return List.of(
            frame.title(),
            frame.units(),
            frame.values(),
            frame.nodes(),
            frame.members(),
            frame.joints(),
            frame.attachments(),
            frame.cases(),
            frame.combinations(),
            study.tasks(),
            study.checks().stream()
                .map(check -> List.of(check.left(), check.right(), check.tolerance()))
                .toList())
        .toString()
        .replaceAll("Source\\[[^]]*]", "");
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyCaseComesBackWithTheSameMeaning(Path file) throws IOException {
    Optional<Study> study = Loader.load(TextFile.read(file).text(), Solved.CATALOGUE).study();
    assertEquals(study.isPresent() ? 0 : 2, convert(file, "a.xmi").exitCode());
    if (study.isPresent()) {
      Run back = convert(folder.resolve("a.xmi"), "b.telaio");
      assertEquals(0, back.exitCode(), back.err());
      assertEquals(
          meaning(study.get()),
          meaning(
              Loader.load(Files.readString(folder.resolve("b.telaio")), Solved.CATALOGUE)
                  .study()
                  .orElseThrow()));
      Structure model = Structures.load(folder.resolve("a.xmi"));
      assertEquals(
          meaning(study.get()),
          meaning(
              ModelCompiler.compile(model, Solved.CATALOGUE, TextForm::quote)
                  .study()
                  .orElseThrow()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <telaio:Structure   | <!DOCTYPE a [<!ENTITY e SYSTEM "other.xmi">]><telaio:Structure | DOCTYPE
      urn:telaio:model    | other.xmi                       | namespace urn:telaio:model
      start="//@statements.0" | start="other.xmi#//@statements.0" | Keep the whole structure in one file
      start="//@statements.0" | start="//@statements.9"     | not the XMI
      start="//@statements.0" | start="//@statements.3"     | wrong kind
      start="//@statements.0" | start="//@statements.0 //@statements.1" | one reference
      start="//@statements.0" | ``                          | statement 3 (Member AB): This Member has no start
      name="B"            | name="A"                        | already a node named A
      name="B"            | colour="B"                      | no feature colour
      telaio:Support      | telaio:Prop                     | no concrete class Prop
      text="4"            | text="4) node C (1"             | is no number
      text="4"            | text="0"                        | In "beam AB from A to B"
      </position>         | </position><position/>          | given twice
      </telaio:Structure> | ``                              | not well-formed
      """)
  void badXmiIsRefusedInWords(String sound, String damaged, String words) throws IOException {
    assertEquals(
        0, convert(Files.writeString(folder.resolve("a.telaio"), BEAM), "other.xmi").exitCode());
    String xmi = Files.readString(folder.resolve("other.xmi"));
    assertTrue(xmi.contains(sound), xmi);
    Run run =
        convert(
            Files.writeString(folder.resolve("bad.xmi"), xmi.replace(sound, damaged)), "b.telaio");
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(run.err().contains(words), run.err());
    assertFalse(
        run.err().contains("org.eclipse") || Files.exists(folder.resolve("b.telaio")), run.err());
  }

  @Test
  void refusesOtherEndingsAndItsOwnInput() throws IOException {
    Path file = Files.writeString(folder.resolve("a.telaio"), BEAM);
    assertTrue(convert(file, "a.pdf").err().contains(".telaio or .xmi"));
    assertEquals(2, convert(file, "a.telaio").exitCode());
  }

  @Test
  void theExampleBuildsSolvesAndSavesAPortal() throws Exception {
    Path saved = folder.resolve("portal.telaio");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "../../examples/emf-model/Portal.java",
                saved.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, java.waitFor(), printed);
    // By antisymmetry each pin takes F/2, so the corners have F·H/2.
    assertEquals(10 * 4 / 2.0, Double.parseDouble(printed.strip()), 1e-9);
    assertEquals("-5", Run.of("eval", saved.toString(), "Rx(D)").out().strip());
  }
}
