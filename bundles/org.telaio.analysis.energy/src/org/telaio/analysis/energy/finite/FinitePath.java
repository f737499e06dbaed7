package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.ExactEnergy;
import org.telaio.analysis.stability.Harmonic;

/**
 * One branch of a finite system's equilibria, followed by arc length in doubles. A step is halved
 * until the branch is nearly straight over it and any change of stability is pinned down, so the
 * corner that a slight imperfection makes is not jumped. It goes straight on at a branch point.
 */
final class FinitePath {
  /** Lengths in natural units. Steps grow with the distance, since a shallow arch snaps at once. */
  private static final double FIRST = 1.3e-6;

  private static final double LONGEST = 0.0473;
  private static final double GROWTH = 0.37;
  private static final double PINNED = 2e-7;
  private static final double SHORTEST = 1e-11;
  private static final double CONVERGED = 1e-9;

  /** The cosine of the sharpest turn in one step. */
  private static final double STRAIGHT = Math.cos(0.15);

  /** Relative to the greatest stiffness. */
  private static final double SINGULAR = 1e-14;

  /** In natural units: a path whose factor changes more slowly is at a limit point. */
  private static final double LEVEL = 0.01;

  /** Relative to the factor that bends the softest spring by a natural unit. */
  private static final double BOUNDLESS = 1e9;

  private static final int MOST_STATIONS = 1500;
  private static final int MOST_ITERATIONS = 10;

  /**
   * An equilibrium.
   *
   * @param z a state of {@link ExactEnergy}
   * @param unstable in how many directions the energy falls
   * @param weakest the eigenvalue nearest to zero, relative to the greatest stiffness
   * @param mode its shape
   */
  record Station(double[] z, double[] tangent, int unstable, double weakest, double[] mode) {
    double factor() {
      return z[z.length - 1];
    }

    boolean isStable() {
      return unstable == 0 && Math.abs(weakest) > SINGULAR;
    }
  }

  /** A point at which stability changes, and how many modes are critical there. */
  record Turning(Station at, boolean limit, int modes) {}

  final List<Station> stations = new ArrayList<>();
  final List<Turning> critical = new ArrayList<>();
  private final FiniteSystem system;
  private final ExactEnergy energy;
  private final int last;
  private final double softest;
  private final double reference;

  FinitePath(FiniteSystem system, ExactEnergy energy) {
    this.system = system;
    this.energy = energy;
    this.last = system.variables() + system.kinematics.closures().size();
    this.softest =
        system.springs.stream()
            .mapToDouble(spring -> spring.size().doubleValue() * Math.pow(reach(spring), 2))
            .filter(stiffness -> stiffness > 0)
            .min()
            .orElse(1);
    double work =
        system.loads().stream()
            .mapToDouble(load -> Math.abs(load.size().doubleValue()) * reach(load))
            .sum();
    this.reference = Math.min(1, softest / work);
  }

  /** How much a natural unit of some variable changes a term's gauge. */
  private double reach(EnergyTerm term) {
    return term.gauge().stream()
        .map(Harmonic::coefficients)
        .flatMapToDouble(
            own ->
                IntStream.range(0, own.length)
                    .mapToDouble(i -> Math.abs(own[i].doubleValue()) * system.unit(i / 3)))
        .max()
        .orElse(0);
  }

  static Scalar[] scalars(double[] z) {
    return ScalarVectors.of(z.length, i -> Field.doubles().approximately(z[i]));
  }

  /** The state with no displacement and no load. */
  double[] rest() {
    return new double[last + 1];
  }

  /** What turns each entry into natural units, at a state. Multipliers do not count. */
  private double[] weights(double[] z) {
    return DoubleVectors.of(
        last + 1,
        i ->
            i == last
                ? 1 / Math.max(reference, Math.abs(z[last]))
                : i < system.variables() ? 1 / system.unit(i) : 0);
  }

  private double[] lowered(double[] way, double[] z) {
    double[] weights = weights(z);
    return DoubleVectors.of(last + 1, i -> way[i] * weights[i] * weights[i]);
  }

  private double norm(double[] way, double[] z) {
    return Math.sqrt(DoubleVectors.dot(lowered(way, z), way));
  }

  /** Whether it has gone as far as a plot or a search for critical points does. */
  boolean isFar() {
    return system.motion(end().z) > BranchPoint.FURTHEST;
  }

  private double[][] jacobian(double[] z) {
    return Arrays.stream(energy.jacobian(scalars(z)))
        .map(ScalarVectors::doubles)
        .toArray(double[][]::new);
  }

  /** The Jacobian with one more row. Each row is scaled, so that pivots are chosen fairly. */
  private Optional<UnaryOperator<double[]>> solver(double[][] columns, double[] normal) {
    double[][] rows = new double[last + 1][];
    double[] sizes = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      int row = i;
      double[] own = i == last ? normal : DoubleVectors.of(last + 1, j -> columns[j][row]);
      sizes[i] = Math.max(Double.MIN_NORMAL, DoubleVectors.largest(own));
      rows[i] = DoubleVectors.scaled(1 / sizes[i], own);
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(rows), Double.MIN_NORMAL).getSolver();
    UnaryOperator<double[]> solve =
        side ->
            solver
                .solve(new ArrayRealVector(DoubleVectors.of(last + 1, i -> side[i] / sizes[i])))
                .toArray();
    return Optional.of(solve).filter(any -> solver.isNonSingular());
  }

  /** The equilibrium on the plane through a guess across a direction, heading that way. */
  private Optional<Station> correct(double[] guess, double[] way) {
    double[] z = guess;
    double[] normal = lowered(way, guess);
    try {
      for (int k = 0; k < MOST_ITERATIONS; k++) {
        double[][] columns = jacobian(z);
        Optional<UnaryOperator<double[]>> solver = solver(columns, normal);
        if (solver.isEmpty()) {
          break;
        }
        double[] change =
            solver
                .get()
                .apply(Arrays.copyOf(ScalarVectors.doubles(energy.gradient(scalars(z))), last + 1));
        z = DoubleVectors.plus(z, -1, change);
        if (!(norm(change, z) < 1)) {
          break;
        } else if (norm(change, z)
                < CONVERGED * Math.min(1, Math.sqrt(system.motion(z)) + CONVERGED)
            && k > 0) {
          double[] tangent = solver.get().apply(alongFactor());
          return Optional.of(station(z, DoubleVectors.scaled(1 / norm(tangent, z), tangent)));
        }
      }
    } catch (UndefinedException springOfNoLength) {
      return Optional.empty();
    }
    return Optional.empty();
  }

  private double[] alongFactor() {
    return DoubleVectors.of(last + 1, i -> i == last ? 1 : 0);
  }

  /** Each closure brings one negative eigenvalue of its own, which is no instability. */
  Station station(double[] z, double[] tangent) {
    double[][] columns = jacobian(z);
    int n = system.variables();
    double greatest =
        Math.max(
            softest,
            DoubleVectors.largest(
                DoubleVectors.of(
                    n * n, k -> columns[k / n][k % n] * system.unit(k / n) * system.unit(k % n))));
    double[] units = DoubleVectors.of(last, i -> i < n ? system.unit(i) : greatest / system.span);
    double[][] scaled = new double[last][];
    Arrays.setAll(
        scaled,
        i ->
            DoubleVectors.of(
                last,
                j -> (columns[i][j] + columns[j][i]) * (units[i] * units[j]) / (2 * greatest)));
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled));
    double[] values = eigen.getRealEigenvalues();
    int weakest =
        IntStream.range(0, last)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(values[i])))
            .orElseThrow();
    return new Station(
        z,
        tangent,
        (int) Arrays.stream(values).filter(value -> value < -SINGULAR).count() - (last - n),
        values[weakest],
        DoubleVectors.of(last, i -> eigen.getEigenvector(weakest).getEntry(i) * units[i]));
  }

  /** The equilibrium near a state that has its factor. */
  Optional<Station> settled(double[] z) {
    return correct(z, alongFactor());
  }

  /**
   * The minimum to which the energy falls from rest under a factor of 1, by Newton's method with a
   * damping that keeps each step short. It serves where no path leads there, as for a slack chain.
   */
  Optional<Station> downhill() {
    double[] z = alongFactor();
    int n = system.variables();
    for (int k = 0; k < MOST_STATIONS; k++) {
      double[] gradient =
          Arrays.copyOf(ScalarVectors.doubles(energy.gradient(scalars(z))), last + 1);
      double damping =
          DoubleVectors.largest(DoubleVectors.of(n, j -> gradient[j] * system.unit(j))) / LONGEST;
      double[][] columns = jacobian(z);
      IntStream.range(0, n).forEach(j -> columns[j][j] += damping / Math.pow(system.unit(j), 2));
      Optional<double[]> change =
          solver(columns, alongFactor()).map(solve -> solve.apply(gradient));
      if (change.isEmpty()) {
        break;
      }
      z =
          DoubleVectors.plus(
              z, -1 / Math.max(1, system.motion(change.get()) / LONGEST), change.get());
      if (k > 0 && system.motion(change.get()) < CONVERGED) {
        return settled(z).filter(Station::isStable);
      }
    }
    return Optional.empty();
  }

  /**
   * Sets out with a rising factor, or else along a mechanism in the sense in which the loads work.
   */
  FinitePath from(double[] start, Predicate<FinitePath> done) {
    Optional<Station> regular =
        settled(start).filter(station -> Math.abs(station.weakest) > SINGULAR);
    if (regular.isPresent()) {
      return follow(regular.get(), FIRST, done);
    }
    double[] mode = station(start, start).mode;
    double work = -DoubleVectors.dot(mode, jacobian(start)[last]);
    return work == 0
        ? this
        : leaving(start, DoubleVectors.scaled(work, Arrays.copyOf(mode, last + 1)), done);
  }

  /** Sets out from a singular point, whose own stability says nothing of the branch. */
  FinitePath leaving(double[] point, double[] way, Predicate<FinitePath> done) {
    double[] tangent = DoubleVectors.scaled(1 / norm(way, point), way);
    double step = DoubleVectors.largest(point) == 0 ? Math.sqrt(FIRST) / 10 : LONGEST / 2;
    Optional<Station> next = correct(DoubleVectors.plus(point, step, tangent), tangent);
    next.ifPresent(
        first -> {
          stations.add(new Station(point, tangent, first.unstable, 0, first.mode));
          follow(first, step, done);
        });
    return this;
  }

  private FinitePath follow(Station start, double firstStep, Predicate<FinitePath> done) {
    stations.add(start);
    double step = firstStep;
    double travelled = firstStep / GROWTH;
    while (step > SHORTEST
        && stations.size() < MOST_STATIONS
        && Math.abs(end().factor()) < BOUNDLESS * reference
        && !done.test(this)) {
      Station from = end();
      double length = step;
      Optional<Station> found =
          correct(DoubleVectors.plus(from.z, step, from.tangent), from.tangent)
              .filter(
                  to ->
                      DoubleVectors.dot(lowered(from.tangent, from.z), to.tangent)
                          > STRAIGHT * norm(to.tangent, from.z))
              .filter(to -> length > STRAIGHT * norm(DoubleVectors.plus(to.z, -1, from.z), from.z))
              .filter(to -> to.unstable == from.unstable || length < PINNED);
      if (found.isEmpty()) {
        step *= 0.43;
        continue;
      }
      if (found.get().unstable != from.unstable) {
        pass(from, found.get());
        step = Math.sqrt(PINNED);
      }
      stations.add(found.get());
      travelled += length;
      step = Math.min(1.7 * step, Math.min(LONGEST, GROWTH * travelled));
    }
    return this;
  }

  private void pass(Station from, Station to) {
    // Beside very stiff parts the count changes a little after the eigenvalue's zero.
    double share = from.weakest / (from.weakest - to.weakest);
    share = Math.abs(share) < 1 / Math.sqrt(PINNED) ? share : 0.5;
    boolean limit =
        from.tangent[last] * to.tangent[last] < 0
            || Math.abs(from.tangent[last]) * weights(from.z)[last] < LEVEL;
    Station at =
        new Station(
            DoubleVectors.plus(from.z, share, DoubleVectors.plus(to.z, -1, from.z)),
            from.tangent,
            from.unstable,
            0,
            from.mode);
    stations.add(at);
    critical.add(new Turning(at, limit, Math.abs(to.unstable - from.unstable)));
  }

  Station end() {
    return stations.get(stations.size() - 1);
  }

  /** The first equilibrium that has a factor, by bisection along the step that passes it. */
  Optional<Station> at(double factor) {
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      if (from.factor() < factor && stations.get(i).factor() >= factor) {
        double[] chord = DoubleVectors.plus(stations.get(i).z, -1, from.z);
        DoubleFunction<double[]> between =
            share -> {
              double[] guess = DoubleVectors.plus(from.z, share, chord);
              return correct(guess, chord).map(Station::z).orElse(guess);
            };
        double[] z =
            between.apply(Bisection.crossing(share -> between.apply(share)[last] - factor, 0, 1));
        z[last] = factor;
        return settled(z).or(() -> Optional.of(station(z, from.tangent)));
      }
    }
    return Optional.empty();
  }

  /** The path of the varied loads, from the equilibrium that the held ones reach. */
  static FinitePath of(FiniteSystem system, Predicate<FinitePath> done) {
    FinitePath path = new FinitePath(system, system.energy());
    Optional<double[]> start =
        system.held.isEmpty()
            ? Optional.of(path.rest())
            : under(system, system.held)
                .at(1)
                .map(own -> DoubleVectors.plus(own.z, -1, path.alongFactor()));
    return start.map(z -> path.from(z, done)).orElse(path);
  }

  /** The path on which some loads grow together to their given size. */
  static FinitePath under(FiniteSystem system, List<EnergyTerm> loads) {
    FinitePath path =
        new FinitePath(system, new ExactEnergy(system.kinematics, system.springs, loads));
    return path.from(path.rest(), own -> own.end().factor() >= 1);
  }
}
