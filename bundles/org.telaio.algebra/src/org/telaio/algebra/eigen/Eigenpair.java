package org.telaio.algebra.eigen;

/** An eigenvalue with its vector, which has any size. */
public record Eigenpair(double factor, double[] shape) {}
