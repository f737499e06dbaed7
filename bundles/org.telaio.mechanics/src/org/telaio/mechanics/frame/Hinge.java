package org.telaio.mechanics.frame;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/** Every member at the node turns on its own. A stiffness ties the two that meet there. */
public record Hinge(Node node, Optional<Expr> stiffness, Source source) {}
