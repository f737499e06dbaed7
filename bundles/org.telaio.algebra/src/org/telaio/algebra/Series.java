package org.telaio.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntUnaryOperator;

/** Elementary functions to 80 digits, by argument reduction and power series. */
final class Series {
  static final MathContext DIGITS = new MathContext(80);
  private static final int CANCELLED_DIGITS = 50;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal SMALL = new BigDecimal("0.05");
  private static final BigDecimal GREATEST_ARGUMENT = BigDecimal.valueOf(100_000);

  private Series() {}

  private static final class Constants {
    static final BigDecimal PI = atan(BigDecimal.ONE).multiply(BigDecimal.valueOf(4), DIGITS);
  }

  static BigDecimal pi() {
    return Constants.PI;
  }

  static int magnitude(BigDecimal x) {
    return x.precision() - x.scale();
  }

  static BigDecimal unlessCancelled(BigDecimal sum, BigDecimal term) {
    return magnitude(sum) < magnitude(term) - CANCELLED_DIGITS ? BigDecimal.ZERO : sum;
  }

  static BigInteger floorRoot(BigInteger n) {
    return n.bitLength() <= 52 ? BigInteger.valueOf((long) Math.sqrt(n.doubleValue())) : n.sqrt();
  }

  /** Newton's method from the double: several times quicker than BigDecimal.sqrt. */
  static BigDecimal sqrt(BigDecimal x) {
    int half = magnitude(x) / 2;
    BigDecimal root =
        BigDecimal.valueOf(
                Math.sqrt(
                    x.scaleByPowerOfTen(-2 * half).round(MathContext.DECIMAL64).doubleValue()))
            .scaleByPowerOfTen(half);
    for (int i = 0; i < 3; i++) {
      root = root.add(x.divide(root, DIGITS)).multiply(new BigDecimal("0.5"), DIGITS);
    }
    return root;
  }

  static BigDecimal sin(BigDecimal x) {
    BigDecimal turns = bounded(x).divide(pi(), 0, RoundingMode.HALF_EVEN);
    BigDecimal rest = unlessCancelled(x.subtract(turns.multiply(pi()), DIGITS), x);
    BigDecimal square = rest.multiply(rest, DIGITS).negate();
    BigDecimal sine = sum(rest, square, k -> 1, k -> 2 * k * (2 * k + 1));
    return turns.toBigInteger().testBit(0) ? sine.negate() : sine;
  }

  static BigDecimal cos(BigDecimal x) {
    return sin(unlessCancelled(pi().divide(TWO, DIGITS).subtract(x, DIGITS), BigDecimal.ONE));
  }

  static BigDecimal atan(BigDecimal x) {
    BigDecimal square = x.multiply(x, DIGITS);
    if (x.abs().compareTo(SMALL) > 0) {
      BigDecimal halved =
          x.divide(BigDecimal.ONE.add(sqrt(BigDecimal.ONE.add(square, DIGITS))), DIGITS);
      return atan(halved).multiply(TWO, DIGITS);
    }
    return sum(x, square.negate(), k -> 2 * k - 1, k -> 2 * k + 1);
  }

  static BigDecimal exp(BigDecimal x) {
    if (bounded(x).abs().compareTo(SMALL) > 0) {
      return exp(x.divide(TWO, DIGITS)).pow(2, DIGITS);
    }
    return sum(BigDecimal.ONE, x, k -> 1, k -> k);
  }

  static BigDecimal ln(BigDecimal x) {
    BigDecimal z = x.subtract(BigDecimal.ONE, DIGITS).divide(x.add(BigDecimal.ONE, DIGITS), DIGITS);
    if (z.abs().compareTo(SMALL) > 0) {
      return ln(sqrt(x)).multiply(TWO, DIGITS);
    }
    return sum(z, z.multiply(z, DIGITS), k -> 2 * k - 1, k -> 2 * k + 1).multiply(TWO, DIGITS);
  }

  private static BigDecimal bounded(BigDecimal x) {
    if (x.abs().compareTo(GREATEST_ARGUMENT) > 0) {
      throw new UndefinedException("a number is too large to compute with");
    }
    return x;
  }

  /** The series whose k-th term is the one before it times ratio·above(k)/below(k). */
  private static BigDecimal sum(
      BigDecimal first, BigDecimal ratio, IntUnaryOperator above, IntUnaryOperator below) {
    BigDecimal sum = first;
    BigDecimal term = first;
    for (int k = 1;
        term.signum() != 0 && magnitude(term) > magnitude(first) - DIGITS.getPrecision();
        k++) {
      term =
          term.multiply(ratio)
              .multiply(BigDecimal.valueOf(above.applyAsInt(k)))
              .divide(BigDecimal.valueOf(below.applyAsInt(k)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }
}
