package org.telaio.report.type;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes any string fit to be written. */
public final class Characters {

  private static final Pattern BLANK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern BROKEN = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF]");

  private Characters() {}

  /** One line, with accents joined to their letters and nothing that XML forbids. */
  public static String printable(String text) {
    String line = BROKEN.matcher(BLANK.matcher(text).replaceAll(" ")).replaceAll("\uFFFD");
    return Normalizer.normalize(line, Normalizer.Form.NFC);
  }

  /** Stands for a character that no font has, so that names stay distinct. */
  public static String code(int character) {
    return String.format(Locale.ROOT, "[U+%04X]", character);
  }

  /** Text for an XML element or a quoted attribute. */
  public static String inXml(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A coordinate to two decimals, the same in every locale. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
