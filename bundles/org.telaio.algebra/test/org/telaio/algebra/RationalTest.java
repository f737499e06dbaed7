package org.telaio.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Fractions near the edge of a long, against plain arithmetic on big integers. */
class RationalTest {
  private static BigInteger random(Random random) {
    int bits = random.nextBoolean() ? 1 + random.nextInt(130) : 28 + random.nextInt(38);
    BigInteger size =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits)
            : new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertIs(BigInteger top, BigInteger bottom, Rational value) {
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    assertEquals(top.divide(common), value.numerator());
    assertEquals(bottom.divide(common), value.denominator());
    assertEquals(Rational.of(top, bottom), value);
    assertEquals(
        Math.max(value.numerator().bitLength(), value.denominator().bitLength()),
        value.bitLength());
    double nearest =
        Double.parseDouble(
            new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(400)).toString());
    assertEquals(nearest, value.doubleValue());
  }

  @Test
  void agreesWithBigIntegers() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      BigInteger a = random(random);
      BigInteger b = random(random);
      BigInteger c = random(random);
      BigInteger d = i % 3 == 0 ? b : random(random);
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);
      assertIs(a.multiply(d).add(c.multiply(b)), b.multiply(d), x.plus(y));
      assertIs(a.multiply(c), b.multiply(d), x.times(y));
      assertIs(a.multiply(d), b.multiply(c), x.over(y));
      assertIs(a.negate(), b, x.negate());
      assertEquals(Rational.ZERO, x.plus(x.negate()));
    }
    assertIs(BigInteger.ONE.shiftLeft(63), BigInteger.ONE, Rational.of(Long.MIN_VALUE, -1));
  }
}
