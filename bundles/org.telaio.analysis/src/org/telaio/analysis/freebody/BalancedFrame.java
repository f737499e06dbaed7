package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.member.MemberState;

/** The forces of a determinate frame under one loading. It has no displacements. */
final class BalancedFrame implements Response {
  final Evaluator evaluator;
  final Loading loading;
  final Assemblage assemblage;

  /** Without the couples on pins, which reach no body. */
  final List<GivenForce> loads = new ArrayList<>();

  private final List<Diagnostic> remarks;
  private final Map<Integer, Scalar> pinCouples = new HashMap<>();
  private final Map<Integer, List<GivenForce>> memberLoads = new HashMap<>();
  private final List<Scalar> values;

  /** What holds each node, and what acts on the start of each member. */
  private final Map<Integer, Wrench> reactions = new HashMap<>();

  private final Map<Integer, Wrench> starts = new HashMap<>();
  private final Map<Integer, MemberState> states = new HashMap<>();

  BalancedFrame(Evaluator evaluator, Loading loading, List<Diagnostic> remarks) {
    this.evaluator = evaluator;
    this.loading = loading;
    this.remarks = remarks;
    this.assemblage = new Assemblage(evaluator, loading);
    GivenForce.of(loading, evaluator).forEach(this::addLoad);
    pinCouples.forEach(
        (node, couple) -> {
          if (evaluator.field().isExact()
              && !couple.isZero()
              && !assemblage.isHeldFromTurning(assemblage.nodeOf(node))) {
            throw ExactField.specialCase();
          }
        });
    this.values =
        new BodyEquations(assemblage, evaluator)
            .solve(loads.stream().map(load -> Map.entry(pieceOf(load), load.wrench())).toList());
    passAlongBodies(onPieces());
  }

  private void addLoad(GivenForce given) {
    Optional<Node> pin = given.load().atNode().filter(assemblage::isPin);
    Wrench wrench = given.wrench();
    pin.ifPresent(node -> pinCouples.merge(node.index(), wrench.couple(), Scalar::plus));
    loads.add(
        pin.isEmpty()
            ? given
            : new GivenForce(
                given.load(), given.factor(), Wrench.ofForce(wrench.at(), wrench.force())));
    given
        .load()
        .onMember()
        .ifPresent(
            member ->
                memberLoads.computeIfAbsent(member.index(), key -> new ArrayList<>()).add(given));
  }

  /** A member's loads count as on its second half, so that its first has only what holds it. */
  int pieceOf(GivenForce given) {
    return given
        .load()
        .onMember()
        .map(member -> assemblage.piece(member, member.end()))
        .orElseGet(() -> given.load().atNode().orElseThrow().index());
  }

  private Wrench nothingAt(Node node) {
    return Wrench.ofCouple(evaluator.position(node), evaluator.field().zero());
  }

  private Wrench[] onPieces() {
    Wrench[] sums = new Wrench[assemblage.pieces()];
    Arrays.setAll(sums, piece -> nothingAt(assemblage.nodeOf(piece)));
    loads.forEach(load -> sums[pieceOf(load)] = sums[pieceOf(load)].plus(load.wrench()));
    for (Interaction unknown : assemblage.unknowns()) {
      Wrench wrench = unknown.unit(evaluator.field()).times(value(unknown)).map(Scalar::simplified);
      sums[unknown.on()] = sums[unknown.on()].plus(wrench);
      if (unknown.isReaction()) {
        reactions.merge(unknown.on(), wrench, Wrench::plus);
      } else {
        // A link's pull is moved to its other end, where it has no arm.
        Vec at = sums[unknown.from()].at();
        sums[unknown.from()] =
            sums[unknown.from()].plus(new Wrench(at, wrench.force(), wrench.couple()).negate());
      }
      if (unknown.kind() == Interaction.Kind.LINK) {
        starts.put(unknown.member().orElseThrow().index(), wrench.negate());
      }
    }
    return sums;
  }

  /** A body is a tree, so each branch hands all that acts on it to the piece that it grows from. */
  private void passAlongBodies(Wrench[] sums) {
    BitSet passed = new BitSet();
    for (List<Integer> body : assemblage.bodies()) {
      for (int i = body.size() - 1; i > 0; i--) {
        int piece = body.get(i);
        int stem =
            assemblage.weldedTo(piece).stream()
                .filter(next -> !passed.get(next))
                .findFirst()
                .orElseThrow();
        sums[stem] = sums[stem].plus(sums[piece]).map(Scalar::simplified);
        passed.set(piece);
      }
    }
    int[] order = new int[sums.length];
    assemblage
        .bodies()
        .forEach(body -> IntStream.range(0, body.size()).forEach(i -> order[body.get(i)] = i));
    for (Member beam : assemblage.beams()) {
      int first = assemblage.piece(beam, beam.start());
      int second = assemblage.piece(beam, beam.end());
      starts.put(beam.index(), order[first] > order[second] ? sums[first] : sums[second].negate());
    }
  }

  Scalar value(Interaction unknown) {
    return values.get(unknown.index());
  }

  List<GivenForce> loadsOn(Member member) {
    return memberLoads.getOrDefault(member.index(), List.of());
  }

  /** The actions in a member from a wrench on its start, and from some of its loads. */
  MemberState state(Member member, Wrench onStart, List<GivenForce> along) {
    Element element = new Element(member, evaluator, Set.of());
    Vec chord = element.axis().chord().map(evaluator.field()::from);
    Scalar square = chord.dot(chord).simplified();
    Scalar across = onStart.force().cross(chord);
    Actions actions =
        element.actions(
            new Scalar[] {
              onStart.force().dot(chord).over(square).negate().simplified(),
              across.over(square).simplified(),
              onStart
                  .momentAbout(evaluator.position(member.start()))
                  .plus(across.over(2))
                  .negate()
                  .simplified()
            });
    for (GivenForce given : along) {
      actions =
          actions.plus(
              MemberLoads.of((Load.OnMember) given.load(), evaluator).times(given.factor()));
    }
    return new MemberState(element, actions, new Scalar[0]);
  }

  private MemberState state(Member member, Quantity quantity) {
    refuseDisplacement(quantity, member.name());
    return states.computeIfAbsent(
        member.index(),
        index ->
            state(member, starts.getOrDefault(index, nothingAt(member.start())), loadsOn(member)));
  }

  private static void refuseDisplacement(Quantity quantity, String owner) {
    if (quantity.isDisplacement()) {
      throw Glossary.MESSAGES.unsolvable("no-such-result", Source.NONE, quantity.spelling(), owner);
    }
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    refuseDisplacement(quantity, node.name());
    Wrench sum = reactions.getOrDefault(node.index(), nothingAt(node));
    return switch (quantity) {
      case RX -> sum.force().x();
      case RY -> sum.force().y();
      case RM ->
          sum.couple().minus(pinCouples.getOrDefault(node.index(), evaluator.field().zero()));
      default -> sum.force().dot(heldDirection(node));
    };
  }

  private Vec heldDirection(Node node) {
    Support slide =
        evaluator
            .frame()
            .supportAt(node)
            .filter(support -> support.kind().heldTranslations() == 1)
            .orElseThrow(() -> Glossary.MESSAGES.badInput("no-such-quantity", node.name()));
    Scalar angle = evaluator.deciding().scalar(slide.angle());
    return new Vec(angle.apply(Elementary.COS), angle.apply(Elementary.SIN))
        .normal()
        .map(evaluator.field()::from);
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    return state(member, quantity).law(quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return atParameter(member, quantity, evaluator.axis(member).parameterAt(s));
  }

  Scalar atParameter(Member member, Quantity quantity, Scalar parameter) {
    return state(member, quantity).at(quantity, parameter);
  }

  @Override
  public List<Diagnostic> remarks() {
    return remarks;
  }

  /** The same in doubles, for what has no closed form. */
  BalancedFrame inNumbers() {
    return new BalancedFrame(new Evaluator(evaluator.frame(), Field.doubles()), loading, remarks);
  }
}
