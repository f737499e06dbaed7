package org.telaio.mechanics;

import java.util.Set;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;

/** A force, and a moment about some pole. */
public record Resultant(Vec force, Scalar moment) {
  /** All loads added up, which takes no solving. */
  public static Resultant of(Loading loading, Evaluator evaluator, Node pole) {
    Scalar zero = evaluator.field().zero();
    Resultant sum = new Resultant(new Vec(zero, zero), zero);
    for (Loading.Part part : loading.parts()) {
      Scalar factor = evaluator.scalar(part.factor());
      for (Load load : part.loads()) {
        if (load.isForce() && load.atNode().isPresent()) {
          Scalar[] own =
              load.intensities().stream()
                  .map(size -> evaluator.scalar(size).times(factor))
                  .toArray(Scalar[]::new);
          sum =
              sum.plus(new Vec(own[0], own[1]), own[2], arm(load.atNode().get(), pole, evaluator));
        } else if (load instanceof Load.OnMember onMember) {
          Scalar[] own =
              new Element(onMember.member(), evaluator, Set.of())
                  .endLoad(MemberLoads.of(onMember, evaluator).times(factor));
          sum =
              sum.plus(
                  new Vec(own[0], own[1]), own[2], arm(onMember.member().end(), pole, evaluator));
        }
      }
    }
    return sum;
  }

  /** All reactions added up. */
  public static Resultant of(Response response, Evaluator evaluator, Node pole) {
    Scalar zero = evaluator.field().zero();
    Resultant sum = new Resultant(new Vec(zero, zero), zero);
    for (Node node : evaluator.frame().groundedNodes()) {
      sum =
          sum.plus(
              new Vec(response.at(node, Quantity.RX), response.at(node, Quantity.RY)),
              response.at(node, Quantity.RM),
              arm(node, pole, evaluator));
    }
    return sum;
  }

  private static Vec arm(Node node, Node pole, Evaluator evaluator) {
    return evaluator
        .deciding()
        .position(node)
        .minus(evaluator.deciding().position(pole))
        .map(evaluator.field()::from);
  }

  private Resultant plus(Vec added, Scalar couple, Vec arm) {
    return new Resultant(force.plus(added), moment.plus(couple).plus(arm.cross(added)));
  }
}
