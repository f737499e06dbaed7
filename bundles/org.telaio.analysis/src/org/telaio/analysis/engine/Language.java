package org.telaio.analysis.engine;

import java.util.Locale;

/** The language of worksheets and reports. Like a locale, it holds for the whole process. */
public enum Language {
  ENGLISH(Locale.ENGLISH),
  ITALIAN(Locale.ITALIAN);

  private static volatile Language current = ENGLISH;

  private final Locale locale;

  Language(Locale locale) {
    this.locale = locale;
  }

  public static Language current() {
    return current;
  }

  public static void use(Language language) {
    current = language;
  }

  public Locale locale() {
    return locale;
  }
}
