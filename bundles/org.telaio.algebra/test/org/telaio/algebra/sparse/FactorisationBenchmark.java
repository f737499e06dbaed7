package org.telaio.algebra.sparse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders, factorises and solves a symmetric Matrix Market file of three unknowns to a node, several
 * times. Prints the first time, the least time and the entries of L, for benchmarks/scale.py.
 */
public final class FactorisationBenchmark {
  private FactorisationBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    SymmetricMatrix matrix = read(Path.of(arguments[0]));
    int[] groups = IntStream.range(0, matrix.size()).map(i -> i / 3).toArray();
    double[] ones = new double[matrix.size()];
    Arrays.fill(ones, 1);
    double[] seconds = new double[Integer.parseInt(arguments[1])];
    long entries = 0;
    for (int run = 0; run < seconds.length; run++) {
      System.gc();
      long start = System.nanoTime();
      SparseLdl factor = new SparseLdl(matrix, groups);
      double[] solution = factor.solve(ones);
      seconds[run] = (System.nanoTime() - start) / 1e9;
      entries = factor.entries();
      if (BackwardError.of(matrix, solution, ones) > 1e-10) {
        throw new IllegalStateException("The solution is wrong");
      }
    }
    System.out.println(
        seconds[0] + " " + Arrays.stream(seconds).min().orElseThrow() + " " + entries);
  }

  private static SymmetricMatrix read(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      Iterator<String[]> words =
          lines.filter(line -> !line.startsWith("%")).map(line -> line.split(" ")).iterator();
      Entries entries = new Entries(Integer.parseInt(words.next()[0]));
      words.forEachRemaining(
          entry ->
              entries.add(
                  Integer.parseInt(entry[0]) - 1,
                  Integer.parseInt(entry[1]) - 1,
                  Double.parseDouble(entry[2])));
      return entries.matrix();
    }
  }
}
