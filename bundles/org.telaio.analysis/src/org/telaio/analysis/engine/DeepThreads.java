package org.telaio.analysis.engine;

import java.util.concurrent.ThreadFactory;

/**
 * Makes the threads that read and solve. Long sums and chains of lets are followed by recursion.
 */
public final class DeepThreads {
  /** Only what is used of it takes memory. */
  private static final long STACK_BYTES = 512L << 20;

  private DeepThreads() {}

  /** They do not keep the process alive. */
  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(null, task, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }
}
