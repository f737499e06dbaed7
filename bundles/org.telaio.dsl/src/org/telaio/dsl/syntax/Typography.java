package org.telaio.dsl.syntax;

import java.text.Normalizer;

/** The signs that come with text pasted from a document, and what each stands for. */
final class Typography {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String FANCY = RAISED + "−–‐‑×·⋅∗∙÷⁄∕º˚";
  private static final String PLAIN = "0123456789-+" + "----*****///°°";
  private static final String OPENING = "\"“”„«";
  private static final String CLOSING = "\"””“»";

  /** A byte-order mark, spaces of no width, marks of direction, and DOS's end of file. */
  private static final String INVISIBLE = "\uFEFF\u200B\u2060\u200E\u200F\u001A";

  private Typography() {}

  static int plain(int c) {
    int index = c > 0x7F ? FANCY.indexOf(c) : -1;
    return index < 0 ? c : PLAIN.charAt(index);
  }

  static String plain(String signs) {
    char[] plain = signs.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = (char) plain(plain[i]);
    }
    return new String(plain);
  }

  /** One spelling for names that look the same: a curled prime, an accent typed on its own. */
  static String plainName(String name) {
    return Normalizer.normalize(name.replace('’', '\''), Normalizer.Form.NFC);
  }

  static boolean isRaised(int c) {
    return c > 0x7F && RAISED.indexOf(c) >= 0;
  }

  static boolean isSpace(int c) {
    return c == ' '
        || (c < ' ' || c > 0x7F)
            && c >= 0
            && (Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0);
  }

  /** Takes −1 for the end of the text. */
  static boolean endsLine(int c) {
    return c < 0 || c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029';
  }

  static boolean opensString(int c) {
    return OPENING.indexOf(c) >= 0;
  }

  static int closingQuote(char opening) {
    return CLOSING.charAt(OPENING.indexOf(opening));
  }
}
