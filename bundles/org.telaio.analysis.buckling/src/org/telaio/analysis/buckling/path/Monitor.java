package org.telaio.analysis.buckling.path;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Dependence;

/** The displacement against which a path is followed, or any expression of displacements. */
public record Monitor(Expr query, Evaluator evaluator) {
  public Monitor {
    List<Expr.Call> asked = quantities(query, evaluator.frame()).toList();
    if (asked.isEmpty()
        || evaluator.dependsOnS(query)
        || !asked.stream().allMatch(call -> quantity(call).isDisplacement())) {
      throw notDisplacement();
    }
  }

  private static Refusal notDisplacement() {
    return StabilityWords.badInput("bad-monitor", "monitor.kind", Source.NONE);
  }

  private static Quantity quantity(Expr.Call call) {
    return Quantity.named(call.function()).orElseThrow(Monitor::notDisplacement);
  }

  private static Stream<Expr.Call> quantities(Expr e, Frame frame) {
    if (e instanceof Expr.Selection) {
      throw notDisplacement();
    } else if (e instanceof Expr.Name name) {
      return frame.value(name.name()).filter(value -> !value.param()).stream()
          .flatMap(let -> quantities(let.expression(), frame));
    }
    return e instanceof Expr.Call call && !Dependence.isFunction(call.function())
        ? Stream.of(call)
        : Dependence.operands(e).stream().flatMap(operand -> quantities(operand, frame));
  }

  boolean isRotation() {
    return quantities(query, evaluator.frame()).allMatch(call -> quantity(call) == Quantity.RZ);
  }

  double read(Response response) {
    return evaluator
        .scalar(
            query,
            new Evaluator.Oracle() {
              @Override
              public Scalar value(Expr asked) {
                return displacement((Expr.Call) asked, response);
              }

              @Override
              public Piecewise law(Expr asked) {
                throw notDisplacement();
              }
            })
        .doubleValue();
  }

  private Scalar displacement(Expr.Call call, Response response) {
    String owner = ((Expr.Name) call.children().get(0)).name();
    if (call.children().size() == 1) {
      return response.at(
          evaluator
              .frame()
              .node(owner)
              .filter(node -> quantity(call).isOfNodes())
              .orElseThrow(Monitor::notDisplacement),
          quantity(call));
    }
    Member member = evaluator.frame().member(owner).orElseThrow();
    Scalar s = evaluator.scalar(call.children().get(1));
    Scalar length = evaluator.axis(member).length();
    if (s.signum() < 0 || s.compareTo(length) > 0) {
      throw Refusal.badInput(
          "position-off-member",
          Wording.offMember(s.doubleValue(), owner, length.doubleValue()),
          Source.NONE);
    }
    return response.at(member, quantity(call), s);
  }
}
