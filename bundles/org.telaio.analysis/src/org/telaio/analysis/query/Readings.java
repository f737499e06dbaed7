package org.telaio.analysis.query;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Dependence;

/** Reads quantities, as a user writes them, off any response. */
public final class Readings {
  private static final Messages MESSAGES = Messages.beside(Readings.class);

  private Readings() {}

  /** The parts of an expression that need an analysis, such as uy(B), seen through lets. */
  public static List<Expr> resultsIn(Expr expression, Frame frame) {
    return results(expression, frame).toList();
  }

  private static Stream<Expr> results(Expr e, Frame frame) {
    if (e instanceof Expr.Name name) {
      return frame.value(name.name()).filter(value -> !value.param()).stream()
          .flatMap(let -> results(let.expression(), frame));
    }
    return e instanceof Expr.Selection
            || e instanceof Expr.Call call && !Dependence.isFunction(call.function())
        ? Stream.of(e)
        : Dependence.operands(e).stream().flatMap(operand -> results(operand, frame));
  }

  /** The value of an expression whose {@link #resultsIn results} are all plain quantities. */
  public static Scalar value(Expr expression, Response response, Evaluator evaluator) {
    return evaluator.scalar(
        expression,
        new Evaluator.Oracle() {
          @Override
          public Scalar value(Expr call) {
            return quantity(call, response, evaluator, part -> evaluator.scalar(part, this));
          }

          @Override
          public Piecewise law(Expr call) {
            throw notAQuantity(call);
          }
        });
  }

  /** The value of one call, such as M(AB, L/2), given how to work out its position. */
  public static Scalar quantity(
      Expr call, Response response, Evaluator evaluator, Function<Expr, Scalar> positions) {
    Quantity quantity =
        Quantity.named(call instanceof Expr.Call named ? named.function() : "")
            .orElseThrow(() -> notAQuantity(call));
    List<Expr> arguments = call.children();
    String owner = ((Expr.Name) arguments.get(0)).name();
    if (arguments.size() == 1 && quantity.isOfNodes()) {
      return response.at(evaluator.frame().node(owner).orElseThrow(), quantity);
    }
    Member member = evaluator.frame().member(owner).orElseThrow();
    if (arguments.size() == 1) {
      return response
          .law(member, quantity)
          .asConstant()
          .orElseThrow(
              () ->
                  Refusal.badInput(
                      "not-constant", MESSAGES.plain("changes", quantity.spelling(), owner), call));
    }
    Scalar s = positions.apply(arguments.get(1));
    requireOn(member, s, arguments.get(1), evaluator);
    return response.at(member, quantity, s);
  }

  /** Refuses a distance that is off a member, and blames the expression that it came from. */
  public static void requireOn(Member member, Scalar s, Expr written, Evaluator evaluator) {
    Scalar length = evaluator.axis(member).length();
    if (s.signum() < 0 || s.compareTo(length) > 0) {
      throw Refusal.badInput(
          "position-off-member",
          Wording.offMember(s.doubleValue(), member.name(), length.doubleValue()),
          written);
    }
  }

  private static Refusal notAQuantity(Expr part) {
    return Refusal.badInput("wrong-quantity", MESSAGES.plain("not.plain", part), part);
  }
}
