package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;
import java.util.Optional;
/** Every member at the node turns on its own. A stiffness ties the two that meet there. */
public record Hinge(Node node, Optional<Expr> stiffness, Source source) {}
