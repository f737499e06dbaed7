package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.PencilRoots;
import org.telaio.algebra.exact.Exact;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.ExactEnergy;

/** The second variation K₀ + λ·K₁ of a system that stays at rest, in its independent variables. */
final class CriticalModes {
  /** Relative: nearer critical factors are one, with several modes. */
  private static final double DISTINCT = 1e-7;

  final Scalar[][] elastic;
  final Scalar[][] geometric;
  final CriticalFactors factors;
  private final Field field;

  private CriticalModes(FiniteSystem system) {
    this.field = system.field;
    ExactEnergy energy = system.energy();
    Scalar[][] unloaded = energy.jacobian(energy.linearState(field.zero()));
    Scalar[][] loaded = energy.jacobian(energy.linearState(field.one()));
    int n = system.linear.size();
    int all = system.variables();
    // The closures' rows say how the other variables follow the first n.
    List<Scalar[]> ties =
        IntStream.range(all, unloaded.length - 1)
            .mapToObj(c -> Arrays.copyOfRange(unloaded[c], n, all))
            .toList();
    List<Scalar[]> motions = new ArrayList<>();
    for (int each = 0; each < n; each++) {
      int i = each;
      Scalar[] others =
          ScalarVectors.eliminate(field, ties, all - n)
              .solve(
                  ScalarVectors.of(all - n, c -> unloaded[all + c][i].negate()),
                  free -> field.zero());
      motions.add(ScalarVectors.of(all, j -> j >= n ? others[j - n] : field.of(j == i ? 1 : 0)));
    }
    this.elastic = reduced(unloaded, motions);
    Scalar[][] whole = reduced(loaded, motions);
    this.geometric =
        ScalarVectors.symmetric(n, (i, j) -> whole[i][j].minus(elastic[i][j]).simplified());
    this.factors = new CriticalFactors(form(elastic), form(geometric));
  }

  /** None if the loads move the system, or if it is a mechanism without them. */
  static Optional<CriticalModes> of(FiniteSystem system) {
    return Optional.of(system)
        .filter(FiniteSystem::staysAtRest)
        .map(CriticalModes::new)
        .filter(modes -> modes.form(modes.elastic).inNumbers().isPositive());
  }

  private Quadratic form(Scalar[][] matrix) {
    return new Quadratic(field, matrix, ScalarVectors.zeros(field, matrix.length));
  }

  private Scalar[][] reduced(Scalar[][] matrix, List<Scalar[]> motions) {
    int all = motions.get(0).length;
    return ScalarVectors.symmetric(
        motions.size(),
        (i, j) ->
            ScalarVectors.dot(
                    motions.get(i),
                    ScalarVectors.of(
                        all,
                        k ->
                            ScalarVectors.dot(
                                Arrays.copyOf(matrix[k], all), motions.get(j), field)),
                    field)
                .simplified());
  }

  /** Counted from 0. */
  boolean isSimple(int index) {
    double own = factors.get(index).doubleValue();
    return IntStream.range(0, factors.count())
            .filter(i -> Math.abs(factors.get(i).doubleValue() - own) < DISTINCT * own)
            .count()
        == 1;
  }

  /** The mode of a simple root as a closed form, with one variable 1, if the root has one. */
  Optional<Scalar[]> exactMode(int index, int pivot) {
    Scalar root = factors.get(index);
    if (!(root instanceof Exact exact) || !exact.isKnown()) {
      return Optional.empty();
    }
    return PencilRoots.vector(new Scalar[][][] {elastic, geometric}, root)
        .map(mode -> ScalarVectors.of(mode.length, i -> mode[i].over(mode[pivot]).simplified()));
  }
}
