package org.telaio.analysis.equilibrium;

import java.util.OptionalInt;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.mechanics.Refusal;

/** Reactions and internal actions of a determinate structure, from its free bodies. */
public final class EquilibriumAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    FreeBodies bodies = FreeBodies.of(request.evaluator(), request.loading());
    return Result.builder()
        .quantities(bodies.forces())
        .worksheet(
            () -> {
              Worksheet.Builder sheet = Preamble.of(request, bodies);
              bodies.writeInFull(sheet);
              Aftermath.write(sheet, request);
              return sheet.build();
            })
        .build();
  }

  @Override
  public OptionalInt unknowns(Request request) {
    try {
      FreeBodies.of(request.evaluator(), request.loading());
      return OptionalInt.of(0);
    } catch (Refusal unsuited) {
      return OptionalInt.empty();
    }
  }
}
