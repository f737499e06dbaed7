package org.telaio.report.document;

import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;

/** The wording of reports, in the current language. */
public final class Words {

  private Words() {}

  public static Text text(String key, Object... arguments) {
    return Messages.beside(Words.class).text(key, arguments);
  }

  public static String plain(String key, Object... arguments) {
    return text(key, arguments).toString();
  }
}
