package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.mechanics.Vec;

/** Writes a linkage's functions, and follows them in doubles. */
final class Harmonics {
  private Harmonics() {}

  static Harmonic over(Harmonic function, Scalar divisor) {
    Scalar[] own = function.coefficients();
    return new Harmonic(
        function.constant().over(divisor), ScalarVectors.of(own.length, i -> own[i].over(divisor)));
  }

  /** The coefficient of its one term, or 1 if it has several. */
  static Scalar factor(Harmonic function) {
    int[] terms = ScalarVectors.sparse(function.coefficients()).columns();
    if (terms.length != 1) {
      return function.constant().field().one();
    }
    Scalar only = function.coefficients()[terms[0]];
    return terms[0] % 3 == 0 ? only.negate() : only;
  }

  /**
   * The square of a segment's length, where one of its ends goes round a circle about a fixed
   * point.
   */
  static Optional<Harmonic> square(List<Harmonic> segment) {
    Scalar[] x = segment.get(0).coefficients();
    Scalar[] y = segment.get(1).coefficients();
    int[] used =
        IntStream.range(0, x.length).filter(i -> !x[i].isZero() || !y[i].isZero()).toArray();
    if (used.length != 2 || used[0] % 3 != 0 || used[1] != used[0] + 1) {
      return Optional.empty();
    }
    Vec cosine = new Vec(x[used[0]], y[used[0]]);
    Vec sine = new Vec(x[used[1]], y[used[1]]);
    if (!cosine.dot(sine).isZero() || !cosine.dot(cosine).minus(sine.dot(sine)).isZero()) {
      return Optional.empty();
    }
    Vec rest = new Vec(segment.get(0).constant(), segment.get(1).constant());
    Scalar[] sum = ScalarVectors.zeros(x[0].field(), x.length);
    sum[used[0]] = rest.minus(cosine).dot(cosine).times(2).simplified();
    sum[used[1]] = rest.minus(cosine).dot(sine).times(2).simplified();
    return Optional.of(new Harmonic(rest.dot(rest).simplified(), sum));
  }

  /** With its derivatives along a path. */
  static DerivativeStructure along(Harmonic function, DerivativeStructure[] angles) {
    double[] own = ScalarVectors.doubles(function.coefficients());
    DerivativeStructure sum = angles[0].createConstant(function.constant().doubleValue());
    for (int j = 0; j < angles.length; j++) {
      // As a square, since cos θ − 1 cancels for small angles.
      sum =
          sum.add(angles[j].divide(2).sin().pow(2).multiply(-2 * own[3 * j]))
              .add(angles[j].sin().multiply(own[3 * j + 1]))
              .add(angles[j].multiply(own[3 * j + 2]));
    }
    return sum;
  }

  /** What a term measures, with its derivatives along a path. */
  static DerivativeStructure along(EnergyTerm term, DerivativeStructure[] angles) {
    List<DerivativeStructure> parts =
        term.gauge().stream().map(part -> along(part, angles)).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double x = term.gauge().get(0).constant().doubleValue();
    double y = term.gauge().get(1).constant().doubleValue();
    return parts.get(0).pow(2).add(parts.get(1).pow(2)).sqrt().subtract(Math.sqrt(x * x + y * y));
  }

  static Expr toExpr(Harmonic function, List<Expr> variables) {
    Scalar[] own = function.coefficients();
    Scalar bare =
        IntStream.range(0, variables.size())
            .mapToObj(j -> own[3 * j])
            .reduce(function.constant(), Scalar::minus);
    boolean plain = !function.constant().isZero();
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < variables.size(); j++) {
      Expr cosine = Expr.call("cos", variables.get(j));
      terms.add(Formulas.times(own[3 * j + 2], variables.get(j)));
      terms.add(Formulas.times(own[3 * j + 1], Expr.call("sin", variables.get(j))));
      terms.add(
          plain
              ? Formulas.times(own[3 * j], cosine)
              : Formulas.times(own[3 * j].negate(), Expr.of(1).minus(cosine)));
    }
    terms.add(0, plain ? Formulas.of(bare) : Expr.of(0));
    return Formulas.positiveFirst(Formulas.sum(terms));
  }
}
