package org.telaio.analysis.energy.forms;

import java.util.List;
import java.util.function.Supplier;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** A response that is solved, or refused, only when a quantity is asked of it. */
public record Deferred(Supplier<Response> solved, List<Diagnostic> remarks) implements Response {
  @Override
  public Scalar at(Node node, Quantity quantity) {
    return solved.get().at(node, quantity);
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    return solved.get().law(member, quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return solved.get().at(member, quantity, s);
  }
}
