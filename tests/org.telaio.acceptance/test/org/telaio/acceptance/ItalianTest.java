package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.cli.Console;

/** The Italian worksheets say what the English ones do, and nothing in English. */
class ItalianTest {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}_])\\p{L}\\p{Ll}{2,}(?![\\p{L}_])");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d+(\\.\\d+)?(e-?\\d+)?");

  /** Functions and symbols, which are the same in both languages. */
  private static final Set<String> SYMBOLS =
      Set.of("det", "length", "sqrt", "sin", "cos", "tan", "spring");

  @AfterEach
  void backToEnglish() {
    Language.use(Language.ENGLISH);
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<Path> messageFiles() throws IOException {
    return files("../../bundles", "messages.properties").stream()
        .filter(
            path ->
                path.getName(3).toString().startsWith("org.telaio.analysis")
                    && path.getName(4).toString().equals("src"))
        .toList();
  }

  private static Map<String, String> read(Path english, String suffix) throws IOException {
    Properties messages = new Properties();
    messages.load(
        new StringReader(
            Files.readString(english.resolveSibling("messages" + suffix + ".properties"))));
    return messages.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, messages::getProperty));
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }

  private static Set<String> words(String text) {
    return found(WORD, text)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> vocabulary(String suffix) throws IOException {
    Set<String> words = new HashSet<>();
    for (Path file : messageFiles()) {
      words.addAll(words(String.join(" ", read(file, suffix).values())));
    }
    return words;
  }

  @Test
  void bothLanguagesHaveTheSameKeysAndPlaceholders() throws IOException {
    Function<String, Set<String>> holes =
        text -> found(Pattern.compile("\\{\\d+}"), text).collect(Collectors.toSet());
    assertTrue(messageFiles().size() >= 10);
    for (Path file : messageFiles()) {
      Map<String, String> english = read(file, "");
      Map<String, String> italian = new HashMap<>(read(file, "_it"));
      italian.keySet().removeIf(key -> key.startsWith("title."));
      assertEquals(
          new TreeSet<>(english.keySet()), new TreeSet<>(italian.keySet()), file.toString());
      english.forEach(
          (key, text) -> assertEquals(holes.apply(text), holes.apply(italian.get(key)), key));
    }
  }

  @Test
  void everyAnalysisHasAnItalianTitle() {
    Language.use(Language.ITALIAN);
    Solved.CATALOGUE
        .analyses()
        .forEach(analysis -> assertNotEquals(analysis.title(), analysis.translatedTitle()));
  }

  @Test
  void everyWorksheetHasTheSameNumbersAndNoEnglish() throws IOException {
    Set<String> english = vocabulary("");
    english.removeAll(vocabulary("_it"));
    english.removeAll(SYMBOLS);
    List<Path> all = new ArrayList<>(files("test/cases", ".telaio"));
    all.addAll(files("../../examples", ".telaio"));
    for (Path file : all) {
      List<String> command = new ArrayList<>(List.of("run", file.toString(), "--json"));
      if (file.toString()
          .matches(
              ".*cases.(statics|kinematics.three|virtual-work.(lagrange-[mp]|force-method-lame)).*")) {
        command.addAll(List.of("--exact", "--budget", "600"));
      }
      Run inEnglish = Run.of(command.toArray(String[]::new));
      command.addAll(List.of("--lang", "it"));
      Run inItalian = Run.of(command.toArray(String[]::new));
      assertEquals(inEnglish.exitCode(), inItalian.exitCode(), file.toString());
      Language.use(Language.ITALIAN);
      String said = said(inItalian);
      Set<String> left = words(said);
      left.retainAll(english);
      left.removeAll(words(Files.readString(file).replaceAll("(?m)(#|//|^title).*", "")));
      assertEquals(Set.of(), left, file.toString());
      assertFalse(said.matches("(?s).*\\bV\\(.*"), file.toString());
      assertEquals(numbers(said(inEnglish)), numbers(said), file.toString());
    }
  }

  /** All that the steps show, and what the analyses remark, without the JSON's own words. */
  private static String said(Run run) {
    List<String> said = new ArrayList<>();
    JsonObject all = JsonParser.parseString(run.out()).getAsJsonObject();
    all.getAsJsonArray("analyses")
        .forEach(analysis -> gather(analysis.getAsJsonObject().get("steps"), said));
    for (JsonElement remark : all.getAsJsonArray("diagnostics")) {
      if (run.exitCode() != Console.BAD_INPUT) {
        said.add(Phrasebook.translate(remark.getAsJsonObject().get("message").getAsString()));
      }
    }
    return String.join("\n", said);
  }

  private static void gather(JsonElement part, List<String> said) {
    if (part.isJsonObject()) {
      part.getAsJsonObject().entrySet().stream()
          .filter(
              entry ->
                  !Set.of("type", "syntax", "latex", "mathml", "dashed").contains(entry.getKey()))
          .forEach(entry -> gather(entry.getValue(), said));
    } else if (part.isJsonArray()) {
      part.getAsJsonArray().forEach(item -> gather(item, said));
    } else if (!part.isJsonNull()) {
      said.add(part.getAsString());
    }
  }

  /** Italian writes some ones as words. */
  private static List<String> numbers(String text) {
    return found(NUMBER, text).filter(number -> !number.equals("1")).sorted().toList();
  }

  @Test
  void usesTheTermsOfItalianCourses() {
    String sheet =
        Run.of("run", "test/cases/statics/propped-cantilever.telaio", "--lang", "it")
            .out()
            .replaceAll("\\s+", " ");
    for (String term :
        List.of(
            "Analisi cinematica", "una volta iperstatica", "carrello in", "incastro in", "T(s)")) {
      assertTrue(sheet.contains(term), term);
    }
    assertTrue(
        Run.of("run", "test/cases/statics/propped-cantilever.telaio").out().contains("V(s)"));
  }

  @Test
  void anUnknownLanguageIsAUsageError() {
    Run run = Run.of("run", "test/cases/statics/springs.telaio", "--lang", "fr");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("--lang it"), run.err());
  }

  /** Stands for a plug-in's class. */
  public static final class Stranger {}

  @Test
  void aPluginWithoutItalianKeepsItsOwnWordsOnAnyMachine(@TempDir Path jar) throws Exception {
    Path folder = Files.createDirectories(jar.resolve("org/telaio/acceptance"));
    Files.writeString(folder.resolve("messages.properties"), "hello = Hello");
    Files.writeString(folder.resolve("messages_de.properties"), "hello = Hallo");
    try (InputStream code = ItalianTest.class.getResourceAsStream("ItalianTest$Stranger.class")) {
      Files.copy(code, folder.resolve("ItalianTest$Stranger.class"));
    }
    Locale own = Locale.getDefault();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Locale.setDefault(Locale.GERMAN);
      for (Language language : Language.values()) {
        Language.use(language);
        assertEquals(
            Text.of("Hello"),
            Messages.beside(loader.loadClass(Stranger.class.getName())).text("hello"));
      }
    } finally {
      Locale.setDefault(own);
    }
  }
}
