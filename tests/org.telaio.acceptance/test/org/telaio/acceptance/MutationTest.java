package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;

/** Whatever is done to an example, the run ends in an answer or in a message with a place. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("telaio.mutants", 150);
  private static final int FIRST = Integer.getInteger("telaio.firstMutant", 0);
  private static final String NOISE = "09e.-^²'_x§\\#\n";
  private static final Pattern FAULT =
      Pattern.compile(
          "plug-in org\\.telaio|computation failed|Exception\\b|\\bNaN\\b|\\bnull\\b(?![,\\]}]|$)");
  private static final List<String> STRANGERS =
      List.of(
          "0",
          "-1",
          "s",
          "1e-9",
          "1e200",
          "pi",
          "(",
          ")",
          "[",
          ",",
          "A",
          "AB",
          "L",
          "sqrt(s)",
          "M(AB, s)",
          "=",
          "{",
          "}",
          "\"",
          "°",
          ".",
          "to",
          "case");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + MUTANTS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyMutantEndsCalmly(int seed) throws IOException {
    List<Path> files = CasesTest.files();
    // Neighbouring seeds would make Random begin alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String text = Files.readString(files.get(random.nextInt(files.size())));
    do {
      text = mutant(text, random);
    } while (random.nextInt(4) == 0);
    String file = Files.writeString(folder.resolve("mutant.telaio"), text).toString();
    assertCalm(text, "check", "--budget", "1", file);
    switch (seed % 4) {
      case 0 -> assertCalm(text, "report", "--budget", "1", file, "-o", file + ".html");
      case 1 -> assertCalm(text, "run", "--json", "--lang", "it", file);
      default -> assertCalm(text, "run", "--exact", "--budget", "1", file);
    }
    assertCalm(text, "format", file);
  }

  private static void assertCalm(String text, String... command) {
    Run run = assertDoesNotThrow(() -> Run.of(command), text);
    String story = command[0] + ": " + run.err() + text;
    assertTrue(
        run.exitCode() < 2 || run.err().matches("(?s).*mutant.telaio:\\d+:\\d+: error: .*"), story);
    assertEquals(
        List.of(), (run.err() + run.out()).lines().filter(FAULT.asPredicate()).toList(), story);
  }

  private static String mutant(String text, Random random) {
    List<Token> tokens = Lexer.visibleTokens(text);
    // Changing a value is what most often leaves a file that still gets solved.
    List<Token> chosen =
        random.nextInt(3) == 0 ? tokens : tokens.stream().filter(MutationTest::isValue).toList();
    Token victim = chosen.get(random.nextInt(chosen.size()));
    Token other = chosen.get(random.nextInt(chosen.size()));
    return switch (random.nextInt(8)) {
      case 0 -> replaced(text, victim, "");
      case 1 -> replaced(text, victim, other.text());
      case 2 ->
          victim.offset() > other.offset()
              ? swapped(text, other, victim)
              : swapped(text, victim, other);
      case 3 -> corrupted(text, random.nextInt(victim.offset(), victim.end() + 1), random);
      case 4 -> withoutStatement(text, victim);
      default ->
          replaced(
              text,
              victim,
              STRANGERS.get(random.nextInt(random.nextBoolean() ? 5 : STRANGERS.size())));
    };
  }

  private static boolean isValue(Token token) {
    return token.kind() == Token.Kind.NUMBER
        || token.text().length() == 1 && token.kind() == Token.Kind.NAME;
  }

  private static String replaced(String text, Token token, String replacement) {
    return text.substring(0, token.offset()) + replacement + text.substring(token.end());
  }

  private static String swapped(String text, Token earlier, Token later) {
    return earlier == later
        ? text
        : replaced(replaced(text, later, earlier.text()), earlier, later.text());
  }

  private static String corrupted(String text, int offset, Random random) {
    return text.substring(0, offset)
        + NOISE.charAt(random.nextInt(NOISE.length()))
        + text.substring(offset);
  }

  private static String withoutStatement(String text, Token token) {
    return Statement.at(Statement.allOf(text), token.offset())
        .map(gone -> text.substring(0, gone.offset()) + text.substring(gone.end()))
        .orElse(text);
  }
}
