package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.displacement.solution.RowSpace;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.Element;

/**
 * A member of the locked frame, as a case of the standard table.
 *
 * @param near the end i of the formulas, which is locked
 * @param far the end j, which may be pinned or sliding
 * @param swings whether its chord turns in a motion that is condensed
 */
record HeldMember(Member member, Ends ends, Node near, Node far, boolean swings) {
  /** What holds its ends. */
  enum Ends {
    LOCKED,
    PINNED,
    SLIDING,
    HINGED,
    CARRIED,
    RIGID,
    /** Curved, tapered, flexible in shear, or held in a way that the table lacks. */
    OTHER;

    boolean isInTable() {
      return this == LOCKED || this == PINNED || this == SLIDING;
    }
  }

  /** The motions of the ends that bend a member: the turns at i and at j, and the shift. */
  enum Bending {
    NEAR_TURN,
    FAR_TURN,
    SHIFT
  }

  static HeldMember of(Member member, FrameStages stages, Set<Strain> ignored) {
    Field deciding = stages.evaluator().field().deciding();
    RowSpace free = new RowSpace();
    List<Scalar[]> bends = new ArrayList<>();
    boolean swings = false;
    boolean startSlides = false;
    for (SparseRow mode : stages.method().condensed()) {
      IntFunction<Scalar> at = dof -> SparseVectors.entry(mode, dof, deciding);
      FrameStages.EndMotion motion = stages.motion(member, at, deciding);
      Scalar chordTurn = motion.across().over(stages.chord(member).length());
      Scalar[] bend = {motion.startTurn().minus(chordTurn), motion.endTurn().minus(chordTurn)};
      swings |= !chordTurn.isZero();
      if (free.add(SparseVectors.of(bend))) {
        bends.add(bend);
        int[] dofs = stages.method().freedoms().dofs(member);
        startSlides = !at.apply(dofs[0]).isZero() || !at.apply(dofs[1]).isZero();
      }
    }
    boolean bendable = Framework.stiffness(member, Strain.BENDING, ignored).isPresent();
    if (member.bar() || bends.size() == 2 && member.bend().isEmpty()) {
      return plain(member, swings && !member.bar() ? Ends.CARRIED : Ends.HINGED, swings);
    } else if (!bendable
        && stages.method().freedoms().isRigid(Element.FORCES * member.index() + 1)) {
      return plain(member, Ends.RIGID, swings);
    } else if (!bendable || !isSlender(member, stages.evaluator(), ignored)) {
      return plain(member, Ends.OTHER, swings);
    }
    Ends ends = Ends.LOCKED;
    boolean reversed = false;
    for (Scalar[] bend : bends) {
      boolean pinned = bend[0].isZero() || bend[1].isZero();
      ends = pinned ? Ends.PINNED : bend[0].minus(bend[1]).isZero() ? Ends.SLIDING : Ends.OTHER;
      reversed = pinned ? bend[1].isZero() : startSlides;
    }
    HeldMember held =
        reversed
            ? new HeldMember(member, ends, member.end(), member.start(), swings)
            : plain(member, ends, swings);
    return ends.isInTable() && held.followsTable(stages) ? held : plain(member, Ends.OTHER, swings);
  }

  private static HeldMember plain(Member member, Ends ends, boolean swings) {
    return new HeldMember(member, ends, member.start(), member.end(), swings);
  }

  private static boolean isSlender(Member member, Evaluator evaluator, Set<Strain> ignored) {
    return member.bend().isEmpty()
        && Framework.stiffness(member, Strain.SHEAR, ignored).isEmpty()
        && !evaluator.dependsOnS(member.section().property("EI").orElseThrow());
  }

  /** An end that slides at a slant, say, also stretches the member, which the table ignores. */
  private boolean followsTable(FrameStages stages) {
    for (int stage = 1; stage <= stages.count(); stage++) {
      for (Node node : List.of(near, far)) {
        Scalar rest = stages.endMoment(stages.response(stage), member, node);
        for (Bending cause : Bending.values()) {
          rest =
              rest.minus(
                  bendingStiffness(stages.evaluator())
                      .times(coefficient(cause, node == near))
                      .times(size(cause, stages.motion(member, stage)))
                      .over(stages.span(member).pow(cause == Bending.SHIFT ? 2 : 1)));
        }
        if (!rest.isZero()) {
          return false;
        }
      }
    }
    return true;
  }

  Scalar bendingStiffness(Evaluator evaluator) {
    return evaluator.scalar(member.section().property("EI").orElseThrow());
  }

  boolean isReversed() {
    return near.index() != member.start().index();
  }

  Scalar size(Bending cause, FrameStages.EndMotion motion) {
    return cause == Bending.SHIFT
        ? motion.across()
        : (cause == Bending.NEAR_TURN) == isReversed() ? motion.endTurn() : motion.startTurn();
  }

  /** The number before EI/l for a turn, or before EI/l² for the shift. */
  int coefficient(Bending cause, boolean atNear) {
    int[] byCause =
        switch (ends) {
          case LOCKED -> atNear ? new int[] {4, 2, -6} : new int[] {2, 4, -6};
          case PINNED -> atNear ? new int[] {3, 0, -3} : new int[] {0, 0, 0};
          case SLIDING -> atNear ? new int[] {1, -1, 0} : new int[] {-1, 1, 0};
          default -> new int[] {0, 0, 0};
        };
    return byCause[cause.ordinal()];
  }
}
