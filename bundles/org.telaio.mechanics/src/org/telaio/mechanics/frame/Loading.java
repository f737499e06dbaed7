package org.telaio.mechanics.frame;

import java.util.List;
import org.telaio.algebra.expr.Expr;

/**
 * Loads that act together: a case, a combination, or all cases.
 *
 * @param name empty for all cases together
 */
public record Loading(String name, List<Part> parts) {
  /** The loads of one case, times a factor. */
  public record Part(String loadCase, Expr factor, List<Load> loads) {}
}
