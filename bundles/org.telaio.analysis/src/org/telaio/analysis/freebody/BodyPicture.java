package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The figure of a free body, with an arrow for all that holds it. */
final class BodyPicture {
  /** A cut member is drawn this long, in hundredths of the shortest of its peers. */
  private static final int STUB = 45;

  private final Blackboard board;
  private final Evaluator evaluator;
  private final Field field;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Overlay.Portion> portions = new ArrayList<>();
  private final List<Overlay> marks = new ArrayList<>();
  private Predicate<Load> kept = load -> true;

  BodyPicture(Blackboard board) {
    this.board = board;
    this.evaluator = board.evaluator;
    this.field = evaluator.field();
  }

  /** Its unknowns are drawn in their positive senses; those that are not shown are left out. */
  BodyPicture of(Isolation body, Predicate<Interaction> shown) {
    nodes.addAll(body.nodes(evaluator.frame()));
    body.members(board.assemblage)
        .forEach(member -> portion(member, field.zero(), evaluator.axis(member).extent()));
    for (Interaction unknown : body.crossing()) {
      Wrench unit = body.facing(unknown, unknown.unit(field));
      boolean link = unknown.kind() == Interaction.Kind.LINK;
      if (link) {
        Member member = unknown.member().orElseThrow();
        Scalar cut =
            stub(
                member,
                body.pieces().get(unknown.on()),
                body.isJoint() ? body.cutLinks() : List.of(member));
        unit = Wrench.ofForce(evaluator.axis(member).pointAt(cut), unit.force());
      }
      if (shown.test(unknown)) {
        arrow(
            unit,
            link ? unit.force() : freeSide(unknown.node()),
            Text.of(board.glossary.symbol(unknown)),
            unknown.isReaction() ? Overlay.Cause.REACTION : Overlay.Cause.INTERNAL);
      }
    }
    return this;
  }

  void node(Node node) {
    nodes.add(node);
  }

  void portion(Member member, Scalar from, Scalar to) {
    portions.add(new Overlay.Portion(member, from, to));
  }

  /** Adds the end of a member, as long as those of its peers, and gives the place of its cut. */
  Scalar stub(Member member, boolean atStart, List<Member> peers) {
    ToDoubleFunction<Member> length = each -> evaluator.axis(each).extent().doubleValue();
    double shortest = peers.stream().mapToDouble(length).min().orElseThrow();
    long part = Math.max(1, Math.round(STUB * shortest / length.applyAsDouble(member)));
    Scalar extent = evaluator.axis(member).extent();
    Scalar cut = extent.times(atStart ? part : 100 - part).over(100);
    portion(member, atStart ? field.zero() : cut, atStart ? cut : extent);
    return cut;
  }

  /** Away from the members that are drawn at a node. */
  Vec freeSide(Node node) {
    return portions.stream()
        .map(Overlay.Portion::member)
        .filter(evaluator.frame().membersAt(node)::contains)
        .findFirst()
        .map(
            member ->
                member.start().index() == node.index()
                    ? evaluator.axis(member).tangentAt(field.zero()).map(Scalar::negate)
                    : evaluator.axis(member).tangentAt(evaluator.axis(member).extent()))
        .orElse(Wrench.unitX(field));
  }

  /** One force, or else one couple, whose arc lies on a side of its point. */
  void arrow(Wrench wrench, Vec side, Text label, Overlay.Cause cause) {
    marks.add(
        wrench.force().isZero()
            ? new Overlay.Couple(wrench.at(), side, wrench.couple().signum() > 0, label, cause)
            : new Overlay.Force(wrench.at(), wrench.force(), label, cause));
  }

  /** A unit times a value, drawn as it acts and labelled with its size. */
  void actual(Wrench unit, Scalar value, Vec side, Overlay.Cause cause) {
    if (!value.isZero()) {
      Summands.Signed signed = Summands.Signed.of(value);
      arrow(signed.negative() ? unit.negate() : unit, side, Text.of(signed.size()), cause);
    }
  }

  /** In place of the distributed loads. */
  BodyPicture withResultants(Isolation body) {
    keeping(load -> !(load instanceof Load.Distributed));
    Vec x = Wrench.unitX(field);
    for (GivenForce load : board.loadsOn(body).stream().filter(GivenForce::isSpread).toList()) {
      Vec at = load.drawnAt(evaluator);
      Stream.of(x, x.normal())
          .forEach(
              axis ->
                  actual(
                      Wrench.ofForce(at, axis),
                      load.wrench().force().dot(axis),
                      x,
                      Overlay.Cause.LOAD));
      actual(
          Wrench.ofCouple(at, field.one()), load.wrench().couple(), x.normal(), Overlay.Cause.LOAD);
      Member member = load.load().onMember().orElseThrow();
      Axis axis = evaluator.axis(member);
      Vec start = evaluator.position(member.start());
      Scalar distance = at.minus(start).dot(axis.tangentAt(field.zero()));
      if (member.bend().isEmpty() && distance.times(2).compareTo(axis.extent()) != 0) {
        mark(new Overlay.Distance(start, at, Text.of(distance.simplified())));
      }
    }
    return this;
  }

  /** Leaves the other loads out. */
  BodyPicture keeping(Predicate<Load> loads) {
    kept = loads;
    return this;
  }

  BodyPicture mark(Overlay overlay) {
    marks.add(overlay);
    return this;
  }

  Step.Figure figure(Text caption) {
    List<Loading.Part> parts =
        board.frame.loading.parts().stream()
            .map(
                part ->
                    new Loading.Part(
                        part.loadCase(),
                        part.factor(),
                        part.loads().stream()
                            .filter(load -> load.isForce() && kept.test(load))
                            .toList()))
            .toList();
    return new Step.Figure(
        Blackboard.capitalised(caption),
        evaluator,
        new Loading(board.frame.loading.name(), parts),
        Optional.empty(),
        Set.of(Show.LOADS),
        Stream.concat(
                Stream.of(new Overlay.FreeBody(List.copyOf(nodes), List.copyOf(portions))),
                marks.stream())
            .toList());
  }
}
