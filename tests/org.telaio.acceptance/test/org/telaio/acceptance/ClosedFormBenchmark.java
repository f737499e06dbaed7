package org.telaio.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;

/** Times closed forms beside the same questions in doubles. Run it with tools/benchmark. */
final class ClosedFormBenchmark {
  private static final Catalogue CATALOGUE = Catalogue.fromClassPath();
  private static final int WARM_UPS = 5;
  private static final int RUNS = 5;

  private ClosedFormBenchmark() {}

  public static void main(String[] files) throws IOException {
    Map<String, Study> studies = new LinkedHashMap<>();
    for (String file : files) {
      studies.put(file.replaceFirst(".*/cases/", ""), load(Files.readString(Path.of(file))));
    }
    studies.put("inextensible frame, 4 by 4 bays", load(frame(4)));
    for (int i = 0; i < WARM_UPS; i++) {
      studies.values().forEach(study -> ask(study, true));
    }
    System.out.printf(
        Locale.ROOT,
        "%-48s %8s %10s %10s %6s%n",
        "case",
        "formulas",
        "exact ms",
        "double ms",
        "ratio");
    studies.forEach(
        (name, study) -> {
          double exact = Timing.medianMillis(RUNS, () -> ask(study, true));
          double doubles = Timing.medianMillis(RUNS, () -> ask(study, false));
          System.out.printf(
              Locale.ROOT,
              "%-48s %8d %10.1f %10.2f %6.0f%n",
              name,
              ask(study, true),
              exact,
              doubles,
              exact / doubles);
        });
  }

  private static Study load(String text) {
    return Loader.load(text, CATALOGUE).study().orElseThrow();
  }

  /** Solves afresh, answers the left side of every check, and counts the formulas. */
  private static long ask(Study study, boolean exact) {
    Session numbers = Session.inNumbers(study);
    List<Answer> answers =
        study.checks().stream().map(check -> numbers.answer(check.left())).toList();
    if (!exact) {
      return 0;
    }
    try (ClosedForms closedForms = new ClosedForms(study, ClosedForms.DEFAULT_BUDGET)) {
      return IntStream.range(0, answers.size())
          .filter(
              i ->
                  closedForms
                      .formula(study.checks().get(i).left(), answers.get(i))
                      .value()
                      .isPresent())
          .count();
    }
  }

  /**
   * Clamped feet, gravity on every girder and wind at every floor; asks for every reaction and
   * sway.
   */
  private static String frame(int bays) {
    StringBuilder text =
        new StringBuilder("param L = 6, H = 3.5, EI = 16800, q = 10, F = 5 section S EI = EI\n");
    for (int j = 0; j <= bays; j++) {
      for (int i = 0; i <= bays; i++) {
        String node = "N" + i + "_" + j;
        text.append("node %s (%d*L, %d*H)\n".formatted(node, i, j));
        if (j == 0) {
          text.append(
              "support %1$s fixed check Rx(%1$s) = 0 check Ry(%1$s) = 0 check Rm(%1$s) = 0\n"
                  .formatted(node));
          continue;
        }
        text.append("beam C%1$s from N%2$d_%3$d to %1$s with S\n".formatted(node, i, j - 1));
        text.append(
            i == 0
                ? "force at %1$s fx = F check ux(%1$s) = 0\n".formatted(node)
                : "beam G%1$s from N%2$d_%3$d to %1$s with S load on G%1$s qy = -q\n"
                    .formatted(node, i - 1, j));
      }
    }
    return text.toString();
  }
}
