package org.telaio.mechanics.frame;

import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * A cross-section, with what follows from its material and shape filled in. Values may depend on s.
 * A stiffness EI, EA or GAs that is absent is infinite.
 */
public record Section(String name, Map<String, Expr> properties) {
  /** The section of a member that has none: a rigid body. */
  public static final Section RIGID = new Section("", Map.of());

  public Optional<Expr> property(String key) {
    return Optional.ofNullable(properties.get(key));
  }
}
