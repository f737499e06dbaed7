package org.telaio.analysis.virtualwork.lagrange;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** One member's law as a response that can be drawn: everything else is zero. */
record Diagram(Member member, Quantity action, Piecewise law, Evaluator evaluator)
    implements Response {
  @Override
  public Scalar at(Node node, Quantity quantity) {
    return evaluator.field().zero();
  }

  @Override
  public Piecewise law(Member along, Quantity quantity) {
    return along.index() == member.index() && quantity == action
        ? law
        : Piecewise.polynomial(evaluator.axis(along).extent());
  }

  @Override
  public Scalar at(Member along, Quantity quantity, Scalar s) {
    return law(along, quantity).at(evaluator.axis(along).parameterAt(s));
  }
}
