package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.HighPrecision;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;

/**
 * A member's general solution at its two ends, in its six constants: the values of ut, un, rz, N, V
 * and M at its start. All is in the deciding field.
 *
 * <p>A node's conditions number 12 end values for each member, then 9 variables for each node: its
 * displacements, loads and settlements. Here the members' numbers stand instead for all the
 * constants, and after them for what each member's loads add to its deformations and end forces.
 */
final class EndValues {
  static final List<Quantity> ORDER =
      List.of(Quantity.UT, Quantity.UN, Quantity.RZ, Quantity.N, Quantity.V, Quantity.M);
  static final int CONSTANTS = 6;
  static final int PER_MEMBER = 2 * CONSTANTS;
  static final int PER_NODE = 9;
  static final int LOAD = 3;
  static final int SETTLEMENT = 6;

  private record Pair(Form x, Form y) {
    static Pair of(Vec direction, Form along, Form across) {
      return new Pair(
          along.times(direction.x()).minus(across.times(direction.y())),
          along.times(direction.y()).plus(across.times(direction.x())));
    }

    Form dot(Vec direction) {
      return x.times(direction.x()).plus(y.times(direction.y())).map(Scalar::simplified);
    }
  }

  private final List<Form> values = new ArrayList<>();
  private final List<Form> forces;
  private final List<Form> displacements;

  EndValues(Assembly assembly, Member member) {
    Frame frame = assembly.evaluator().frame();
    Scalar one = assembly.evaluator().field().deciding().one();
    IntStream.range(0, CONSTANTS)
        .forEach(k -> values.add(Form.of(CONSTANTS * member.index() + k, one)));
    IntFunction<Form> load = k -> Form.of(ofLoads(frame, member, k), one);
    Vec chord = assembly.element(member).axis().chord();
    Scalar square = chord.dot(chord).simplified();
    Vec reciprocal = chord.over(square);
    Vec first = tangent(assembly, member, false);
    Vec last = tangent(assembly, member, true);
    Pair force = Pair.of(first, values.get(3), Form.ZERO.minus(values.get(4)));
    Form across = force.dot(reciprocal.normal());
    this.forces =
        List.of(force.dot(reciprocal), across, values.get(5).minus(across.times(square.over(2))));
    int row = Element.FORCES * member.index();
    IntFunction<Form> deformation =
        k ->
            Form.of(assembly.flexibility().get(row + k))
                .map(HighPrecision::up)
                .substituted(j -> forces.get(j - row))
                .plus(load.apply(k));
    Form turn = values.get(2).plus(deformation.apply(2));
    Pair start = Pair.of(first, values.get(0), values.get(1));
    Pair shift =
        Pair.of(
            reciprocal,
            deformation.apply(0),
            deformation.apply(1).plus(values.get(2).plus(turn).times(square.over(2))));
    Pair end = new Pair(start.x.plus(shift.x), start.y.plus(shift.y));
    Pair endForce = new Pair(force.x.minus(load.apply(3)), force.y.minus(load.apply(4)));
    this.displacements = List.of(start.x, start.y, values.get(2), end.x, end.y, turn);
    values.addAll(
        List.of(
            end.dot(last),
            end.dot(last.normal()),
            turn,
            endForce.dot(last),
            Form.ZERO.minus(endForce.dot(last.normal())),
            values.get(5).minus(force.dot(chord.normal())).minus(load.apply(5))));
  }

  static int ofEnd(Member member, boolean atEnd, int offset) {
    return PER_MEMBER * member.index() + (atEnd ? CONSTANTS : 0) + offset;
  }

  static int ofNode(Frame frame, Node node, int offset) {
    return PER_MEMBER * frame.members().size() + PER_NODE * node.index() + offset;
  }

  static int ofLoads(Frame frame, Member member, int offset) {
    return CONSTANTS * (frame.members().size() + member.index()) + offset;
  }

  static Vec tangent(Assembly assembly, Member member, boolean atEnd) {
    Vec direction = assembly.element(member).axis().direction(atEnd);
    return direction.over(direction.length()).map(Scalar::simplified);
  }

  /** One of the {@link #ORDER} at the start, or from 6 on at the end. */
  Form value(int offset) {
    return values.get(offset);
  }

  /** One of the element's three forces. */
  Form force(int index) {
    return forces.get(index);
  }

  /** One of ux, uy and rz at the start, or from 3 on at the end. */
  Form displacement(int index) {
    return displacements.get(index);
  }
}
