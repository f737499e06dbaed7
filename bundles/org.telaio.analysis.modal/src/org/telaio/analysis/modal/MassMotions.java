package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.joint.Ranks;

/**
 * In how many independent ways the masses can move, which is how many modes there are. Exact
 * elimination decides it, so rounding never lends a held mass a frequency.
 */
final class MassMotions {
  private final Framework framework;

  /** The displacements that together place all the mass, unless an elastic member has some. */
  private final List<Integer> carriers;

  private final boolean endless;

  MassMotions(Framework framework, Masses masses) {
    this.framework = framework;
    this.endless =
        masses.members.stream()
            .anyMatch(
                member ->
                    Arrays.stream(Strain.values())
                        .anyMatch(strain -> framework.stiffness(member, strain).isPresent()));
    this.carriers =
        Stream.concat(
                masses.atNodes.keySet().stream(),
                masses.members.stream()
                    .map(framework.joints()::ends)
                    .flatMap(ends -> Stream.of(ends[0], ends[1], ends[3], ends[4])))
            .distinct()
            .toList();
  }

  /** The greatest int if there is no last mode. */
  int count() {
    return endless ? Integer.MAX_VALUE : holding(carriers).rank() - holding(List.of()).rank();
  }

  /** The first displacements that are independent, and fix all the others that carry mass. */
  List<Integer> coordinates() {
    List<Integer> chosen = new ArrayList<>();
    Scalar[] left = holding(chosen).genericNullVector();
    for (int dof : carriers) {
      if (!left[dof].isZero()) {
        chosen.add(dof);
        left = holding(chosen).genericNullVector();
      }
    }
    return chosen;
  }

  /** For each coordinate, the displacements when it is 1 and the others are 0. */
  List<Scalar[]> unitMotions(List<Integer> coordinates) {
    Field field = framework.evaluator.field();
    Field deciding = field.deciding();
    Elimination held = holding(coordinates);
    int first = framework.rows().size();
    return IntStream.range(0, coordinates.size())
        .mapToObj(
            k ->
                SparseRow.of(first + k, deciding.one()).dense(first + coordinates.size(), deciding))
        .map(
            unit ->
                Arrays.stream(held.solve(unit, dof -> deciding.zero()))
                    .map(value -> field.from(value.simplified()))
                    .toArray(Scalar[]::new))
        .toList();
  }

  private Elimination holding(List<Integer> dofs) {
    List<SparseRow> rows = new ArrayList<>(framework.rigidRows());
    dofs.forEach(dof -> rows.add(framework.joints().unit(dof)));
    return Ranks.eliminate(framework, rows);
  }
}
