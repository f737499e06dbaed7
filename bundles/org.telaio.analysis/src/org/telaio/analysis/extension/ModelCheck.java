package org.telaio.analysis.extension;

import java.util.function.Consumer;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * Looks for what is wrong in a structure, and is contributed to {@code org.telaio.analysis.checks}.
 * It runs at every edit, once the file is otherwise sound, so it should be quick.
 */
public interface ModelCheck {
  /** Takes the frame with its values in doubles. An error keeps the file from being solved. */
  void check(Evaluator doubles, Consumer<Diagnostic> findings);
}
