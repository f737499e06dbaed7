package org.telaio.analysis.energy;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.finite.FinitePosition;
import org.telaio.analysis.energy.finite.FiniteSystem;
import org.telaio.analysis.energy.finite.FiniteWorksheet;
import org.telaio.analysis.energy.finite.Landscape;
import org.telaio.analysis.energy.forms.Deferred;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Order;
import org.telaio.analysis.energy.page.EnergyWorksheet;
import org.telaio.mechanics.Response;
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
    Landscape landscape = new Landscape(numbers);
    Field field = system.field;
    Memo<Response> response =
        new Memo<>(
            () -> {
              FinitePosition reached = landscape.reached();
              if (field.isExact() && reached.angle() != 0) {
                throw ExactField.notElementary();
              }
              return system.response(reached.angles());
            });
    Function<ToDoubleFunction<FinitePosition>, Scalar> value =
        reading -> {
          double number = reading.applyAsDouble(landscape.reached());
          return number == 0 ? field.zero() : field.approximately(number);
        };
    return Result.builder()
        .quantities(new Deferred(response, landscape.remarks()))
        .value("strain", arguments -> value.apply(FinitePosition::strain))
        .value("potential", arguments -> value.apply(FinitePosition::potential))
        .value("total", arguments -> value.apply(FinitePosition::total))
        .value("stable", arguments -> field.of(landscape.isStable(landscape.reached()) ? 1 : 0))
        .value(
            "factor",
            arguments -> {
              throw WORDS.unsolvable("no-such-factor.order", Source.NONE);
            })
        .worksheet(() -> new FiniteWorksheet(system, landscape).build())
        .build();
  }
}
