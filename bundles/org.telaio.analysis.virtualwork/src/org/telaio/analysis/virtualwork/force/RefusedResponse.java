package org.telaio.analysis.virtualwork.force;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** A response that gives no quantity, for one reason. */
record RefusedResponse(Refusal refusal) implements Response {
  @Override
  public Scalar at(Node node, Quantity quantity) {
    throw refusal;
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    throw refusal;
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    throw refusal;
  }
}
