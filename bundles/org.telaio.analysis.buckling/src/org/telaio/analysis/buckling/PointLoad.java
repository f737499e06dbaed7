package org.telaio.analysis.buckling;

/**
 * A force and a couple on ux, uy and rz of one point.
 *
 * @param share how much of it is constant and how much variable
 * @param spoke for a central force, from the centre to the point; otherwise empty
 */
record PointLoad(
    int[] unknowns, double[] centre, double[] components, double[] share, double[] spoke)
    implements Piece {
  @Override
  public Variation vary(double[] x, Level level, Level change) {
    double[] pull = Vectors.scaled(-1, components);
    double[][] hessian = new double[3][3];
    if (spoke.length > 0) {
      double[] moved = Vectors.plus(spoke, 1, x);
      double distance = Math.hypot(moved[0], moved[1]);
      pull[0] = -outwards() * moved[0] / distance;
      pull[1] = -outwards() * moved[1] / distance;
      double bend = -level.of(share) * outwards() / Math.pow(distance, 3);
      hessian[0][0] = bend * moved[1] * moved[1];
      hessian[1][1] = bend * moved[0] * moved[0];
      Vectors.couple(hessian, 0, 1, -bend * moved[0] * moved[1]);
    }
    return new Variation(
        Vectors.scaled(level.of(share), pull), hessian, Vectors.scaled(change.of(share), pull));
  }

  private double outwards() {
    return Vectors.dot(spoke, components) / Math.hypot(spoke[0], spoke[1]);
  }

  @Override
  public double[][] geometric(double[] x, Level level, double floor) {
    return vary(new double[3], level, Level.NONE).hessian();
  }

  @Override
  public double threat(double[] x, Level level, double floor) {
    return spoke.length == 0 ? 0 : Math.max(0, level.of(share) * outwards());
  }
}
