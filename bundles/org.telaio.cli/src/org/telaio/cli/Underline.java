package org.telaio.cli;

import org.telaio.mechanics.frame.Source;

/** A fault's place in an expression of the command line. */
record Underline(String expression, Source place) {
  /** Of a longer line, so many characters are shown on either side of the fault's start. */
  private static final int SHOWN = 70;

  /** What stands for the file, the line and the column of other problems. */
  String heading() {
    return "<expression>:" + place.line() + ":" + place.column();
  }

  /** The line of the fault, and under it the marks. */
  String underlined() {
    String before = expression.substring(place.offset() - place.column() + 1, place.offset());
    String rest = expression.substring(place.offset()).lines().findFirst().orElse("");
    if (before.length() > SHOWN) {
      before = "..." + before.substring(before.length() - SHOWN);
    }
    int marked = Math.min(Math.min(place.length(), rest.length()), SHOWN);
    String line = before + (rest.length() > SHOWN ? rest.substring(0, SHOWN) + "..." : rest);
    return ("  " + line.replaceAll("\\p{Cc}", " ")).stripTrailing()
        + System.lineSeparator()
        + " ".repeat(2 + width(before))
        + "^".repeat(Math.max(1, width(rest.substring(0, marked))));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
