package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/** A node; its index is its place in {@link Frame#nodes()}. */
public record Node(int index, String name, Expr x, Expr y, Source source) {}
