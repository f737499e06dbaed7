package org.telaio.analysis.virtualwork;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Statics;
import org.telaio.mechanics.system.Structure;

/**
 * A displacement as the work of a unit load's forces on the real strains. The unit load stands on
 * the structure itself, so that the shares are unique, unless the user names a primary system.
 */
public final class UnitLoadAnalysis implements Analysis {
  private static final List<String> EXAMPLES =
      List.of("find = uy(B)", "find = rz(AB, 0)", "find = ux(B) - ux(C)");

  @Override
  public Result run(Request request) {
    Evaluator evaluator = request.evaluator();
    Expr find = request.option("find").orElseThrow();
    List<Asked> asked = Asked.terms(find, evaluator, EXAMPLES);
    if (!asked.stream().allMatch(term -> term.quantity().isDisplacement())) {
      throw Asked.wrong(find, "force", EXAMPLES);
    }
    Structure structure = new Structure(evaluator, request.ignored());
    Loading unit = unitLoads(find, asked, structure);
    Statics statics = new Statics(structure);
    Equilibrium real = statics.solve(request.loading());
    Optional<Primary> primary = Optional.empty();
    if (!request.list("redundants").isEmpty()) {
      Choice choice = new Choice(request, structure);
      if (choice.isBad()) {
        return choice.refused(
            Stream.concat(Stream.of("value"), Arrays.stream(Share.values()).map(Share::key))
                .toList());
      }
      primary = Optional.of(choice.primary());
    }
    Equilibrium virtual =
        primary
            .map(released -> released.under(unit))
            .orElseGet(() -> statics.solve(unit).particular());
    Function<Equilibrium, Work> workOf =
        forces ->
            new Work(
                structure,
                new Work.LoadedSystem(real.particular(), request.loading(), ""),
                new Work.LoadedSystem(forces, unit, "'"));
    Work work = workOf.apply(virtual);
    Result.Builder result = Result.builder().value("value", work.sum(term -> true));
    real.remarks().forEach(result::remark);
    boolean mayBeOpen = primary.isEmpty() && structure.leavesForcesOpen();
    for (Share share : Share.values()) {
      result.value(
          share.key(),
          arguments -> {
            if (mayBeOpen) {
              // A cause that does not fit the rigid parts on its own has no share of its own.
              statics.solve(
                  Loadings.only(
                      request.loading(), load -> Share.of(load).equals(Optional.of(share))));
            }
            return work.share(share);
          });
    }
    Optional<Primary> released = primary;
    return result
        .worksheet(
            () ->
                new UnitLoadWorksheet(
                        request,
                        structure,
                        work,
                        released,
                        released.isEmpty() ? work : workOf.apply(statics.solve(unit).particular()))
                    .build(real.remarks()))
        .build();
  }

  /** The loads whose work is the sum of the displacements, which no mechanism may move. */
  static Loading unitLoads(Expr find, List<Asked> asked, Structure structure) {
    asked.forEach(term -> term.requireDefined(structure));
    Loading unit =
        Loadings.of(asked.stream().map(term -> term.dual(structure.evaluator())).toList());
    try {
      structure.requireBalance(unit);
    } catch (Refusal moving) {
      throw Refusal.unsolvable(
          "moved-by-mechanism", Page.plain("moved", find), moving.diagnostic().source());
    }
    return unit;
  }
}
