package org.telaio.analysis.statics;

import org.telaio.analysis.Analysis;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.ElasticLine;
import org.telaio.mechanics.system.Structure;

/**
 * The elastic line: each member's general solution, with the constants that the conditions at the
 * nodes decide.
 */
public final class ElasticLineAnalysis implements Analysis {
  /** Past this, elimination in high precision takes too long. */
  private static final int MOST_MEMBERS = 1000;

  @Override
  public Result run(Request request) {
    int members = request.frame().members().size();
    if (members > MOST_MEMBERS) {
      throw Refusal.unsolvable(
          "too-many-members",
          Messages.beside(ElasticLineAnalysis.class)
              .text("line.too.many", members, MOST_MEMBERS)
              .toString(),
          Source.NONE);
    }
    ElasticLine line = solve(request);
    return Result.builder()
        .value("constants", request.evaluator().field().of(line.constantCount()))
        .quantities(line.response())
        .worksheet(() -> new ElasticLineWorksheet(request, line).build())
        .build();
  }

  static ElasticLine solve(Request request) {
    return new ElasticLine(
        new Structure(request.evaluator(), request.ignored()), request.loading());
  }
}
