package org.telaio.analysis.displacement.page;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * A force that enters the equations: an end moment, the force along an extensible member's chord,
 * or that of a spring.
 *
 * @param values in the locked frame, and then under each unit displacement
 * @param weights its factor in the equation of each unknown
 * @param meaning empty for an end moment, which the page explains once for all
 */
record EndAction(
    Expr name,
    Node node,
    Optional<Member> member,
    Magnitude magnitude,
    List<Scalar> values,
    Scalar solved,
    List<Scalar> weights,
    Text meaning) {

  boolean isEndMoment() {
    return member.isPresent() && magnitude == Magnitude.MOMENT;
  }

  /** Whether no unknown changes it. */
  boolean isKnown() {
    return values.stream().skip(1).allMatch(Scalar::isZero);
  }

  Scalar locked() {
    return values.get(0);
  }

  Scalar perUnit(int unknown) {
    return values.get(unknown + 1);
  }
}
