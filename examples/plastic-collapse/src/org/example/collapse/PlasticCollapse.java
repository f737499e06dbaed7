package org.example.collapse;

import java.util.List;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** The entry point that plugin.xml names. It gives the results that are declared there. */
public final class PlasticCollapse implements Analysis {
  @Override
  public Result run(Request request) {
    Evaluator evaluator = request.evaluator();
    if (evaluator.field().isExact()) {
      throw new NoClosedFormException("linear programming gives numbers only");
    }
    Moments moments = new Moments(evaluator, request.loading());
    Collapse collapse = new LimitAnalysis(moments).solve();
    Result.Builder result =
        Result.builder()
            .value("factor", evaluator.field().approximately(collapse.factor()))
            .value("hinges", evaluator.field().of(collapse.hinges().size()))
            .part("hinge", arguments -> hinge(evaluator, collapse.hinges(), arguments.integer(0)))
            .worksheet(() -> new CollapseSheet(request, moments, collapse).write());
    for (Member member : moments.unyielding()) {
      result.remark(
          Diagnostic.warning(
              "missing-property",
              "Member "
                  + member.name()
                  + " bends but has no Mp, so it is taken never to yield. If it can, give its section an Mp.",
              member.source()));
    }
    return result.build();
  }

  private static Result hinge(Evaluator evaluator, List<Collapse.Hinge> hinges, int number) {
    if (number > hinges.size()) {
      throw Refusal.badInput(
          "no-such-result",
          "The mechanism's last hinge is number " + hinges.size() + ".",
          Source.NONE);
    }
    Collapse.Hinge hinge = hinges.get(number - 1);
    Vec point = hinge.point(evaluator);
    return Result.builder()
        .value("x", point.x())
        .value("y", point.y())
        .value("position", hinge.distance(evaluator))
        .value("rotation", evaluator.field().approximately(hinge.rotation()))
        .build();
  }
}
