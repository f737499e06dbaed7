package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;

/**
 * The supports as linear conditions on the coefficients. Each gives one coefficient in terms of the
 * free ones: an end support that of its lift, an inner one that of the softest shape it restrains.
 */
final class Constraints {
  private static final Messages WORDS = Formulas.wording(Constraints.class);

  private final Field field;
  private final int size;

  /** The supports that add a condition, and the others, which the functions cannot tell apart. */
  final List<BeamData.Hold> holds = new ArrayList<>();

  final List<BeamData.Hold> repeated = new ArrayList<>();
  final int[] free;

  private final List<Integer> pivots = new ArrayList<>();

  /** Reduced rows: the coefficients, the right side, and which supports were added to give it. */
  private final List<Scalar[]> rows = new ArrayList<>();

  /** Takes the first so many functions, lifts included. */
  Constraints(Functional functional, int size) {
    this.field = functional.field;
    this.size = size;
    BeamData beam = functional.beam;
    int lifts = beam.ends.size();
    for (BeamData.Hold hold : Stream.concat(beam.ends.stream(), beam.inner.stream()).toList()) {
      int index = holds.size();
      Scalar[] row =
          ScalarVectors.of(
              size + 1 + lifts + beam.inner.size(),
              j ->
                  j == size
                      ? hold.ground()
                      : j > size
                          ? field.of(j - size - 1 == index ? 1 : 0)
                          : index < lifts
                                  && j != index
                                  && !(functional.functions.get(j) instanceof Trial.Apart)
                              ? field.zero()
                              : hold.gauge().on(functional.functions, j));
      for (int p = 0; p < index; p++) {
        row = ScalarVectors.plus(row, row[pivots.get(p)].negate(), rows.get(p));
      }
      add(hold, row, functional.elastic);
    }
    this.free = IntStream.range(0, size).filter(j -> !pivots.contains(j)).toArray();
  }

  private void add(BeamData.Hold hold, Scalar[] row, Quadratic elastic) {
    Optional<Integer> pivot =
        IntStream.range(0, size)
            .filter(j -> !row[j].isZero() && !pivots.contains(j))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    j ->
                        field.isExact()
                            ? j
                            : elastic.matrix()[j][j].doubleValue()
                                / Math.pow(row[j].doubleValue(), 2)));
    if (pivot.isEmpty()) {
      if (!row[size].isZero()) {
        throw WORDS.unsolvable("too-few-terms", hold.node().source(), hold.node().name());
      }
      repeated.add(hold);
      return;
    }
    int column = pivot.get();
    Scalar[] unit = ScalarVectors.of(row.length, j -> row[j].over(row[column]).simplified());
    rows.replaceAll(other -> ScalarVectors.plus(other, other[column].negate(), unit));
    rows.add(unit);
    pivots.add(column);
    holds.add(hold);
  }

  /** All coefficients, from the free ones. */
  Scalar[] expand(Scalar[] values) {
    Scalar[] all = ScalarVectors.zeros(field, size);
    IntStream.range(0, free.length).forEach(i -> all[free[i]] = values[i]);
    for (int p = 0; p < pivots.size(); p++) {
      Scalar[] row = rows.get(p);
      all[pivots.get(p)] =
          row[size]
              .minus(
                  ScalarVectors.dot(
                      ScalarVectors.of(free.length, i -> row[free[i]]), values, field))
              .simplified();
    }
    return all;
  }

  /** Turns forces on all coefficients into forces on the free ones. */
  private Scalar[] project(Scalar[] forces) {
    Scalar[] projected = ScalarVectors.of(free.length, i -> forces[free[i]]);
    for (int p = 0; p < pivots.size(); p++) {
      Scalar[] row = rows.get(p);
      projected =
          ScalarVectors.plus(
              projected,
              forces[pivots.get(p)].negate(),
              ScalarVectors.of(free.length, i -> row[free[i]]));
    }
    return projected;
  }

  /** The energy in the free coefficients, but for a constant. */
  Quadratic reduce(Quadratic energy) {
    Scalar[][] half = Arrays.stream(energy.matrix()).map(this::project).toArray(Scalar[][]::new);
    Scalar[][] matrix =
        IntStream.range(0, free.length)
            .mapToObj(i -> project(ScalarVectors.of(size, j -> half[j][i])))
            .toArray(Scalar[][]::new);
    Scalar[] gradient = project(energy.gradient(expand(ScalarVectors.zeros(field, free.length))));
    return new Quadratic(field, matrix, ScalarVectors.of(free.length, i -> gradient[i].negate()));
  }

  /** What each of the holds must do to the beam, for the energy's gradient to be balanced. */
  Scalar[] reactions(Scalar[] gradient) {
    return ScalarVectors.of(
        holds.size(),
        h ->
            ScalarVectors.dot(
                ScalarVectors.of(pivots.size(), p -> gradient[pivots.get(p)]),
                ScalarVectors.of(pivots.size(), p -> rows.get(p)[size + 1 + h]),
                field));
  }
}
