package org.telaio.analysis.statics;

import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Response;

/**
 * Linear statics: all quantities, and a worksheet that goes from the assumptions through reactions,
 * laws and extremes to a check of equilibrium.
 */
public final class StaticAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Response response = request.statics(request.loading());
    return Result.builder()
        .quantities(response)
        .worksheet(
            () ->
                new StaticWorksheet(request, new Solved(request, response), Worksheet.builder())
                    .build())
        .build();
  }
}
