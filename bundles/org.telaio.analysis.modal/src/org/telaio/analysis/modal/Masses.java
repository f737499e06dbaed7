package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Source;

/** The masses of a frame, in one field. Those that are zero are left out. */
final class Masses {
  /** The inertia of each node's ux, uy and rz, by the number of that displacement. */
  final SortedMap<Integer, Scalar> atNodes = new TreeMap<>();

  /** The members that have mass. */
  final List<Member> members = new ArrayList<>();

  private final Map<Integer, Expr> perLength = new HashMap<>();
  private final Evaluator evaluator;

  Masses(Evaluator evaluator) {
    this.evaluator = evaluator;
    for (Attachment mass : evaluator.frame().attachments("mass")) {
      for (int component = 0; component < 3; component++) {
        int dof = 3 * mass.node().orElseThrow().index() + component;
        mass.value(component == 2 ? "J" : "m")
            .map(evaluator::scalar)
            .filter(value -> !value.isZero())
            .map(value -> admitted(value, mass))
            .ifPresent(value -> atNodes.merge(dof, value, Scalar::plus));
      }
    }
    evaluator
        .frame()
        .members()
        .forEach(member -> declared(member).ifPresent(mass -> add(member, mass)));
  }

  /** Reading a file refuses a negative mass, but a frame that a program builds may have one. */
  private Scalar admitted(Scalar value, Attachment mass) {
    if (!evaluator.field().isExact() && value.signum() < 0) {
      String message =
          ModalWords.text("negative-mass.node", mass.node().orElseThrow().name()).toString();
      throw Refusal.badInput("negative-mass", message, mass.source());
    }
    return value;
  }

  private static Optional<Expr> declared(Member member) {
    Section section = member.section();
    return section
        .property("mass")
        .or(
            () ->
                section
                    .property("density")
                    .map(
                        density ->
                            density.times(
                                section
                                    .property("A")
                                    .orElseThrow(
                                        () ->
                                            ModalWords.badInput(
                                                "no-area", member.source(), member.name())))));
  }

  private void add(Member member, Expr mass) {
    Piecewise law = evaluator.function(mass, member);
    if (!evaluator.field().isExact() && law.min().value().signum() < 0) {
      throw ModalWords.badInput("negative-mass", member.source(), member.name());
    }
    if (!law.isZero()) {
      members.add(member);
      perLength.put(member.index(), mass);
    }
  }

  boolean isEmpty() {
    return atNodes.isEmpty() && members.isEmpty();
  }

  Optional<Expr> perLength(Member member) {
    return Optional.ofNullable(perLength.get(member.index()));
  }

  /** The node that a key of {@link #atNodes} belongs to. */
  Node node(int dof) {
    return evaluator.frame().nodes().get(dof / 3);
  }

  /** Where the text gives a node its mass. */
  Source source(Node node) {
    return evaluator.frame().attachments("mass").stream()
        .filter(mass -> mass.node().orElseThrow().index() == node.index())
        .findFirst()
        .orElseThrow()
        .source();
  }
}
