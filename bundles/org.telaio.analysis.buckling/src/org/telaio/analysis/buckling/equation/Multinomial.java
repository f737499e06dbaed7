package org.telaio.analysis.buckling.equation;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/** A sum of fractions times powers of variables. A power may be negative. */
public record Multinomial(Map<Map<Variable, Integer>, Rational> terms) {
  public static final Multinomial ZERO = new Multinomial(Map.of());
  public static final Multinomial ONE = of(Rational.ONE);

  /** Relative to the terms: a sum that is less is lost in rounding. */
  private static final double ROUNDING = 1e-14;

  public static Multinomial of(Rational value) {
    return value.signum() == 0 ? ZERO : new Multinomial(Map.of(Map.of(), value));
  }

  static Multinomial power(Variable variable, int exponent) {
    return exponent == 0 ? ONE : new Multinomial(Map.of(Map.of(variable, exponent), Rational.ONE));
  }

  private static void add(
      Map<Map<Variable, Integer>, Rational> sum, Map<Variable, Integer> powers, Rational factor) {
    Rational total = factor.plus(sum.getOrDefault(powers, Rational.ZERO));
    if (total.signum() == 0) {
      sum.remove(powers);
    } else {
      sum.put(powers, total);
    }
  }

  public Multinomial plus(Multinomial other) {
    Map<Map<Variable, Integer>, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((powers, factor) -> add(sum, powers, factor));
    return new Multinomial(sum);
  }

  public Multinomial minus(Multinomial other) {
    return plus(other.times(-1));
  }

  public Multinomial times(long factor) {
    return times(of(Rational.of(factor)));
  }

  public Multinomial half() {
    return times(of(Rational.of(1, 2)));
  }

  public Multinomial times(Multinomial other) {
    Cancellation.check();
    Map<Map<Variable, Integer>, Rational> sum = new LinkedHashMap<>();
    terms.forEach(
        (mine, factor) ->
            other.terms.forEach(
                (theirs, otherFactor) -> {
                  Map<Variable, Integer> powers = new TreeMap<>(Variable.ORDER);
                  powers.putAll(mine);
                  theirs.forEach((variable, power) -> powers.merge(variable, power, Integer::sum));
                  powers.values().removeIf(power -> power == 0);
                  add(sum, powers, factor.times(otherFactor));
                }));
    return new Multinomial(sum);
  }

  /** The divisor has one term. */
  public Multinomial over(Multinomial divisor) {
    Multinomial quotient = times(of(Rational.ONE.over(divisor.leadingFactor())));
    for (Variable variable : divisor.variables()) {
      quotient = quotient.times(variable.pow(-divisor.degree(variable)));
    }
    return quotient;
  }

  public Multinomial pow(int exponent) {
    return exponent == 0 ? ONE : times(pow(exponent - 1));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public int size() {
    return terms.size();
  }

  /** The fraction in the first term. */
  public Rational leadingFactor() {
    return terms.values().iterator().next();
  }

  public List<Multinomial> monomials() {
    return terms.entrySet().stream()
        .map(term -> new Multinomial(Map.of(term.getKey(), term.getValue())))
        .toList();
  }

  public List<Variable> variables() {
    return terms.keySet().stream()
        .flatMap(powers -> powers.keySet().stream())
        .distinct()
        .sorted(Variable.ORDER)
        .toList();
  }

  private IntStream powersOf(Variable variable) {
    return terms.keySet().stream().mapToInt(powers -> powers.getOrDefault(variable, 0));
  }

  public int degree(Variable variable) {
    return powersOf(variable).max().orElse(0);
  }

  /** The terms that pass a test. */
  public Multinomial where(Predicate<Multinomial> test) {
    return mapped(term -> test.test(term) ? term : ZERO);
  }

  /** The sum of what becomes of each term. */
  public Multinomial mapped(UnaryOperator<Multinomial> change) {
    Map<Map<Variable, Integer>, Rational> sum = new LinkedHashMap<>();
    for (Multinomial term : monomials()) {
      change.apply(term).terms.forEach((powers, factor) -> add(sum, powers, factor));
    }
    return new Multinomial(sum);
  }

  public Multinomial coefficient(Variable variable, int power) {
    return where(term -> term.degree(variable) == power).times(variable.pow(-power));
  }

  public Multinomial derivative(Variable variable) {
    return mapped(term -> term.times(term.degree(variable))).times(variable.pow(-1));
  }

  /** The variable has no negative power. */
  public Multinomial with(Variable variable, Multinomial value) {
    return with(variable, value, ONE, degree(variable));
  }

  /** With a fraction for a variable, and times a power of its denominator that clears it. */
  public Multinomial with(Variable variable, Multinomial above, Multinomial below, int power) {
    return IntStream.rangeClosed(0, power)
        .mapToObj(k -> coefficient(variable, k).times(above.pow(k).times(below.pow(power - k))))
        .reduce(ZERO, Multinomial::plus);
  }

  /** The positive fraction, and the powers of some variables, that all terms share. */
  public Multinomial content(Predicate<Variable> among) {
    BigInteger above = BigInteger.ZERO;
    BigInteger below = BigInteger.ONE;
    for (Rational factor : terms.values()) {
      above = above.gcd(factor.numerator());
      below = below.multiply(factor.denominator()).divide(below.gcd(factor.denominator()));
    }
    return variables().stream()
        .filter(among)
        .map(variable -> variable.pow(powersOf(variable).min().orElse(0)))
        .reduce(of(Rational.of(above).over(Rational.of(below))), Multinomial::times);
  }

  /** Without the common factors that cannot vanish. */
  public Multinomial primitive() {
    return isZero() ? this : over(content(variable -> !variable.isCircular()));
  }

  public Scalar value(Field field, Function<Variable, Scalar> values) {
    Scalar sum = field.zero();
    for (Map.Entry<Map<Variable, Integer>, Rational> term : terms.entrySet()) {
      Scalar product = field.of(term.getValue());
      for (Map.Entry<Variable, Integer> power : term.getKey().entrySet()) {
        product = product.times(values.apply(power.getKey()).pow(power.getValue()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  /** Zero if it is lost in rounding. */
  public double value(ToDoubleFunction<Variable> values) {
    double sum = 0;
    double size = 0;
    for (Map.Entry<Map<Variable, Integer>, Rational> term : terms.entrySet()) {
      double product = term.getValue().doubleValue();
      for (Map.Entry<Variable, Integer> power : term.getKey().entrySet()) {
        product *= Math.pow(values.applyAsDouble(power.getKey()), power.getValue());
      }
      sum += product;
      size += Math.abs(product);
    }
    return Math.abs(sum) <= ROUNDING * size ? 0 : sum;
  }

  /** By minors, which need no division and are few in a banded matrix. */
  public static Multinomial determinant(List<List<Multinomial>> rows) {
    Map<Integer, Multinomial> minors = Map.of(0, ONE);
    for (List<Multinomial> row : rows) {
      Map<Integer, Multinomial> larger = new TreeMap<>();
      minors.forEach(
          (columns, minor) -> {
            for (int j = 0; j < row.size(); j++) {
              if ((columns >> j & 1) == 0 && !row.get(j).isZero()) {
                Multinomial entry = row.get(j).times(1 - 2 * (Integer.bitCount(columns >> j) % 2));
                larger.merge(columns | 1 << j, minor.times(entry), Multinomial::plus);
              }
            }
          });
      minors = larger;
    }
    return minors.values().stream().findFirst().orElse(ZERO);
  }
}
