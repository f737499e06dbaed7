package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;

/** A polynomial in the variable, lowest power first, with no zero leading coefficient. */
record PowerSeries(List<Scalar> coefficients) implements Smooth {
  static final PowerSeries ZERO = new PowerSeries(List.of());

  static PowerSeries of(Scalar... coefficients) {
    int size = coefficients.length;
    while (size > 0 && coefficients[size - 1].isZero()) {
      size--;
    }
    return size == 0 ? ZERO : new PowerSeries(Arrays.asList(coefficients).subList(0, size));
  }

  /** The degree, which is −1 for zero. */
  int degree() {
    return coefficients.size() - 1;
  }

  PowerSeries plus(PowerSeries other) {
    if (other.degree() > degree()) {
      return other.plus(this);
    }
    if (other.isZero()) {
      return this;
    }
    Scalar[] sum = coefficients.toArray(Scalar[]::new);
    for (int i = 0; i <= other.degree(); i++) {
      sum[i] = sum[i].plus(other.coefficients.get(i));
    }
    return of(sum);
  }

  PowerSeries minus(PowerSeries other) {
    return other.isZero() ? this : plus(other.scaled(other.coefficients.get(0).field().of(-1)));
  }

  /** The quotient, if the division leaves nothing over. */
  Optional<PowerSeries> over(PowerSeries divisor) {
    PowerSeries quotient = ZERO;
    PowerSeries rest = this;
    while (rest.degree() >= divisor.degree()) {
      Scalar leading =
          rest.coefficients.get(rest.degree()).over(divisor.coefficients.get(divisor.degree()));
      Scalar[] term = new Scalar[rest.degree() - divisor.degree() + 1];
      Arrays.fill(term, leading.field().zero());
      term[term.length - 1] = leading;
      quotient = quotient.plus(of(term));
      rest = rest.minus(divisor.times(of(term)));
    }
    return rest.isZero() ? Optional.of(quotient) : Optional.empty();
  }

  PowerSeries times(PowerSeries other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Scalar[] product = new Scalar[degree() + other.degree() + 1];
    Arrays.fill(product, coefficients.get(0).field().zero());
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] = product[i + j].plus(coefficients.get(i).times(other.coefficients.get(j)));
      }
    }
    return of(product);
  }

  @Override
  public Scalar at(Scalar x) {
    Scalar value = x.field().zero();
    for (int i = degree(); i >= 0; i--) {
      value = value.times(x).plus(coefficients.get(i));
    }
    return value;
  }

  @Override
  public double sample(double x) {
    double value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = value * x + coefficients.get(i).doubleValue();
    }
    return value;
  }

  @Override
  public PowerSeries scaled(Scalar factor) {
    Scalar[] scaled = new Scalar[coefficients.size()];
    Arrays.setAll(scaled, i -> coefficients.get(i).times(factor));
    return of(scaled);
  }

  @Override
  public PowerSeries derivative() {
    Scalar[] slope = new Scalar[Math.max(degree(), 0)];
    Arrays.setAll(slope, i -> coefficients.get(i + 1).times(i + 1));
    return of(slope);
  }

  @Override
  public PowerSeries integral(Scalar from) {
    Scalar[] area = new Scalar[coefficients.size() + 1];
    Arrays.setAll(area, i -> i == 0 ? from.field().zero() : coefficients.get(i - 1).over(i));
    PowerSeries primitive = of(area);
    return from.isZero() ? primitive : primitive.plus(of(primitive.at(from).negate()));
  }

  @Override
  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** The same function, of the argument over a unit. */
  PowerSeries inUnitsOf(Scalar unit) {
    Scalar[] scaled = new Scalar[coefficients.size()];
    Arrays.setAll(scaled, i -> coefficients.get(i).times(unit.pow(i)));
    return of(scaled);
  }

  /** The polynomial with computed numbers as coefficients. */
  Expr toExpr(Expr variable) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i <= degree(); i++) {
      Scalar coefficient = coefficients.get(i);
      if (!coefficient.isZero()) {
        Expr size = coefficient.apply(Elementary.ABS).toExpr();
        Expr power = i == 1 ? variable : variable.pow(i);
        Expr term = i == 0 ? size : size.equals(new Expr.Decimal(1)) ? power : size.times(power);
        terms.add(coefficient.signum() < 0 ? new Expr.Negation(term) : term);
      }
    }
    return terms.isEmpty() ? Expr.of(0) : terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }
}
