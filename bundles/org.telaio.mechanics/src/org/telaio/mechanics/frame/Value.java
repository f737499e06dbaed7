package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/** A param, which stays a symbol in closed forms, or a let, which is substituted. */
public record Value(String name, boolean param, Expr expression, Source source) {}
