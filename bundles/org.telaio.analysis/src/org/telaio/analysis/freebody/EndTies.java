package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.MemberAxis;

/** What each end of each member passes on to its node. A spring passes on what a rigid tie does. */
final class EndTies {
  /** A spring between the ends of the two members at an elastic hinge. */
  record Coil(Node node, Member one, Member other) {}

  private final Frame frame;
  private final Connections connections;
  private final Map<List<Object>, Set<Quantity>> sprung = new HashMap<>();
  private final Map<List<Object>, Vec> oblique = new HashMap<>();
  private final List<Coil> coils = new ArrayList<>();
  private final BitSet heldFromTurning = new BitSet();

  EndTies(Evaluator evaluator) {
    this.frame = evaluator.frame();
    this.connections = new Connections(evaluator);
    for (Connections.Tie tie : connections.ties()) {
      if (tie.guide().isPresent()) {
        Connections.Guide guide = tie.guide().get();
        Vec along = ((MemberAxis) evaluator.axis(guide.member())).direction(guide.atEnd());
        boolean axial = along.cross(guide.direction()).isZero();
        if (axial || along.dot(guide.direction()).isZero()) {
          add(guide.member(), tie.node(), axial ? Quantity.N : Quantity.V);
        } else {
          addOblique(guide, tie.node());
        }
      } else if (tie.rotational() && tie.grounded()) {
        heldFromTurning.set(tie.node().index());
      } else if (tie.rotational()) {
        addCoil(tie);
      }
    }
  }

  /** Two ties pass on any force. */
  private void addOblique(Connections.Guide guide, Node node) {
    List<Object> end = List.of(guide.member().index(), node.index());
    if (oblique.remove(end) == null) {
      oblique.put(end, guide.direction());
    } else {
      add(guide.member(), node, Quantity.N);
      add(guide.member(), node, Quantity.V);
    }
  }

  /** The direction of the one force that a slide passes on, if that is neither N nor V. */
  Optional<Vec> obliqueForce(Member member, Node node) {
    return Optional.ofNullable(oblique.get(List.of(member.index(), node.index())));
  }

  private void addCoil(Connections.Tie tie) {
    Node node = tie.node();
    List<Member> tied =
        frame.membersAt(node).stream()
            .filter(member -> !shares(member, node, 2))
            .filter(
                member ->
                    Arrays.binarySearch(tie.row().columns(), connections.dof(member, node, 2)) >= 0)
            .toList();
    if (tied.size() == 1) {
      add(tied.get(0), node, Quantity.M);
    } else {
      coils.add(new Coil(node, tied.get(0), tied.get(1)));
    }
  }

  private void add(Member member, Node node, Quantity action) {
    sprung
        .computeIfAbsent(List.of(member.index(), node.index()), end -> new HashSet<>())
        .add(action);
  }

  private boolean shares(Member member, Node node, int component) {
    return connections.dof(member, node, component) == 3 * node.index() + component;
  }

  /** Whether the end passes on N, V or M. */
  boolean passes(Member member, Node node, Quantity action) {
    return shares(member, node, action == Quantity.M ? 2 : 0)
        || sprung.getOrDefault(List.of(member.index(), node.index()), Set.of()).contains(action);
  }

  boolean passesForce(Member member, Node node) {
    return passes(member, node, Quantity.N) && passes(member, node, Quantity.V);
  }

  /** How many members pass a moment on to the node. With none, it is a pin. */
  long clampedTo(Node node) {
    return frame.membersAt(node).stream().filter(m -> passes(m, node, Quantity.M)).count();
  }

  boolean isHeldFromTurning(Node node) {
    return heldFromTurning.get(node.index());
  }

  List<Coil> coils() {
    return coils;
  }

  List<Connections.Tie> toGround() {
    return connections.ties().stream().filter(Connections.Tie::grounded).toList();
  }
}
