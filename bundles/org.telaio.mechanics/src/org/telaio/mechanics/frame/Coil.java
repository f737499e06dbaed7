package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/** A spring against the relative rotation of two nodes, which may coincide. */
public record Coil(String name, Node one, Node other, Expr stiffness, Source source) {}
