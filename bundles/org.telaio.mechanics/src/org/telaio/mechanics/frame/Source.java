package org.telaio.mechanics.frame;

/** A place in the text. Lines and columns count from 1, and are 0 for {@link #NONE}. */
public record Source(int offset, int length, int line, int column) {
  public static final Source NONE = new Source(0, 0, 0, 0);
}
