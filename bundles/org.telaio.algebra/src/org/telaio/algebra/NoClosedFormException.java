package org.telaio.algebra;

/** Exact work cannot go on. The message is one line that tells the user why. */
public final class NoClosedFormException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoClosedFormException(String reason) {
    super(reason);
  }
}
