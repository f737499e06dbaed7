package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;

/** The line of progress waits half a second, and leaves no trace in what follows. */
class ProgressLineTest {
  @Test
  void itIsShownLateAndWipedByOutput() {
    StringWriter terminal = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressLine.State state = new ProgressLine.State(new PrintWriter(terminal), clock::get);
    Progress.during(
        state::show,
        () -> {
          Progress.report(Text.of("step ", 1));
          clock.set(600_000_000);
          Progress.report(Text.of("step ", 2));
          Progress.report(Text.of("step ", 3));
          return clock;
        });
    new PrintWriter(new ProgressLine(terminal, state)).print("42");
    assertEquals("step 2\r      \r42", terminal.toString());
  }
}
