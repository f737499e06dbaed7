package org.telaio.algebra.textbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.telaio.algebra.expr.Expr.name;
import static org.telaio.algebra.expr.Expr.of;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

class TextbookFormsTest {
  private static final Expr K = name("k");
  private static final Expr L = name("L");
  private static final Expr EI = name("EI");
  private static final Expr Q = name("q");
  private static final Expr THETA = name("theta");

  private static String shown(Expr e) {
    return Printer.UNICODE.print(e);
  }

  /** By plain doubles, with a value for each name that follows from its spelling. */
  private static double value(Expr e) {
    double[] parts = e.children().stream().mapToDouble(TextbookFormsTest::value).toArray();
    if (e instanceof Expr.Constant constant) {
      return constant.value().doubleValue();
    } else if (e instanceof Expr.Decimal decimal) {
      return decimal.value();
    } else if (e instanceof Expr.Name name) {
      return name.name().equals("beta")
          ? value(K.times(L.pow(3)).over(EI))
          : 0.7 + Math.abs(name.name().hashCode() % 23) / 17.0;
    } else if (e instanceof Expr.Call call) {
      return call.function().equals("sin")
          ? Math.sin(parts[0])
          : call.function().equals("cos") ? Math.cos(parts[0]) : Math.tan(parts[0]);
    } else if (e instanceof Expr.Sum) {
      return Arrays.stream(parts).sum();
    } else if (e instanceof Expr.Product) {
      return Arrays.stream(parts).reduce(1, (a, b) -> a * b);
    }
    return e instanceof Expr.Negation
        ? -parts[0]
        : e instanceof Expr.Quotient ? parts[0] / parts[1] : Math.pow(parts[0], parts[1]);
  }

  private static Expr random(Random random, int depth) {
    if (depth == 0) {
      return List.of(
              K,
              L,
              EI,
              Q,
              Expr.call("sin", THETA),
              Expr.call("cos", THETA),
              of(3),
              of(1_000_000),
              of(638_833),
              of(20))
          .get(random.nextInt(10));
    }
    Expr one = random(random, depth - 1);
    Expr other = random(random, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> one.plus(other);
      case 1 -> one.times(other);
      case 2 -> new Expr.Negation(one);
      case 3 -> one.pow(2);
      default -> one.over(other);
    };
  }

  private static boolean isNested(Expr e) {
    return e instanceof Expr.Quotient && e.children().stream().anyMatch(Fractions::holdsOne)
        || e.children().stream().anyMatch(TextbookFormsTest::isNested);
  }

  @Test
  void noRewritingChangesAValueAndNoFractionIsLeftInAFraction() {
    Random random = new Random(17);
    for (int i = 0; i < 4000; i++) {
      Expr e = random(random, 4);
      double expected = value(e);
      if (Double.isFinite(expected) && expected != 0) {
        for (Expr other :
            List.of(
                Fractions.flattened(e),
                Decimals.SPARING.of(e),
                Decimals.LIBERAL.of(e),
                Tangents.of(e))) {
          assertEquals(
              expected,
              value(other),
              1e-6 * Math.abs(expected),
              () -> shown(e) + " became " + shown(other));
        }
        assertFalse(
            isNested(Fractions.flattened(e)),
            () -> shown(e) + " became " + shown(Fractions.flattened(e)));
      }
    }
  }

  @Test
  void twoMinusSignsCancel() {
    Expr raw = new Expr.Negation(new Expr.Negation(name("H")).times(Expr.call("tan", THETA)));
    assertEquals("H·tan θ", shown(Fractions.flattened(raw)));
  }

  @Test
  void aMachinesFractionIsADecimalAndATextbooksStays() {
    assertEquals("0.638833L", shown(Decimals.SPARING.of(of(638_833).times(L).over(of(1_000_000)))));
    Expr textbook = of(5).times(Q).over(of(384).times(EI));
    assertEquals(textbook, Decimals.LIBERAL.of(textbook));
    assertEquals("q/10", shown(Decimals.SPARING.of(Q.over(of(10)))));
    assertEquals("1.35q", shown(Decimals.LIBERAL.of(of(27).times(Q).over(of(20)))));
  }

  @Test
  void aPowerOfACosineStandsOnItsName() {
    Expr cube = Expr.call("cos", THETA).pow(3);
    assertEquals("cos³θ", shown(cube));
    assertEquals("cos³(θ)/4", Printer.UNICODE.print(cube.over(of(4))));
    assertEquals("\\cos^{3} {\\theta}", Printer.LATEX.print(cube));
    assertEquals("cos(theta)^3", Printer.SYNTAX.print(cube));
  }

  @Test
  void aRatioThatRecursIsNamed() {
    Expr divisor = of(3).times(EI).plus(K.times(L.pow(3)));
    List<Expr> formulas =
        List.of(
            K.times(Q).times(L.pow(4)).over(divisor),
            Q.times(EI).over(divisor),
            Q.over(divisor.pow(2)));
    Ratio ratio = Ratio.recurringIn(formulas, name -> !name.equals(Q)).orElseThrow();
    assertEquals("kL³/EI", shown(ratio.definition()));
    assertEquals("q/(3 + β)", shown(ratio.named(formulas.get(1), name("beta"))));
    formulas.forEach(e -> assertEquals(value(e), value(ratio.named(e, name("beta"))), 1e-12));
    assertTrue(Ratio.recurringIn(formulas.subList(0, 2), name -> true).isEmpty());
  }
}
