package org.telaio.algebra.sparse;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares numbered tasks among the cores. The caller works too, and so notices its cancellation. */
final class Workers {
  private Workers() {}

  /** Tasks are begun in order. After a failure no more are begun. */
  static void forEach(int tasks, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(tasks, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int task = next.getAndIncrement();
                    task < tasks;
                    task = next.getAndIncrement()) {
                  work.accept(task);
                }
              } finally {
                next.set(tasks);
              }
            });
  }
}
