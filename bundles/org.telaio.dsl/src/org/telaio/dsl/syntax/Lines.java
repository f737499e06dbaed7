package org.telaio.dsl.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.telaio.mechanics.frame.Source;

/** Turns offsets into lines and columns, whatever the line ends. */
public final class Lines {
  private final int[] starts;

  public Lines(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
        found.add(i + 1);
      }
    }
    this.starts = found.build().toArray();
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line begins; lines count from 1. */
  public int start(int line) {
    return starts[line - 1];
  }

  public Source source(int offset, int end) {
    int line = lineOf(offset);
    return new Source(offset, end - offset, line, offset - starts[line - 1] + 1);
  }
}
