package org.telaio.mechanics.member;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;

/** Integrals along a member, as functions of its parameter. */
public final class Along {
  private Along() {}

  /** The integral by length of axis, over the whole member. */
  public static Scalar integral(Axis axis, Piecewise law) {
    return law.isZero()
        ? axis.extent().field().zero()
        : ((MemberAxis) axis).perParameter(law).integral().beyond();
  }

  /** The length of axis for one unit of the parameter. */
  public static Piecewise speed(Axis axis) {
    return ((MemberAxis) axis)
        .perParameter(Piecewise.polynomial(axis.extent(), axis.extent().field().one()));
  }

  /** That of a circular axis. */
  public static Optional<Scalar> radius(Axis axis) {
    return axis instanceof Arc arc ? Optional.of(arc.radius()) : Optional.empty();
  }

  /** The integral by horizontal projection, which counts as positive in either direction. */
  public static Scalar projectedIntegral(Axis axis, Piecewise law) {
    MemberAxis own = (MemberAxis) axis;
    return law.times(own.velocity().outOf(own.heading()).x().apply(Elementary.ABS))
        .integral()
        .beyond();
  }

  /** The x and the y of a section, from the member's start. */
  public static List<Piecewise> offset(Axis axis) {
    MemberAxis own = (MemberAxis) axis;
    VectorLaw offset = own.velocity().map(Piecewise::integral).outOf(own.heading());
    return List.of(offset.x(), offset.y());
  }

  /**
   * What a load comes to from the start up to a section: fx, fy, and its moment about the start.
   */
  public static List<Piecewise> resultant(Load.OnMember load, Evaluator evaluator) {
    MemberAxis axis = (MemberAxis) evaluator.axis(load.member());
    Actions actions = MemberLoads.of(load, evaluator);
    VectorLaw force = actions.force().map(Piecewise::negate);
    VectorLaw global = force.outOf(axis.heading());
    return List.of(
        global.x(),
        global.y(),
        axis.velocity().map(Piecewise::integral).cross(force).minus(actions.moment()));
  }
}
