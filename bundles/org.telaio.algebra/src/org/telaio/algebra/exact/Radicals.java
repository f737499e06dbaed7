package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;

/**
 * Square roots. Each radicand is split into irreducible factors and primes, and each of those gets
 * one atom, so no product of radicands is a square and the zero test stays sound. A radicand that
 * could not be split gets an atom that is not independent.
 */
final class Radicals {
  private static final int GREATEST_TRIAL_PRIME = 10_000;

  private final ExactField field;
  private final Map<Polynomial, Exact> roots = new HashMap<>();

  Radicals(ExactField field) {
    this.field = field;
  }

  Scalar sqrt(Exact x) {
    if (x.isZero()) {
      return x;
    }
    Map<Polynomial, Integer> powers = new LinkedHashMap<>(field.factoriser().factors(x.top()));
    x.bottom().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
    Rational constant = x.scale();
    Scalar root = field.one();
    for (Map.Entry<Polynomial, Integer> entry : powers.entrySet()) {
      boolean negative = field.atoms().genericSignum(entry.getKey()) < 0;
      Polynomial positive = negative ? entry.getKey().negate() : entry.getKey();
      boolean odd = entry.getValue() % 2 != 0;
      field.conditions().requirePositive(field.of(positive));
      constant = negative && odd ? constant.negate() : constant;
      root = root.times(field.of(positive).pow(Math.floorDiv(entry.getValue(), 2)));
      boolean independent =
          field.factoriser().isIrreducible(entry.getKey())
              && !field.atoms().uses(positive, atom -> !atom.isFree());
      root = odd ? root.times(atom(positive, independent)) : root;
    }
    if (constant.signum() < 0) {
      throw new UndefinedException("the square root of a negative number");
    }
    return root.times(sqrt(constant.numerator().multiply(constant.denominator())))
        .over(field.of(Rational.of(constant.denominator())));
  }

  private Scalar sqrt(BigInteger number) {
    Scalar root = field.one();
    BigInteger rest = number;
    for (int p = 2;
        p <= GREATEST_TRIAL_PRIME && rest.compareTo(BigInteger.valueOf((long) p * p)) >= 0;
        p++) {
      BigInteger prime = BigInteger.valueOf(p);
      int power = 0;
      for (; rest.mod(prime).signum() == 0; power++) {
        rest = rest.divide(prime);
      }
      root = power == 0 ? root : root.times(field.of(p).pow(power / 2));
      root = power % 2 == 0 ? root : root.times(atom(Polynomial.constant(prime), true));
    }
    BigInteger whole = rest.sqrt();
    if (whole.pow(2).equals(rest)) {
      return root.times(field.of(Rational.of(whole)));
    }
    return root.times(
        atom(
            Polynomial.constant(rest),
            whole.compareTo(BigInteger.valueOf(GREATEST_TRIAL_PRIME)) < 0));
  }

  private Exact atom(Polynomial radicand, boolean independent) {
    return roots.computeIfAbsent(
        radicand,
        key -> {
          Exact square = field.of(radicand);
          Scalar probe = square.probe().apply(Elementary.ABS).sqrt();
          Atom.Kind kind = radicand.isConstant() ? Atom.Kind.SURD : Atom.Kind.ROOT;
          return field.add(
              new Atom(
                  kind,
                  () -> Expr.call("sqrt", new Presenter(field).sum(radicand)),
                  Optional.of(square.value().sqrt()),
                  probe,
                  probe.doubleValue(),
                  Optional.of(radicand),
                  Optional.empty(),
                  independent));
        });
  }
}
