package org.telaio.acceptance;

import java.util.stream.DoubleStream;

/** The benchmarks' clock. */
final class Timing {
  private Timing() {}

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double medianMillis(int runs, Runnable work) {
    return DoubleStream.generate(() -> millis(work)).limit(runs).sorted().toArray()[runs / 2];
  }
}
