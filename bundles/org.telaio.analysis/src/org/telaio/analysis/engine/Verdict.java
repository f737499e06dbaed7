package org.telaio.analysis.engine;

import java.util.Locale;

/**
 * The mark for one check.
 *
 * @param message why it failed, with the right answer; or how it passed, if not as an identity
 */
public record Verdict(Study.Check check, Kind kind, String message) {
  /** How the two sides compare. */
  public enum Kind {
    PASSED,
    WRONG_SIGN,
    WRONG_FACTOR,
    ONLY_AT_THESE_VALUES,
    WRONG,
    UNANSWERED;

    public String code() {
      return "check-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public boolean passed() {
    return kind == Kind.PASSED;
  }
}
