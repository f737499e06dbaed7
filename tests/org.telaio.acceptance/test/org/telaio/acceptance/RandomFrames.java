package org.telaio.acceptance;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * The long random run of tools/random-frames. The work is done in other processes, so that a hang
 * or a lack of memory is one more finding and the run goes on.
 */
public final class RandomFrames {
  private static final Duration TIME_CAP = Duration.ofSeconds(60);
  private static final String MEMORY_CAP = "512m";

  private static final class Tally {
    private int structures;
    private long numbers;
    private long millis;
    private long slowest;
  }

  private final Map<String, Tally> tallies = new TreeMap<>();
  private final List<String> findings = new ArrayList<>();

  private RandomFrames() {}

  /** Takes the number of frames, the first seed, and the comparisons if not all are wanted. */
  public static void main(String[] arguments) {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
    List<String> only = List.of(arguments).subList(Math.min(2, arguments.length), arguments.length);
    int workers = Integer.getInteger("telaio.workers", Runtime.getRuntime().availableProcessors());
    RandomFrames run = new RandomFrames();
    IntStream.range(0, workers)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () ->
                        run.cover(
                            first + i * count / workers, first + (i + 1) * count / workers, only),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    run.summarise(count);
    System.exit(run.findings.isEmpty() ? 0 : 1);
  }

  private void cover(int from, int to, List<String> only) {
    for (int seed = from; seed < to; ) {
      try {
        seed = follow(worker(seed, to, only), seed, to);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static Process worker(int from, int to, List<String> only) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + MEMORY_CAP,
                "-Xss16m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                RandomFramesWorker.class.getName(),
                String.valueOf(from),
                String.valueOf(to)));
    command.addAll(only);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Reads a worker's lines until it ends or is ended, and gives the seed to go on from. */
  private int follow(Process worker, int from, int to) throws IOException {
    int seed = from;
    String comparison = "start";
    long started = System.nanoTime();
    CompletableFuture<Void> alarm = alarm(worker);
    try (BufferedReader lines = worker.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] words = line.split(" ", 2);
        switch (words[0]) {
          case RandomFramesWorker.BEGIN -> {
            seed = Integer.parseInt(words[1].split(" ")[0]);
            comparison = words[1].split(" ")[1];
            started = System.nanoTime();
            alarm.cancel(false);
            alarm = alarm(worker);
          }
          case RandomFramesWorker.COMPARED ->
              count(
                  comparison,
                  Integer.parseInt(words[1]),
                  (System.nanoTime() - started) / 1_000_000);
          case RandomFramesWorker.END -> {
            alarm.cancel(false);
            return to;
          }
          default -> found(seed, comparison, line);
        }
      }
    } catch (IOException closedByTheAlarm) {
      worker.destroyForcibly();
    }
    alarm.cancel(false);
    boolean late = System.nanoTime() - started >= TIME_CAP.toNanos();
    found(
        seed,
        comparison,
        late ? "no end after " + TIME_CAP.toSeconds() + " s" : "the process died");
    return seed + 1;
  }

  private static CompletableFuture<Void> alarm(Process worker) {
    return CompletableFuture.runAsync(
        worker::destroyForcibly,
        CompletableFuture.delayedExecutor(TIME_CAP.toSeconds(), TimeUnit.SECONDS));
  }

  private synchronized void count(String comparison, int numbers, long millis) {
    Tally tally = tallies.computeIfAbsent(comparison, key -> new Tally());
    tally.structures += numbers > 0 ? 1 : 0;
    tally.numbers += numbers;
    tally.millis += millis;
    tally.slowest = Math.max(tally.slowest, millis);
  }

  private synchronized void found(int seed, String comparison, String what) {
    findings.add(what);
    System.out.printf("seed %d, %s: %s%n", seed, comparison, what);
  }

  private void summarise(int count) {
    String row = "%-22s %10s %10s %10s %12s%n";
    System.out.printf(row, "Comparison", "Structures", "Numbers", "Seconds", "Slowest, ms");
    tallies.forEach(
        (name, tally) ->
            System.out.printf(
                row, name, tally.structures, tally.numbers, tally.millis / 1000, tally.slowest));
    System.out.printf("%d frames, %d findings%n", count, findings.size());
  }
}
