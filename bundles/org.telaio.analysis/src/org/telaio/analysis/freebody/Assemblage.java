package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.MemberAxis;

/**
 * A frame as rigid bodies, and the unknowns between them. Bodies are made of pieces: the nodes, and
 * the two halves of each member. A link is no body but one unknown, and a pin belongs to one of the
 * bodies that meet at it, if any does.
 */
final class Assemblage {
  private final Evaluator deciding;
  private final Frame frame;
  private final EndTies ties;
  private final BitSet links = new BitSet();
  private final BitSet pins = new BitSet();
  private final List<List<Integer>> welds = new ArrayList<>();
  private final List<Interaction> unknowns = new ArrayList<>();
  private final List<List<Integer>> bodies = new ArrayList<>();
  private final int[] bodyOfPiece;

  Assemblage(Evaluator evaluator, Loading loading) {
    this.deciding = evaluator.deciding();
    this.frame = evaluator.frame();
    this.ties = new EndTies(evaluator);
    this.bodyOfPiece = new int[frame.nodes().size() + 2 * frame.members().size()];
    Arrays.stream(bodyOfPiece).forEach(piece -> welds.add(new ArrayList<>(2)));
    findLinks(loading);
    for (Node node : frame.nodes()) {
      pins.set(node.index(), beamsAt(node).noneMatch(beam -> ties.passes(beam, node, Quantity.M)));
    }
    ties.toGround().forEach(this::addReaction);
    links().forEach(this::addLink);
    weldRigidJoints();
    findBodies();
    weldPins();
    findBodies();
    frame.nodes().forEach(node -> beamsAt(node).forEach(beam -> addRelease(beam, node)));
  }

  private void findLinks(Loading loading) {
    BitSet loaded = new BitSet();
    BitSet twisted = new BitSet();
    for (Load load : loading.parts().stream().flatMap(part -> part.loads().stream()).toList()) {
      load.onMember().filter(any -> load.isForce()).ifPresent(member -> loaded.set(member.index()));
      if (load instanceof Load.Nodal nodal && !deciding.scalar(nodal.couple()).isZero()) {
        twisted.set(nodal.node().index());
      }
    }
    for (EndTies.Coil coil : ties.coils()) {
      loaded.set(coil.one().index());
      loaded.set(coil.other().index());
    }
    Predicate<Node> turnsFreely =
        node ->
            ties.clampedTo(node) == 1
                && !ties.isHeldFromTurning(node)
                && !twisted.get(node.index());
    for (Member member : frame.members()) {
      boolean pinned =
          Stream.of(member.start(), member.end())
              .allMatch(
                  node ->
                      ties.passesForce(member, node)
                          && (!ties.passes(member, node, Quantity.M) || turnsFreely.test(node)));
      links.set(member.index(), pinned && member.bend().isEmpty() && !loaded.get(member.index()));
    }
  }

  private void addReaction(Connections.Tie tie) {
    Node node = tie.node();
    Field field = deciding.field();
    Vec at = deciding.position(node);
    Interaction.Kind kind =
        tie.stiffness().isPresent() ? Interaction.Kind.SPRING : Interaction.Kind.SUPPORT;
    Scalar[] along = {field.zero(), field.zero(), field.zero()};
    for (int k = 0; k < tie.row().size(); k++) {
      along[tie.row().columns()[k] % 3] = tie.row().values()[k];
    }
    Quantity component =
        tie.rotational()
            ? Quantity.RM
            : along[1].isZero() ? Quantity.RX : along[0].isZero() ? Quantity.RY : Quantity.R;
    Wrench wrench =
        switch (component) {
          case RM -> Wrench.ofCouple(at, field.one());
          case RX -> Wrench.ofForce(at, Wrench.unitX(field));
          case RY -> Wrench.ofForce(at, Wrench.unitX(field).normal());
          default -> Wrench.ofForce(at, new Vec(along[0], along[1]));
        };
    if (!(tie.rotational() && isPin(node))) {
      unknowns.add(
          new Interaction(
              unknowns.size(),
              kind,
              component,
              node,
              Optional.empty(),
              node.index(),
              Interaction.GROUND,
              wrench));
    }
  }

  private void addLink(Member link) {
    unknowns.add(
        new Interaction(
            unknowns.size(),
            Interaction.Kind.LINK,
            Quantity.N,
            link.start(),
            Optional.of(link),
            link.start().index(),
            link.end().index(),
            Wrench.ofForce(
                deciding.position(link.start()), ((MemberAxis) deciding.axis(link)).chord())));
  }

  private void weldRigidJoints() {
    for (Member beam : beams()) {
      weld(piece(beam, beam.start()), piece(beam, beam.end()));
      Stream.of(beam.start(), beam.end())
          .filter(node -> ties.passesForce(beam, node) && ties.passes(beam, node, Quantity.M))
          .forEach(node -> weld(piece(beam, node), node.index()));
    }
    for (EndTies.Coil coil : ties.coils()) {
      Node node = coil.node();
      if (isPin(node)
          && ties.passesForce(coil.one(), node)
          && ties.passesForce(coil.other(), node)) {
        weld(piece(coil.one(), node), node.index());
        weld(piece(coil.other(), node), node.index());
      } else {
        addAction(coil.one(), node, Quantity.M, piece(coil.other(), node));
      }
    }
  }

  /** The body with most reactions gets the pin, so a load on a hinge stands on what carries it. */
  private void weldPins() {
    int[] reactions = new int[bodies.size()];
    unknowns.stream()
        .filter(Interaction::isReaction)
        .forEach(each -> reactions[bodyOf(each.on())]++);
    for (Node node : frame.nodes()) {
      if (isPin(node) && welds.get(node.index()).isEmpty()) {
        beamsAt(node)
            .filter(beam -> ties.passesForce(beam, node))
            .map(beam -> piece(beam, node))
            .min(Comparator.comparingInt(piece -> -reactions[bodyOf(piece)]))
            .ifPresent(piece -> weld(piece, node.index()));
      }
    }
  }

  private void weld(int one, int other) {
    welds.get(one).add(other);
    welds.get(other).add(one);
  }

  /** Each body lists its pieces so that every one but the first is welded to an earlier one. */
  private void findBodies() {
    bodies.clear();
    Arrays.fill(bodyOfPiece, -1);
    for (int first = 0; first < bodyOfPiece.length; first++) {
      if (bodyOfPiece[first] < 0 && (first < frame.nodes().size() || !welds.get(first).isEmpty())) {
        List<Integer> body = new ArrayList<>(List.of(first));
        bodyOfPiece[first] = bodies.size();
        for (int i = 0; i < body.size(); i++) {
          for (int next : welds.get(body.get(i))) {
            if (bodyOfPiece[next] < 0) {
              bodyOfPiece[next] = bodies.size();
              body.add(next);
            }
          }
        }
        bodies.add(body);
      }
    }
  }

  private void addRelease(Member beam, Node node) {
    int end = piece(beam, node);
    if (welds.get(end).contains(node.index())) {
      return;
    }
    List<Quantity> passed =
        ties.passesForce(beam, node)
            ? List.of(Quantity.RX, Quantity.RY)
            : Stream.of(Quantity.N, Quantity.V, Quantity.M)
                .filter(action -> ties.passes(beam, node, action))
                .toList();
    ties.obliqueForce(beam, node).ifPresent(any -> addAction(beam, node, Quantity.R, node.index()));
    passed.forEach(action -> addAction(beam, node, action, node.index()));
  }

  /** N, V and M have the signs of internal actions. */
  private void addAction(Member beam, Node node, Quantity action, int from) {
    Field field = deciding.field();
    boolean atEnd = node.index() == beam.end().index();
    Scalar outwards = field.of(atEnd ? 1 : -1);
    Vec at = deciding.position(node);
    Vec along = ((MemberAxis) deciding.axis(beam)).direction(atEnd).times(outwards);
    Wrench wrench =
        switch (action) {
          case RX -> Wrench.ofForce(at, Wrench.unitX(field));
          case RY -> Wrench.ofForce(at, Wrench.unitX(field).normal());
          case N -> Wrench.ofForce(at, along);
          case V -> Wrench.ofForce(at, along.normal()).negate();
          case R -> Wrench.ofForce(at, ties.obliqueForce(beam, node).orElseThrow());
          default -> Wrench.ofCouple(at, outwards);
        };
    unknowns.add(
        new Interaction(
            unknowns.size(),
            Interaction.Kind.RELEASE,
            action,
            node,
            Optional.of(beam),
            piece(beam, node),
            from,
            wrench));
  }

  Frame frame() {
    return frame;
  }

  /** The half of a member that ends at a node. A node's piece is its index. */
  int piece(Member member, Node end) {
    return frame.nodes().size()
        + 2 * member.index()
        + (end.index() == member.end().index() ? 1 : 0);
  }

  /** The node that a piece is, or at which it ends. */
  Node nodeOf(int piece) {
    int half = piece - frame.nodes().size();
    if (half < 0) {
      return frame.nodes().get(piece);
    }
    Member member = frame.members().get(half / 2);
    return half % 2 == 0 ? member.start() : member.end();
  }

  int pieces() {
    return bodyOfPiece.length;
  }

  List<Integer> weldedTo(int piece) {
    return welds.get(piece);
  }

  List<List<Integer>> bodies() {
    return bodies;
  }

  int bodyOf(int piece) {
    return bodyOfPiece[piece];
  }

  /** Reactions, then links, then releases. */
  List<Interaction> unknowns() {
    return unknowns;
  }

  /** Whether a node turns apart from its members, so that a couple on it reaches none of them. */
  boolean isPin(Node node) {
    return pins.get(node.index());
  }

  boolean isHeldFromTurning(Node node) {
    return ties.isHeldFromTurning(node);
  }

  /** The straight members that turn freely at both ends and have no force along them. */
  List<Member> links() {
    return links.stream().mapToObj(frame.members()::get).toList();
  }

  /** The members that are no links. */
  List<Member> beams() {
    return frame.members().stream().filter(member -> !links.get(member.index())).toList();
  }

  Stream<Member> beamsAt(Node node) {
    return frame.membersAt(node).stream().filter(member -> !links.get(member.index()));
  }
}
