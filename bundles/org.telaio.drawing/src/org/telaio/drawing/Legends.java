package org.telaio.drawing;

import org.telaio.analysis.Messages;

/** The words in pictures. */
final class Legends {

  private Legends() {}

  static String text(String key, Object... arguments) {
    return Messages.beside(Legends.class).text(key, arguments).toString();
  }
}
