package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.analysis.engine.DeepThreads;

/** What is beyond the limits is refused with its place, and what is within them is solved. */
class LimitsTest {
  private static final String BEAM =
      "section S EI = 1 node A (0, 0) node B (4, 0) beam AB from A to B with S support A fixed\n";

  @TempDir Path folder;

  /** Each line takes its own number and the one before. */
  private static String lines(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i -> line.replace("#", "" + (count + 1 - i)).replace("@", "" + (count - i)) + "\n")
        .collect(Collectors.joining());
  }

  /** On a stack as deep as the command line's. */
  private Run run(String text, String command, String... more) throws Exception {
    Path file = Files.writeString(folder.resolve("limit.telaio"), text);
    FutureTask<Run> task =
        new FutureTask<>(
            () ->
                Run.of(
                    Stream.concat(Stream.of(command, file.toString()), Stream.of(more))
                        .toArray(String[]::new)));
    DeepThreads.named("limits").newThread(task).start();
    return task.get();
  }

  private static Named<List<String>> beyond(String cause, String text) {
    return Named.of(cause, List.of(cause, BEAM + text));
  }

  static Stream<Named<List<String>>> excesses() {
    String column = "force at B fx = -1\n";
    return Stream.of(
        beyond("too large", "param P = 9^9^9^9"),
        beyond("too large", "param P = exp(exp(exp(10)))"),
        beyond("1e300", "param P = 1e999999999"),
        beyond("1e-300", "param P = 1e-999999999"),
        beyond("1,000 digits", "param P = 0." + "7".repeat(100_000)),
        beyond("200 deep", "param P = " + "(".repeat(201) + "1" + ")".repeat(201)),
        beyond("200 deep", "param P = " + "(".repeat(100_000)),
        beyond("200 deep", "param P = " + "-".repeat(100_000) + "1"),
        beyond("200 deep", "param P = 1" + "^1".repeat(100_000)),
        beyond("10,000 terms", "param P = 1" + "+1".repeat(10_000)),
        beyond("20,000 values", "param x0 = 1\n" + lines(20_000, "let x# = x@")),
        beyond("200,000 terms", "let x0 = s load on AB qy = x60\n" + lines(60, "let x# = x@ + x@")),
        beyond(
            "10,000 terms",
            "case c0 { force at B fy = 1 }\n" + lines(60, "combination c# = c@ + c@")),
        beyond(
            "The monitor is held", column + "analysis p: path { monitor = uy(AB, 0), until = 1 }"),
        beyond("too fast", "load on AB qy = sin(1e9*s)"),
        beyond("100", column + "analysis b: buckling { modes = 1000000 }"),
        beyond("100", column + "analysis b: buckling { modes = 2^32 + 1 }"),
        beyond("100", column + "analysis r: ritz { members = [AB], terms = 1e30 }"));
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void anExcessIsRefusedWhereItStands(List<String> causeAndText) throws Exception {
    Run run = run(causeAndText.get(1), "run");
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(
        run.err()
            .matches("(?s).*limit.telaio:(?!1:)\\d+:\\d+: error: .*" + causeAndText.get(0) + ".*"),
        run.err());
  }

  @Test
  void whatIsWithinTheLimitsIsSolved() throws Exception {
    String nested = "(".repeat(200) + "3" + ")".repeat(200);
    assertEquals(new Run(0, "-3\n", ""), run(BEAM + "force at B fy = " + nested, "eval", "Ry(A)"));
    assertEquals(
        new Run(0, "-10000\n", ""),
        run(BEAM + "force at B fy = 1" + "+1".repeat(9999), "eval", "Ry(A)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "param x0 = 1 force at B fy = x10000 | Ry(A) | -10001",
        "let x0 = s load on AB qy = x10000 | Ry(A) | -40008",
        "let x0 = Ry(A) force at B fy = 1 | x10000 | 9999"
      })
  void tenThousandLetsOverflowNoStack(String start, String query, String value) throws Exception {
    String text = BEAM + start + "\n" + lines(10_000, "let x# = x@ + 1");
    assertEquals(new Run(0, value + "\n", ""), run(text, "eval", query));
    assertEquals(0, run(text, "run", "--exact").exitCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"beam X# from Q# to B", "node ( #"})
  void thousandsOfErrorsEndInOneCount(String fault) throws Exception {
    List<String> said = run(BEAM + lines(5000, fault), "run").err().lines().toList();
    assertEquals(51, said.size());
    assertTrue(said.get(50).endsWith("note: 4950 more problems are not shown."), said.get(50));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "report"})
  void anOverflowIsPutDownToTheValues(String command) throws Exception {
    String text =
        BEAM.replace("B with", "B parabola through (3, 1e200) with") + "load on AB qy = -1";
    Run run =
        command.equals("run")
            ? run(text, command)
            : run(text, command, "-o", folder.resolve("out.html").toString());
    assertTrue(
        run.exitCode() > 1 && run.err().contains("too large") && !run.err().contains("plug-in"),
        run.err());
  }

  @Test
  void aHugeFileIsNotRead() throws IOException {
    Path file = folder.resolve("huge.telaio");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    Run run = Run.of("run", file.toString());
    assertTrue(run.exitCode() == 2 && run.err().contains("larger than 64 MB"), run.err());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFileThatIsNotTextIsSaidToBeSo(int leastByte) throws IOException {
    byte[] bytes = new byte[3000];
    Random random = new Random(1);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) random.nextInt(leastByte, 128);
    }
    Run run = Run.of("run", Files.write(folder.resolve("picture.telaio"), bytes).toString());
    assertTrue(run.exitCode() == 2 && run.err().contains("not a text file"), run.err());
  }
}
