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

  /** No file can spell it, so no plug-in's property has this name. */
  private static final String SPRING = "spring k";

  public Optional<Expr> property(String key) {
    return Optional.ofNullable(properties.get(key));
  }

  /** That of a spring between two nodes, which is a bar whose EA is k times its length. */
  public static Section ofSpring(String member, Expr k) {
    return new Section(
        "", Map.of(SPRING, k, "EA", k.times(Expr.call("length", Expr.name(member)))));
  }

  /** The stiffness k, if the member is a spring between its nodes. */
  public Optional<Expr> spring() {
    return property(SPRING);
  }
}
