package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/**
 * What exact elimination says of a skeleton.
 *
 * @param redundant the rigid rows that follow from the others
 * @param idle the displacements that nothing touches, such as the spin of a pin
 * @param mechanisms the further displacements that, held, would leave no motion without strain
 */
record Ranks(BitSet redundant, BitSet idle, BitSet mechanisms) {
  static Ranks of(Skeleton skeleton) {
    List<SparseRow> rigid = skeleton.rigidRows();
    BitSet redundant = eliminate(skeleton, rigid).dependentRows();
    IntStream.range(0, rigid.size())
        .filter(i -> rigid.get(i).size() == 0)
        .forEach(redundant::clear);
    BitSet idle = idle(skeleton);
    BitSet mechanisms = eliminate(skeleton, skeleton.rows()).freeColumns();
    mechanisms.andNot(idle);
    return new Ranks(redundant, idle, mechanisms);
  }

  /** The displacements that stand for mechanisms which turn no member, and so never stiffen. */
  BitSet slides(Skeleton skeleton) {
    if (mechanisms.isEmpty()) {
      return new BitSet();
    }
    BitSet slides = sliding(skeleton).freeColumns();
    slides.andNot(idle);
    return slides;
  }

  static Elimination sliding(Skeleton skeleton) {
    List<SparseRow> rows = new ArrayList<>(skeleton.rows());
    skeleton.frame.members().forEach(member -> rows.add(skeleton.unit(skeleton.ends(member)[2])));
    return eliminate(skeleton, rows);
  }

  static BitSet idle(Skeleton skeleton) {
    BitSet idle = new BitSet();
    idle.set(0, skeleton.dofs());
    skeleton.rows().forEach(row -> Arrays.stream(row.columns()).forEach(idle::clear));
    return idle;
  }

  static Elimination eliminate(Skeleton skeleton, List<SparseRow> rows) {
    return new Elimination(skeleton.evaluator.field().deciding(), rows, skeleton.dofs());
  }
}
