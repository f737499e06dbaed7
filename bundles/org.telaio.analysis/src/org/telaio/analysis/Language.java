package org.telaio.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.ResourceBundle.Control;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Quantity;

/** The language of worksheets and reports. Like a locale, it holds for the whole process. */
public enum Language {
  ENGLISH(Locale.ENGLISH, "V"),
  ITALIAN(Locale.ITALIAN, "T");

  /** Without this, a missing translation would be looked for in the machine's own language. */
  private static final Control OWN_WORDS = Control.getNoFallbackControl(Control.FORMAT_DEFAULT);

  private static volatile Language current = ENGLISH;

  private final Locale locale;
  private final String shear;

  Language(Locale locale, String shear) {
    this.locale = locale;
    this.shear = shear;
  }

  public static Language current() {
    return current;
  }

  public static void use(Language language) {
    current = language;
  }

  /** The language with a tag such as {@code it}. */
  public static Optional<Language> tagged(String tag) {
    return Arrays.stream(values()).filter(each -> each.tag().equalsIgnoreCase(tag)).findFirst();
  }

  public Locale locale() {
    return locale;
  }

  public String tag() {
    return locale.getLanguage();
  }

  /** The messages in the package of a class. What is not translated keeps its own words. */
  public ResourceBundle messagesBeside(Class<?> owner) {
    return messagesIn(owner.getPackageName(), owner);
  }

  ResourceBundle messagesIn(String folder, Class<?> owner) {
    return ResourceBundle.getBundle(
        folder + ".messages", locale, owner.getClassLoader(), OWN_WORDS);
  }

  /** The letters of a quantity on a worksheet. A query always spells the shear V. */
  public static String symbol(Quantity quantity) {
    return quantity == Quantity.V ? current.shear : quantity.spelling();
  }

  /** A query as a worksheet writes it. */
  public static Expr shown(Expr query) {
    Expr inside = query.map(Language::shown);
    return inside instanceof Expr.Call call && call.function().equals(Quantity.V.spelling())
        ? new Expr.Call(symbol(Quantity.V), call.children())
        : inside;
  }
}
