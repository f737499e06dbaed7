package org.telaio.analysis.virtualwork;

import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.LawValue;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.virtualwork.influence.InfluenceLine;
import org.telaio.analysis.virtualwork.influence.InfluenceWorksheet;
import org.telaio.mechanics.frame.Member;

/** The influence line of any quantity, for a unit downward force that travels along a path. */
public final class InfluenceAnalysis implements Analysis {
  private record Ordinate(InfluenceLine line) implements LawValue {
    @Override
    public Scalar at(Arguments arguments) {
      return line.ordinate(arguments.member(0), arguments.number(1));
    }

    @Override
    public Piecewise law(Member member) {
      return line.law(member);
    }
  }

  @Override
  public Result run(Request request) {
    InfluenceLine line = new InfluenceLine(request);
    Result.Builder result =
        Result.builder()
            .value("ordinate", new Ordinate(line))
            .value("greatest", arguments -> line.extreme(1).getValue().value())
            .value("least", arguments -> line.extreme(-1).getValue().value())
            .value("positive_area", arguments -> line.area(1, true))
            .value("negative_area", arguments -> line.area(-1, true));
    line.response().remarks().forEach(result::remark);
    return result.worksheet(() -> new InfluenceWorksheet(request, line).build()).build();
  }
}
