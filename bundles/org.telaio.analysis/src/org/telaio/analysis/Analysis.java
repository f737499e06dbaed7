package org.telaio.analysis;

import java.util.OptionalInt;
import org.telaio.mechanics.Refusal;

/**
 * A method of analysis, contributed to {@code org.telaio.analysis.analyses}. It is run once on
 * doubles and again on closed forms, off the UI thread, and neither draws nor prints.
 */
@FunctionalInterface
public interface Analysis {
  /** Throws a {@link Refusal} to tell the user why there is no result. */
  Result run(Request request);

  /**
   * How many unknowns must be solved for together, by hand, or nothing if the method does not suit
   * the frame. A file that declares no analysis gets the one with the fewest, among those that
   * plugin.xml marks with {@code course}. It is asked in numbers, of frames with few members.
   */
  default OptionalInt unknowns(Request request) {
    return OptionalInt.empty();
  }
}
