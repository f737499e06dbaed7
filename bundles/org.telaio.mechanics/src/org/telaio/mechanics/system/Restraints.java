package org.telaio.mechanics.system;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberState;

/** Restraints in terms of an assembly's forces, and the motions that they work on. */
public final class Restraints {
  private static final Expr NONE = Expr.of(0);

  private Restraints() {}

  /** The restraint's value in the forces, loads on its own member apart; in the deciding field. */
  static Form form(Restraint restraint, Assembly assembly) {
    Evaluator deciding = assembly.evaluator().deciding();
    Field field = deciding.field();
    if (restraint instanceof Restraint.Action action) {
      return form(
          action.member(),
          action.quantity(),
          deciding.axis(action.member()).parameterAt(deciding.scalar(action.position())),
          assembly);
    } else if (restraint instanceof Restraint.SpringShare share) {
      return Form.of(share.link(), field.of(-1));
    }
    Restraint.Reaction reaction = (Restraint.Reaction) restraint;
    Scalar[] direction =
        direction(reaction, deciding.frame()).stream().map(deciding::scalar).toArray(Scalar[]::new);
    int first = 3 * reaction.node().index();
    Form sum = Form.ZERO;
    for (Assembly.Ground link : assembly.grounds(reaction.node())) {
      Form along =
          Form.of(assembly.compatibility().get(link.row()))
              .substituted(dof -> Form.of(link.row(), direction[dof - first]));
      sum = sum.minus(along);
    }
    return sum;
  }

  static Form form(Member member, Quantity action, Scalar parameter, Assembly assembly) {
    Axis axis = assembly.evaluator().deciding().axis(member);
    Vec chord = assembly.element(member).axis().chord();
    Vec arm =
        axis.pointAt(parameter).minus(assembly.evaluator().deciding().position(member.start()));
    Function<Vec, Scalar> ofForce =
        force ->
            switch (action) {
              case N -> force.dot(axis.tangentAt(parameter));
              case V -> force.cross(axis.tangentAt(parameter));
              default -> force.cross(arm);
            };
    int first = Element.FORCES * member.index();
    Form form =
        Form.of(first, ofForce.apply(chord))
            .plus(Form.of(first + 1, ofForce.apply(chord.normal())));
    if (action == Quantity.M) {
      form =
          form.plus(Form.of(first + 1, chord.dot(chord).over(2)))
              .plus(Form.of(first + 2, parameter.field().one()));
    }
    return form.map(Scalar::simplified);
  }

  /** What the loads on a restraint's own member add to its {@link #form}. */
  static Scalar offset(Restraint restraint, Assembly assembly, LoadedMembers memberLoads) {
    if (restraint instanceof Restraint.Action action
        && memberLoads.on(action.member().index()).isPresent()) {
      Element element = assembly.element(action.member());
      return new MemberState(
              element, memberLoads.on(action.member().index()).orElseThrow(), assembly.zeros(6))
          .at(
              action.quantity(),
              element.axis().parameterAt(assembly.evaluator().scalar(action.position())));
    }
    return assembly.evaluator().field().zero();
  }

  /** What a spring between nodes, or to the ground, passes on. */
  static Quantity ofSpring(SparseRow row) {
    int component = row.columns()[0] % 3;
    return row.size() == 1
        ? Quantity.values()[component]
        : component == 2 ? Quantity.M : Quantity.R;
  }

  /** The direction of an oblique spring's force. */
  public static Vec direction(Restraint.SpringShare share, Evaluator evaluator) {
    Scalar[] along =
        new Connections(evaluator)
            .ties()
            .get(share.link() - Element.FORCES * evaluator.frame().members().size())
            .row()
            .values();
    return new Vec(along[0], along[1]).map(evaluator.field()::from);
  }

  /** A unit of the reaction, as fx, fy and a couple. */
  public static List<Expr> direction(Restraint.Reaction reaction, Frame frame) {
    if (reaction.quantity() == Quantity.R) {
      Expr angle = frame.supportAt(reaction.node()).orElseThrow().angle();
      return List.of(new Expr.Negation(Expr.call("sin", angle)), Expr.call("cos", angle), NONE);
    }
    return Stream.of(Quantity.RX, Quantity.RY, Quantity.RM)
        .map(component -> Expr.of(component == reaction.quantity() ? 1 : 0))
        .toList();
  }

  /**
   * The settlement or dislocation on which a reaction or action does the work −size times its
   * value. In the motion that follows, any loads do as much work with the opposite sign.
   */
  public static Load opening(Restraint restraint, Expr size, Frame frame) {
    Expr opposite = new Expr.Negation(size);
    if (restraint instanceof Restraint.Action action) {
      return new Load.Dislocation(
          action.member(),
          action.position(),
          action.quantity() == Quantity.N ? size : NONE,
          action.quantity() == Quantity.V ? opposite : NONE,
          action.quantity() == Quantity.M ? size : NONE,
          Source.NONE);
    }
    Restraint.Reaction reaction = (Restraint.Reaction) restraint;
    List<Expr> shift =
        direction(reaction, frame).stream()
            .map(
                part ->
                    part.equals(NONE)
                        ? NONE
                        : part.equals(Expr.of(1)) ? opposite : opposite.times(part))
            .toList();
    return new Load.Settlement(
        reaction.node(), shift.get(0), shift.get(1), shift.get(2), Source.NONE);
  }
}
