package org.telaio.analysis.energy;

import java.util.function.DoubleFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.finite.FiniteEquilibrium;
import org.telaio.analysis.energy.finite.FiniteSystem;
import org.telaio.analysis.energy.finite.FiniteWorksheet;
import org.telaio.analysis.energy.forms.Deferred;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Order;
import org.telaio.analysis.energy.page.EnergyWorksheet;
import org.telaio.mechanics.frame.Source;

/**
 * Equilibrium from the stationarity of the total potential energy, in Lagrangian coordinates, and
 * stability from its second variation.
 *
 * <p>Precondition: the loads have a potential. Postcondition: at first order the quantities are
 * those of linear statics.
 */
public final class EnergyAnalysis implements Analysis {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  @Override
  public Result run(Request request) {
    String order = Order.of(request, "1", "2", "exact");
    AppliedLoad.all(request).forEach(load -> load.requirePotential(order.equals("1")));
    if (order.equals("exact")) {
      return finite(request);
    }
    boolean second = order.equals("2");
    Stationarity solved = new Stationarity(new DiscreteSystem(request), second);
    Field field = request.evaluator().field();
    return Result.builder()
        .quantities(solved.response)
        .value("strain", arguments -> solved.strain())
        .value("potential", arguments -> solved.potential())
        .value("total", arguments -> solved.strain().plus(solved.potential()))
        .value("stable", arguments -> stable(solved, field))
        .value("factor", arguments -> solved.factor(arguments.integer(0)))
        .worksheet(
            () -> {
              try {
                return new EnergyWorksheet(solved, false).build();
              } catch (NoClosedFormException e) {
                return new EnergyWorksheet(
                        new Stationarity(new DiscreteSystem(request.inNumbers()), second), true)
                    .build();
              }
            })
        .build();
  }

  /** In closed form, the verdict holds on one side of the first critical load. */
  private static Scalar stable(Stationarity solved, Field field) {
    boolean stable = solved.verdict == Stationarity.Verdict.STABLE;
    solved
        .factors()
        .filter(factors -> field.isExact() && factors.count() > 0)
        .map(factors -> factors.get(0))
        .ifPresent(
            factor ->
                field.assumeOrdered(stable ? field.one() : factor, stable ? factor : field.one()));
    return field.of(stable ? 1 : 0);
  }

  private static Result finite(Request request) {
    FiniteSystem system = new FiniteSystem(new DiscreteSystem(request));
    FiniteSystem numbers =
        system.field.isExact() ? new FiniteSystem(new DiscreteSystem(request.inNumbers())) : system;
    FiniteEquilibrium reached = new FiniteEquilibrium(numbers);
    Field field = system.field;
    DoubleFunction<Scalar> value =
        number -> number == 0 ? field.zero() : field.approximately(number);
    return Result.builder()
        .quantities(new Deferred(new Memo<>(() -> reached.response(system)), reached.remarks()))
        .value("strain", arguments -> value.apply(reached.strain()))
        .value("potential", arguments -> value.apply(reached.potential()))
        .value("total", arguments -> value.apply(reached.strain() + reached.potential()))
        .value("stable", arguments -> field.of(reached.isStable() ? 1 : 0))
        .value(
            "factor",
            arguments -> {
              throw WORDS.unsolvable("no-such-factor.order", Source.NONE);
            })
        .worksheet(() -> new FiniteWorksheet(system, reached).build())
        .build();
  }
}
