package org.telaio.analysis.freebody;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Magnitude;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * One unknown force or couple that a constraint passes on.
 *
 * @param component RX and RY stand for the two forces of a hinge too
 * @param member the link, or the member whose end is released
 * @param on the piece of the {@link Assemblage} on which the wrench acts
 * @param from the piece on which its opposite acts, or {@link #GROUND}
 * @param wrench its positive sense, in the deciding field; not of unit size, which would take a
 *     root
 */
record Interaction(
    int index,
    Kind kind,
    Quantity component,
    Node node,
    Optional<Member> member,
    int on,
    int from,
    Wrench wrench) {
  static final int GROUND = -1;

  enum Kind {
    SUPPORT,
    SPRING,
    LINK,
    RELEASE
  }

  boolean isReaction() {
    return from == GROUND;
  }

  boolean isCouple() {
    return wrench.force().isZero();
  }

  Magnitude magnitude() {
    return isCouple() ? Magnitude.MOMENT : Magnitude.FORCE;
  }

  /** That of the wrench. */
  Scalar size(Field field) {
    boolean unit = component != Quantity.N && component != Quantity.V;
    return unit ? field.one() : wrench.force().map(field::from).length();
  }

  /** What a unit of it does to the piece that it acts on. */
  Wrench unit(Field field) {
    return wrench.map(field::from).times(field.one().over(size(field)));
  }

  /** The same for all the unknowns of one hinge, release or link. */
  List<Integer> joint() {
    return List.of(on, from);
  }
}
