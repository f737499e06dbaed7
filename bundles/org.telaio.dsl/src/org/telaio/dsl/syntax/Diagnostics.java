package org.telaio.dsl.syntax;

import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** What stands for the problems beyond those that anyone would read. */
public final class Diagnostics {
  public static final String NOT_SHOWN = "more-problems";

  private Diagnostics() {}

  public static Diagnostic notShown(int count) {
    return Diagnostic.note(
        NOT_SHOWN,
        count + (count == 1 ? " more problem is" : " more problems are") + " not shown.",
        Source.NONE);
  }
}
