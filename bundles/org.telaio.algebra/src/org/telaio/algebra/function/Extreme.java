package org.telaio.algebra.function;

import org.telaio.algebra.Scalar;

/** An extreme value of a function, and where it is taken. */
public record Extreme(Scalar place, Scalar value) {}
