package org.telaio.mechanics.member;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;

/** The work that a load of constant size and direction does along a member's displacements. */
public final class LoadWork {
  private LoadWork() {}

  /** Heat and misfit are no forces, and do none. */
  public static Scalar of(Load.OnMember load, Evaluator evaluator, Response displacements) {
    Member member = load.member();
    if (load instanceof Load.Point point) {
      Scalar s = evaluator.scalar(point.position());
      Vec shift =
          new Vec(
              displacements.at(member, Quantity.UX, s), displacements.at(member, Quantity.UY, s));
      return MemberLoads.force(point, evaluator)
          .dot(shift)
          .plus(evaluator.scalar(point.couple()).times(displacements.at(member, Quantity.RZ, s)));
    } else if (load.isForce()) {
      VectorLaw opposite =
          MemberLoads.of(load, evaluator)
              .force()
              .map(Piecewise::derivative)
              .outOf(((MemberAxis) evaluator.axis(member)).heading());
      VectorLaw shift =
          new VectorLaw(
              displacements.law(member, Quantity.UX), displacements.law(member, Quantity.UY));
      return opposite.dot(shift).integral().beyond().negate();
    }
    return evaluator.field().zero();
  }
}
