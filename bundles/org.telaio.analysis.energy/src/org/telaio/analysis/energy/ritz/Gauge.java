package org.telaio.analysis.energy.ritz;

import java.util.function.BiFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;

/** A displacement that is linear in the coefficients: its formula, and its value on a function. */
record Gauge(Expr written, BiFunction<TrialFunctions, Integer, Scalar> reading) {
  /** The deflection or the slope of a section. */
  static Gauge at(int order, StraightLine.Spot spot) {
    return new Gauge(
        Expr.call(order == 0 ? "v" : "v'", Formulas.of(spot.onLine())),
        (functions, j) -> functions.at(j, order, spot));
  }

  static Gauge of(Trial.Apart coordinate, Field field) {
    return new Gauge(
        coordinate.symbol(),
        (functions, j) -> field.of(functions.get(j).equals(coordinate) ? 1 : 0));
  }

  Gauge plus(Scalar factor, Gauge other) {
    return new Gauge(
        Formulas.sum(written, Formulas.times(factor, other.written)),
        (functions, j) -> on(functions, j).plus(factor.times(other.on(functions, j))));
  }

  Scalar on(TrialFunctions functions, int j) {
    return reading.apply(functions, j);
  }

  Scalar[] onAll(TrialFunctions functions) {
    return ScalarVectors.of(functions.size(), j -> on(functions, j));
  }
}
