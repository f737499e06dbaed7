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
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.force.RedundantChoice;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.work.Share;
import org.telaio.analysis.virtualwork.work.UnitLoadWorksheet;
import org.telaio.analysis.virtualwork.work.Work;
import org.telaio.mechanics.Evaluator;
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
    List<QuantityTerm> asked = QuantityTerm.displacements(find, evaluator, EXAMPLES);
    Structure structure = new Structure(evaluator, request.ignored());
    Loading unit = Loadings.unitLoads(find, asked, structure);
    Statics statics = new Statics(structure);
    Equilibrium real = statics.solve(request.loading());
    Optional<Primary> primary = Optional.empty();
    if (!request.list("redundants").isEmpty()) {
      RedundantChoice choice = new RedundantChoice(request, structure);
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
}
