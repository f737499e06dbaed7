package org.telaio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times five buckling modes of a large frame beside its static solve, each as a whole process.
 * After {@code tools/build}: {@code java -cp '.build/cli/*'
 * bundles/org.telaio.cli/test/org/telaio/cli/BucklingBenchmark.java}
 */
final class BucklingBenchmark {
  private static final int BAYS = 30;
  private static final int RUNS = 5;

  private BucklingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT, "%-30s %11s %10s %6s%n", "frame", "buckling ms", "statics ms", "ratio");
    compare("grid, 30 by 30 bays", ", EA = 1050000");
    compare("the same, inextensible", "");
  }

  private static void compare(String name, String axial) throws IOException, InterruptedException {
    Path file = Files.createTempFile("grid", ".telaio");
    try {
      Files.writeString(file, grid(axial) + "analysis b: buckling { modes = 5 }\n");
      double[] buckling = new double[RUNS];
      double[] statics = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        buckling[i] =
            millis("eval", file.toString(), "b.factor(5)", "b.mode(5).ux(N0_" + BAYS + ")");
        statics[i] = millis("eval", file.toString(), "ux(N0_" + BAYS + ")");
      }
      Arrays.sort(buckling);
      Arrays.sort(statics);
      System.out.printf(
          Locale.ROOT,
          "%-30s %11.0f %10.0f %6.2f%n",
          name,
          buckling[RUNS / 2],
          statics[RUNS / 2],
          buckling[RUNS / 2] / statics[RUNS / 2]);
    } finally {
      Files.delete(file);
    }
  }

  private static double millis(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "org.telaio.cli.Main"));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The command failed: " + command);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** Bays of 6 by storeys of 3.5, with clamped feet, gravity and wind. */
  private static String grid(String axial) {
    StringBuilder text = new StringBuilder("section S EI = 16800" + axial + "\n");
    for (int j = 0; j <= BAYS; j++) {
      for (int i = 0; i <= BAYS; i++) {
        String place = i + "_" + j;
        text.append("node N%s (%d, %d/2)\n".formatted(place, 6 * i, 7 * j));
        if (j == 0) {
          text.append("support N%s fixed\n".formatted(place));
          continue;
        }
        text.append("beam C%1$s from N%2$d_%3$d to N%1$s with S\n".formatted(place, i, j - 1));
        text.append(
            i == 0
                ? "force at N%s fx = 5\n".formatted(place)
                : "beam G%1$s from N%2$d_%3$d to N%1$s with S load on G%1$s qy = -10\n"
                    .formatted(place, i - 1, j));
      }
    }
    return text.toString();
  }
}
