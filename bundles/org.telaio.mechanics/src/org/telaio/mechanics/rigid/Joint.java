package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.MemberAxis;

/**
 * The constraints at one node. The node is no body: its first ties say how it moves, and each
 * further tie is a constraint. So the spin of a pin is no mechanism, and holding it no constraint.
 */
public final class Joint {
  /** Makes the node follow a member's end, or the ground, in one direction. */
  private record Tie(Constraint.Kind kind, Optional<Member> member, Vec direction) {}

  private final Topology topology;
  private final Evaluator evaluator;
  private final Field field;
  private final Node node;
  private final List<Tie> leading = new ArrayList<>(2);
  private Optional<Member> turnsWith = Optional.empty();
  private final List<Constraint> constraints = new ArrayList<>();

  /** Takes the evaluator of the deciding field. */
  Joint(Topology topology, Evaluator evaluator, Node node) {
    this.topology = topology;
    this.evaluator = evaluator;
    this.field = evaluator.field();
    this.node = node;
    ends().forEach(this::tieEnd);
    topology
        .hinge(node)
        .flatMap(Hinge::stiffness)
        .filter(this::acts)
        .ifPresent(k -> tieAcrossHinge());
    evaluator.frame().supportAt(node).ifPresent(this::tieSupport);
    topology.springs(node).forEach(this::tieSpring);
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /** The member whose rotation the node shares; none at a hinge. */
  Optional<Member> turnsWith() {
    return turnsWith;
  }

  /** The node's displacement along a direction, if the members and the ground decide it. */
  Optional<List<Constraint.Term>> displacement(Vec direction) {
    if (leading.isEmpty()) {
      return Optional.empty();
    }
    Tie first = leading.get(0);
    if (leading.size() == 1) {
      return Degeneracy.vanishes(first.direction.cross(direction))
          ? Optional.of(terms(first, direction))
          : Optional.empty();
    }
    Tie second = leading.get(1);
    if (first.member.map(Member::index).equals(second.member.map(Member::index))) {
      return Optional.of(terms(first, direction));
    }
    Vec share =
        first.direction.times(
            direction.cross(second.direction).over(first.direction.cross(second.direction)));
    return Optional.of(
        Stream.concat(terms(first, share).stream(), terms(second, direction.minus(share)).stream())
            .toList());
  }

  private List<Constraint.Term> terms(Tie tie, Vec along) {
    return tie.member.isEmpty() || along.isZero()
        ? List.of()
        : List.of(new Constraint.Term(tie.member.get(), along, field.zero()));
  }

  /** The most firmly joined first, then by name, so that the order of statements has no say. */
  private List<Member> ends() {
    List<Member> ends = new ArrayList<>(evaluator.frame().membersAt(node));
    ends.sort(
        Comparator.<Member>comparingInt(
                m -> topology.isRigid(m, node) ? 0 : topology.slides(m, node) ? 2 : 1)
            .thenComparing(Member::name));
    // Rigidly joined ends are one body, so the first speaks for all.
    while (ends.size() > 1 && topology.isRigid(ends.get(1), node)) {
      ends.remove(1);
    }
    return ends;
  }

  private void tieEnd(Member member) {
    Optional<Member> end = Optional.of(member);
    if (topology.slides(member, node)) {
      Optional<Release> slide = topology.release(member, node, Release.Kind.SLIDE);
      Vec tangent =
          slide.map(release -> direction(release.angle())).orElseGet(() -> tangent(member));
      for (Release.Kind kind : List.of(Release.Kind.AXIAL, Release.Kind.SHEAR)) {
        Optional<Release> release =
            slide
                .filter(any -> kind == Release.Kind.AXIAL)
                .or(() -> topology.release(member, node, kind));
        if (release.isEmpty() || acts(release.get().stiffness())) {
          tie(
              release.isEmpty() ? Constraint.Kind.SLIDE : Constraint.Kind.JOINT_SPRING,
              end,
              plain(kind == Release.Kind.AXIAL ? tangent : tangent.normal()));
        }
      }
    } else {
      tie(Constraint.Kind.HINGE, end, axis(1, 0));
      tie(Constraint.Kind.HINGE, end, axis(0, 1));
    }
    Optional<Release> moment = topology.release(member, node, Release.Kind.MOMENT);
    if (moment.isPresent() && acts(moment.get().stiffness())) {
      tieRotation(Constraint.Kind.JOINT_SPRING, member);
    } else if (moment.isEmpty() && !member.bar() && topology.hinge(node).isEmpty()) {
      tieRotation(Constraint.Kind.SLIDE, member);
    }
  }

  /** A search over a param may shrink a straight member to a point, which then counts as level. */
  private Vec tangent(Member member) {
    if (member.bend().isPresent()) {
      return ((MemberAxis) evaluator.axis(member)).direction(member.end().index() == node.index());
    }
    Vec chord = evaluator.position(member.end()).minus(evaluator.position(member.start()));
    return chord.isZero() ? axis(1, 0) : chord;
  }

  /** A direction along an axis needs no length. It keeps its sense, or minors would change sign. */
  private Vec plain(Vec direction) {
    if (direction.x().isZero() || direction.y().isZero()) {
      int sense = direction.x().plus(direction.y()).signum() < 0 ? -1 : 1;
      return direction.y().isZero() ? axis(sense, 0) : axis(0, sense);
    }
    return direction.map(Scalar::simplified);
  }

  private Vec axis(int x, int y) {
    return new Vec(field.of(x), field.of(y));
  }

  private Vec direction(Expr angle) {
    Scalar value = evaluator.scalar(angle);
    return new Vec(value.apply(Elementary.COS), value.apply(Elementary.SIN));
  }

  private boolean acts(Expr stiffness) {
    return evaluator.scalar(stiffness).signum() != 0;
  }

  private void tieSupport(Support support) {
    if (support.kind().heldTranslations() == 2) {
      tie(Constraint.Kind.SUPPORT, Optional.empty(), axis(1, 0));
      tie(Constraint.Kind.SUPPORT, Optional.empty(), axis(0, 1));
    } else if (support.kind().heldTranslations() == 1) {
      tie(Constraint.Kind.SUPPORT, Optional.empty(), plain(direction(support.angle()).normal()));
    }
    if (support.kind().holdsRotation()) {
      holdRotation(Constraint.Kind.SUPPORT);
    }
  }

  private void tieSpring(Spring spring) {
    if (acts(spring.kx())) {
      tie(Constraint.Kind.GROUND_SPRING, Optional.empty(), axis(1, 0));
    }
    if (acts(spring.ky())) {
      tie(Constraint.Kind.GROUND_SPRING, Optional.empty(), axis(0, 1));
    }
    spring
        .oblique()
        .filter(oblique -> acts(oblique.k()))
        .ifPresent(
            oblique ->
                tie(
                    Constraint.Kind.GROUND_SPRING,
                    Optional.empty(),
                    plain(direction(oblique.angle()))));
    if (acts(spring.kr())) {
      holdRotation(Constraint.Kind.GROUND_SPRING);
    }
  }

  private void tie(Constraint.Kind kind, Optional<Member> member, Vec direction) {
    Tie tie = new Tie(kind, member, direction);
    Optional<List<Constraint.Term>> known = displacement(direction);
    if (known.isEmpty()) {
      leading.add(tie);
      return;
    }
    List<Constraint.Term> terms = new ArrayList<>(known.get());
    terms(tie, direction).forEach(own -> terms.add(own.negate()));
    if (!terms.isEmpty()) {
      constraints.add(new Constraint(kind, node, List.copyOf(terms)));
    }
  }

  private void tieRotation(Constraint.Kind kind, Member member) {
    if (turnsWith.isEmpty()) {
      turnsWith = Optional.of(member);
    } else {
      constraints.add(
          new Constraint(
              kind, node, List.of(rotation(turnsWith.get()), rotation(member).negate())));
    }
  }

  private void tieAcrossHinge() {
    List<Member> two = evaluator.frame().membersAt(node);
    constraints.add(
        new Constraint(
            Constraint.Kind.JOINT_SPRING,
            node,
            List.of(rotation(two.get(0)), rotation(two.get(1)).negate())));
  }

  /** What a coil from this node to another imposes. A node that no member turns is the ground. */
  Optional<Constraint> coilTo(Joint other, Expr stiffness) {
    if (!acts(stiffness) || !passesCouple() || !other.passesCouple()) {
      return Optional.empty();
    }
    if (turnsWith.isPresent() && other.turnsWith.isPresent()) {
      return Optional.of(
          new Constraint(
              Constraint.Kind.JOINT_SPRING,
              node,
              List.of(rotation(turnsWith.get()), rotation(other.turnsWith.get()).negate())));
    }
    Node held = turnsWith.isPresent() ? node : other.node;
    return turnsWith
        .or(() -> other.turnsWith)
        .map(
            member ->
                new Constraint(Constraint.Kind.GROUND_SPRING, held, List.of(rotation(member))));
  }

  private boolean passesCouple() {
    return turnsWith.isPresent()
        || evaluator
            .frame()
            .supportAt(node)
            .filter(support -> support.kind().holdsRotation())
            .isPresent();
  }

  private void holdRotation(Constraint.Kind kind) {
    turnsWith.ifPresent(
        member -> constraints.add(new Constraint(kind, node, List.of(rotation(member)))));
  }

  private Constraint.Term rotation(Member member) {
    return new Constraint.Term(member, axis(0, 0), field.one());
  }
}
