package org.telaio.analysis.buckling.continuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Scales;

/** The equilibria of a mesh under loads that vary with one factor. */
public final class Equilibria {
  /** Relative to the step between two stations. */
  private static final double LOCATED = 1e-13;

  public final Mesh mesh;

  /** The displacements that are held because nothing can ever stiffen them. */
  public final BitSet slides;

  private final LoadLevel base;
  private final LoadLevel direction;

  /** The elastic stiffness of each unknown, and a spring as well if some motion strains nothing. */
  private final double[] elastic;

  public Equilibria(Mesh mesh, BitSet slides, LoadLevel base, LoadLevel direction) {
    this.mesh = mesh;
    this.slides = slides;
    this.base = base;
    this.direction = direction;
    double[] ones = mesh.withoutForces(DoubleVectors.of(mesh.size(), i -> 1));
    double[] own =
        mesh.tangent(new double[mesh.size()], LoadLevel.NONE, LoadLevel.NONE).hessian().times(ones);
    Scales scales = mesh.structure.scales;
    double spring = hasMechanism() ? scales.softest() * scales.length() : 0;
    this.elastic =
        mesh.withoutForces(
            DoubleVectors.of(own.length, i -> own[i] + spring / Math.pow(mesh.units[i], 2)));
  }

  /** Whether the first shape has a mechanism that is no mere slide. */
  boolean hasMechanism() {
    return mesh.structure.ranks.mechanisms().cardinality() > slides.cardinality();
  }

  double[] elasticForces(double[] shape) {
    return DoubleVectors.of(elastic.length, i -> elastic[i] * shape[i]);
  }

  double elasticNorm(double[] shape) {
    return Math.sqrt(DoubleVectors.dot(elasticForces(shape), shape));
  }

  TangentStiffness stiffness(double[] z) {
    return new TangentStiffness(this, factorise(tangent(z), 0));
  }

  /** The stiffness against every motion but the path's own. */
  TangentStiffness stiffnessAcross(PathPoint station) {
    return stiffness(station.z()).restraining(List.of(station.tangent()));
  }

  LoadLevel level(double[] z) {
    return base.plus(z[mesh.size()], direction);
  }

  public MeshResponse shape(double[] z) {
    return new MeshResponse(mesh, Arrays.copyOf(z, mesh.size()), Theory.finite(level(z)));
  }

  public Mesh.Tangent tangent(double[] z) {
    return mesh.tangent(z, level(z), direction);
  }

  /** With weak springs on everything, whose stiffness is given in the structure's own measure. */
  public Mesh.Factorised factorise(Mesh.Tangent tangent, double damping) {
    return mesh.factorise(
        damping == 0
            ? tangent.hessian()
            : tangent
                .hessian()
                .plusDiagonal(
                    mesh.withoutForces(
                        DoubleVectors.of(
                            mesh.size(),
                            i ->
                                damping
                                    * mesh.structure.scales.energy()
                                    / Math.pow(mesh.units[i], 2)))),
        slides);
  }

  /** How everything changes for a unit of the factor. */
  public static double[] velocity(Mesh.Tangent tangent, Factorisation solver) {
    return extended(solver.solve(DoubleVectors.scaled(-1, tangent.rate())), 1);
  }

  public static double[] extended(double[] x, double factor) {
    double[] z = Arrays.copyOf(x, x.length + 1);
    z[x.length] = factor;
    return z;
  }

  /** The equilibrium on the plane through a guess across a direction, heading that way. */
  Optional<PathPoint> correct(
      double[] guess, double[] across, PathMetric metric, List<double[]> held) {
    return new Corrector(this, guess, across, metric, held).solve();
  }

  /** The force that is left on a shape, relative to the forces that act. */
  double forceOn(double[] shape, double[] z, Mesh.Tangent tangent) {
    double acting = elasticNorm(z) + mesh.stress(z) * Math.sqrt(mesh.structure.scales.energy());
    return Math.abs(DoubleVectors.dot(tangent.gradient(), shape)) / (elasticNorm(shape) * acting);
  }

  /** The equilibrium at a share of the way between two neighbours. */
  PathPoint between(PathPoint one, PathPoint other, double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? one : other;
    }
    double[] chord = DoubleVectors.plus(other.z(), -1, one.z());
    return correct(
            DoubleVectors.plus(one.z(), share, chord), chord, other.metric(), other.neutral())
        .orElseThrow(
            () ->
                StabilityWords.unsolvable(
                    "no-convergence", "path.between", Source.NONE, one.factor(), other.factor()));
  }

  /** Where a function that changes sign between two neighbours vanishes. */
  public PathPoint locate(PathPoint one, PathPoint other, ToDoubleFunction<PathPoint> function) {
    UnivariateFunction along = share -> function.applyAsDouble(between(one, other, share));
    return between(one, other, new BrentSolver(LOCATED / 10, LOCATED, 0).solve(200, along, 0, 1));
  }
}
