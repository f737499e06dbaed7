package org.telaio.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Times five buckling modes of a large frame beside its static solve, each as a whole process. */
final class BucklingBenchmark {
  private static final int BAYS = 30;
  private static final int RUNS = 5;

  private BucklingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.printf(
        Locale.ROOT, "%-30s %11s %10s %6s%n", "frame", "buckling ms", "statics ms", "ratio");
    compare("grid, 30 by 30 bays", true);
    compare("the same, inextensible", false);
  }

  private static void compare(String name, boolean extensible) throws IOException {
    Path file = Files.createTempFile("grid", ".telaio");
    try {
      Files.writeString(
          file, LargeFrames.grid(BAYS, extensible) + "analysis b: buckling { modes = 5 }\n");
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

  private static double millis(String... arguments) {
    ProcessBuilder process =
        new ProcessBuilder(Stream.concat(Stream.of("./telaio"), Stream.of(arguments)).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    return Timing.millis(
        () -> {
          try {
            if (process.start().onExit().join().exitValue() != 0) {
              throw new IllegalStateException("The command failed: " + process.command());
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
