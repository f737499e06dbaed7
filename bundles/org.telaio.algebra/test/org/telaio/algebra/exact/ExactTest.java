package org.telaio.algebra.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.print.Printer;

/** The zero test, on identities from algebra and trigonometry. */
class ExactTest {
  private final ExactField field = new ExactField(Map.of());
  private final Scalar l = field.parameter("L", Precise.FIELD.of(5));
  private final Scalar h = field.parameter("H", Precise.FIELD.of(3));
  private final Scalar beta = field.parameter("beta", Precise.FIELD.one().over(3));

  private Scalar root(long n) {
    return field.of(n).sqrt();
  }

  private static Scalar sin(Scalar x) {
    return x.apply(Elementary.SIN);
  }

  private static Scalar cos(Scalar x) {
    return x.apply(Elementary.COS);
  }

  private static void assertSameValue(Scalar one, Scalar other) {
    assertTrue(one.minus(other).isZero(), () -> text(one) + " and " + text(other));
  }

  private static String text(Scalar x) {
    return Printer.UNICODE.print(x.toExpr());
  }

  @Test
  void radicalsThatAreEqualCancel() {
    assertSameValue(root(2).times(root(3)), root(6));
    Scalar square = l.pow(2).plus(h.pow(2));
    assertSameValue(square.times(4).sqrt(), square.sqrt().times(2));
    assertSameValue(l.pow(2).minus(h.pow(2)).sqrt(), l.plus(h).sqrt().times(l.minus(h).sqrt()));
    assertSameValue(field.of(4).plus(root(12)).sqrt(), field.one().plus(root(3)));
    assertSameValue(
        root(1_000_003L * 1_000_033).times(root(1_000_003)), root(1_000_033).times(1_000_003));
  }

  @Test
  void whatVanishesOnlyAtTheValuesIsNotZero() {
    Scalar accident = l.pow(2).minus(h.pow(2)).sqrt().minus(field.of(4));
    assertEquals(0, accident.signum());
    assertFalse(accident.isZero());
    assertFalse(
        root(2)
            .minus(
                field.of(
                    Rational.of(
                        new BigDecimal(
                            "1.41421356237309504880168872420969807856967187537694807317667973799"))))
            .isZero());
  }

  @Test
  void multiplesOfFifteenDegreesAreRadicals() {
    for (int step = -30; step <= 30; step++) {
      Scalar angle = field.pi().times(step).over(12);
      assertEquals(Math.sin(step * Math.PI / 12), sin(angle).doubleValue(), 1e-14);
      assertEquals(Math.cos(step * Math.PI / 12), cos(angle).doubleValue(), 1e-14);
      assertFalse(text(sin(angle)).contains("sin"));
    }
    assertEquals("π/3", text(root(3).apply(Elementary.ATAN)));
  }

  @Test
  void aDirectionAcrossASlopeIsPerpendicularToIt() {
    Scalar angle = h.over(l).apply(Elementary.ATAN).plus(field.pi().over(2));
    assertTrue(cos(angle).times(l).plus(sin(angle).times(h)).isZero());
    assertEquals("−H/√(L² + H²)", text(cos(angle)));
  }

  @Test
  void otherAnglesKeepTheirIdentities() {
    assertSameValue(sin(beta).pow(2).plus(cos(beta).pow(2)), field.one());
    assertSameValue(sin(beta), sin(beta.over(2)).times(cos(beta.over(2))).times(2));
    assertSameValue(cos(field.pi().over(5)), field.one().plus(root(5)).over(4));
    assertSameValue(beta.apply(Elementary.TAN).apply(Elementary.ATAN), beta);
  }

  @Test
  void aSignTakenFromTheValuesIsRecorded() {
    assertSameValue(h.minus(l).pow(2).sqrt(), l.minus(h));
    assertEquals(
        List.of("H ≤ L"),
        field.conditions().take().comparisons().stream().map(Printer.UNICODE::print).toList());
  }

  @Test
  void highPrecisionFunctionsAgreeWithDoubles() {
    Random random = new Random(1);
    for (Elementary function : Elementary.values()) {
      for (int i = 0; i < 20; i++) {
        double x =
            random.nextDouble()
                * (function == Elementary.ASIN || function == Elementary.ACOS ? 1 : 9);
        assertEquals(
            function.applyTo(x),
            Precise.FIELD.approximately(x).apply(function).doubleValue(),
            1e-15 * Math.abs(function.applyTo(x)),
            function + " " + x);
      }
    }
  }
}
