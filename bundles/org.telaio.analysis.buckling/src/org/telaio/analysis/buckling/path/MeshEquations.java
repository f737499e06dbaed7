package org.telaio.analysis.buckling.path;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.stability.Bifurcation;
import org.telaio.mechanics.rod.Mesh;

/**
 * A mesh's equilibrium equations at a branch point. The energy's second derivatives are exact, and
 * its third and fourth are their central differences of the eighth order, good to about 10⁻¹¹.
 */
final class MeshEquations implements Bifurcation.Equations {
  /** In the mesh's units of motion, or relative to the factor. */
  private static final double STEP = 0.02;

  /** For the first and the second derivative, the weights at 1 to 4 steps from the point. */
  private static final double[][] WEIGHTS = {
    {4 / 5.0, -1 / 5.0, 4 / 105.0, -1 / 280.0}, {8 / 5.0, -1 / 5.0, 8 / 315.0, -1 / 560.0}
  };

  private final Equilibria equilibria;
  private final double[] z;
  private final Mesh.Tangent tangent;
  private final Factorisation held;

  MeshEquations(Equilibria equilibria, double[] z, int pivot) {
    this.equilibria = equilibria;
    this.z = z;
    this.tangent = equilibria.tangent(z);
    BitSet still = (BitSet) equilibria.slides.clone();
    still.set(pivot);
    this.held = equilibria.mesh.factorise(tangent.hessian(), still).solver();
  }

  static double[] doubles(Scalar[] vector) {
    return Arrays.stream(vector).mapToDouble(Scalar::doubleValue).toArray();
  }

  static Scalar[] scalars(double[] vector) {
    return Arrays.stream(vector).mapToObj(Field.doubles()::approximately).toArray(Scalar[]::new);
  }

  /** How far a direction leads, in natural units. */
  double reach(double[] direction) {
    int last = z.length - 1;
    return Math.max(equilibria.mesh.motion(direction), Math.abs(direction[last] / z[last]));
  }

  /** The first or second derivative at zero, of a function whose argument has a natural size. */
  static double[] differentiate(int order, double size, DoubleFunction<double[]> function) {
    double step = STEP * size;
    double[] middle = function.apply(0);
    double[] sum = new double[middle.length];
    for (int k = 1; k <= WEIGHTS[0].length; k++) {
      for (int side : new int[] {-1, 1}) {
        DoubleVectors.addTo(
            sum,
            WEIGHTS[order - 1][k - 1] / Math.pow(side * step, order),
            DoubleVectors.plus(function.apply(side * k * step), -1, middle));
      }
    }
    return sum;
  }

  @Override
  public Scalar[] derivative(int order, Scalar[] along, Scalar[] on) {
    double[] way = doubles(along);
    double[] vector = doubles(on);
    int last = z.length - 1;
    DoubleFunction<double[]> product =
        t -> {
          Mesh.Tangent there = t == 0 ? tangent : equilibria.tangent(DoubleVectors.plus(z, t, way));
          return DoubleVectors.plus(
              there.hessian().times(Arrays.copyOf(vector, last)), vector[last], there.rate());
        };
    return scalars(order == 0 ? product.apply(0) : differentiate(order, 1 / reach(way), product));
  }

  @Override
  public Scalar[] solve(Scalar[] forces) {
    return scalars(held.solve(doubles(forces)));
  }
}
