package org.telaio.analysis.buckling.continuation;

import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * An equilibrium on a path.
 *
 * @param z the mesh's unknowns, then the load factor
 * @param heading the direction in which the path goes on, of any length
 * @param unstable in how many directions the energy falls; negative where it is singular
 * @param balanced whether what was held needs no force, and the constraints left out are met
 * @param neutral the shapes that have no stiffness all along the branch, and are held as they are
 * @param soft whether some further shape has next to no stiffness here
 */
public record PathPoint(
    double[] z,
    double[] heading,
    int unstable,
    PathMetric metric,
    boolean balanced,
    List<double[]> neutral,
    boolean soft) {
  static final int SINGULAR = -1;

  PathPoint(double[] z, double[] heading, int unstable, PathMetric metric, boolean balanced) {
    this(z, heading, unstable, metric, balanced, List.of(), false);
  }

  /** A critical point beside this station. */
  PathPoint singularAt(double[] place, double[] direction) {
    return new PathPoint(place, direction, SINGULAR, metric, true, neutral, true);
  }

  /** A point so near that only its count of unstable directions can differ. */
  PathPoint movedTo(double[] place, int directions) {
    return new PathPoint(place, heading, directions, metric, balanced, neutral, soft);
  }

  /** In this station's measure. */
  double distanceTo(PathPoint other) {
    return metric.norm(DoubleVectors.plus(other.z, -1, z));
  }

  public double factor() {
    return z[z.length - 1];
  }

  public double[] x() {
    return Arrays.copyOf(z, z.length - 1);
  }

  public double[] tangent() {
    return metric.unit(heading);
  }

  boolean rises() {
    return heading[z.length - 1] > 0;
  }

  public boolean isSingular() {
    return unstable == SINGULAR;
  }
}
