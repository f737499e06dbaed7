package org.telaio.analysis.energy.loads;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.LoadWork;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.member.MemberState;

/** One load of a loading, with the factor of its case. */
public record AppliedLoad(Load load, Scalar factor) {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  public static List<AppliedLoad> all(Request request) {
    return request.loading().parts().stream()
        .flatMap(
            part ->
                part.loads().stream()
                    .map(load -> new AppliedLoad(load, request.evaluator().scalar(part.factor()))))
        .filter(applied -> !applied.factor.isZero())
        .toList();
  }

  /** Where to put a remark on the loads as a whole. */
  public static Source place(List<AppliedLoad> loads) {
    return loads.stream().map(applied -> applied.load.source()).findFirst().orElse(Source.NONE);
  }

  public boolean isForce() {
    return load.isForce();
  }

  public Load.Aim aim() {
    return load.aim();
  }

  /** A follower force has no potential. A pressure's turning matters only beyond first order. */
  public void requirePotential(boolean firstOrder) {
    boolean concentrated = load.atNode().isPresent() || load.atSection().isPresent();
    if (aim().follower() && concentrated) {
      throw WORDS.unsolvable("not-conservative.force", load.source());
    } else if (!firstOrder && aim().follower()) {
      throw WORDS.unsolvable("not-conservative.pressure", load.source());
    } else if (!firstOrder && load.onMember().isPresent() && !aim().centre().isEmpty()) {
      throw WORDS.unsolvable("central-force-on-member", load.source());
    }
  }

  /** The three components of a nodal load or a settlement. */
  public Scalar[] components(Evaluator evaluator) {
    return load.intensities().stream()
        .map(size -> evaluator.scalar(size).times(factor))
        .toArray(Scalar[]::new);
  }

  /** From a central force's node to its centre. */
  public Vec towardsCentre(Evaluator evaluator) {
    return new Vec(evaluator.scalar(aim().centre().get(0)), evaluator.scalar(aim().centre().get(1)))
        .minus(evaluator.position(((Load.Nodal) load).node()));
  }

  /** The laws that it causes in its member, if that is free at its start. */
  public MemberState onCantilever(Evaluator evaluator) {
    Load.OnMember along = (Load.OnMember) load;
    return new MemberState(
        new Element(along.member(), evaluator, Set.of()),
        MemberLoads.of(along, evaluator).times(factor),
        ScalarVectors.zeros(evaluator.field(), 6));
  }

  public Scalar work(Evaluator evaluator, Response displacements) {
    if (load instanceof Load.Nodal nodal) {
      return ScalarVectors.dot(
          components(evaluator),
          Stream.of(Quantity.UX, Quantity.UY, Quantity.RZ)
              .map(quantity -> displacements.at(nodal.node(), quantity))
              .toArray(Scalar[]::new),
          evaluator.field());
    }
    return load instanceof Load.OnMember along
        ? LoadWork.of(along, evaluator, displacements).times(factor)
        : evaluator.field().zero();
  }
}
