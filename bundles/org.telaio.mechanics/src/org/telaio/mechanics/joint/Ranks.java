package org.telaio.mechanics.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/**
 * What exact elimination says of a skeleton.
 *
 * @param selfStresses those of the rigid rows
 * @param idle the displacements that nothing touches, such as the spin of a pin
 * @param mechanisms the further displacements that, held, would leave no motion without strain
 */
public record Ranks(SelfStresses selfStresses, BitSet idle, BitSet mechanisms) {
  public static Ranks of(Framework skeleton) {
    List<SparseRow> rigid = skeleton.rigidRows();
    SelfStresses states =
        new SelfStresses(
            rigid,
            row -> rigid.get(row).size() > 0,
            skeleton.joints().dofs(),
            skeleton.evaluator.field().deciding());
    BitSet idle = idle(skeleton);
    BitSet mechanisms = eliminate(skeleton, skeleton.rows()).freeColumns();
    mechanisms.andNot(idle);
    return new Ranks(states, idle, mechanisms);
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

  /** The compatibility of motions that strain nothing and turn no member. */
  public static Elimination sliding(Framework skeleton) {
    List<SparseRow> rows = new ArrayList<>(skeleton.rows());
    skeleton
        .frame
        .members()
        .forEach(member -> rows.add(skeleton.joints().unit(skeleton.joints().ends(member)[2])));
    return eliminate(skeleton, rows);
  }

  /** The displacements that no row has. */
  public static BitSet idle(Framework skeleton) {
    BitSet idle = new BitSet();
    idle.set(0, skeleton.joints().dofs());
    skeleton.rows().forEach(row -> Arrays.stream(row.columns()).forEach(idle::clear));
    return idle;
  }

  /** Eliminates any rows over the frame's displacements. */
  public static Elimination eliminate(Framework skeleton, List<SparseRow> rows) {
    return new Elimination(skeleton.evaluator.field().deciding(), rows, skeleton.joints().dofs());
  }
}
