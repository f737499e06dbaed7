package org.telaio.drawing;

import org.telaio.analysis.Messages;

/** The words in pictures. */
public final class Legends {

  private Legends() {}

  public static String text(String key, Object... arguments) {
    return Messages.beside(Legends.class).text(key, arguments).toString();
  }
}
