package org.telaio.mechanics.rod;

import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Strain;

/**
 * How a rod's axis has turned and stretched at each of its points.
 *
 * @param gradients du/ds at each point
 * @param rates its derivatives by the turn at each point, then by the stretch, which are the
 *     tangents
 * @param sum the displacement of the end less that of the start
 */
public record RodDeflection(
    double[] turns, double[] stretches, double[][] gradients, double[][] rates, double[] sum) {
  /** From the rod's unknowns with the imposed strains added; in full, or to first order. */
  public static RodDeflection of(Rod rod, double[] total, boolean finite) {
    Segment segment = rod.segment;
    int n = segment.points;
    double[] bends = rod.strain(Strain.BENDING, total);
    double[] turns = rod.strain(Strain.SHEAR, total);
    double[] stretches = rod.strain(Strain.AXIAL, total);
    RodDeflection shape =
        new RodDeflection(turns, stretches, new double[n][], new double[2 * n][], new double[2]);
    for (int i = 0; i < n; i++) {
      turns[i] += total[Rod.START + 2];
      for (int j = 0; j < n; j++) {
        turns[i] += segment.running(i, j) * bends[j];
      }
      double[] t = segment.tangents[i];
      double sin = finite ? Math.sin(turns[i]) : 0;
      // 1 − cos, without the cancellation that would hide a small shortening.
      double versine = finite ? 2 * Math.pow(Math.sin(turns[i] / 2), 2) : 0;
      double length = finite ? 1 + stretches[i] : 1;
      shape.gradients[i] =
          outOf(t, stretches[i] - length * versine, finite ? length * sin : turns[i]);
      shape.rates[i] = outOf(t, -length * sin, length * (1 - versine));
      shape.rates[n + i] = outOf(t, 1 - versine, sin);
      DoubleVectors.addTo(shape.sum, segment.weights[i], shape.gradients[i]);
    }
    return shape;
  }

  public static double[] outOf(double[] unit, double along, double across) {
    return new double[] {along * unit[0] - across * unit[1], along * unit[1] + across * unit[0]};
  }
}
