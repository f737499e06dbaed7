package org.telaio.analysis.displacement.solution;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Freedoms;

/**
 * A displacement or rotation that can be an unknown: of a node, or of a member's end at that node.
 */
public record JointMotion(Node node, Optional<Member> member, Quantity quantity) {
  private static final List<Quantity> COMPONENTS = List.of(Quantity.UX, Quantity.UY, Quantity.RZ);

  public static JointMotion of(Freedoms.Place place) {
    return new JointMotion(place.node(), place.member(), COMPONENTS.get(place.component()));
  }

  public boolean isRotation() {
    return quantity == Quantity.RZ;
  }

  private boolean isAtEndOf(Member owner) {
    return owner.end().index() == node.index();
  }

  /** As the language spells it. */
  public Expr query() {
    return member
        .map(
            owner ->
                quantity.of(
                    owner.name(),
                    isAtEndOf(owner) ? Expr.call("length", Expr.name(owner.name())) : Expr.of(0)))
        .orElseGet(() -> quantity.of(node.name()));
  }

  /** In terms of the frame's displacements; in the deciding field. */
  public SparseRow row(Freedoms freedoms) {
    Evaluator evaluator = freedoms.evaluator();
    IntFunction<Integer> dof =
        component ->
            member
                .map(owner -> freedoms.dofs(owner)[(isAtEndOf(owner) ? 3 : 0) + component])
                .orElse(3 * node.index() + component);
    if (isRotation()) {
      return SparseRow.of(dof.apply(2), evaluator.field().deciding().one());
    }
    Vec along = direction(evaluator);
    return new SparseRow.Builder()
        .add(dof.apply(0), along.x())
        .add(dof.apply(1), along.y())
        .build();
  }

  /** The unit vector of a translation; in the deciding field. */
  public Vec direction(Evaluator evaluator) {
    Field deciding = evaluator.field().deciding();
    Vec first =
        COMPONENTS.contains(quantity)
            ? new Vec(deciding.one(), deciding.zero())
            : tangent(member.orElseThrow(), evaluator);
    return quantity == Quantity.UX || quantity == Quantity.UT ? first : first.normal();
  }

  private Vec tangent(Member owner, Evaluator evaluator) {
    Vec along = ((MemberAxis) evaluator.axis(owner)).direction(isAtEndOf(owner));
    return along.over(along.length()).map(Scalar::simplified);
  }

  /** What dislocations at the very end put between the joint and the section that is meant. */
  Scalar jump(Loading loading, Evaluator evaluator) {
    Field field = evaluator.field();
    Scalar sum = field.zero();
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        if (load instanceof Load.Dislocation cut && member.equals(cut.onMember())) {
          boolean atEnd = isAtEndOf(cut.member());
          Scalar place = atEnd ? evaluator.axis(cut.member()).length() : field.zero();
          if (evaluator.scalar(cut.position()).minus(place).isZero()) {
            Scalar size = component(cut, evaluator).times(evaluator.scalar(part.factor()));
            sum = atEnd ? sum.minus(size) : sum.plus(size);
          }
        }
      }
    }
    return sum;
  }

  private Scalar component(Load.Dislocation cut, Evaluator evaluator) {
    return isRotation()
        ? evaluator.scalar(cut.kink())
        : new Vec(evaluator.scalar(cut.gap()), evaluator.scalar(cut.slip()))
            .dot(
                direction(evaluator)
                    .into(tangent(cut.member(), evaluator))
                    .map(evaluator.field()::from));
  }
}
