package org.telaio.mechanics.rod;

/**
 * One term of the total potential energy, with its constraints and their multipliers. Vectors and
 * matrices run over the piece's own unknowns.
 */
interface EnergyPiece {
  /**
   * The first and second derivatives by the unknowns.
   *
   * @param rate how the gradient changes as the loads do
   */
  record Variation(double[] gradient, double[][] hessian, double[] rate) {}

  int[] unknowns();

  /** For displacements of any size. */
  Variation vary(double[] x, LoadLevel level, LoadLevel change);

  /**
   * The stiffness that first-order forces add in the undeformed shape. Those below a floor are
   * rounding.
   */
  double[][] geometric(double[] x, LoadLevel level, double floor);

  /** The greatest of those forces that could take stiffness away; zero if none could. */
  double threat(double[] x, LoadLevel level, double floor);

  /** The strains that heat and misfit add to the elastic ones. */
  default double[] imposed(LoadLevel level) {
    return new double[unknowns().length];
  }

  /** The mass matrix for small motions. */
  default double[][] mass() {
    return new double[unknowns().length][unknowns().length];
  }
}
