package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/**
 * When a matrix of closed forms loses rank: when any one of some factors is zero, or when all of
 * some products are. Both lists empty means never.
 *
 * <p>Every largest minor is the pivots' minor times one minor of the null space and one of the left
 * null space, which are far fewer and smaller than those of the matrix.
 */
record RankCondition(List<Exact> anyOf, List<List<Exact>> allOf) {
  private static final int MOST_MINORS = 400;

  /**
   * Empty if there are too many minors to go through.
   *
   * @param excluded whether some factors may not all be zero
   */
  static Optional<RankCondition> of(
      Field field, List<SparseRow> matrix, int columns, Predicate<List<Exact>> excluded) {
    Elimination elimination = new Elimination(field, matrix, columns);
    List<SparseRow> transposed = new ArrayList<>(SparseRow.transpose(matrix, columns));
    List<Scalar> right = minors(field, nullSpace(elimination));
    List<Scalar> left =
        minors(field, leftNullSpace(field, transposed, elimination.dependentRows(), matrix.size()));
    if (right.isEmpty() || left.isEmpty() || right.size() * left.size() > MOST_MINORS) {
      return Optional.empty();
    }
    Scalar pivots = elimination.minor();
    List<List<Exact>> minors = new ArrayList<>();
    right.forEach(
        a ->
            left.forEach(
                b ->
                    minors.add(
                        ((Exact) pivots.times(a).times(b))
                            .vanishingFactors().stream()
                                .filter(factor -> !excluded.test(List.of(factor)))
                                .toList())));
    List<Exact> common =
        minors.get(0).stream()
            .filter(factor -> minors.stream().allMatch(minor -> has(minor, factor)))
            .toList();
    List<List<Exact>> simplest = new ArrayList<>();
    minors.stream()
        .map(minor -> minor.stream().filter(factor -> !has(common, factor)).toList())
        .sorted(
            Comparator.<List<Exact>>comparingInt(List::size)
                .thenComparingInt(rest -> rest.stream().mapToInt(Exact::size).sum()))
        .forEachOrdered(
            rest -> {
              // What vanishes once the simpler ones do says nothing more.
              List<Exact> lone =
                  simplest.stream()
                      .filter(known -> known.size() == 1)
                      .map(known -> known.get(0))
                      .toList();
              if (simplest.stream()
                      .noneMatch(known -> known.stream().allMatch(factor -> has(rest, factor)))
                  && rest.stream().noneMatch(factor -> factor.vanishesWith(lone))) {
                simplest.add(rest);
              }
            });
    if (simplest.size() == 1) {
      return Optional.of(
          new RankCondition(
              Stream.concat(common.stream(), simplest.get(0).stream()).toList(), List.of()));
    }
    List<Exact> needed =
        simplest.stream()
            .filter(product -> product.size() == 1)
            .map(product -> product.get(0))
            .toList();
    return Optional.of(new RankCondition(common, excluded.test(needed) ? List.of() : simplest));
  }

  private static boolean has(List<Exact> factors, Exact factor) {
    return factors.stream().anyMatch(known -> known.minus(factor).isZero());
  }

  private static List<Scalar[]> nullSpace(Elimination elimination) {
    return elimination.freeColumns().stream().mapToObj(elimination::nullVector).toList();
  }

  /** Each vector is 1 on one dependent row and 0 on the others, as the minors' product needs. */
  private static List<Scalar[]> leftNullSpace(
      Field field, List<SparseRow> transposed, BitSet dependent, int rows) {
    int first = transposed.size();
    dependent.stream()
        .forEach(row -> transposed.add(new SparseRow.Builder().add(row, field.one()).build()));
    Elimination bordered = new Elimination(field, transposed, rows);
    return IntStream.range(first, transposed.size())
        .mapToObj(
            i ->
                bordered.solve(
                    new SparseRow.Builder()
                        .add(i, field.one())
                        .build()
                        .dense(transposed.size(), field),
                    free -> field.zero()))
        .toList();
  }

  /** The basis's largest minors that are not zero, but for numeric factors; none if too many. */
  private static List<Scalar> minors(Field field, List<Scalar[]> basis) {
    if (basis.isEmpty()) {
      return List.of(field.one());
    }
    List<SparseRow> lines = new ArrayList<>();
    for (int j = 0; j < basis.get(0).length; j++) {
      SparseRow.Builder builder = new SparseRow.Builder();
      for (int i = 0; i < basis.size(); i++) {
        builder.add(i, basis.get(i)[j]);
      }
      SparseRow line = builder.build();
      if (line.size() > 0 && lines.stream().noneMatch(known -> isMultiple(line, known))) {
        lines.add(line);
      }
    }
    double choices =
        IntStream.range(0, basis.size())
            .mapToDouble(i -> (lines.size() - i) / (i + 1.0))
            .reduce(1, (a, b) -> a * b);
    List<Scalar> minors = new ArrayList<>();
    if (choices <= MOST_MINORS) {
      choose(
          lines,
          basis.size(),
          new ArrayList<>(),
          chosen -> {
            Elimination square = new Elimination(field, chosen, chosen.size());
            Scalar minor = square.minor();
            if (square.rank() == chosen.size()
                && minors.stream().noneMatch(known -> minor.over(known).asRational().isPresent())) {
              minors.add(minor);
            }
          });
    }
    return minors;
  }

  private static boolean isMultiple(SparseRow one, SparseRow other) {
    if (!Arrays.equals(one.columns(), other.columns())) {
      return false;
    }
    Scalar ratio = one.values()[0].over(other.values()[0]);
    return ratio.asRational().isPresent()
        && IntStream.range(1, one.size())
            .allMatch(k -> one.values()[k].minus(other.values()[k].times(ratio)).isZero());
  }

  private static void choose(
      List<SparseRow> from, int count, List<SparseRow> chosen, Consumer<List<SparseRow>> action) {
    if (count == 0) {
      action.accept(chosen);
    }
    for (int i = 0; count > 0 && i + count <= from.size(); i++) {
      chosen.add(from.get(i));
      choose(from.subList(i + 1, from.size()), count - 1, chosen, action);
      chosen.remove(chosen.size() - 1);
    }
  }
}
