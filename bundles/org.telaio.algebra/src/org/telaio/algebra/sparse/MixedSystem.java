package org.telaio.algebra.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/**
 * The equations B·u − F·x = e and Bᵀ·x = p, in the forces x and the displacements u. F is block
 * diagonal and positive definite, but for its empty rows, which are exact constraints.
 *
 * <p>Precondition: with the idle forces and held displacements left out (they are zero), the
 * constraints are independent and B has full column rank.
 *
 * @param compatibility the rows of B, in the deciding field
 * @param flexibility the rows of F, in the field of the solution
 */
public record MixedSystem(
    Field field,
    List<SparseRow> compatibility,
    List<SparseRow> flexibility,
    Displacements displacements,
    BitSet idleForces,
    BitSet heldDisplacements) {
  /**
   * The forces and the displacements.
   *
   * @param accurate false if rounding could not be kept out of them
   */
  public record Solution(Scalar[] forces, Scalar[] displacements, boolean accurate) {}

  /** The factorised system, good for any number of right sides. */
  public interface Solver {
    Solution solve(Scalar[] strains, Scalar[] loads);
  }

  public Solver factorise() {
    if (!field.isExact()) {
      return new RefinedSolver(this);
    }
    // An equation that has no closed form is dropped, and what only it decides stays unknown.
    List<SparseRow> known =
        matrix(entry -> entry).stream()
            .map(
                row ->
                    Arrays.stream(row.values()).allMatch(v -> ((Exact) v).isKnown())
                        ? row
                        : SparseRow.EMPTY)
            .toList();
    Elimination elimination = new Elimination(field, known, size());
    return (strains, loads) ->
        split(
            elimination.solve(
                join(strains, loads),
                i -> isActive(i) ? field.approximately(Double.NaN) : field.zero()),
            true);
  }

  int forces() {
    return compatibility.size();
  }

  /** The number of unknowns: the forces, then the displacements. */
  int size() {
    return forces() + displacements.count();
  }

  boolean isActive(int unknown) {
    return unknown < forces()
        ? !idleForces.get(unknown)
        : !heldDisplacements.get(unknown - forces());
  }

  /** The whole symmetric matrix in the deciding field, into which F is taken by the given map. */
  List<SparseRow> matrix(UnaryOperator<Scalar> toDeciding) {
    List<SparseRow.Builder> rows = Stream.generate(SparseRow.Builder::new).limit(size()).toList();
    for (int i = 0; i < forces(); i++) {
      SparseRow b = compatibility.get(i);
      SparseRow f = flexibility.get(i);
      for (int k = 0; k < b.size() && isActive(i); k++) {
        if (isActive(forces() + b.columns()[k])) {
          rows.get(i).add(forces() + b.columns()[k], b.values()[k]);
          rows.get(forces() + b.columns()[k]).add(i, b.values()[k]);
        }
      }
      for (int k = 0; k < f.size() && isActive(i); k++) {
        rows.get(i).add(f.columns()[k], toDeciding.apply(f.values()[k]).negate());
      }
    }
    return rows.stream().map(SparseRow.Builder::build).toList();
  }

  Scalar[] join(Scalar[] strains, Scalar[] loads) {
    Scalar[] joined = new Scalar[size()];
    Arrays.setAll(
        joined, i -> !isActive(i) ? field.zero() : i < forces() ? strains[i] : loads[i - forces()]);
    return joined;
  }

  Solution split(Scalar[] unknowns, boolean accurate) {
    return new Solution(
        Arrays.copyOf(unknowns, forces()),
        Arrays.copyOfRange(unknowns, forces(), size()),
        accurate);
  }
}
