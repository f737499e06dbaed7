package org.telaio.analysis.displacement.matrix;

import java.util.List;
import java.util.Map;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.displacement.solution.SparseVectors;

/** The equations K·u = f, in some of the frame's displacements. */
public record StiffnessSystem(List<Integer> dofs, List<List<Scalar>> matrix, List<Scalar> loads) {
  /**
   * Leaves out the equations that say nothing.
   *
   * @param forces by displacement, in terms of all displacements and then of 1
   * @param one the column of that 1
   */
  static StiffnessSystem of(Map<Integer, SparseRow> forces, int one, Field field) {
    List<Integer> dofs =
        forces.keySet().stream().filter(dof -> row(forces, dof).size() > 0).sorted().toList();
    return new StiffnessSystem(
        dofs,
        dofs.stream()
            .map(
                i -> dofs.stream().map(j -> SparseVectors.entry(row(forces, i), j, field)).toList())
            .toList(),
        dofs.stream().map(i -> SparseVectors.entry(row(forces, i), one, field).negate()).toList());
  }

  private static SparseRow row(Map<Integer, SparseRow> forces, int dof) {
    return forces.getOrDefault(dof, SparseRow.EMPTY);
  }
}
