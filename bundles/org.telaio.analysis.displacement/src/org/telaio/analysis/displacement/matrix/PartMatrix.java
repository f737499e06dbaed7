package org.telaio.analysis.displacement.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.system.Freedoms;

/**
 * The stiffness matrix of a member or a spring in global axes, with the loads that it passes to its
 * ends. The rotation of an end that is hinged is condensed out.
 */
final class PartMatrix {
  private final Field field;
  private final int size;
  private final Map<Integer, SparseRow> stiffness = new TreeMap<>();

  /** The deformations that must vanish, in terms of the displacements and then of 1. */
  private final List<SparseRow> rigid = new ArrayList<>();

  /**
   * Takes the rows of its deformations.
   *
   * @param passed what loads along a member pass to its end while they do not strain it
   */
  PartMatrix(JointEquilibrium method, List<Integer> rows, SparseRow passed) {
    Freedoms freedoms = method.freedoms();
    this.field = freedoms.evaluator().field();
    this.size = freedoms.count();
    List<SparseRow> strains =
        new ArrayList<>(Collections.nCopies(freedoms.rows().size(), SparseRow.EMPTY));
    for (int row : rows) {
      strains.set(
          row,
          SparseVectors.plus(
              SparseVectors.map(freedoms.rows().get(row), field::from),
              method.parts().imposed(row).negate(),
              SparseRow.of(size, field.one())));
    }
    for (int row : rows) {
      SparseRow strain = strains.get(row);
      if (freedoms.isRigid(row)) {
        rigid.add(strain);
      }
      spread(strain, SparseVectors.sum(method.parts().stiffness(row), strains));
    }
    spread(passed, SparseRow.of(size, field.one().negate()));
  }

  /** Adds a force to the rows of some displacements, each with its own factor. */
  private void spread(SparseRow factors, SparseRow force) {
    for (int k = 0; k < factors.size(); k++) {
      int dof = factors.columns()[k];
      if (dof < size) {
        stiffness.put(dof, SparseVectors.plus(row(dof), factors.values()[k], force));
      }
    }
    stiffness.values().removeIf(row -> row.size() == 0);
  }

  /** Takes out a displacement that belongs to this part alone. */
  void condense(int dof) {
    SparseRow own = row(dof);
    SparseRow equation =
        rigid.stream().filter(row -> !entry(row, dof).isZero()).findFirst().orElse(own);
    Scalar pivot = entry(equation, dof);
    if (pivot.isZero()) {
      return;
    }
    SparseRow meaning =
        SparseVectors.map(
            SparseVectors.part(equation, column -> column != dof),
            value -> value.over(pivot).negate());
    UnaryOperator<SparseRow> without =
        row ->
            SparseVectors.plus(
                SparseVectors.part(row, column -> column != dof), entry(row, dof), meaning);
    stiffness.remove(dof);
    stiffness.replaceAll((other, row) -> without.apply(row));
    rigid.replaceAll(without);
    spread(meaning, without.apply(own));
  }

  private Scalar entry(SparseRow row, int column) {
    return SparseVectors.entry(row, column, field);
  }

  /** The displacements that have a stiffness or a load. */
  Set<Integer> dofs() {
    return stiffness.keySet();
  }

  /** The force along one displacement, in terms of all of them and then of 1. */
  SparseRow row(int dof) {
    return stiffness.getOrDefault(dof, SparseRow.EMPTY);
  }
}
