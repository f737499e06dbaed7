package org.telaio.analysis.buckling.classical;

import java.util.Arrays;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.RodRefusals;

/** A mode in closed form, in which every member stays straight. */
public record StraightMode(Framework skeleton, Scalar[] displacements) implements Response {
  /** Scaled so that the translation at the numeric mode's peak is 1. */
  public static StraightMode of(Framework skeleton, Scalar[] displacements, Peak peak) {
    boolean atEnd = 2 * peak.place() > skeleton.axis(peak.member()).length().doubleValue();
    Scalar size =
        displacements[
            skeleton.joints().ends(peak.member())[(atEnd ? 3 : 0) + component(peak.quantity())]];
    return new StraightMode(
        skeleton,
        Arrays.stream(displacements)
            .map(value -> value.over(size).simplified())
            .toArray(Scalar[]::new));
  }

  private static int component(Quantity quantity) {
    return quantity.ordinal() - Quantity.UX.ordinal();
  }

  private static void requireDisplacement(Quantity quantity) {
    if (!quantity.isDisplacement()) {
      throw RodRefusals.forceOfMode(quantity.spelling());
    }
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    requireDisplacement(quantity);
    return displacements[
        quantity == Quantity.RZ
            ? MeshResponse.rotation(skeleton, node)
            : 3 * node.index() + component(quantity)];
  }

  private Scalar atEnd(Member member, Quantity quantity, int first) {
    int[] dofs = skeleton.joints().ends(member);
    if (quantity.isOfNodes()) {
      return displacements[dofs[first + component(quantity)]];
    }
    Vec local =
        new Vec(displacements[dofs[first]], displacements[dofs[first + 1]])
            .into(skeleton.axis(member).tangentAt(skeleton.evaluator.field().zero()));
    return quantity == Quantity.UT ? local.x() : local.y();
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    requireDisplacement(quantity);
    Scalar length = skeleton.axis(member).length();
    Scalar start = atEnd(member, quantity, 0);
    return Piecewise.polynomial(
        length, start, atEnd(member, quantity, 3).minus(start).over(length));
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return law(member, quantity).at(s);
  }
}
