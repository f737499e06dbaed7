package org.telaio.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a label, on its line or below it. */
public record Span(String text, boolean lowered) {

  /** The size of lowered text, and how far it is lowered, in that of the label. */
  public static final double SMALLER = 0.75;

  public static final double DROP = 0.22;

  /** As in φ_A, but not in a word such as effective_length. */
  private static final Pattern SUBSCRIPT =
      Pattern.compile("(?<=\\p{L})(?<![a-z]{3})_([\\p{L}\\d]+)(?![\\p{L}\\d_])");

  /** Values have their subscripts lowered. Names stay as they were typed. */
  public static List<Span> of(String text, Shape.Face face) {
    if (face != Shape.Face.VALUE || text.indexOf('_') < 0) {
      return List.of(new Span(text, false));
    }
    List<Span> spans = new ArrayList<>();
    Matcher subscript = SUBSCRIPT.matcher(text);
    int done = 0;
    while (subscript.find()) {
      spans.add(new Span(text.substring(done, subscript.start()), false));
      spans.add(new Span(subscript.group(1), true));
      done = subscript.end();
    }
    if (done < text.length()) {
      spans.add(new Span(text.substring(done), false));
    }
    return spans;
  }
}
