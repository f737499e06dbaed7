package org.telaio.mechanics.rigid;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * One scalar condition on the members' ends at a node: its terms add up to zero. Its scalars are in
 * the deciding field.
 */
public record Constraint(Kind kind, Node node, List<Term> terms) {
  /** What imposes it. */
  public enum Kind {
    SUPPORT,
    GROUND_SPRING,
    HINGE,
    /** What a shear release, an axial one or a slide leaves joined. */
    SLIDE,
    /** The spring of an elastic hinge or release, or a coil between two nodes. */
    JOINT_SPRING
  }

  /** {@code along}·(the displacement of the member's end) + {@code turn}·(its rotation). */
  public record Term(Member member, Vec along, Scalar turn) {
    Term negate() {
      return new Term(member, along.map(Scalar::negate), turn.negate());
    }
  }

  public boolean isExternal() {
    return kind == Kind.SUPPORT || kind == Kind.GROUND_SPRING;
  }

  /** Whether it is on rotations; otherwise it is on translations. */
  public boolean isRotational() {
    return terms.get(0).along().isZero();
  }
}
