package org.telaio.analysis.virtualwork;

import java.util.List;
import java.util.OptionalInt;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.virtualwork.force.ForceMethodWorksheet;
import org.telaio.analysis.virtualwork.force.RedundantChoice;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Compatibility;
import org.telaio.mechanics.system.Structure;

/**
 * The force method: removes the redundants, solves the primary system under the loads and under
 * each unit redundant, and finds the redundants from the equations of compatibility.
 */
public final class ForceMethodAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Structure structure = new Structure(request.evaluator(), request.ignored());
    RedundantChoice choice = new RedundantChoice(request, structure);
    if (choice.isBad()) {
      return choice.refused(List.of("degree", "X", "flexibility"));
    }
    Compatibility equations = new Compatibility(choice.primary());
    Compatibility.Solution solution = equations.solve(request.loading());
    int degree = structure.degree();
    return Result.builder()
        .value("degree", request.evaluator().field().of(degree))
        .value(
            "X",
            arguments ->
                solution
                    .redundants()
                    .get(index(arguments, 0, degree))
                    .orElseThrow(
                        () ->
                            Refusal.unsolvable(
                                "open-forces",
                                WorkPage.plain("open.force", "X(" + arguments.integer(0) + ")"),
                                Source.NONE)))
        .value(
            "flexibility",
            arguments ->
                equations.flexibility(index(arguments, 0, degree), index(arguments, 1, degree)))
        .quantities(solution.response())
        .worksheet(
            () ->
                new ForceMethodWorksheet(request, equations, solution, choice.givenCount()).build())
        .build();
  }

  private static int index(Arguments arguments, int place, int degree) {
    int number = arguments.integer(place);
    if (number < 1
        || number > degree
        || arguments.number(place).compareTo(arguments.number(place).field().of(number)) != 0) {
      throw Refusal.badInput(
          "no-such-result",
          WorkPage.plain(degree == 0 ? "redundant.none" : "redundant.beyond", degree),
          Source.NONE);
    }
    return number - 1;
  }

  @Override
  public OptionalInt unknowns(Request request) {
    return OptionalInt.of(new Structure(request.evaluator(), request.ignored()).degree());
  }
}
