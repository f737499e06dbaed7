package org.telaio.analysis.buckling;

/**
 * One term of the total potential energy, with its constraints and their multipliers. Vectors and
 * matrices run over the piece's own unknowns.
 */
interface Piece {
  /**
   * The first and second derivatives by the unknowns.
   *
   * @param rate how the gradient changes as the loads do
   */
  record Variation(double[] gradient, double[][] hessian, double[] rate) {}

  int[] unknowns();

  /** Roughly where it is. */
  double[] centre();

  /** For displacements of any size. */
  Variation vary(double[] x, Level level, Level change);

  /**
   * The stiffness that first-order forces add in the undeformed shape. Those below a floor are
   * rounding.
   */
  double[][] geometric(double[] x, Level level, double floor);

  /** The greatest of those forces that could take stiffness away; zero if none could. */
  double threat(double[] x, Level level, double floor);

  /** The strains that heat and misfit add to the elastic ones. */
  default double[] imposed(Level level) {
    return new double[unknowns().length];
  }
}
