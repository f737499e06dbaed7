package org.telaio.analysis.buckling;

import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.buckling.secondorder.SecondOrder;
import org.telaio.analysis.buckling.secondorder.SecondOrderWorksheet;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * Second-order statics. Precondition: the loads are below the critical ones; otherwise it refuses,
 * and gives the critical factor.
 */
public final class SecondOrderAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    if (request.evaluator().field().isExact()) {
      throw StabilityWords.onlyNumbers("numbers.second");
    }
    StagedLoads loads = LoadOptions.of(request);
    Mesh mesh = new RodStructure(request.evaluator(), request.ignored(), loads).mesh();
    Response first = request.statics(loads.variable());
    SecondOrder solution = SecondOrder.of(mesh);
    boolean drifts = !solution.pencil().neutral.held().isEmpty();
    Response second =
        solution.response(
            first.remarks().stream()
                .filter(remark -> drifts || !remark.code().equals("unloaded-mechanism"))
                .toList());
    return Result.builder()
        .quantities(second)
        .worksheet(() -> new SecondOrderWorksheet(request, solution, first, second).build())
        .build();
  }
}
