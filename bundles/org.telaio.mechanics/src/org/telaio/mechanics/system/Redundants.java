package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Echelon;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Chooses and judges redundants. Restraints can be removed together, without leaving a new
 * mechanism, exactly when self-stresses can give them independent values.
 */
public final class Redundants {
  private static final Comparator<String> BY_NAME =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Structure structure;
  private final Assembly assembly;
  private final Frame frame;
  private final Evaluator deciding;

  /** Each force, as a form in the sizes of the independent self-stresses. */
  private final List<SparseRow> forces;

  public Redundants(Structure structure) {
    this.structure = structure;
    this.assembly = structure.assembly();
    this.frame = assembly.evaluator().frame();
    this.deciding = assembly.evaluator().deciding();
    this.forces =
        SparseRow.transpose(
            AxialStates.basis(assembly, row -> true).stream().map(Form::toRow).toList(),
            structure.forces());
  }

  private Form inStates(Restraint restraint) {
    return Restraints.form(restraint, assembly).substituted(row -> Form.of(forces.get(row)));
  }

  /**
   * Openings of the restraints that together strain nothing, and move as few of them as can be;
   * none if the choice leaves no mechanism.
   */
  public Optional<List<Scalar>> mechanism(List<Restraint> chosen) {
    Echelon taken = new Echelon();
    List<SparseRow> forms = new ArrayList<>();
    for (Restraint restraint : chosen) {
      forms.add(inStates(restraint).toRow());
      if (!taken.add(Form.of(forms.get(forms.size() - 1)))) {
        Elimination relation =
            new Elimination(
                deciding.field(), SparseRow.transpose(forms, structure.degree()), forms.size());
        return Optional.of(List.of(relation.nullVector(relation.freeColumns().nextSetBit(0))));
      }
    }
    return Optional.empty();
  }

  /** The restraints to remove after those given, which must leave no mechanism. */
  public List<Restraint> completion(List<Restraint> given) {
    Echelon taken = new Echelon();
    given.forEach(restraint -> taken.add(inStates(restraint)));
    List<Restraint> added = new ArrayList<>();
    for (Restraint candidate : candidates()) {
      if (taken.size() < structure.degree() && taken.add(inStates(candidate))) {
        added.add(candidate);
      }
    }
    return added;
  }

  /** Every restraint, in the order in which a teacher would try them. */
  private List<Restraint> candidates() {
    List<Node> grounded =
        frame.groundedNodes().stream().sorted(Comparator.comparing(Node::name, BY_NAME)).toList();
    List<Member> members =
        frame.members().stream().sorted(Comparator.comparing(Member::name, BY_NAME)).toList();
    // Of a braced panel's bars, the diagonals are the longest.
    List<Member> bars =
        members.stream()
            .filter(member -> member.bar() && member.bend().isEmpty())
            .sorted(
                (one, other) ->
                    deciding.axis(other).length().compareTo(deciding.axis(one).length()))
            .toList();
    List<Restraint> all = new ArrayList<>();
    grounded.stream().filter(this::isUnderContinuousBeam).forEach(node -> all.add(momentAt(node)));
    bars.stream()
        .filter(this::isTie)
        .forEach(bar -> all.add(new Restraint.Action(bar, Quantity.N, Expr.of(0))));
    for (Node node : grounded) {
      for (Restraint.SpringShare spring : springs(node)) {
        if (spring.quantity() == Quantity.R) {
          all.add(spring);
        } else if (isAlone(spring, node)) {
          all.add(new Restraint.Reaction(node, spring.quantity()));
        }
      }
    }
    grounded.forEach(node -> all.add(new Restraint.Reaction(node, Quantity.RM)));
    for (Quantity component : List.of(Quantity.RX, Quantity.RY)) {
      // Beside an oblique spring, a component is no one restraint's force.
      grounded.stream()
          .filter(
              node -> springs(node).stream().noneMatch(spring -> spring.quantity() == Quantity.R))
          .forEach(
              node ->
                  all.add(new Restraint.Reaction(node, isInclined(node) ? Quantity.R : component)));
    }
    bars.forEach(bar -> all.add(new Restraint.Action(bar, Quantity.N, Expr.of(0))));
    for (Member member : members) {
      all.add(new Restraint.Action(member, Quantity.M, Expr.of(0)));
      all.add(new Restraint.Action(member, Quantity.M, end(member)));
    }
    for (Quantity action : List.of(Quantity.N, Quantity.V)) {
      members.forEach(member -> all.add(new Restraint.Action(member, action, Expr.of(0))));
    }
    grounded.forEach(node -> all.addAll(springs(node)));
    return all;
  }

  private static Expr end(Member member) {
    return Expr.call("length", Expr.name(member.name()));
  }

  private List<Member> beamsAt(Node node) {
    return frame.membersAt(node).stream()
        .filter(member -> !member.bar())
        .sorted(Comparator.comparing(Member::name, BY_NAME))
        .toList();
  }

  private boolean isUnderContinuousBeam(Node node) {
    return beamsAt(node).size() == 2
        && frame.supportAt(node).filter(support -> !support.kind().holdsRotation()).isPresent();
  }

  private Restraint momentAt(Node node) {
    List<Member> beams = beamsAt(node);
    return beams.stream()
        .filter(beam -> beam.start().index() == node.index())
        .findFirst()
        .map(beam -> new Restraint.Action(beam, Quantity.M, Expr.of(0)))
        .orElseGet(() -> new Restraint.Action(beams.get(0), Quantity.M, end(beams.get(0))));
  }

  /** Whether a bar holds a beam, or is all that a support holds. */
  private boolean isTie(Member bar) {
    return Stream.of(bar.start(), bar.end())
        .anyMatch(node -> !beamsAt(node).isEmpty() || frame.membersAt(node).size() == 1);
  }

  private boolean isInclined(Node node) {
    return frame
        .supportAt(node)
        .filter(support -> support.kind().heldTranslations() == 1)
        .map(assembly::heldDirection)
        .filter(held -> !held.x().isZero() && !held.y().isZero())
        .isPresent();
  }

  private List<Restraint.SpringShare> springs(Node node) {
    return assembly.grounds(node).stream()
        .map(Assembly.Ground::row)
        .filter(row -> !assembly.isRigid(row))
        .map(
            row ->
                new Restraint.SpringShare(
                    node, Restraints.ofSpring(assembly.compatibility().get(row)), row))
        .toList();
  }

  private boolean isAlone(Restraint.SpringShare spring, Node node) {
    return Restraints.form(new Restraint.Reaction(node, spring.quantity()), assembly).terms().size()
        == 1;
  }
}
