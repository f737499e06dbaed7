package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Refusal;
import org.telaio.report.Latex;
import org.telaio.report.PlainText;

/** One structure with some analyses added. */
record Trial(Solved solved, String text) {
  static final int FRAMES = Integer.getInteger("telaio.frames", 24);
  static final int FIRST_SEED = Integer.getInteger("telaio.seed", 0);

  static Trial of(RandomStructure structure, String analyses) {
    String text = structure.text() + analyses;
    return new Trial(Solved.of(text), text);
  }

  /** The code of the refusal, or "" for an answer. */
  String refusal(String query) {
    try {
      solved.number(query);
      return "";
    } catch (Refusal refusal) {
      assertNotEquals(
          "plugin-failed",
          refusal.diagnostic().code(),
          query + ": " + refusal.getMessage() + "\n" + text);
      return refusal.diagnostic().code();
    }
  }

  /** Whether there was a number to compare. */
  boolean agree(String expected, String actual) {
    if (refusal(actual).equals("unhandled-feature")) {
      return false;
    }
    String context = actual + " against " + expected + "\n" + text;
    assertEquals(
        refusal(expected).isEmpty(),
        refusal(actual).isEmpty(),
        refusal(expected) + "/" + refusal(actual) + ": " + context);
    if (!refusal(expected).isEmpty()) {
      return false;
    }
    double value = solved.number(expected);
    assertEquals(value, solved.number(actual), 1e-9 * (Math.abs(value) + 0.1), context);
    return true;
  }

  void writes(String analysis) {
    Worksheet sheet =
        assertDoesNotThrow(
            () -> solved.numbers().worksheet(solved.numbers().study().task(analysis).orElseThrow()),
            text);
    assertFalse(
        PlainText.of(sheet.steps()).matches("(?s).*(\\{\\d}|NaN|Real\\[|Optional).*"), text);
    assertTrue(Latex.of(sheet.steps()).contains("subsection"), text);
  }

  static RandomStructure structure(int seed) {
    return new RandomStructure(seed, 2 + seed % 5, seed % 2 == 0);
  }

  static int count(ToIntFunction<RandomStructure> comparisons) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + FRAMES)
        .mapToObj(Trial::structure)
        .mapToInt(comparisons)
        .sum();
  }

  int compareAll(RandomStructure structure, String analysis) {
    return (int)
        Stream.generate(() -> Stream.of(structure.force(), structure.displacement()))
            .limit(6)
            .flatMap(queries -> queries)
            .filter(query -> agree("st." + query, analysis + "." + query))
            .count();
  }
}
