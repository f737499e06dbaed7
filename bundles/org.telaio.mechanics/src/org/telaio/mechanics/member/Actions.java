package org.telaio.mechanics.member;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;

/**
 * What goes on inside a member, in its own frame: the force that the part beyond a section exerts
 * on the part before it, the moment, and the strains that are imposed rather than elastic.
 *
 * @param imposedTurn the rotation of sections, from the start, that heat, misfit and kinks cause
 * @param imposedShift their displacement from imposed elongation and slips alone
 */
public record Actions(
    VectorLaw force, Piecewise moment, Piecewise imposedTurn, VectorLaw imposedShift) {
  static Actions none(Scalar extent) {
    Piecewise zero = Piecewise.polynomial(extent);
    return new Actions(new VectorLaw(zero, zero), zero, zero, new VectorLaw(zero, zero));
  }

  /** The actions of a force law in equilibrium with a moment at the start. */
  static Actions ofForce(MemberAxis axis, VectorLaw force, Scalar startMoment) {
    Actions none = none(axis.extent());
    return new Actions(
        force,
        force.cross(axis.velocity()).integral().plus(startMoment),
        none.imposedTurn,
        none.imposedShift);
  }

  static Actions imposed(Piecewise turn, VectorLaw shift) {
    Actions none = none(turn.length());
    return new Actions(none.force, none.moment, turn, shift);
  }

  public Actions plus(Actions other) {
    return new Actions(
        force.plus(other.force),
        moment.plus(other.moment),
        imposedTurn.plus(other.imposedTurn),
        imposedShift.plus(other.imposedShift));
  }

  public Actions times(Scalar factor) {
    return new Actions(
        force.map(f -> f.times(factor)),
        moment.times(factor),
        imposedTurn.times(factor),
        imposedShift.map(f -> f.times(factor)));
  }
}
