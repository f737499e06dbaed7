package org.telaio.algebra.textbook;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;

/** Writes as a decimal number each fraction that only a machine would print: 638833/1000000. */
public final class Decimals {
  /** For any file; and for one whose data has decimals, so that its results have them too. */
  public static final Decimals SPARING = new Decimals(false);

  public static final Decimals LIBERAL = new Decimals(true);

  private static final BigInteger HUNDRED = BigInteger.valueOf(100);
  private static final BigInteger HUGE = BigInteger.valueOf(1_000_000);
  private static final BigInteger LARGE = BigInteger.valueOf(1000);

  private final boolean liberal;

  private Decimals(boolean liberal) {
    this.liberal = liberal;
  }

  public Expr of(Expr e) {
    if (e instanceof Expr.Power power && !Monomial.of(e).powers().isEmpty()) {
      return new Expr.Power(of(power.base()), power.exponent());
    } else if (!(e instanceof Expr.Constant
        || e instanceof Expr.Product
        || e instanceof Expr.Quotient)) {
      return e.map(this::of);
    }
    Monomial whole = Monomial.of(e);
    Monomial term = whole;
    for (Map.Entry<Expr, Integer> factor : whole.powers().entrySet()) {
      if (factor.getKey() instanceof Expr.Sum sum) {
        term = rescaled(term, sum, factor.getValue());
      }
    }
    if (term == whole && !isRaw(term.coefficient())) {
      return e instanceof Expr.Constant
          ? e
          : e.map(part -> part instanceof Expr.Constant ? part : of(part));
    }
    Map<Expr, Integer> powers = new LinkedHashMap<>();
    term.powers().forEach((base, power) -> powers.merge(of(base), power, Integer::sum));
    Monomial inner = new Monomial(term.coefficient(), powers);
    return isRaw(inner.coefficient()) ? inner.inDecimals() : inner.toExpr();
  }

  /** A sum of long integers takes the term's own coefficient in, or else gives up its first. */
  private Monomial rescaled(Monomial term, Expr sum, int power) {
    List<Monomial> parts = sum.children().stream().map(Monomial::of).toList();
    boolean huge =
        parts.stream()
            .anyMatch(
                part ->
                    part.coefficient().numerator().abs().compareTo(liberal ? LARGE : HUGE) >= 0);
    Rational own =
        term.coefficient().signum() < 0 ? term.coefficient().negate() : term.coefficient();
    boolean absorbs =
        power == 1
            && isRaw(own)
            && terminates(own)
            && term.powers().keySet().stream().filter(Expr.Sum.class::isInstance).count() == 1;
    Rational first = parts.get(0).coefficient();
    if (!(huge || absorbs) || first.signum() == 0) {
      return term;
    }
    Rational factor = absorbs ? own : Rational.of(first.signum()).over(first);
    Expr scaled =
        new Expr.Sum(
            parts.stream()
                .map(part -> part.times(factor))
                .map(part -> part.coefficient().isInteger() ? part.toExpr() : part.inDecimals())
                .toList());
    return term.times(Monomial.of(scaled).times(Monomial.of(sum).times(factor).pow(-1)).pow(power));
  }

  private boolean isRaw(Rational value) {
    BigInteger top = value.numerator().abs();
    BigInteger bottom = value.denominator();
    if (value.isInteger()) {
      return top.compareTo(HUGE.multiply(BigInteger.TEN)) >= 0;
    }
    return top.max(bottom).compareTo(HUGE) >= 0
        || terminates(value) && (liberal || top.min(bottom).compareTo(HUNDRED) >= 0)
        || liberal && top.min(bottom).compareTo(HUNDRED) >= 0;
  }

  /** Whether it comes of tenths: halves and eighths are a textbook's own. */
  public static boolean terminates(Rational value) {
    BigInteger bottom = value.denominator();
    return bottom.mod(BigInteger.valueOf(5)).signum() == 0
        && BigInteger.TEN.modPow(BigInteger.valueOf(bottom.bitLength()), bottom).signum() == 0;
  }
}
