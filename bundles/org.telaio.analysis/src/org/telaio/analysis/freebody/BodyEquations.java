package org.telaio.analysis.freebody;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.Lifting;

/**
 * The three cardinal equations of every body, solved for all the unknowns.
 *
 * <p>Precondition: at the params' values the frame is determinate, and the loads do no work on any
 * mechanism.
 */
final class BodyEquations {

  private final Assemblage assemblage;
  private final Evaluator evaluator;
  private final Field deciding;
  private final List<SparseRow> rows;
  private final Elimination elimination;

  BodyEquations(Assemblage assemblage, Evaluator evaluator) {
    this.assemblage = assemblage;
    this.evaluator = evaluator;
    this.deciding = evaluator.field().deciding();
    List<SparseRow.Builder> builders =
        Stream.generate(SparseRow.Builder::new).limit(3L * assemblage.bodies().size()).toList();
    for (Interaction unknown : assemblage.unknowns()) {
      BiConsumer<Integer, Scalar> entry =
          (row, value) -> builders.get(row).add(unknown.index(), value);
      add(unknown.on(), unknown.wrench(), evaluator.deciding(), entry);
      if (!unknown.isReaction()) {
        add(unknown.from(), unknown.wrench().negate(), evaluator.deciding(), entry);
      }
    }
    this.rows = builders.stream().map(SparseRow.Builder::build).toList();
    this.elimination = new Elimination(deciding, rows, assemblage.unknowns().size());
  }

  private void add(int piece, Wrench wrench, Evaluator places, BiConsumer<Integer, Scalar> entry) {
    int body = assemblage.bodyOf(piece);
    Node pole = assemblage.nodeOf(assemblage.bodies().get(body).get(0));
    entry.accept(3 * body, wrench.force().x());
    entry.accept(3 * body + 1, wrench.force().y());
    entry.accept(3 * body + 2, wrench.momentAbout(places.position(pole)).simplified());
  }

  /** The value of each unknown, given what acts on each piece. */
  List<Scalar> solve(List<Map.Entry<Integer, Wrench>> loads) {
    Field field = evaluator.field();
    Scalar[] right = new Scalar[rows.size()];
    Arrays.fill(right, field.zero());
    loads.forEach(
        load ->
            add(
                load.getKey(),
                load.getValue(),
                evaluator,
                (row, value) -> right[row] = right[row].minus(value)));
    Scalar[] multiples =
        field == deciding
            ? exactly(right)
            : Lifting.apply(field, own -> solved(Arrays.stream(own)), right, any -> Map.of());
    return assemblage.unknowns().stream()
        .map(unknown -> multiples[unknown.index()].times(unknown.size(field)).simplified())
        .toList();
  }

  /** Loads may leave a mechanism still at the params' values only. */
  private Scalar[] exactly(Scalar[] right) {
    Scalar[] solution = solved(Arrays.stream(right));
    if (!elimination.dependentRows().stream()
        .allMatch(row -> rows.get(row).dot(solution, deciding).minus(right[row]).isZero())) {
      throw ExactField.specialCase();
    }
    return solution;
  }

  private Scalar[] solved(Stream<Scalar> right) {
    return elimination.solve(
        right.toArray(Scalar[]::new),
        free -> {
          throw ExactField.specialCase();
        });
  }
}
