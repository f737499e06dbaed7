package org.telaio.analysis;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.telaio.algebra.Cancellation;

/** Lets a long analysis say how far it is. The workbench and the terminal show the latest line. */
public final class Progress {
  private static final ThreadLocal<Consumer<String>> AUDIENCE =
      ThreadLocal.withInitial(() -> line -> {});

  private Progress() {}

  /** Call it as often as is handy. It also ends the run, if that has been cancelled. */
  public static void report(Text line) {
    Cancellation.check();
    AUDIENCE.get().accept(line.toString());
  }

  /** For the host: does some work on this thread, passing on what it reports. */
  public static <T> T during(Consumer<String> audience, Supplier<T> work) {
    Consumer<String> earlier = AUDIENCE.get();
    AUDIENCE.set(audience);
    try {
      return work.get();
    } finally {
      AUDIENCE.set(earlier);
    }
  }
}
