package org.telaio.mechanics.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberState;

/** One set of forces and displacements, read as quantities. */
public final class State {
  private final Assembly assembly;
  private final Scalar[] forces;
  private final Scalar[] displacements;
  private final LoadedMembers memberLoads;
  private final Map<Integer, MemberState> members = new HashMap<>();

  public State(
      Assembly assembly, Scalar[] forces, Scalar[] displacements, LoadedMembers memberLoads) {
    this.assembly = assembly;
    this.forces = forces;
    this.displacements = displacements;
    this.memberLoads = memberLoads;
  }

  public Scalar at(Node node, Quantity quantity) {
    return switch (quantity) {
      case RX, RY, RM -> reaction(node, quantity.ordinal() - Quantity.RX.ordinal());
      case UX, UY, RZ ->
          displacements[3 * node.index() + quantity.ordinal() - Quantity.UX.ordinal()];
      case R -> {
        Evaluator evaluator = assembly.evaluator();
        Vec held =
            assembly
                .heldDirection(evaluator.frame().supportAt(node).orElseThrow())
                .map(evaluator.field()::from);
        yield held.dot(new Vec(reaction(node, 0), reaction(node, 1)));
      }
      default -> throw new IllegalArgumentException("A node has no " + quantity);
    };
  }

  private Scalar reaction(Node node, int component) {
    return assembly.grounds(node).stream()
        .map(link -> forces[link.row()].times(link.direction()[component]))
        .reduce(assembly.evaluator().field().zero(), Scalar::minus);
  }

  public MemberState of(Member member) {
    return members.computeIfAbsent(
        member.index(),
        index -> {
          Element element = assembly.element(member);
          Scalar[] own =
              Arrays.copyOfRange(forces, Element.FORCES * index, Element.FORCES * (index + 1));
          Actions ofEnds = element.actions(own);
          Actions actions = memberLoads.on(index).map(ofEnds::plus).orElse(ofEnds);
          return new MemberState(
              element,
              actions,
              Arrays.stream(assembly.dofs(member))
                  .mapToObj(i -> displacements[i])
                  .toArray(Scalar[]::new));
        });
  }
}
