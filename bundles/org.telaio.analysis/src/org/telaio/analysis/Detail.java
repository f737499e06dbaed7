package org.telaio.analysis;

/** How much of a worked solution is shown. */
public enum Detail {
  /** The figures, the equations that decide, and the results. */
  BRIEF,
  /** What a textbook would print. */
  NORMAL,
  /** Every step. */
  FULL
}
