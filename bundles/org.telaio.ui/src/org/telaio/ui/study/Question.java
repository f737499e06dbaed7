package org.telaio.ui.study;

/**
 * What the Study view is asked, as it is typed. An empty part is left to a default.
 *
 * @param from a plain number is in the unit that the param is written with, as is {@code to}
 */
record Question(String quantity, String param, String from, String to) {
  static final Question OPEN = new Question("", "", "", "");

  Question about(String other) {
    return new Question(other, param, from, to);
  }

  Question against(String other) {
    return new Question(quantity, other, "", "");
  }
}
