package org.telaio.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/** The motions that strain nothing, found by exact elimination of the compatibility matrix. */
public final class Mechanisms {
  private final Assembly assembly;

  /** Of no columns where there is a quicker proof that none is free. */
  private final Elimination elimination;

  private final Optional<Scalar[]> generic;

  public Mechanisms(Assembly assembly) {
    this.assembly = assembly;
    Field field = assembly.evaluator().field();
    this.elimination =
        !field.isExact() && Immobility.isProven(assembly)
            ? new Elimination(field.deciding(), List.of(), 0)
            : new Elimination(field.deciding(), assembly.compatibility(), assembly.dofs());
    this.generic =
        elimination.freeColumns().isEmpty()
            ? Optional.empty()
            : Optional.of(assembly.from(elimination.genericNullVector()));
  }

  /** The displacements that, held, would leave no mechanism. */
  public BitSet coordinates() {
    return elimination.freeColumns();
  }

  /** A blend of all mechanisms, if there is any. */
  public Optional<Scalar[]> generic() {
    return generic;
  }

  public void refuseIfLoaded(RightSide demand) {
    if (generic.isEmpty() || assembly.work(generic.get(), demand.loads()).isZero()) {
      return;
    }
    Scalar[] mode =
        coordinates().stream()
            .mapToObj(i -> assembly.from(elimination.nullVector(i)))
            .filter(m -> !assembly.work(m, demand.loads()).isZero())
            .findFirst()
            .orElse(generic.get());
    throw Refusal.unsolvable(
        "mechanism",
        "The structure is a mechanism, and the loads set it moving: "
            + describe(mode)
            + ". Add a support or a member, or take out a hinge or release.",
        place(mode));
  }

  /** A warning if members can move, for loads that do no work on that motion. */
  public Optional<Diagnostic> warning() {
    return generic
        .filter(mode -> !movingMembers(mode).isEmpty())
        .map(
            mode ->
                Diagnostic.warning(
                    "unloaded-mechanism",
                    "The structure is a mechanism: "
                        + describe(mode)
                        + ". These loads do no work on that motion, so all that it does not move is solved.",
                    place(mode)));
  }

  private List<Member> movingMembers(Scalar[] mode) {
    return assembly.evaluator().frame().members().stream()
        .filter(member -> Arrays.stream(assembly.dofs(member)).anyMatch(i -> !mode[i].isZero()))
        .toList();
  }

  private List<Node> movingNodes(Scalar[] mode) {
    int components = movingMembers(mode).isEmpty() ? 3 : 2;
    return assembly.evaluator().frame().nodes().stream()
        .filter(
            node ->
                IntStream.range(0, components).anyMatch(i -> !mode[3 * node.index() + i].isZero()))
        .toList();
  }

  private String describe(Scalar[] mode) {
    List<String> parts = new ArrayList<>();
    Wording.some("node", movingNodes(mode).stream().map(Node::name).toList()).ifPresent(parts::add);
    Wording.some("member", movingMembers(mode).stream().map(Member::name).toList())
        .ifPresent(parts::add);
    return String.join(", with ", parts)
        + (parts.size() > 1 ? "," : "")
        + " can move without any strain";
  }

  private Source place(Scalar[] mode) {
    return Stream.concat(
            movingNodes(mode).stream().map(Node::source),
            movingMembers(mode).stream().map(Member::source))
        .findFirst()
        .orElse(Source.NONE);
  }
}
