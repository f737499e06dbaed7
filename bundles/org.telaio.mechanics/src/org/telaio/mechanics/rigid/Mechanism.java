package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;

/**
 * One small motion of a linkage that every constraint allows, with its coordinate equal to 1. All
 * that it gives is in the field of the linkage's evaluator.
 */
public final class Mechanism {
  /** Bodies that touch and move as one; or all those that stay still. */
  public record Part(List<Body> bodies, boolean still) {
    /** The body that stands for the part. */
    public Body first() {
      return bodies.get(0);
    }

    public List<Member> members() {
      return bodies.stream().flatMap(body -> body.members().stream()).toList();
    }
  }

  private final Linkage linkage;
  private final Field field;
  private final Coordinate coordinate;
  private final List<RigidMotion> motions;
  private @Nullable List<Part> parts;

  Mechanism(Linkage linkage, Coordinate coordinate, List<RigidMotion> motions) {
    this.linkage = linkage;
    this.field = linkage.evaluator().field();
    this.coordinate = coordinate;
    this.motions = motions;
  }

  public Linkage linkage() {
    return linkage;
  }

  public Coordinate coordinate() {
    return coordinate;
  }

  /** The same motion, multiplied by a scalar of the deciding field. */
  public Mechanism times(Scalar factor) {
    return new Mechanism(
        linkage, coordinate, motions.stream().map(motion -> motion.times(factor)).toList());
  }

  public Scalar rotation(Body body) {
    return field.from(motion(body).turn());
  }

  /** The displacement of the point of a body that lies at a node, which need not be its own. */
  public Vec displacement(Body body, Node node) {
    return motion(body).at(linkage.position(node)).map(Scalar::simplified).map(field::from);
  }

  /** The displacements of nodes and sections. Forces are refused. */
  public Response displacements() {
    return new MechanismResponse(this);
  }

  public Centre centre(Body body) {
    return motion(body).centre(field);
  }

  /** The point that has the same displacement on both bodies. */
  public Centre centre(Body one, Body other) {
    return motion(one).minus(motion(other)).centre(field);
  }

  /** In the order of their first bodies. */
  public List<Part> parts() {
    List<Part> known = parts;
    if (known == null) {
      Partition together = together();
      Map<Integer, List<Body>> groups = new LinkedHashMap<>();
      for (Body body : linkage.bodies()) {
        groups
            .computeIfAbsent(
                motion(body).isRest() ? -1 : together.find(body.index()), key -> new ArrayList<>())
            .add(body);
      }
      known =
          groups.entrySet().stream()
              .map(group -> new Part(List.copyOf(group.getValue()), group.getKey() < 0))
              .toList();
      parts = known;
    }
    return known;
  }

  private Partition together() {
    Partition together = new Partition(motions.size());
    Frame frame = linkage.evaluator().frame();
    for (Node node : frame.nodes()) {
      Cancellation.check();
      int[] here =
          frame.membersAt(node).stream()
              .mapToInt(member -> linkage.bodyOf(member).index())
              .toArray();
      for (int i = 0; i < here.length; i++) {
        for (int j = 0; j < i; j++) {
          if (together.find(here[i]) != together.find(here[j])
              && motions.get(here[i]).minus(motions.get(here[j])).isRest()) {
            together.join(here[i], here[j]);
          }
        }
      }
    }
    return together;
  }

  /** The work of a loading's forces and couples. */
  public Scalar work(Loading loading) {
    Scalar sum = field.zero();
    for (Loading.Part part : loading.parts()) {
      Scalar factor = linkage.evaluator().scalar(part.factor());
      for (Load load : part.loads()) {
        Cancellation.check();
        sum = sum.plus(work(load).times(factor));
      }
    }
    return sum;
  }

  /** Heat, misfit and settlements do none, and nor does a load on what a bare node does alone. */
  public Scalar work(Load load) {
    Evaluator evaluator = linkage.evaluator();
    if (load instanceof Load.Nodal nodal) {
      Evaluator deciding = evaluator.deciding();
      Vec force = new Vec(deciding.scalar(nodal.fx()), deciding.scalar(nodal.fy()));
      Scalar turn =
          linkage
              .joint(nodal.node())
              .turnsWith()
              .map(member -> rotation(linkage.bodyOf(member)))
              .orElse(field.zero());
      return along(nodal.node(), force)
          .map(field::from)
          .orElse(field.zero())
          .plus(turn.times(evaluator.scalar(nodal.couple())));
    }
    if (load.isForce() && load instanceof Load.OnMember onMember) {
      Body body = linkage.bodyOf(onMember.member());
      Scalar[] atEnd =
          new Element(onMember.member(), evaluator, Set.of())
              .endLoad(MemberLoads.of(onMember, evaluator));
      return new Vec(atEnd[0], atEnd[1])
          .dot(displacement(body, onMember.member().end()))
          .plus(atEnd[2].times(rotation(body)));
    }
    return field.zero();
  }

  /** A node's displacement times a vector, in the deciding field; empty if the node is loose. */
  Optional<Scalar> along(Node node, Vec direction) {
    return linkage
        .joint(node)
        .displacement(direction)
        .map(
            terms ->
                terms.stream()
                    .map(
                        term ->
                            motion(linkage.bodyOf(term.member()))
                                .along(term, linkage.position(node)))
                    .reduce(field.deciding().zero(), Scalar::plus));
  }

  RigidMotion motion(Body body) {
    return motions.get(body.index());
  }
}
