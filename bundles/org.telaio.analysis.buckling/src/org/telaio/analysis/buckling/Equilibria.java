package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.telaio.mechanics.frame.Source;

/** The equilibria of a mesh under loads that vary with one factor. */
final class Equilibria {

  final Mesh mesh;

  /** The displacements that are held because nothing can ever stiffen them. */
  final BitSet slides;

  private final Level base;
  private final Level direction;

  /** The elastic stiffness of each unknown, and a spring as well if some motion strains nothing. */
  private final double[] elastic;

  Equilibria(Mesh mesh, BitSet slides, Level base, Level direction) {
    this.mesh = mesh;
    this.slides = slides;
    this.base = base;
    this.direction = direction;
    double[] ones = mesh.withoutForces(Vectors.of(mesh.size(), i -> 1));
    double[] own =
        mesh.tangent(new double[mesh.size()], Level.NONE, Level.NONE).hessian().times(ones);
    Scales scales = mesh.structure.scales;
    double spring = hasMechanism() ? scales.softest() * scales.length() : 0;
    this.elastic =
        mesh.withoutForces(
            Vectors.of(own.length, i -> own[i] + spring / Math.pow(mesh.units[i], 2)));
  }

  /** Whether the first shape has a mechanism that is no mere slide. */
  boolean hasMechanism() {
    return mesh.structure.ranks.mechanisms().cardinality() > slides.cardinality();
  }

  double[] elasticForces(double[] shape) {
    return Vectors.of(elastic.length, i -> elastic[i] * shape[i]);
  }

  double elasticNorm(double[] shape) {
    return Math.sqrt(Vectors.dot(elasticForces(shape), shape));
  }

  TangentStiffness stiffness(double[] z) {
    return new TangentStiffness(this, factorise(tangent(z), 0));
  }

  /** The stiffness against every motion but the path's own. */
  TangentStiffness stiffnessAcross(Station station) {
    return stiffness(station.z()).restraining(List.of(station.tangent()));
  }

  Level level(double[] z) {
    return base.plus(z[mesh.size()], direction);
  }

  Shape shape(double[] z) {
    return new Shape(mesh, Arrays.copyOf(z, mesh.size()), Theory.finite(level(z)));
  }

  Mesh.Tangent tangent(double[] z) {
    return mesh.tangent(z, level(z), direction);
  }

  /** With weak springs on everything, whose stiffness is given in the structure's own measure. */
  Mesh.Factorised factorise(Mesh.Tangent tangent, double damping) {
    return mesh.factorise(
        damping == 0
            ? tangent.hessian()
            : tangent
                .hessian()
                .plusDiagonal(
                    mesh.withoutForces(
                        Vectors.of(
                            mesh.size(),
                            i ->
                                damping
                                    * mesh.structure.scales.energy()
                                    / Math.pow(mesh.units[i], 2)))),
        slides);
  }

  /** How everything changes for a unit of the factor. */
  static double[] velocity(Mesh.Tangent tangent, FrontalLdl solver) {
    return extended(solver.solve(Vectors.scaled(-1, tangent.rate())), 1);
  }

  static double[] extended(double[] x, double factor) {
    double[] z = Arrays.copyOf(x, x.length + 1);
    z[x.length] = factor;
    return z;
  }

  /** The equilibrium on the plane through a guess across a direction, heading that way. */
  Optional<Station> correct(double[] guess, double[] across, Metric metric, List<double[]> held) {
    return new Corrector(this, guess, across, metric, held).solve();
  }

  /** The force that is left on a shape, relative to the forces that act. */
  double forceOn(double[] shape, double[] z, Mesh.Tangent tangent) {
    double acting = elasticNorm(z) + mesh.stress(z) * Math.sqrt(mesh.structure.scales.energy());
    return Math.abs(Vectors.dot(tangent.gradient(), shape)) / (elasticNorm(shape) * acting);
  }

  /** The equilibrium at a share of the way between two neighbours. */
  Station between(Station one, Station other, double share) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? one : other;
    }
    double[] chord = Vectors.plus(other.z(), -1, one.z());
    return correct(Vectors.plus(one.z(), share, chord), chord, other.metric(), other.neutral())
        .orElseThrow(
            () ->
                Words.unsolvable(
                    "no-convergence", "path.between", Source.NONE, one.factor(), other.factor()));
  }

  /** Where a function that changes sign between two neighbours vanishes. */
  Station locate(Station one, Station other, ToDoubleFunction<Station> function) {
    UnivariateFunction along = share -> function.applyAsDouble(between(one, other, share));
    return between(one, other, new BrentSolver(1e-14, 1e-13, 0).solve(200, along, 0, 1));
  }
}
