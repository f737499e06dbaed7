package org.telaio.mechanics.rod;

import org.telaio.algebra.linear.DoubleVectors;

/**
 * A force and a couple on ux, uy and rz of one point.
 *
 * @param share how much of it is constant and how much variable
 * @param spoke for a central force, from the centre to the point; otherwise empty
 */
record PointLoad(int[] unknowns, double[] components, double[] share, double[] spoke)
    implements EnergyPiece {
  @Override
  public Variation vary(double[] x, LoadLevel level, LoadLevel change) {
    double[] pull = DoubleVectors.scaled(-1, components);
    double[][] hessian = new double[3][3];
    if (spoke.length > 0) {
      double[] moved = DoubleVectors.plus(spoke, 1, x);
      double distance = Math.hypot(moved[0], moved[1]);
      pull[0] = -outwards() * moved[0] / distance;
      pull[1] = -outwards() * moved[1] / distance;
      double bend = -level.of(share) * outwards() / Math.pow(distance, 3);
      hessian[0][0] = bend * moved[1] * moved[1];
      hessian[1][1] = bend * moved[0] * moved[0];
      DoubleVectors.couple(hessian, 0, 1, -bend * moved[0] * moved[1]);
    }
    return new Variation(
        DoubleVectors.scaled(level.of(share), pull),
        hessian,
        DoubleVectors.scaled(change.of(share), pull));
  }

  private double outwards() {
    return DoubleVectors.dot(spoke, components) / Math.hypot(spoke[0], spoke[1]);
  }

  @Override
  public double[][] geometric(double[] x, LoadLevel level, double floor) {
    return vary(new double[3], level, LoadLevel.NONE).hessian();
  }

  @Override
  public double threat(double[] x, LoadLevel level, double floor) {
    return spoke.length == 0 ? 0 : Math.max(0, level.of(share) * outwards());
  }
}
