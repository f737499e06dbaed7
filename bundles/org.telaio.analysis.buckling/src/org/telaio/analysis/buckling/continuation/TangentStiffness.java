package org.telaio.analysis.buckling.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.Mesh;

/**
 * The factorised second variation at one state. Shapes can be restrained: it then acts only on the
 * motions that do no elastic work with them.
 */
final class TangentStiffness {
  private static final int ITERATIONS = 4;

  /** After two iterations, a mode that seems so many times too stiff is given up. */
  private static final double HOPELESS = 300;

  /**
   * A shape of unit elastic energy.
   *
   * @param stiffness its second variation over that energy, so 1 under no load and 0 if critical
   */
  record Mode(double[] shape, double stiffness) {}

  /** The forces that hold a shape, how the structure yields to them, and their work on that. */
  private record Restraint(double[] forces, double[] response, double flexibility) {}

  private final Equilibria equilibria;
  private final Mesh.Factorised factors;
  private final List<Restraint> restraints;

  TangentStiffness(Equilibria equilibria, Mesh.Factorised factors) {
    this(equilibria, factors, List.of());
  }

  private TangentStiffness(
      Equilibria equilibria, Mesh.Factorised factors, List<Restraint> restraints) {
    this.equilibria = equilibria;
    this.factors = factors;
    this.restraints = restraints;
  }

  TangentStiffness restraining(List<double[]> shapes) {
    TangentStiffness held = this;
    for (double[] shape : shapes) {
      double[] forces = equilibria.elasticForces(shape);
      double[] response = held.solveRoughly(forces);
      double flexibility = DoubleVectors.dot(forces, response);
      if (flexibility != 0) {
        List<Restraint> more = new ArrayList<>(held.restraints);
        more.add(new Restraint(forces, response, flexibility));
        held = new TangentStiffness(equilibria, factors, more);
      }
    }
    return held;
  }

  /** In how many independent directions the energy falls. */
  int unstable() {
    return factors.unstable()
        - (int) restraints.stream().filter(restraint -> restraint.flexibility < 0).count();
  }

  /** Of the determinant's magnitude. */
  double logDeterminant() {
    return factors.solver().logDeterminant()
        + restraints.stream().mapToDouble(own -> Math.log(Math.abs(own.flexibility))).sum();
  }

  double[] solve(double[] loads) {
    return restraints.isEmpty() ? factors.solver().solve(loads) : solveRoughly(loads);
  }

  private double[] solveRoughly(double[] loads) {
    // A load on a neutral shape would give a huge motion, and taking that off would lose the rest.
    double[] balanced = loads.clone();
    for (Restraint own : restraints) {
      DoubleVectors.addTo(
          balanced, -DoubleVectors.dot(own.response, balanced) / own.flexibility, own.forces);
    }
    double[] x = factors.solver().solveRoughly(balanced);
    for (Restraint own : restraints) {
      DoubleVectors.addTo(x, -DoubleVectors.dot(own.forces, x) / own.flexibility, own.response);
    }
    return x;
  }

  /** The modes whose stiffness is nearest to zero: at most so many, and all below a bound. */
  List<Mode> softest(int most, double bound) {
    List<Mode> modes = new ArrayList<>();
    Random random = new Random(1);
    TangentStiffness rest = this;
    while (modes.size() < most) {
      Mode mode = rest.iterated(equilibria.mesh.randomLoads(random), bound);
      if (!(Math.abs(mode.stiffness) < bound)) {
        break;
      }
      modes.add(mode);
      rest = rest.restraining(List.of(mode.shape));
    }
    return modes;
  }

  private Mode iterated(double[] loads, double bound) {
    double[] forces = loads;
    Mode mode = new Mode(loads, Double.NaN);
    for (int k = 0; k < ITERATIONS; k++) {
      double[] shape = solveRoughly(forces);
      double size = equilibria.elasticNorm(shape);
      mode =
          new Mode(
              DoubleVectors.scaled(1 / size, shape),
              Math.signum(DoubleVectors.dot(forces, shape)) / size);
      if (k > 0 && Math.abs(mode.stiffness) > HOPELESS * bound) {
        break;
      }
      forces = equilibria.elasticForces(mode.shape);
    }
    return mode;
  }
}
