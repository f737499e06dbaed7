package org.telaio.algebra.sparse;

import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;

/**
 * Solves a {@link MixedSystem} in doubles. A sparse factorisation gives corrections, and residuals
 * in twice the precision refine them until forces and displacements both stand still and are in
 * balance. If they do not, as with stiffnesses many orders apart, the stiffest forces get
 * multipliers; failing that, high-precision elimination takes over.
 *
 * <p>Each result's noise is measured by solving again for random errors of the data's own size.
 */
final class RefinedSolver implements MixedSystem.Solver {
  private static final int MOST_STEPS = 14;
  private static final int NOISE_SAMPLES = 2;

  /** The most operations of a factorisation for which high precision is still quick enough. */
  private static final double MOST_PRECISE_WORK = 2e7;

  /** Relative to the whole solution in energy terms: what residuals cannot resolve. */
  private static final double UNRESOLVED = 1e-25;

  /**
   * Relative to the greatest force, or displacement: more noise than this spoils printed digits.
   */
  private static final double MOST_NOISE = 1e-6;

  private final MixedSystem system;
  private final Residuals residuals;
  private final int forces;
  private final Condensation plain;
  private @Nullable Condensation limited;
  private @Nullable PreciseSolver precise;

  RefinedSolver(MixedSystem system) {
    this.system = system;
    this.residuals =
        new Residuals(
            Packed.of(system.compatibility(), system.idleForces(), system.heldDisplacements()),
            Packed.of(system.flexibility(), system.idleForces(), system.idleForces()));
    this.forces = system.forces();
    this.plain = new Condensation(residuals.b(), residuals.f(), system.displacements(), false);
  }

  @Override
  public MixedSystem.Solution solve(Scalar[] strains, Scalar[] loads) {
    Scalar[] joined = system.join(strains, loads);
    Data data = new Data(new double[joined.length], new double[joined.length]);
    for (int i = 0; i < joined.length; i++) {
      data.values[i] = ((Real) joined[i]).value();
      data.noise[i] = ((Real) joined[i]).noise();
    }
    MixedSystem.Solution quick = refine(data, plain);
    quick = quick.accurate() ? quick : refine(data, limited());
    return quick.accurate() || plain.work() > MOST_PRECISE_WORK
        ? quick
        : precisely(data).orElse(quick);
  }

  private record Data(double[] values, double[] noise) {}

  private Condensation limited() {
    Condensation known = limited;
    if (known == null) {
      known = new Condensation(residuals.b(), residuals.f(), system.displacements(), true);
      limited = known;
    }
    return known;
  }

  private Optional<MixedSystem.Solution> precisely(Data data) {
    PreciseSolver solver = precise;
    if (solver == null) {
      solver = new PreciseSolver(system);
      precise = solver;
    }
    double[] x = solver.solve(data.values);
    return solver.isRegular() && isNegligible(solver.error(data.values), x, plain.weights())
        ? Optional.of(judged(withNoise(x, data, solver::solve, new double[x.length]), data, true))
            .filter(MixedSystem.Solution::accurate)
        : Optional.empty();
  }

  private boolean isNegligible(double[] change, double[] x, double[] weights) {
    double allForces = norm(x, weights, 0, forces);
    double allDisplacements = norm(x, weights, forces, x.length);
    double lost = UNRESOLVED * Math.max(allForces, allDisplacements);
    return Double.isFinite(lost)
        && norm(change, weights, 0, forces) <= 2 * Real.EPSILON * allForces + lost
        && norm(change, weights, forces, x.length) <= 2 * Real.EPSILON * allDisplacements + lost;
  }

  private MixedSystem.Solution refine(Data data, Condensation condensation) {
    double[] weights = condensation.weights();
    double[] x = new double[weights.length];
    boolean settled = false;
    for (int step = 0; step < MOST_STEPS && !settled; step++) {
      Cancellation.check();
      double[] correction =
          condensation.solve(step == 0 ? data.values : residuals.of(data.values, x));
      if (!Double.isFinite(norm(correction, weights, 0, x.length))) {
        break;
      }
      for (int i = 0; i < x.length; i++) {
        x[i] += correction[i];
      }
      settled = isNegligible(correction, x, weights);
    }
    double lost = UNRESOLVED * norm(x, weights, 0, x.length);
    double[] floor = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      floor[i] = system.isActive(i) ? 100 * lost / weights[i] : 0;
    }
    return judged(withNoise(x, data, condensation::solve, floor), data, settled);
  }

  /** Judges the values as they are given out: those within their noise have become zero. */
  private MixedSystem.Solution judged(Scalar[] result, Data data, boolean settled) {
    double[] x = new double[result.length];
    double[] noise = new double[result.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = ((Real) result[i]).value();
      noise[i] = x[i] == 0 ? 0 : ((Real) result[i]).noise();
    }
    double[] weights = plain.weights();
    boolean clear =
        norm(noise, weights, 0, forces) <= MOST_NOISE * norm(x, weights, 0, forces)
            && norm(noise, weights, forces, x.length)
                <= MOST_NOISE * norm(x, weights, forces, x.length);
    return system.split(result, settled && clear && residuals.areBalanced(data.values, x));
  }

  private static double norm(double[] x, double[] weights, int from, int to) {
    double norm = 0;
    for (int i = from; i < to; i++) {
      norm = Math.max(norm, Math.abs(x[i]) * weights[i]);
    }
    return norm;
  }

  private Scalar[] withNoise(
      double[] x, Data data, UnaryOperator<double[]> solver, double[] floor) {
    double[] errors = residuals.uncertainty(data.noise, x);
    Random random = new Random(1);
    double[] noise = floor.clone();
    double[] drawn = new double[x.length];
    for (int sample = 0; sample < NOISE_SAMPLES; sample++) {
      for (int i = 0; i < x.length; i++) {
        drawn[i] = errors[i] * (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
      }
      double[] effect = solver.apply(drawn);
      for (int i = 0; i < x.length; i++) {
        noise[i] += Double.isFinite(effect[i]) ? Math.abs(effect[i]) : 0;
      }
    }
    Scalar[] result = new Scalar[x.length];
    for (int i = 0; i < x.length; i++) {
      result[i] = Real.of(x[i], noise[i]);
    }
    return result;
  }
}
