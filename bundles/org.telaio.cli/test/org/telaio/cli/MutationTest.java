package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;

/** Whatever is done to an example, the run ends in an answer or in a message with a place. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("telaio.mutants", 150);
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

  @Test
  void everyMutantEndsCalmly() throws IOException {
    List<Path> files = CasesTest.files();
    for (int seed = 0; seed < MUTANTS; seed++) {
      Random random = new Random(31L * seed + 7);
      String text = mutant(Files.readString(files.get(random.nextInt(files.size()))), random);
      String file = Files.writeString(folder.resolve("mutant.telaio"), text).toString();
      for (String command : List.of("check", "run")) {
        Run run = assertDoesNotThrow(() -> Run.of(command, "--exact", "--budget", "2", file), text);
        assertTrue(
            run.exitCode() < 2 || run.err().matches("(?s).*mutant.telaio:\\d+:\\d+: error: .*"),
            run.err() + text);
        assertFalse(
            run.err().contains("plug-in org.telaio")
                || (run.err() + run.out()).contains("computation failed"),
            run.err() + text);
      }
    }
  }

  private static String mutant(String text, Random random) {
    List<Token> tokens = Lexer.visibleTokens(text);
    // Changing a value is what most often leaves a file that still gets solved.
    List<Token> chosen =
        random.nextInt(3) == 0
            ? tokens
            : tokens.stream()
                .filter(
                    token ->
                        token.kind() == Token.Kind.NUMBER
                            || token.text().length() == 1 && token.kind() == Token.Kind.NAME)
                .toList();
    Token victim = chosen.get(random.nextInt(chosen.size()));
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> chosen.get(random.nextInt(chosen.size())).text();
          default -> STRANGERS.get(random.nextInt(random.nextBoolean() ? 5 : STRANGERS.size()));
        };
    return text.substring(0, victim.offset()) + replacement + text.substring(victim.end());
  }
}
