package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/** Springs from a node to the ground. A stiffness that was left out is zero. */
public record Spring(Node node, Expr kx, Expr ky, Expr kr, Source source) {}
