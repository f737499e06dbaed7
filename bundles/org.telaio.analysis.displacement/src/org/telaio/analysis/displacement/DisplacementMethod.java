package org.telaio.analysis.displacement;

import java.util.List;
import java.util.OptionalInt;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.displacement.page.DisplacementWorksheet;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.UnknownChoice;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Structure;

/**
 * The displacement method: locks the joints, gives each a unit displacement in turn, and finds the
 * displacements at which the added restraints exert nothing.
 */
public final class DisplacementMethod implements Analysis {
  /** Its equations are solved in high precision, which beyond this takes more than seconds. */
  static final int MOST_MEMBERS = 150;

  private static final Messages MESSAGES = Messages.beside(DisplacementMethod.class);

  @Override
  public Result run(Request request) {
    int members = request.frame().members().size();
    if (members > MOST_MEMBERS) {
      throw MESSAGES.unsolvable("too-large", Source.NONE, members, MOST_MEMBERS);
    }
    Structure structure = new Structure(request.evaluator(), request.ignored());
    UnknownChoice choice = new UnknownChoice(structure.inNumbers(), request.list("coordinates"));
    JointEquilibrium method = new JointEquilibrium(structure, choice, request.loading());
    int degree = choice.unknowns().size();
    return Result.builder()
        .value("degree", request.evaluator().field().of(degree))
        .value("Z", arguments -> value(method, index(arguments, 0, degree)))
        .value(
            "stiffness",
            arguments ->
                method.unit(index(arguments, 1, degree)).along()[index(arguments, 0, degree)])
        .quantities(method.response())
        .worksheet(() -> new DisplacementWorksheet(request, method).build())
        .build();
  }

  @Override
  public OptionalInt unknowns(Request request) {
    if (request.frame().members().size() > MOST_MEMBERS) {
      return OptionalInt.empty();
    }
    try {
      Structure structure = new Structure(request.inNumbers().evaluator(), request.ignored());
      structure.requireBalance(request.loading());
      return OptionalInt.of(new UnknownChoice(structure, List.of()).unknowns().size());
    } catch (Refusal unsolvable) {
      return OptionalInt.empty();
    }
  }

  private static Scalar value(JointEquilibrium method, int unknown) {
    JointMotion motion = method.choice().unknowns().get(unknown);
    return method
        .value(unknown)
        .orElseThrow(
            () ->
                MESSAGES.unsolvable(
                    "moved-by-mechanism",
                    motion.node().source(),
                    unknown + 1,
                    Printer.SYNTAX.print(motion.query())));
  }

  private static int index(Arguments arguments, int place, int degree) {
    int number = arguments.integer(place);
    Scalar given = arguments.number(place);
    if (number < 1 || number > degree || given.compareTo(given.field().of(number)) != 0) {
      throw MESSAGES.badInput(degree == 0 ? "no-such-result.none" : "no-such-result", degree);
    }
    return number - 1;
  }
}
