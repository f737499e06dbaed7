package org.telaio.analysis;

import org.telaio.mechanics.Refusal;

/**
 * A method of analysis, contributed to {@code org.telaio.analysis.analyses}. It is run once on
 * doubles and again on closed forms, off the UI thread, and neither draws nor prints.
 */
@FunctionalInterface
public interface Analysis {
  /** Throws a {@link Refusal} to tell the user why there is no result. */
  Result run(Request request);
}
