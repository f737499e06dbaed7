package org.telaio.mechanics.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;

/** A solution that refuses what a mechanism moves, and what depends on forces left open. */
public final class StaticResponse implements Response {
  private final Assembly assembly;
  private final State state;
  private final Optional<State> mechanism;
  private final Optional<Scalar[]> openForces;
  private final Optional<State> open;
  private final List<Diagnostic> remarks;

  public StaticResponse(
      Assembly assembly,
      State state,
      Optional<Scalar[]> mechanism,
      Optional<Scalar[]> openForces,
      List<Diagnostic> remarks) {
    this.assembly = assembly;
    this.state = state;
    this.mechanism =
        mechanism.map(
            mode ->
                new State(
                    assembly,
                    assembly.zeros(assembly.compatibility().size()),
                    mode,
                    LoadedMembers.NONE));
    this.openForces = openForces;
    this.open =
        openForces.map(
            forces ->
                new State(assembly, forces, assembly.zeros(assembly.dofs()), LoadedMembers.NONE));
    this.remarks = List.copyOf(remarks);
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    Frame frame = assembly.evaluator().frame();
    if (quantity == Quantity.R
        && frame
            .supportAt(node)
            .filter(support -> support.kind().heldTranslations() == 1)
            .isEmpty()) {
      throw Refusal.badInput(
          "no-such-quantity",
          "R is the force of a roller or slider, and "
              + node.name()
              + " has none. Ask for Rx or Ry.",
          Source.NONE);
    }
    List<Member> members = quantity == Quantity.RZ ? frame.membersAt(node) : List.of();
    if (!members.isEmpty() && isHinged(node, members)) {
      List<String> queries =
          members.stream()
              .map(
                  m ->
                      "rz("
                          + m.name()
                          + (m.start().index() == node.index()
                              ? ", 0)"
                              : ", length(" + m.name() + "))"))
              .toList();
      throw Refusal.badInput(
          "hinge-rotation",
          node.name()
              + " is a hinge, where each member turns on its own. Ask for "
              + Wording.list(queries, "or")
              + ".",
          Source.NONE);
    }
    refuseIfOpen(
        quantity, "node " + node.name(), node.source(), other -> other.at(node, quantity).isZero());
    return state.at(node, quantity);
  }

  /** Whether no member, and no spring of a release, ties the node's own rotation to anything. */
  private boolean isHinged(Node node, List<Member> members) {
    int rotation = 3 * node.index() + 2;
    if (members.stream()
        .map(assembly::dofs)
        .anyMatch(dofs -> dofs[2] == rotation || dofs[5] == rotation)) {
      return false;
    }
    Evaluator evaluator = assembly.evaluator();
    return evaluator.frame().joints().releases().stream()
        .noneMatch(
            r ->
                r.node().index() == node.index()
                    && r.kind() == Release.Kind.MOMENT
                    && !evaluator.scalar(r.stiffness()).isZero());
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    refuseIfOpen(
        quantity,
        "member " + member.name(),
        member.source(),
        other -> other.of(member).law(quantity).isZero());
    return state.of(member).law(quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    Scalar parameter = assembly.element(member).axis().parameterAt(s);
    refuseIfOpen(
        quantity,
        "member " + member.name(),
        member.source(),
        other -> other.of(member).at(quantity, parameter).isZero());
    return state.of(member).at(quantity, parameter);
  }

  private void refuseIfOpen(
      Quantity quantity, String owner, Source source, Predicate<State> vanishes) {
    String what = quantity.spelling() + " of " + owner + " is not determined: ";
    if (quantity.isDisplacement() && mechanism.filter(vanishes.negate()).isPresent()) {
      throw Refusal.unsolvable(
          "moved-by-mechanism",
          what
              + "the structure is a mechanism that moves it freely. Add a support that stops that motion.",
          source);
    }
    if (!quantity.isDisplacement() && open.filter(vanishes.negate()).isPresent()) {
      throw Refusal.unsolvable(
          "open-forces",
          what
              + "rigid parts can share it in any way. "
              + OpenForces.cure(assembly, openForces.orElseThrow()),
          source);
    }
  }

  @Override
  public List<Diagnostic> remarks() {
    return remarks;
  }
}
