package org.telaio.mechanics.frame;

/**
 * Something the user must be told.
 *
 * @param code names the kind of problem, and does not change between releases
 * @param message gives the cause and the cure
 */
public record Diagnostic(Severity severity, String code, String message, Source source) {
  /** How much it matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Diagnostic error(String code, String message, Source source) {
    return new Diagnostic(Severity.ERROR, code, message, source);
  }

  public static Diagnostic warning(String code, String message, Source source) {
    return new Diagnostic(Severity.WARNING, code, message, source);
  }

  public static Diagnostic note(String code, String message, Source source) {
    return new Diagnostic(Severity.NOTE, code, message, source);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This at the given place, unless it has one already. */
  public Diagnostic orAt(Source place) {
    return source.equals(Source.NONE) ? new Diagnostic(severity, code, message, place) : this;
  }
}
