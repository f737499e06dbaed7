package org.example.collapse;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/**
 * The state at collapse.
 *
 * @param weights of the {@link Moments}: the load factor, and then one for each self-stress
 */
record Collapse(double[] weights, List<Hinge> hinges) {
  /**
   * A plastic hinge.
   *
   * @param share how far it is along the member's parameter, from 0 to 1
   * @param moment plus or minus Mp
   */
  record Hinge(Member member, double share, double moment, double rotation) {
    Hinge turned(double angle) {
      return new Hinge(member, share, moment, angle);
    }

    Vec point(Evaluator evaluator) {
      return evaluator.axis(member).pointAt(parameter(evaluator));
    }

    Scalar distance(Evaluator evaluator) {
      return evaluator.axis(member).distanceAt(parameter(evaluator));
    }

    private Scalar parameter(Evaluator evaluator) {
      Axis axis = evaluator.axis(member);
      return axis.extent().times(evaluator.field().approximately(share));
    }
  }

  double factor() {
    return weights[0];
  }
}
