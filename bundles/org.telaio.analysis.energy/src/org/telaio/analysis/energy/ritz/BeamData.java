package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.Applied;
import org.telaio.analysis.energy.Lazy;
import org.telaio.analysis.energy.Reactions;
import org.telaio.analysis.energy.Vectors;
import org.telaio.analysis.energy.Wordbook;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.MemberLoads;

/**
 * What acts across a line: supports, springs, loads and imposed curvature. An order is 0 for what
 * works on the deflection, and 1 for what works on the slope.
 */
final class BeamData {
  private static final Wordbook WORDS = new Wordbook(BeamData.class);

  /** A support's constraint, or a spring if it has a stiffness, with the motion of its ground. */
  record Hold(
      Node node, StraightLine.Spot spot, int order, Scalar ground, Optional<Scalar> stiffness) {}

  /** A force or a couple; or, for a central force, the stiffness of its swing. */
  record Concentrated(StraightLine.Spot spot, int order, Scalar size) {}

  final StraightLine line;
  final List<Hold> ends = new ArrayList<>();
  final List<Hold> inner = new ArrayList<>();
  final List<Hold> springs = new ArrayList<>();
  final List<Concentrated> concentrated = new ArrayList<>();
  final List<Applied> loads;

  /** The ends whose nodes do not turn with the beam. */
  final Set<Node> unjoined = new HashSet<>();

  private final Request request;
  private final Evaluator evaluator;
  private final Field field;
  private final Vec normal;
  private final Map<Integer, Piecewise> spread = new HashMap<>();
  private final Map<Integer, Piecewise> curvatures = new HashMap<>();
  private final Map<Integer, Piecewise> stiffnesses = new HashMap<>();
  private final Lazy<Response> statics;

  BeamData(Request request) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.field = evaluator.field();
    this.line = new StraightLine(request);
    this.normal = line.tangent.normal();
    this.loads = Applied.all(request);
    this.statics = new Lazy<>(() -> request.statics(request.loading()));
    line.nodes.forEach(this::addJoint);
    loads.forEach(this::addLoad);
  }

  /**
   * Linear statics, for what happens along the line and for the comparison with the exact answer.
   */
  Response statics() {
    return statics.get();
  }

  private void addJoint(Node node) {
    Frame frame = request.frame();
    StraightLine.Spot spot = line.spot(node).orElseThrow();
    Scalar[] moved =
        loads.stream()
            .filter(
                applied ->
                    applied.load() instanceof Load.Settlement settlement
                        && settlement.node().equals(node))
            .map(applied -> applied.components(evaluator))
            .reduce(Vectors.zeros(field, 3), (sum, part) -> Vectors.plus(sum, field.one(), part));
    BiFunction<Integer, Optional<Scalar>, Hold> hold =
        (order, stiffness) ->
            new Hold(
                node,
                spot,
                order,
                order == 0 ? normal.dot(new Vec(moved[0], moved[1])) : moved[2],
                stiffness);
    Optional<Support> support = frame.supportAt(node);
    boolean clamped = support.filter(given -> given.kind().holdsRotation()).isPresent();
    Optional<Scalar> joint = jointStiffness(node, clamped);
    List<Hold> rigid = line.isEnd(node) ? ends : inner;
    if (support.filter(this::holdsAcross).isPresent()) {
      rigid.add(hold.apply(0, Optional.empty()));
    }
    if (joint.isPresent()) {
      unjoined.add(node);
      springs.add(hold.apply(1, joint));
    } else if (clamped) {
      rigid.add(hold.apply(1, Optional.empty()));
    }
    boolean pinned = support.filter(given -> given.kind().heldTranslations() == 2).isPresent();
    for (Spring spring :
        frame.joints().springs().stream().filter(given -> given.node().equals(node)).toList()) {
      Vec pull =
          new Vec(
              evaluator.scalar(spring.kx()).times(normal.x()),
              evaluator.scalar(spring.ky()).times(normal.y()));
      if (!pinned && !pull.cross(normal).isZero()) {
        throw WORDS.unsolvable("oblique-support.spring", spring.source(), node.name());
      }
      if (support.filter(this::holdsAcross).isEmpty()) {
        springs.add(hold.apply(0, Optional.of(pull.dot(normal))));
      }
      if (joint.isEmpty() && !clamped) {
        springs.add(hold.apply(1, Optional.of(evaluator.scalar(spring.kr()))));
      }
    }
    springs.removeIf(spring -> spring.stiffness.filter(Scalar::isZero).isPresent());
  }

  /** Empty where the members are rigidly joined to the node. */
  private Optional<Scalar> jointStiffness(Node node, boolean clamped) {
    Frame frame = request.frame();
    boolean hinged =
        frame.membersAt(node).stream().anyMatch(Member::bar)
            || frame.joints().hinges().stream().anyMatch(hinge -> hinge.node().equals(node));
    Optional<Scalar> stiffness = hinged ? Optional.of(field.zero()) : Optional.empty();
    for (Release release :
        frame.joints().releases().stream().filter(given -> given.node().equals(node)).toList()) {
      stiffness = Optional.of(evaluator.scalar(release.stiffness()));
      if (release.kind() != Release.Kind.MOMENT || !clamped && !stiffness.get().isZero()) {
        throw WORDS.unsolvable("line-not-smooth.release", release.source(), node.name());
      }
    }
    if (stiffness.isPresent() && !line.isEnd(node)) {
      throw WORDS.unsolvable("line-not-smooth", node.source(), node.name());
    }
    return stiffness;
  }

  private boolean holdsAcross(Support support) {
    if (support.kind().heldTranslations() != 1) {
      return support.kind().heldTranslations() == 2;
    }
    Vec held = Reactions.held(evaluator, support).into(line.direction);
    if (!held.x().isZero() && !held.y().isZero()) {
      throw WORDS.unsolvable("oblique-support", support.source(), support.node().name());
    }
    return held.x().isZero();
  }

  private void addLoad(Applied applied) {
    Load load = applied.load();
    if (load instanceof Load.Nodal nodal) {
      Scalar[] sizes = applied.components(evaluator);
      line.spot(nodal.node())
          .ifPresent(
              spot ->
                  add(
                      spot,
                      new Vec(sizes[0], sizes[1]),
                      unjoined.contains(nodal.node()) ? field.zero() : sizes[2]));
    } else if (load instanceof Load.OnMember along && line.segment(along.member()).isPresent()) {
      int index = along.member().index();
      if (load instanceof Load.Point point) {
        add(
            new StraightLine.Spot(
                line.segment(point.member()).orElseThrow(), evaluator.scalar(point.position())),
            MemberLoads.force(point, evaluator).times(applied.factor()),
            evaluator.scalar(point.couple()).times(applied.factor()));
      } else if (load instanceof Load.Distributed) {
        spread.merge(
            index, applied.onCantilever(evaluator).law(Quantity.V).derivative(), Piecewise::plus);
      } else if (load instanceof Load.Dislocation cut
          && !(evaluator.scalar(cut.kink()).isZero() && evaluator.scalar(cut.slip()).isZero())) {
        throw WORDS.unsolvable("line-not-smooth.misfit", load.source(), cut.member().name());
      } else {
        curvatures.merge(
            index,
            MemberLoads.of(along, evaluator).imposedTurn().derivative().times(applied.factor()),
            Piecewise::plus);
      }
    }
  }

  private void add(StraightLine.Spot spot, Vec force, Scalar couple) {
    Stream.of(new Concentrated(spot, 0, force.dot(normal)), new Concentrated(spot, 1, couple))
        .filter(load -> !load.size.isZero())
        .forEach(concentrated::add);
  }

  List<Concentrated> swings() {
    List<Concentrated> swings = new ArrayList<>();
    for (Applied applied : loads) {
      if (applied.load() instanceof Load.Nodal nodal
          && !nodal.aim().centre().isEmpty()
          && line.spot(nodal.node()).isPresent()) {
        Vec arm = applied.towardsCentre(evaluator);
        Scalar[] force = applied.components(evaluator);
        if (!arm.cross(line.tangent).isZero()) {
          throw WORDS.unsolvable("oblique-support.central", nodal.source());
        }
        swings.add(
            new Concentrated(
                line.spot(nodal.node()).orElseThrow(),
                0,
                arm.dot(new Vec(force[0], force[1])).over(arm.dot(arm))));
      }
    }
    return swings;
  }

  /** This and the laws below are the member's own, in its own s. */
  Piecewise load(StraightLine.Segment segment) {
    return spread.getOrDefault(segment.member().index(), Piecewise.polynomial(segment.length()));
  }

  Piecewise curvature(StraightLine.Segment segment) {
    return curvatures.getOrDefault(
        segment.member().index(), Piecewise.polynomial(segment.length()));
  }

  Piecewise stiffness(StraightLine.Segment segment) {
    return stiffnesses.computeIfAbsent(
        segment.member().index(),
        index ->
            evaluator.function(
                segment.member().section().property("EI").orElseThrow(), segment.member()));
  }

  Piecewise axialForce(StraightLine.Segment segment) {
    return statics().law(segment.member(), Quantity.N);
  }
}
