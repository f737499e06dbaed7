package org.telaio.algebra.eigen;

import java.util.Random;

/**
 * A symmetric matrix K + λ·G, whose eigenvalues are the factors λ at which it is singular. Some of
 * its unknowns may be the forces of constraints.
 */
public interface MatrixPencil {
  /** K + λ·G. */
  BlockMatrix at(double factor);

  /** G, which takes stiffness away as the factor grows. */
  BlockMatrix rate();

  /** Factorises a matrix that {@link #at} gave. */
  Factorisation factorise(BlockMatrix matrix);

  /** How many eigenvalues lie between zero and a factor. */
  int countBelow(double factor);

  /** A right side that sets every shape going. */
  double[] randomLoads(Random random);

  /** A copy in which the forces of constraints are zero. */
  double[] withoutForces(double[] vector);

  /** Any norm of a shape. */
  double size(double[] shape);

  /** Hears how many eigenvalues are sought, and among how many shapes. */
  default void searching(int count, int shapes) {}
}
