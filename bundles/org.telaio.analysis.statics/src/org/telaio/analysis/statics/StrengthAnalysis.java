package org.telaio.analysis.statics;

import java.util.function.Function;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.mechanics.Response;

/** Each member's dangerous section under linear statics, against the allowable stress. */
public final class StrengthAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Response response = request.statics(request.loading());
    Function<Arguments, DangerousSection> section =
        arguments -> DangerousSection.of(arguments.member(0), request.evaluator(), response);
    return Result.builder()
        .value("stress", section.andThen(DangerousSection::stress))
        .value(
            "position",
            section.andThen(
                found -> request.evaluator().axis(found.member()).distanceAt(found.place())))
        .value("utilisation", section.andThen(found -> found.utilisation(request.evaluator())))
        .worksheet(() -> new StrengthWorksheet(request, response).build())
        .build();
  }
}
