package org.telaio.report.document;

import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;

/** The wording of reports, in the current language. */
public final class ReportWords {

  private ReportWords() {}

  public static Text text(String key, Object... arguments) {
    return Messages.beside(ReportWords.class).text(key, arguments);
  }

  public static String plain(String key, Object... arguments) {
    return text(key, arguments).toString();
  }
}
