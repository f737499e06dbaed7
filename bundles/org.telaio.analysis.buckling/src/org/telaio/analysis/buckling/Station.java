package org.telaio.analysis.buckling;

import java.util.Arrays;

/**
 * An equilibrium on a path.
 *
 * @param z the mesh's unknowns, then the load factor
 * @param heading the direction in which the path goes on, of any length
 * @param unstable in how many directions the energy falls; negative where it is singular
 * @param balanced whether what was held needs no force, and the constraints left out are met
 */
record Station(double[] z, double[] heading, int unstable, Metric metric, boolean balanced) {
  static final int SINGULAR = -1;

  double factor() {
    return z[z.length - 1];
  }

  double[] x() {
    return Arrays.copyOf(z, z.length - 1);
  }

  double[] tangent() {
    return metric.unit(heading);
  }

  boolean rises() {
    return heading[z.length - 1] > 0;
  }

  boolean isSingular() {
    return unstable == SINGULAR;
  }
}
