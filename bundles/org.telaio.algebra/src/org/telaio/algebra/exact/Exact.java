package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;

/**
 * A closed form: a fraction times a polynomial, over a product of irreducible polynomials. Keeping
 * the denominator factored replaces every gcd by trial division.
 *
 * <p>Radicals are left as free variables while computing, since reducing them hides the common
 * factors that elimination relies on. Only the zero test and {@link #simplified()} reduce them.
 */
public final class Exact implements Scalar {
  private final ExactField field;
  private final Rational scale;
  private final Polynomial top;
  private final Map<Polynomial, Integer> bottom;
  private @Nullable Scalar value;
  private @Nullable Exact simplest;

  Exact(ExactField field, Rational scale, Polynomial top, Map<Polynomial, Integer> bottom) {
    this.field = field;
    this.scale = scale;
    this.top = top;
    this.bottom = bottom;
  }

  Rational scale() {
    return scale;
  }

  Polynomial top() {
    return top;
  }

  Map<Polynomial, Integer> bottom() {
    return bottom;
  }

  /** This with another polynomial in place of its top, in lowest terms. */
  Exact withTop(Polynomial other) {
    return lowestTerms(scale, other, new LinkedHashMap<>(bottom), bottom.keySet());
  }

  private Exact lowestTerms(
      Rational factor,
      Polynomial above,
      Map<Polynomial, Integer> below,
      Collection<Polynomial> suspects) {
    if (field.atoms().vanishes(above)) {
      return field.of(Rational.ZERO);
    }
    BigInteger content = above.content();
    return new Exact(
        field,
        factor.times(Rational.of(content)),
        cancel(above.over(content), below, suspects),
        below);
  }

  private static Polynomial cancel(
      Polynomial above, Map<Polynomial, Integer> below, Collection<Polynomial> suspects) {
    Polynomial rest = above;
    for (Polynomial suspect : suspects) {
      while (below.containsKey(suspect)) {
        Optional<Polynomial> quotient = rest.over(suspect);
        if (quotient.isEmpty()) {
          break;
        }
        rest = quotient.get();
        below.computeIfPresent(suspect, (key, power) -> power == 1 ? null : power - 1);
      }
    }
    return rest;
  }

  @Override
  public ExactField field() {
    return field;
  }

  @Override
  public Exact plus(Scalar other) {
    Exact that = (Exact) other;
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    Cancellation.check();
    field.spend(this, that);
    Map<Polynomial, Integer> common = new LinkedHashMap<>(bottom);
    that.bottom.forEach((factor, power) -> common.merge(factor, power, Math::max));
    Rational ratio = that.scale.over(scale);
    Polynomial sum =
        overCommon(common)
            .times(ratio.denominator())
            .plus(that.overCommon(common).times(ratio.numerator()));
    List<Polynomial> shared =
        bottom.keySet().stream()
            .filter(factor -> Objects.equals(bottom.get(factor), that.bottom.get(factor)))
            .toList();
    return lowestTerms(scale.over(Rational.of(ratio.denominator())), sum, common, shared);
  }

  private Polynomial overCommon(Map<Polynomial, Integer> common) {
    Polynomial missing = Polynomial.ONE;
    for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
      missing =
          missing.times(
              factor.getKey().pow(factor.getValue() - bottom.getOrDefault(factor.getKey(), 0)));
    }
    return top.times(missing);
  }

  @Override
  public Exact times(Scalar other) {
    Exact that = (Exact) other;
    if (isZero() || that.isZero()) {
      return isZero() ? this : that;
    }
    field.spend(this, that);
    Map<Polynomial, Integer> below = new LinkedHashMap<>(bottom);
    that.bottom.forEach((factor, power) -> below.merge(factor, power, Integer::sum));
    Polynomial mine = cancel(top, below, that.bottom.keySet());
    Polynomial theirs = cancel(that.top, below, bottom.keySet());
    return new Exact(field, scale.times(that.scale), mine.times(theirs), below);
  }

  @Override
  public Exact over(Scalar other) {
    Exact that = (Exact) other;
    Rational inverse = Rational.ONE.over(that.scale);
    if (isZero()) {
      return this;
    }
    // Factor by factor, so that what cancels is never multiplied out.
    Exact quotient =
        times(new Exact(field, inverse, Polynomial.ONE, field.factoriser().factors(that.top)));
    Map<Polynomial, Integer> below = new LinkedHashMap<>(quotient.bottom);
    Polynomial above = quotient.top;
    for (Map.Entry<Polynomial, Integer> factor : that.bottom.entrySet()) {
      int left = below.getOrDefault(factor.getKey(), 0) - factor.getValue();
      below.compute(factor.getKey(), (key, power) -> left > 0 ? Integer.valueOf(left) : null);
      above = above.times(factor.getKey().pow(Math.max(0, -left)));
    }
    return new Exact(field, quotient.scale, above, below);
  }

  @Override
  public Exact negate() {
    return new Exact(field, scale.negate(), top, bottom);
  }

  @Override
  public Scalar apply(Elementary function) {
    return field.apply(function, simplified());
  }

  @Override
  public Scalar pow(Scalar exponent) {
    boolean algebraic =
        exponent
            .asRational()
            .filter(r -> r.bitLength() <= 16 && r.denominator().intValue() <= 2)
            .isPresent();
    return algebraic || isZero()
        ? Scalar.super.pow(exponent)
        : field.power(simplified(), ((Exact) exponent).simplified());
  }

  @Override
  public boolean isZero() {
    return scale.signum() == 0;
  }

  @Override
  public int signum() {
    return value().signum();
  }

  /** The sign at the params' values, or just beside them where it is zero there. */
  public int genericSignum() {
    return signum() != 0 ? signum() : probe().signum();
  }

  @Override
  public double doubleValue() {
    return value().doubleValue();
  }

  /** The value at the params' values, in high precision. */
  Scalar value() {
    Scalar known = value;
    if (known == null) {
      known = evaluate(field.atoms()::value);
      value = known;
    }
    return known;
  }

  Scalar probe() {
    return evaluate(field.atoms()::probe);
  }

  private Scalar evaluate(Function<Polynomial, Scalar> valueOf) {
    Scalar result = Precise.of(scale).times(valueOf.apply(top));
    for (Map.Entry<Polynomial, Integer> factor : bottom.entrySet()) {
      result = result.over(valueOf.apply(factor.getKey()).pow(factor.getValue()));
    }
    return result;
  }

  @Override
  public Optional<Rational> asRational() {
    Exact simple = simplified();
    return simple.top.isConstant() && simple.bottom.isEmpty()
        ? Optional.of(simple.scale)
        : Optional.empty();
  }

  /** Whether no param is left in it: 2, √2 and π/4 are constants. */
  public boolean isConstant() {
    return probe().compareTo(value()) == 0;
  }

  /**
   * The distinct factors of the numerator that can vanish. Constants are left out, and so are
   * lengths such as √(L² + H²).
   */
  public List<Exact> vanishingFactors() {
    Atoms atoms = field.atoms();
    return field.factoriser().factors(simplified().top).keySet().stream()
        .filter(
            factor ->
                factor.asVariable() < 0
                    || !atoms.get(factor.asVariable()).isRadical()
                    || !atoms.hasEvidentSign(atoms.get(factor.asVariable()).square().orElseThrow()))
        .map(field::of)
        .filter(factor -> !factor.isConstant())
        .toList();
  }

  /**
   * Whether this plainly vanishes when all the others do: one of them divides it, or each of its
   * terms has one that is a lone symbol.
   */
  public boolean vanishesWith(List<Exact> others) {
    int[] symbols =
        others.stream().mapToInt(other -> other.top.asVariable()).filter(i -> i >= 0).toArray();
    return isZero()
        || others.stream().anyMatch(other -> top.over(other.top).isPresent())
        || top.terms().stream()
            .allMatch(term -> Arrays.stream(symbols).anyMatch(i -> term.power(i) > 0));
  }

  /** Whether it is free of the unknowns that stand for what has no closed form. */
  public boolean isKnown() {
    return !uses(atom -> atom.kind() == Atom.Kind.UNKNOWN);
  }

  boolean uses(Predicate<Atom> test) {
    return polynomials().anyMatch(polynomial -> field.atoms().uses(polynomial, test));
  }

  Stream<Polynomial> polynomials() {
    return Stream.concat(Stream.of(top), bottom.keySet().stream());
  }

  /** The number of terms, as a measure of what it costs to compute with and to read. */
  public int size() {
    return top.size() + bottom.keySet().stream().mapToInt(factor -> factor.size() - 1).sum();
  }

  @Override
  public Exact simplified() {
    Exact known = simplest;
    if (known == null) {
      known = Simplifier.simplify(this);
      known.simplest = known;
      simplest = known;
    }
    return known;
  }

  @Override
  public Expr toExpr() {
    return new Presenter(field).formula(simplified());
  }
}
