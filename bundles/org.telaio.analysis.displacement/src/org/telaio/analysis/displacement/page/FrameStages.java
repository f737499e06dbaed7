package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Freedoms;

/**
 * The locked frame and its unit displacements, read member by member. Stage 0 is the locked frame,
 * and stage j + 1 has unknown j at 1.
 */
final class FrameStages {
  /**
   * How a member's ends move.
   *
   * @param across the shift of one end past the other, positive if the chord turns anticlockwise
   */
  record EndMotion(Scalar startTurn, Scalar endTurn, Scalar across, Scalar stretch) {}

  private final JointEquilibrium method;
  private final Freedoms freedoms;
  private final List<JointEquilibrium.Stage> stages = new ArrayList<>();
  private final List<Response> responses;

  FrameStages(JointEquilibrium method) {
    this.method = method;
    this.freedoms = method.freedoms();
    this.responses = method.responses();
    stages.add(method.locked());
    IntStream.range(0, count()).mapToObj(method::unit).forEach(stages::add);
  }

  JointEquilibrium method() {
    return method;
  }

  Evaluator evaluator() {
    return freedoms.evaluator();
  }

  /** How many unknowns there are. */
  int count() {
    return method.choice().unknowns().size();
  }

  JointMotion unknown(int index) {
    return method.choice().unknowns().get(index);
  }

  JointEquilibrium.Stage stage(int index) {
    return stages.get(index);
  }

  Response response(int stage) {
    return responses.get(stage);
  }

  EndMotion motion(Member member, int stage) {
    return motion(member, dof -> stages.get(stage).displacements()[dof], evaluator().field());
  }

  /** In the field of the run, or in its deciding one. */
  EndMotion motion(Member member, IntFunction<Scalar> displacement, Field field) {
    List<Scalar> ends = Arrays.stream(freedoms.dofs(member)).mapToObj(displacement).toList();
    Vec shift =
        new Vec(ends.get(3).minus(ends.get(0)), ends.get(4).minus(ends.get(1)))
            .into(heading(member).map(field::from))
            .map(Scalar::simplified);
    return new EndMotion(ends.get(2), ends.get(5), shift.y(), shift.x());
  }

  /** In the deciding field. */
  Vec chord(Member member) {
    return ((MemberAxis) evaluator().axis(member)).chord();
  }

  /** The unit vector along the chord; in the deciding field. */
  Vec heading(Member member) {
    return chord(member).over(chord(member).length()).map(Scalar::simplified);
  }

  /** The length of the chord. */
  Scalar span(Member member) {
    return evaluator().field().from(chord(member).length().simplified());
  }

  /** What the joint exerts on a member's end, anticlockwise. */
  Scalar endMoment(Response response, Member member, Node node) {
    return node.index() == member.start().index()
        ? response.at(member, Quantity.M, evaluator().field().zero()).negate()
        : response.at(member, Quantity.M, evaluator().axis(member).length());
  }

  /** What a unit of one unknown does to the joints, leaving out free ends and overhangs. */
  SparseRow onJoints(int unknown) {
    return SparseVectors.part(
        SparseVectors.of(stages.get(unknown + 1).displacements()), method.choice()::isOfJoint);
  }

  /** Whether an unknown turns one joint and moves no other. */
  boolean isPlainRotation(int unknown) {
    return unknown(unknown).isRotation()
        && Arrays.stream(onJoints(unknown).columns()).allMatch(dof -> dof == dof(unknown));
  }

  /** Of a rotation. */
  int dof(int unknown) {
    return unknown(unknown).row(freedoms).columns()[0];
  }
}
