package org.telaio.mechanics.joint;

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
public record Ranks(BitSet redundant, BitSet idle, BitSet mechanisms) {
  public static Ranks of(Framework skeleton) {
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
  public BitSet slides(Framework skeleton) {
    if (mechanisms.isEmpty()) {
      return new BitSet();
    }
    BitSet slides = sliding(skeleton).freeColumns();
    slides.andNot(idle);
    return slides;
  }

  public static Elimination sliding(Framework skeleton) {
    List<SparseRow> rows = new ArrayList<>(skeleton.rows());
    skeleton
        .frame
        .members()
        .forEach(member -> rows.add(skeleton.joints().unit(skeleton.joints().ends(member)[2])));
    return eliminate(skeleton, rows);
  }

  public static BitSet idle(Framework skeleton) {
    BitSet idle = new BitSet();
    idle.set(0, skeleton.joints().dofs());
    skeleton.rows().forEach(row -> Arrays.stream(row.columns()).forEach(idle::clear));
    return idle;
  }

  public static Elimination eliminate(Framework skeleton, List<SparseRow> rows) {
    return new Elimination(skeleton.evaluator.field().deciding(), rows, skeleton.joints().dofs());
  }
}
