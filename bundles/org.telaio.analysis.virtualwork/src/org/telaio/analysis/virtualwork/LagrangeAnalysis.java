package org.telaio.analysis.virtualwork;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.LawValue;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.lagrange.Lagrange;
import org.telaio.analysis.virtualwork.lagrange.LagrangeWorksheet;
import org.telaio.analysis.virtualwork.lagrange.LawWorksheet;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Restraint;

/** One reaction or internal action, or the law of one along a member, by Lagrange's procedure. */
public final class LagrangeAnalysis implements Analysis {
  private static final List<String> EXAMPLES =
      List.of("find = Ry(B)", "find = M(AB, 2)", "find = V(AB, s)");

  /** The law that was found, as the result's value and as its only quantity. */
  private record OneLaw(Member along, Quantity action, Piecewise law, Axis axis)
      implements Response, LawValue {
    @Override
    public Optional<Member> member() {
      return Optional.of(along);
    }

    @Override
    public Piecewise law(Member member) {
      return law(member, action);
    }

    @Override
    public Scalar at(Arguments arguments) {
      return law.asConstant()
          .orElseThrow(
              () ->
                  Refusal.badInput(
                      "not-constant",
                      WorkPage.plain("law.not.constant", action.spelling(), along.name()),
                      Source.NONE));
    }

    private Refusal other() {
      return Refusal.unsolvable(
          "no-such-result",
          WorkPage.plain("law.other", action.spelling(), along.name()),
          Source.NONE);
    }

    @Override
    public Scalar at(Node node, Quantity quantity) {
      throw other();
    }

    @Override
    public Piecewise law(Member member, Quantity quantity) {
      if (along.index() != member.index() || quantity != action) {
        throw other();
      }
      return law;
    }

    @Override
    public Scalar at(Member member, Quantity quantity, Scalar s) {
      return law(member, quantity).at(axis.parameterAt(s));
    }
  }

  @Override
  public Result run(Request request) {
    Evaluator evaluator = request.evaluator();
    QuantityTerm asked =
        QuantityTerm.force(request.option("find").orElseThrow(), evaluator, EXAMPLES);
    Lagrange lagrange = new Lagrange(request);
    Result.Builder result = Result.builder();
    lagrange.remarks().forEach(result::remark);
    if (asked.isLaw()) {
      Member member = asked.member(request.frame());
      OneLaw law =
          new OneLaw(
              member,
              asked.quantity(),
              lagrange.law(member, asked.quantity()),
              evaluator.axis(member));
      return result
          .quantities(law)
          .value("value", law)
          .worksheet(() -> new LawWorksheet(request, lagrange, asked).build())
          .build();
    }
    Restraint restraint = section(asked, lagrange, evaluator).restraint(evaluator);
    return result
        .value("value", lagrange.value(restraint))
        .worksheet(() -> new LagrangeWorksheet(request, lagrange, asked).of(restraint))
        .build();
  }

  /** An action that is asked of a whole member must be constant, and is found at its middle. */
  private static QuantityTerm section(QuantityTerm asked, Lagrange lagrange, Evaluator evaluator) {
    if (asked.isOfNode() || asked.position().isPresent()) {
      return asked;
    }
    QuantityTerm middle = asked.at(Expr.call("length", Expr.name(asked.owner())).over(Expr.of(2)));
    Member member = asked.member(evaluator.frame());
    if (!lagrange.openings().isDeterminate(member, asked.quantity())) {
      throw Lagrange.indeterminate(asked.query());
    }
    return lagrange.law(member, asked.quantity()).asConstant().isPresent() ? middle : asked;
  }
}
