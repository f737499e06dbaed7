package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.MemberLoads;

/**
 * What acts across a line: supports, springs, loads and imposed curvature. An order is 0 for what
 * works on the deflection, and 1 for what works on the slope.
 */
final class BeamData {
  private static final Messages WORDS = Formulas.wording(BeamData.class);

  /**
   * A support's constraint, or a spring if it has a stiffness, with the motion of its ground.
   *
   * @param slant of an oblique one, its force along the line for a unit across it
   */
  record Hold(
      Node node, int order, Gauge gauge, Scalar slant, Scalar ground, Optional<Scalar> stiffness) {}

  /** A force or a couple; or, for a central force, the stiffness of its swing. */
  record Concentrated(StraightLine.Spot spot, int order, Scalar size) {}

  final StraightLine line;
  final List<Hold> ends = new ArrayList<>();
  final List<Hold> inner = new ArrayList<>();
  final List<Hold> springs = new ArrayList<>();
  final List<Concentrated> concentrated = new ArrayList<>();
  final List<AppliedLoad> loads;

  final Map<Node, LineJoint> joints = new LinkedHashMap<>();
  final Optional<Stretching> stretching;

  /** The couples on nodes whose rotation is a coordinate of its own. */
  final Map<Trial.Apart, Scalar> couples = new LinkedHashMap<>();

  private final Request request;
  private final Evaluator evaluator;
  private final Field field;
  private final Vec normal;
  private final Map<Integer, Piecewise> spread = new HashMap<>();
  private final Map<Integer, Piecewise> curvatures = new HashMap<>();
  private final Map<Integer, Piecewise> stiffnesses = new HashMap<>();
  private final Memo<Response> statics;

  BeamData(Request request) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.field = evaluator.field();
    this.line = new StraightLine(request);
    this.normal = line.tangent.normal();
    this.loads = AppliedLoad.all(request);
    this.statics = new Memo<>(() -> request.statics(request.loading()));
    line.nodes.forEach(node -> joints.put(node, new LineJoint(line, node)));
    this.stretching = Stretching.of(request, line);
    joints.values().forEach(this::addJoint);
    loads.forEach(this::addLoad);
  }

  /**
   * Linear statics, for what happens along the line and for the comparison with the exact answer.
   */
  Response statics() {
    return statics.get();
  }

  /** The coordinates that are no multiple of a deflection. */
  List<Trial.Apart> apart() {
    return Stream.concat(
            stretching.stream().flatMap(along -> along.coordinates.stream()),
            joints.values().stream().flatMap(joint -> joint.own.stream()))
        .toList();
  }

  /** The springs of elastic hinges and releases. */
  List<LineJoint.Coil> coils() {
    return joints.values().stream().flatMap(joint -> joint.between.stream()).toList();
  }

  /** Whether an end slides on an oblique support, so that its deflection is unknown. */
  boolean slides(Hold end) {
    return !end.gauge.written().equals(Gauge.at(0, line.spot(end.node).orElseThrow()).written())
        && end.order == 0;
  }

  private void addJoint(LineJoint joint) {
    Frame frame = request.frame();
    Node node = joint.node;
    Scalar[] moved =
        loads.stream()
            .filter(
                applied ->
                    applied.load() instanceof Load.Settlement settlement
                        && settlement.node().equals(node))
            .map(applied -> applied.components(evaluator))
            .reduce(
                ScalarVectors.zeros(field, 3),
                (sum, part) -> ScalarVectors.plus(sum, field.one(), part));
    Vec shift = new Vec(moved[0], moved[1]);
    BiFunction<Gauge, Optional<Scalar>, Hold> turning =
        (gauge, stiffness) -> new Hold(node, 1, gauge, field.zero(), moved[2], stiffness);
    Optional<Support> support = frame.supportAt(node);
    boolean clamped = support.filter(given -> given.kind().holdsRotation()).isPresent();
    boolean held = support.filter(line::holdsAcross).isPresent();
    List<Hold> rigid = line.isEnd(node) ? ends : inner;
    if (held) {
      rigid.add(across(node, shift, Optional.empty()));
    }
    support
        .filter(line::isOblique)
        .ifPresent(
            given ->
                rigid.add(
                    oblique(
                        node,
                        Reactions.held(evaluator, given).map(field::from),
                        shift,
                        Optional.empty())));
    joint
        .rotation
        .filter(turn -> clamped)
        .ifPresent(turn -> rigid.add(turning.apply(turn, Optional.empty())));
    joint.toClamp.forEach(
        coil -> springs.add(turning.apply(coil.turn(), Optional.of(coil.stiffness()))));
    for (Spring spring :
        frame.joints().springs().stream().filter(given -> given.node().equals(node)).toList()) {
      Scalar kx = evaluator.scalar(spring.kx());
      Scalar ky = evaluator.scalar(spring.ky());
      if (line.isOblique(spring)) {
        springs.add(oblique(node, new Vec(field.one(), field.zero()), shift, Optional.of(kx)));
        springs.add(oblique(node, new Vec(field.zero(), field.one()), shift, Optional.of(ky)));
      } else if (!held) {
        springs.add(
            across(
                node,
                shift,
                Optional.of(new Vec(kx.times(normal.x()), ky.times(normal.y())).dot(normal))));
      }
      joint
          .rotation
          .filter(turn -> !clamped)
          .ifPresent(
              turn -> springs.add(turning.apply(turn, Optional.of(evaluator.scalar(spring.kr())))));
    }
    springs.removeIf(spring -> spring.stiffness.filter(Scalar::isZero).isPresent());
  }

  private Hold across(Node node, Vec shift, Optional<Scalar> stiffness) {
    return new Hold(
        node,
        0,
        Gauge.at(0, line.spot(node).orElseThrow()),
        field.zero(),
        normal.dot(shift),
        stiffness);
  }

  /** What acts in a direction between the line and its normal holds v + slant·u. */
  private Hold oblique(Node node, Vec direction, Vec shift, Optional<Scalar> stiffness) {
    Stretching along = stretching.orElseThrow();
    Scalar share = direction.dot(normal);
    Scalar slant = direction.dot(line.tangent).over(share).simplified();
    return new Hold(
        node,
        0,
        along.add(Gauge.at(0, line.spot(node).orElseThrow()), slant, node),
        slant,
        direction.dot(shift).over(share).minus(slant.times(along.atRest(node))).simplified(),
        stiffness.map(k -> k.times(share.pow(2))));
  }

  private void addLoad(AppliedLoad applied) {
    Load load = applied.load();
    if (load instanceof Load.Nodal nodal) {
      Scalar[] sizes = applied.components(evaluator);
      LineJoint joint = joints.get(nodal.node());
      if (joint != null) {
        add(
            joint.rigid.or(() -> line.spot(joint.node)).orElseThrow(),
            new Vec(sizes[0], sizes[1]),
            joint.rigid.isPresent() ? sizes[2] : field.zero());
        joint.own.ifPresent(turn -> couples.merge(turn, sizes[2], Scalar::plus));
      }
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
    for (AppliedLoad applied : loads) {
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
