package org.telaio.algebra;

import java.util.concurrent.CancellationException;

/** Long work is cancelled, and held to its budget, by interrupting its thread. */
public final class Cancellation {
  private Cancellation() {}

  /** Call this in every long loop. Scalars in closed form call it themselves. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
