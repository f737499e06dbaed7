package org.telaio.analysis.buckling.continuation;

import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.Mesh;

/**
 * The measure of distance along a path. Its vectors are the mesh's unknowns followed by the load
 * factor; forces do not count in it.
 *
 * @param reach the motion, in the mesh's units, that counts as 1
 * @param load the change of factor that counts as 1
 */
public record PathMetric(Mesh mesh, double reach, double load) {
  /** The vector whose plain product with another is their product in this measure. */
  double[] lowered(double[] z) {
    return DoubleVectors.of(
        z.length,
        i ->
            i == mesh.size()
                ? z[i] / (load * load)
                : mesh.multipliers.get(i) ? 0 : z[i] / Math.pow(reach * mesh.units[i], 2));
  }

  double dot(double[] one, double[] other) {
    return DoubleVectors.dot(lowered(one), other);
  }

  public double norm(double[] z) {
    return Math.sqrt(dot(z, z));
  }

  double[] unit(double[] z) {
    return DoubleVectors.scaled(1 / norm(z), z);
  }

  /** The length of the motion alone. */
  double motion(double[] z) {
    return new PathMetric(mesh, 1, Double.POSITIVE_INFINITY).norm(z);
  }

  /** Steps grow with what the path has reached. */
  PathMetric covering(double[] z) {
    return new PathMetric(
        mesh, Math.max(reach, motion(z)), Math.max(load, 2 * Math.abs(z[mesh.size()])));
  }
}
