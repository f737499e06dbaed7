package org.telaio.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.LongSupplier;

/** One line on a terminal that says how far a long analysis is. Other output wipes it first. */
final class ProgressLine extends FilterWriter {
  private static final long PATIENCE_NANOS = 500_000_000;
  private static final int WIDTH = 78;

  /** What the two streams of one terminal share. */
  static final class State {
    private final PrintWriter terminal;
    private final LongSupplier clock;
    private long last;
    private int shown;

    State(PrintWriter terminal, LongSupplier clock) {
      this.terminal = terminal;
      this.clock = clock;
      this.last = clock.getAsLong();
    }

    void show(String line) {
      if (clock.getAsLong() - last >= PATIENCE_NANOS) {
        wipe();
        last = clock.getAsLong();
        shown = Math.min(WIDTH, line.length());
        terminal.append(line, 0, shown).flush();
      }
    }

    void wipe() {
      if (shown > 0) {
        terminal.append("\r" + " ".repeat(shown) + "\r").flush();
        shown = 0;
      }
    }
  }

  private final State state;

  ProgressLine(Writer stream, State state) {
    super(stream);
    this.state = state;
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    state.wipe();
    super.write(text, offset, length);
  }
}
