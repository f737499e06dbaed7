package org.telaio.dsl.assist;

import java.util.List;
import org.telaio.mechanics.frame.Source;
/** A replacement of one stretch of the text. */
public record Edit(int offset, int length, String text) {
  static Edit replacing(Source source, String text) {
    return new Edit(source.offset(), source.length(), text);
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

  /** The line end that a text uses. */
  static String lineEnd(String text) {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }
}
