package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.List;

/**
 * An equilibrium on a path.
 *
 * @param z the mesh's unknowns, then the load factor
 * @param heading the direction in which the path goes on, of any length
 * @param unstable in how many directions the energy falls; negative where it is singular
 * @param balanced whether what was held needs no force, and the constraints left out are met
 * @param neutral the shapes that have no stiffness all along the branch, and are held as they are
 */
record Station(
    double[] z,
    double[] heading,
    int unstable,
    Metric metric,
    boolean balanced,
    List<double[]> neutral) {
  static final int SINGULAR = -1;

  Station(double[] z, double[] heading, int unstable, Metric metric, boolean balanced) {
    this(z, heading, unstable, metric, balanced, List.of());
  }

  Station counting(int directions) {
    return new Station(z, heading, directions, metric, balanced, neutral);
  }

  /** In this station's measure. */
  double distanceTo(Station other) {
    return metric.norm(Vectors.plus(other.z, -1, z));
  }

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
