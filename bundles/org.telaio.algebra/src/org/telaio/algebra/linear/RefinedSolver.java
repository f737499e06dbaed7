package org.telaio.algebra.linear;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.numeric.Precise;
import org.telaio.algebra.numeric.Real;

/**
 * Solves a {@link MixedSystem} in doubles. A sparse factorisation gives corrections, and residuals
 * in twice the precision refine them until forces and displacements both stand still. If they do
 * not, as with stiffnesses many orders apart, high-precision elimination takes over.
 *
 * <p>Each result's noise is measured by solving again for random errors of the data's own size.
 */
final class RefinedSolver implements MixedSystem.Solver {
  private static final int MOST_STEPS = 14;
  private static final int NOISE_SAMPLES = 2;

  /** The most entries in the factor for which high precision is still quick enough. */
  private static final long MOST_PRECISE_ENTRIES = 1_000_000;

  /** Relative to the whole solution in energy terms: what residuals cannot resolve. */
  private static final double UNRESOLVED = 1e-25;

  /** Equilibrium holds to these, relative to the forces at one place and to the greatest. */
  private static final double LOCAL_BALANCE = 1e-10;

  private static final double GLOBAL_BALANCE = 1e-13;

  private final MixedSystem system;
  private final Packed b;
  private final Packed f;
  private final int forces;
  private final Condensation condensation;
  private @Nullable Elimination elimination;

  RefinedSolver(MixedSystem system) {
    this.system = system;
    this.b = Packed.of(system.compatibility(), system.idleForces(), system.heldDisplacements());
    this.f = Packed.of(system.flexibility(), system.idleForces(), system.idleForces());
    this.forces = system.forces();
    this.condensation = new Condensation(b, f, system.groups());
  }

  @Override
  public MixedSystem.Solution solve(Scalar[] strains, Scalar[] loads) {
    Scalar[] data = system.join(strains, loads);
    MixedSystem.Solution quick = refine(data);
    if (quick.accurate() || condensation.entries() > MOST_PRECISE_ENTRIES) {
      return quick;
    }
    Scalar[] precise = preciseSolve(Arrays.stream(data).mapToDouble(Scalar::doubleValue).toArray());
    double[] x = Arrays.stream(precise).mapToDouble(Scalar::doubleValue).toArray();
    return system.split(
        withNoise(
            x,
            data,
            rhs -> Arrays.stream(preciseSolve(rhs)).mapToDouble(Scalar::doubleValue).toArray(),
            new double[x.length]),
        true);
  }

  private Scalar[] preciseSolve(double[] rightSide) {
    Field precise = Precise.FIELD;
    Elimination known = elimination;
    if (known == null) {
      known =
          new Elimination(
              precise,
              system.matrix(entry -> precise.approximately(entry.doubleValue())),
              system.size());
      elimination = known;
    }
    return known.solve(
        Arrays.stream(rightSide).mapToObj(precise::approximately).toArray(Scalar[]::new),
        i -> precise.zero());
  }

  private MixedSystem.Solution refine(Scalar[] data) {
    double[] rightSide = Arrays.stream(data).mapToDouble(Scalar::doubleValue).toArray();
    double[] x = new double[rightSide.length];
    double[] floor = new double[x.length];
    boolean settled = false;
    for (int step = 0; step < MOST_STEPS && !settled; step++) {
      Cancellation.check();
      double[] correction = condensation.solve(residual(rightSide, x));
      if (!Arrays.stream(correction).allMatch(Double::isFinite)) {
        break;
      }
      Arrays.setAll(x, i -> x[i] + correction[i]);
      double lost = UNRESOLVED * norm(x, 0, x.length);
      settled =
          norm(correction, 0, forces) <= 2 * Real.EPSILON * norm(x, 0, forces) + lost
              && norm(correction, forces, x.length)
                  <= 2 * Real.EPSILON * norm(x, forces, x.length) + lost;
      Arrays.setAll(floor, i -> system.isActive(i) ? 100 * lost / condensation.weight(i) : 0);
    }
    Scalar[] result = withNoise(x, data, condensation::solve, floor);
    return system.split(result, settled && isBalanced(result, rightSide));
  }

  private double norm(double[] x, int from, int to) {
    double norm = 0;
    for (int i = from; i < to; i++) {
      norm = Math.max(norm, Math.abs(x[i]) * condensation.weight(i));
    }
    return norm;
  }

  private double[] residual(double[] rightSide, double[] x) {
    double[] high = rightSide.clone();
    double[] low = new double[high.length];
    for (int i = 0; i < forces; i++) {
      for (int k = b.starts()[i]; k < b.starts()[i + 1]; k++) {
        int j = forces + b.columns()[k];
        accumulate(high, low, i, -b.values()[k], x[j]);
        accumulate(high, low, j, -b.values()[k], x[i]);
        low[i] -= b.tails()[k] * x[j];
        low[j] -= b.tails()[k] * x[i];
      }
      for (int k = f.starts()[i]; k < f.starts()[i + 1]; k++) {
        accumulate(high, low, i, f.values()[k], x[f.columns()[k]]);
      }
    }
    Arrays.setAll(high, i -> high[i] + low[i]);
    return high;
  }

  /** Adds a product, keeping in {@code low} exactly what rounding drops. */
  private static void accumulate(double[] high, double[] low, int i, double factor, double value) {
    double product = factor * value;
    double sum = high[i] + product;
    double taken = sum - high[i];
    low[i] += high[i] - (sum - taken) + (product - taken) + Math.fma(factor, value, -product);
    high[i] = sum;
  }

  private Scalar[] withNoise(
      double[] x, Scalar[] data, UnaryOperator<double[]> solver, double[] floor) {
    double[] errors = Arrays.stream(data).mapToDouble(value -> ((Real) value).noise()).toArray();
    for (int i = 0; i < forces; i++) {
      for (int k = f.starts()[i]; k < f.starts()[i + 1]; k++) {
        errors[i] += f.tails()[k] * Math.abs(x[f.columns()[k]]);
      }
    }
    Random random = new Random(1);
    double[] noise = floor.clone();
    for (int sample = 0; sample < NOISE_SAMPLES; sample++) {
      double[] effect =
          solver.apply(
              Arrays.stream(errors)
                  .map(e -> e * (0.5 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1))
                  .toArray());
      Arrays.setAll(noise, i -> noise[i] + (Double.isFinite(effect[i]) ? Math.abs(effect[i]) : 0));
    }
    Scalar[] result = new Scalar[x.length];
    Arrays.setAll(result, i -> Real.of(x[i], noise[i]));
    return result;
  }

  private boolean isBalanced(Scalar[] result, double[] rightSide) {
    double[] x = Arrays.stream(result).mapToDouble(Scalar::doubleValue).toArray();
    double[] residual = residual(rightSide, x);
    double[] totals = new double[x.length];
    for (int i = 0; i < forces; i++) {
      for (int k = b.starts()[i]; k < b.starts()[i + 1]; k++) {
        totals[forces + b.columns()[k]] += Math.abs(b.values()[k] * x[i]);
      }
    }
    double greatest = Arrays.stream(totals).max().orElse(0);
    return IntStream.range(forces, x.length)
        .allMatch(
            j -> Math.abs(residual[j]) <= LOCAL_BALANCE * totals[j] + GLOBAL_BALANCE * greatest);
  }
}
