package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Run;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.syntax.TextFile;

/** Files as people save them give the results of a clean one. */
class FileFormsTest {
  /** A cantilever of span 2 under 1000·0.5·L²: Ry = 2000, and Rm = 4000. */
  private static final String CLEAN =
      """
      title "Città"
      param L = 4*cos(60°), P = 1000*0.5*L^2 // perché
      node Città (0, 0)
      node B (L, 0)
      beam AB from Città to B
      support Città fixed
      force at B fy = -P
      """;

  @TempDir Path folder;

  private static Named<byte[]> saved(String name, String text, String encoding) {
    return Named.of(name, text.getBytes(Charset.forName(encoding)));
  }

  private static Named<byte[]> with(String plain, String other) {
    assertTrue(CLEAN.contains(plain));
    return saved(
        other.isBlank() ? other.chars().boxed().toList().toString() : other,
        CLEAN.replace(plain, other),
        "UTF-8");
  }

  static Stream<Named<byte[]>> forms() {
    return Stream.of(
        saved("UTF-8 with a mark", "\uFEFF" + CLEAN, "UTF-8"),
        saved("UTF-16", CLEAN, "UTF-16"),
        saved("UTF-16 of Windows", "\uFEFF" + CLEAN.replace("\n", "\r\n"), "UTF-16LE"),
        saved("UTF-16 with no mark", CLEAN, "UTF-16LE"),
        saved(
            "Windows-1252",
            CLEAN.replace("^2", "²").replace("\"Città\"", "“Città”"),
            "windows-1252"),
        saved("no final newline", CLEAN.strip() + " // end", "UTF-8"),
        saved("accents apart", Normalizer.normalize(CLEAN, Normalizer.Form.NFD), "UTF-8"),
        with("\n", "\r\n"),
        with("\n", "\r"),
        with(" ", "\t"),
        with(" ", "\u00A0"),
        with("-", "−"),
        with("*", "×"),
        with("*", "·"),
        with("^2", "²"),
        with("0.5", "2⁻¹"),
        with("°", "º"),
        with("\"Città\"", "“Città”"),
        with("support Città fixed", "SUPPORT Città FIXED"),
        with("1000", "1E3"),
        with("0.5", ".5"));
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a beam.telaio"), bytes);
  }

  private static void assertSolved(Path file) {
    assertEquals(
        new Run(0, "2000\n4000\n", ""), Run.of("eval", file.toString(), "Ry(Città)", "Rm(Città)"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormIsSolvedAndSavedAsItWas(byte[] bytes) throws IOException {
    Path file = file(bytes);
    assertSolved(file);
    TextFile.read(file).write(file);
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void formattingKeepsTheMeaningTheEncodingAndTheLineEnds(byte[] bytes) throws IOException {
    Path file = file(bytes);
    TextFile before = TextFile.read(file);
    assertEquals(new Run(0, "", ""), Run.of("format", file.toString()));
    assertSolved(file);
    TextFile after = TextFile.read(file);
    assertEquals(before.with(after.text()), after);
    assertEquals(7, after.text().split(Edit.lineEnd(before.text())).length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"it-IT", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    String file =
        file(CLEAN
                .replace("title", "TITLE")
                .replace("fixed", "FIXED")
                .replace("1000", "1000.5")
                .getBytes(StandardCharsets.UTF_8))
            .toString();
    List<Supplier<Run>> commands =
        List.of(
            () -> Run.of("run", file),
            () -> Run.of("run", "--json", "--exact", file),
            () -> Run.of("sweep", file, "--vary", "L=1:2:3", "Rm(Città)"),
            () -> Run.of("eval", file, "M(AB, 2.5)"));
    List<Run> plain = commands.stream().map(Supplier::get).toList();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertEquals(plain, commands.stream().map(Supplier::get).toList());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5 | 0,5 | decimal",
        "1000 | 1.000,5 | thousands",
        "1000 | 1,000.5 | thousands",
        "1000 | 1’000 | thousands",
        "L^2 | L**2 | L^2",
        "0.5 | ½ | 1/2",
        "0.5 | √0.25 | sqrt",
        "60° | π/3 | pi",
        "1000 | 1 000 | thousands",
        "L^2 | L²^3 | ^",
        "L^2 | L^² | raised exponent",
        "0.5*L | 0.5L | *",
        "60° | 60\uFFFD | encoding"
      })
  void whatIsAmbiguousIsNamed(String plain, String other, String cause) throws IOException {
    Run run =
        Run.of(
            "run", file(CLEAN.replace(plain, other).getBytes(StandardCharsets.UTF_8)).toString());
    assertEquals(2, run.exitCode());
    assertTrue(
        run.err().matches("(?s).*telaio:2:\\d+: error: .*" + Pattern.quote(cause) + ".*"),
        run.err());
  }
}
