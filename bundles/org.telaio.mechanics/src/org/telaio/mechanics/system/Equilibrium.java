package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.State;
import org.telaio.mechanics.assembly.StaticResponse;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;

/** Forces that balance a loading, with the displacements worked out when first asked for. */
public final class Equilibrium implements Response {
  /**
   * The force in one spring, with the sign of the reaction or action that it passes on.
   *
   * @param member whose end the spring holds; none for a spring to the ground or between nodes
   * @param quantity R for a spring that lies along none of the usual axes
   */
  public record SpringForce(
      Node node, Optional<Member> member, Quantity quantity, Scalar force, Scalar stiffness) {}

  private final Structure structure;
  private final Assembly assembly;
  private final Scalar[] forces;
  private final Supplier<Scalar[]> displacements;
  private final LoadedMembers memberLoads;
  private final Optional<List<Diagnostic>> remarks;
  private final Response still;
  private @Nullable Response moved;

  /** Without remarks it is one solution of several, and refuses nothing that others differ in. */
  Equilibrium(
      Structure structure,
      Scalar[] forces,
      Supplier<Scalar[]> displacements,
      LoadedMembers memberLoads,
      Optional<List<Diagnostic>> remarks) {
    this.structure = structure;
    this.assembly = structure.assembly();
    this.forces = forces;
    this.displacements = displacements;
    this.memberLoads = memberLoads;
    this.remarks = remarks;
    this.still = response(assembly.zeros(assembly.dofs()));
  }

  private Response response(Scalar[] motion) {
    State state = new State(assembly, forces, motion, memberLoads);
    return remarks
        .map(all -> structure.response(state, all))
        .orElseGet(
            () ->
                new StaticResponse(assembly, state, Optional.empty(), Optional.empty(), List.of()));
  }

  /** The same, with some admissible value for whatever the structure leaves open. */
  public Equilibrium particular() {
    return new Equilibrium(structure, forces, displacements, memberLoads, Optional.empty());
  }

  Scalar[] forces() {
    return forces;
  }

  private Response answering(Quantity quantity) {
    Response known = quantity.isDisplacement() ? moved : still;
    if (known == null) {
      known = response(displacements.get());
      moved = known;
    }
    return known;
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    return answering(quantity).at(node, quantity);
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    return answering(quantity).law(member, quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return answering(quantity).at(member, quantity, s);
  }

  @Override
  public List<Diagnostic> remarks() {
    return remarks.orElse(List.of());
  }

  /** Every spring, in an order that depends on the structure alone. */
  public List<SpringForce> springs() {
    Frame frame = assembly.evaluator().frame();
    List<SpringForce> springs = new ArrayList<>();
    Map<Integer, Member> owners = new HashMap<>();
    frame
        .members()
        .forEach(
            member ->
                Arrays.stream(assembly.dofs(member))
                    .filter(dof -> dof >= 3 * frame.nodes().size())
                    .forEach(dof -> owners.put(dof, member)));
    for (int row = Element.FORCES * frame.members().size(); row < forces.length; row++) {
      if (assembly.isRigid(row)) {
        continue;
      }
      Scalar stiffness = assembly.flexibility().get(row).values()[0].pow(-1);
      int[] dofs = assembly.compatibility().get(row).columns();
      int last = dofs[dofs.length - 1];
      Member member = owners.get(last);
      springs.add(
          member == null
              ? new SpringForce(
                  frame.nodes().get(last / 3),
                  Optional.empty(),
                  Restraints.ofSpring(assembly.compatibility().get(row)),
                  forces[row].negate(),
                  stiffness)
              : atEnd(member, last, row, stiffness));
    }
    return springs;
  }

  private SpringForce atEnd(Member member, int dof, int row, Scalar stiffness) {
    Field field = stiffness.field();
    int[] dofs = assembly.dofs(member);
    int place =
        IntStream.range(0, dofs.length).filter(i -> dofs[i] == dof).findFirst().orElseThrow();
    boolean atEnd = place >= 3;
    Node node = atEnd ? member.end() : member.start();
    Form link = Form.of(assembly.compatibility().get(row));
    IntFunction<Scalar> entry = i -> link.coefficient(dofs[i]).orElse(field.deciding().zero());
    Scalar force = forces[row].times(atEnd ? -1 : 1);
    if (place % 3 == 2) {
      return new SpringForce(
          node,
          Optional.of(member),
          Quantity.M,
          force.times(field.from(entry.apply(place))),
          stiffness);
    }
    Vec direction = new Vec(entry.apply(atEnd ? 3 : 0), entry.apply(atEnd ? 4 : 1));
    Vec tangent = assembly.element(member).axis().direction(atEnd);
    boolean axial = direction.cross(tangent).isZero();
    return new SpringForce(
        node,
        Optional.of(member),
        axial ? Quantity.N : direction.dot(tangent).isZero() ? Quantity.V : Quantity.R,
        force.times(field.from(direction.length())).times(axial ? 1 : -1),
        stiffness.times(field.from(direction.dot(direction))));
  }
}
