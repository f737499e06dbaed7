package org.telaio.dsl.assist;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.mechanics.frame.Source;

/** A replacement of one stretch of the text. */
public record Edit(int offset, int length, String text) {
  static Edit replacing(Source source, String text) {
    return new Edit(source.offset(), source.length(), text);
  }

  /** Another text for the same stretch. */
  public Edit with(String other) {
    return new Edit(offset, length, other);
  }

  /** Insertions at one place keep their order. */
  public static List<Edit> sorted(List<Edit> edits) {
    return edits.stream()
        .sorted(Comparator.comparingInt(Edit::offset).thenComparingInt(Edit::length))
        .toList();
  }

  /** The edits must be in order, and not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.offset).append(edit.text);
      done = edit.offset + edit.length;
    }
    return result.append(text, done, text.length()).toString();
  }

  /**
   * The one edit that makes another text of a text, sparing all that they begin and end with alike.
   */
  public static Edit between(String text, String other) {
    int shorter = Math.min(text.length(), other.length());
    int head =
        IntStream.range(0, shorter)
            .filter(i -> text.charAt(i) != other.charAt(i))
            .findFirst()
            .orElse(shorter);
    // A line end of two characters is not cut in half.
    int from = head > 0 && text.charAt(head - 1) == '\r' ? head - 1 : head;
    int alike =
        IntStream.range(0, shorter - from)
            .filter(i -> text.charAt(text.length() - 1 - i) != other.charAt(other.length() - 1 - i))
            .findFirst()
            .orElse(shorter - from);
    int tail = alike > 0 && text.charAt(text.length() - alike) == '\n' ? alike - 1 : alike;
    return new Edit(
        from, text.length() - tail - from, other.substring(from, other.length() - tail));
  }

  /** The line end that a text uses. */
  public static String lineEnd(String text) {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }
}
