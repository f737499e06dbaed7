package org.telaio.mechanics.joint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/** The sets of forces, among some rigid constraints, that balance each other with no load. */
public final class SelfStresses {
  private final int size;
  private final int[] rows;
  private final Field field;
  private final Elimination elimination;

  /** Takes the compatibility matrix, in a field that decides zero exactly, and which rows count. */
  public SelfStresses(List<SparseRow> compatibility, IntPredicate chosen, int dofs, Field field) {
    this.size = compatibility.size();
    this.rows = IntStream.range(0, size).filter(chosen).toArray();
    this.field = field;
    List<SparseRow> equilibrium =
        SparseRow.transpose(Arrays.stream(rows).mapToObj(compatibility::get).toList(), dofs);
    this.elimination = new Elimination(field, equilibrium, rows.length);
  }

  /** How many independent states there are. */
  public int count() {
    return rows.length - elimination.rank();
  }

  /** The rows that count. */
  public BitSet forces() {
    return Arrays.stream(rows).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The forces that, left out, would leave no state. */
  public BitSet redundantForces() {
    return elimination.freeColumns().stream()
        .map(i -> rows[i])
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The displacements that the chosen forces alone do not determine. */
  public BitSet looseDisplacements() {
    return elimination.dependentRows();
  }

  /** A blend of all states, by row: what vanishes on it vanishes on each. */
  public Scalar[] generic() {
    return spread(elimination.genericNullVector());
  }

  /** One state for each redundant force. */
  public Stream<Scalar[]> basis() {
    return elimination.freeColumns().stream().mapToObj(i -> spread(elimination.nullVector(i)));
  }

  private Scalar[] spread(Scalar[] chosen) {
    Scalar[] state = new Scalar[size];
    Arrays.fill(state, field.zero());
    IntStream.range(0, rows.length).forEach(i -> state[rows[i]] = chosen[i]);
    return state;
  }
}
