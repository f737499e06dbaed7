package org.telaio.algebra.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;

/**
 * An immutable polynomial over the integers, in any number of numbered variables. This is the only
 * class that sees rings, whose polynomials are mutable and of a fixed number of variables.
 */
final class Polynomial {
  static final Polynomial ONE = constant(BigInteger.ONE);

  /** Multiplying cannot be interrupted, so no single product may take long. */
  private static final long MOST_TERM_PAIRS = 4_000_000;

  private static final int MOST_ATTEMPTS = 8;

  /** A coefficient and the powers of the variables; those past the array's end are 0. */
  record Term(BigInteger coefficient, int[] powers) {
    int power(int variable) {
      return variable < powers.length ? powers[variable] : 0;
    }
  }

  private final MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> value;
  private @Nullable List<Term> terms;
  private @Nullable BigInteger fingerprint;

  private Polynomial(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> value) {
    this.value = value;
  }

  static Polynomial of(List<Term> terms) {
    int width = Math.max(1, terms.stream().mapToInt(term -> term.powers.length).max().orElse(0));
    var sum = MultivariatePolynomial.zero(width, Rings.Z, MonomialOrder.LEX);
    terms.forEach(
        term ->
            sum.add(new Monomial<>(Arrays.copyOf(term.powers, width), theirs(term.coefficient))));
    return new Polynomial(sum);
  }

  static Polynomial constant(BigInteger value) {
    return of(List.of(new Term(value, new int[0])));
  }

  static Polynomial variable(int index) {
    int[] powers = new int[index + 1];
    powers[index] = 1;
    return of(List.of(new Term(BigInteger.ONE, powers)));
  }

  private static cc.redberry.rings.bigint.BigInteger theirs(BigInteger n) {
    return new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
  }

  private static BigInteger ours(cc.redberry.rings.bigint.BigInteger n) {
    return new BigInteger(n.toByteArray());
  }

  private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> asWideAs(Polynomial other) {
    int missing = other.value.nVariables - value.nVariables;
    return missing > 0 ? value.joinNewVariables(missing) : value;
  }

  List<Term> terms() {
    List<Term> known = terms;
    if (known == null) {
      known = new ArrayList<>();
      for (var monomial : value) {
        known.add(new Term(ours(monomial.coefficient), monomial.exponents));
      }
      terms = known;
    }
    return known;
  }

  int size() {
    return value.size();
  }

  boolean isZero() {
    return value.isZero();
  }

  boolean isConstant() {
    return value.isConstant();
  }

  int degree(int variable) {
    return variable < value.nVariables ? value.degree(variable) : 0;
  }

  IntStream variables() {
    int[] degrees = value.degrees();
    return IntStream.range(0, degrees.length).filter(i -> degrees[i] > 0);
  }

  /** The variable that this polynomial is, or −1. */
  int asVariable() {
    return size() == 1 && value.degree() == 1 && value.lc().isOne()
        ? variables().findFirst().orElseThrow()
        : -1;
  }

  Polynomial plus(Polynomial other) {
    return new Polynomial(asWideAs(other).clone().add(other.asWideAs(this)));
  }

  Polynomial negate() {
    return new Polynomial(value.clone().negate());
  }

  Polynomial times(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : new Polynomial(value.clone().multiply(theirs(factor)));
  }

  Polynomial times(Polynomial other) {
    if (value.isOne() || other.value.isOne()) {
      return value.isOne() ? other : this;
    }
    Cancellation.check();
    if ((long) size() * other.size() > MOST_TERM_PAIRS) {
      throw ExactField.tooLong();
    }
    return new Polynomial(asWideAs(other).clone().multiply(other.asWideAs(this).clone()));
  }

  Polynomial pow(int exponent) {
    Polynomial power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  /** The coefficients' common factor, with the sign of the leading one. */
  BigInteger content() {
    BigInteger content = ours(value.content()).abs();
    return value.signumOfLC() < 0 ? content.negate() : content;
  }

  Polynomial over(BigInteger commonFactor) {
    return commonFactor.equals(BigInteger.ONE)
        ? this
        : new Polynomial(value.clone().divideExact(theirs(commonFactor)));
  }

  /** The quotient, if the division leaves nothing over. */
  Optional<Polynomial> over(Polynomial divisor) {
    if (isConstant()) {
      return isZero() ? Optional.of(this) : Optional.empty();
    }
    var dividend = asWideAs(divisor);
    var by = divisor.asWideAs(this);
    if (by.size() == 1) {
      return Optional.ofNullable(dividend.clone().divideOrNull(by.lt())).map(Polynomial::new);
    }
    // Most trial divisions fail, and integers say so at once.
    if (size() == 1
        || divisor.fingerprint().signum() != 0
            && fingerprint().remainder(divisor.fingerprint()).signum() != 0) {
      return Optional.empty();
    }
    Cancellation.check();
    return Optional.ofNullable(MultivariateDivision.divideOrNull(dividend.clone(), by.clone()))
        .map(Polynomial::new);
  }

  /** The value at one fixed integer point. */
  private BigInteger fingerprint() {
    BigInteger known = fingerprint;
    if (known == null) {
      known = BigInteger.ZERO;
      for (Term term : terms()) {
        BigInteger product = term.coefficient;
        for (int i = 0; i < term.powers.length; i++) {
          if (term.powers[i] > 0) {
            product =
                product.multiply(BigInteger.valueOf(1009 + 37L * i * (i + 11)).pow(term.powers[i]));
          }
        }
        known = known.add(product);
      }
      fingerprint = known;
    }
    return known;
  }

  /** The polynomial that multiplies one power of a variable. */
  Polynomial coefficient(int variable, int power) {
    if (variable >= value.nVariables) {
      return power == 0 ? this : constant(BigInteger.ZERO);
    }
    return new Polynomial(value.coefficientOf(variable, power));
  }

  /**
   * Rings never looks for an interruption, but it compares monomials all the time. So the order
   * that it is given is where factoring gets cancelled, and held to a fixed amount of work.
   */
  private static final class MeteredOrder implements Comparator<DegreeVector> {
    private static final long MOST_COMPARISONS = 20_000_000;

    private long comparisons;

    private static final class Spent extends RuntimeException {
      private static final long serialVersionUID = 1L;
    }

    @Override
    @NonNullByDefault({})
    public int compare(DegreeVector one, DegreeVector other) {
      Cancellation.check();
      if (++comparisons > MOST_COMPARISONS) {
        throw new Spent();
      }
      return MonomialOrder.LEX.compare(one, other);
    }
  }

  /** The irreducible factors of a primitive polynomial; empty if they cannot be found in time. */
  Optional<Map<Polynomial, Integer>> irreducibleFactors() {
    MeteredOrder order = new MeteredOrder();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      try {
        Map<Polynomial, Integer> factors =
            factorsOf(MultivariateFactorization.Factor(value.setOrdering(order)));
        if (isProductOf(factors)) {
          return Optional.of(factors);
        }
      } catch (MeteredOrder.Spent e) {
        break;
      } catch (NullPointerException | ArithmeticException | AssertionError unluckyPoint) {
        // Rings lifts the factors of the values at a random point, and takes it that they share out
        // the leading coefficient as the true factors do. At a few points they do not, and a
        // division that should be exact fails. The next attempt draws another point.
      }
    }
    return Optional.empty();
  }

  private boolean isProductOf(Map<Polynomial, Integer> factors) {
    return factors.entrySet().stream()
        .map(factor -> factor.getKey().fingerprint().pow(factor.getValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply)
        .abs()
        .equals(fingerprint().abs());
  }

  private static Map<Polynomial, Integer> factorsOf(
      PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
          found) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      Polynomial factor = new Polynomial(found.get(i).setOrdering(MonomialOrder.LEX));
      if (!factor.isConstant()) {
        factors.merge(factor.over(factor.content()), found.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && size() == that.size()
        && fingerprint().equals(that.fingerprint())
        && plus(that.negate()).isZero();
  }

  @Override
  public int hashCode() {
    return fingerprint().hashCode();
  }
}
