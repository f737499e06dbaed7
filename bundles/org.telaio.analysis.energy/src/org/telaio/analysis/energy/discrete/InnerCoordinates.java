package org.telaio.analysis.energy.discrete;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;

/**
 * The inner coordinates of all beam-columns, in doubles. They are eliminated member by member, so
 * the structure's equations stay those of its end coordinates.
 */
public final class InnerCoordinates {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** Of an elimination, relative. */
  private static final double ROUNDING = 4e-15;

  /** Relative. Loads this near to a critical value are critical. */
  private static final double CRITICAL = 1e-9;

  /** Waves grow ever shorter as compression nears GAs, and are followed up to this share of it. */
  static final double NEAR_SHEAR_LIMIT = 0.9995;

  /** Beyond this kl, tension cancels so much of the first-order shape that rounding shows. */
  private static final double MOST_TAUT = 500;

  final List<BeamColumn> columns;
  final double shearLimit;
  private final int size;
  private final int[] determined;
  private final double[][] elastic;
  private final double[][] geometric;

  private final Map<Double, List<InnerShapes>> shapes = new HashMap<>();

  /** Takes the energies of the end coordinates, and those of them that are determined. */
  InnerCoordinates(
      List<BeamColumn> columns, Quadratic elastic, Quadratic geometric, int[] determined) {
    this.columns = columns;
    this.size = elastic.size();
    this.determined = determined;
    this.elastic = doubles(elastic.on(determined));
    this.geometric = doubles(geometric.on(determined));
    this.shearLimit = columns.stream().mapToDouble(column -> column.shearLimit).min().orElseThrow();
  }

  private static double[][] doubles(Quadratic energy) {
    return Arrays.stream(energy.matrix()).map(ScalarVectors::doubles).toArray(double[][]::new);
  }

  /** Enough for every factor up to the given one. */
  public List<InnerShapes> shapes(double reach) {
    return shapes.computeIfAbsent(
        reach,
        key ->
            columns.stream()
                .map(
                    column ->
                        new InnerShapes(
                            column, Math.min(reach, NEAR_SHEAR_LIMIT * column.shearLimit)))
                .toList());
  }

  /** What they add to the energy under a multiple of the axial forces, but for a constant. */
  public Quadratic energy(double factor, double reach) {
    Field field = Field.doubles();
    Scalar[][] matrix = ScalarVectors.matrix(size, (i, j) -> field.zero());
    Scalar[] loads = ScalarVectors.zeros(field, size);
    for (InnerShapes own : shapes(reach)) {
      Pivots pivots = own.eliminated(factor);
      int[] places = own.column.coordinates;
      for (int i = 0; i < places.length; i++) {
        loads[places[i]] = loads[places[i]].minus(entry(pivots, i, places.length));
        for (int j = 0; j < places.length; j++) {
          matrix[places[i]][places[j]] = matrix[places[i]][places[j]].plus(entry(pivots, i, j));
        }
      }
    }
    return new Quadratic(field, matrix, loads);
  }

  /** That constant, under the given loads. */
  public Scalar energyAtOrigin() {
    return shapes(1).stream()
        .map(
            own ->
                entry(
                    own.eliminated(1),
                    own.column.coordinates.length,
                    own.column.coordinates.length))
        .reduce(Field.doubles().zero(), Scalar::plus)
        .over(2);
  }

  private static Scalar entry(Pivots pivots, int i, int j) {
    return Real.of(
        pivots.left(i, j),
        ROUNDING * Math.sqrt(Math.abs(pivots.left(i, i))) * Math.sqrt(Math.abs(pivots.left(j, j))));
  }

  /** For members whose inner coordinates may miss the accuracy that is promised. */
  Optional<Diagnostic> warning(List<Member> unbalanced) {
    List<Member> unsure =
        shapes(1).stream()
            .filter(
                own ->
                    !own.division.sufficient
                        || unbalanced.contains(own.column.member)
                        || own.column.tautness > MOST_TAUT
                        || own.column.shearLimit * NEAR_SHEAR_LIMIT < 1)
            .map(own -> own.column.member)
            .toList();
    return Phrasebook.members(unsure)
        .map(
            names ->
                WORDS.warning("approximate-second-order.inner", unsure.get(0).source(), names));
  }

  /** The members that would buckle under the given loads even if their ends were clamped. */
  public List<Member> buckledBetweenEnds() {
    return shapes(1).stream()
        .filter(own -> own.column.shearLimit < 1 || own.eliminated(1).negatives() > 0)
        .map(own -> own.column.member)
        .toList();
  }

  boolean isPastCritical() {
    return countBelow(1 - CRITICAL, 1) > 0;
  }

  boolean isCritical() {
    return countBelow(1 - CRITICAL, 1) != countBelow(1 + CRITICAL, 1);
  }

  /** The number of critical factors below one, as Wittrick and Williams count them. */
  int countBelow(double factor, double reach) {
    if (factor >= shearLimit) {
      return Integer.MAX_VALUE;
    }
    double[][] lower = new double[determined.length][0];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = elastic[i][j] + factor * geometric[i][j];
      }
    }
    int count = 0;
    for (InnerShapes own : shapes(reach)) {
      Pivots pivots = own.eliminated(factor);
      count += pivots.negatives();
      int[] places =
          Arrays.stream(own.column.coordinates)
              .map(i -> Arrays.binarySearch(determined, i))
              .toArray();
      for (int i = 0; i < places.length; i++) {
        for (int j = 0; j <= i; j++) {
          if (places[i] >= 0 && places[j] >= 0) {
            lower[places[i]][places[j]] += pivots.left(i, j);
          }
        }
      }
    }
    double[] scales =
        IntStream.range(0, lower.length)
            .mapToDouble(i -> elastic[i][i] + factor * Math.abs(geometric[i][i]))
            .map(stiffness -> stiffness == 0 ? 1 : 1 / Math.sqrt(stiffness))
            .toArray();
    return count + new Pivots(lower, scales).negatives();
  }

  /** The greatest ratio of a coordinate's second-order stiffness to its elastic one. */
  double weightOfForces() {
    return IntStream.range(0, elastic.length)
        .mapToDouble(i -> Math.abs(geometric[i][i]) / elastic[i][i])
        .max()
        .orElse(0);
  }
}
