package org.telaio.algebra.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.expr.Expr;

/** One tree in the four notations. */
class PrinterTest {
  private final Expr sag =
      new Expr.Product(List.of(Expr.of(5), Expr.name("q"), Expr.name("L1").pow(4)))
          .over(Expr.of(384).times(Expr.name("EI2")));
  private final Expr formula =
      sag.minus(Expr.name("alpha").times(Expr.call("sqrt", Expr.name("L").plus(Expr.of(1)))));

  @Test
  void printsAllFourNotations() {
    assertEquals("5*q*L1^4/(384*EI2) - alpha*sqrt(L + 1)", Printer.SYNTAX.print(formula));
    assertEquals("5qL₁⁴/(384EI₂) − α√(L + 1)", Printer.UNICODE.print(formula));
    assertEquals(
        "\\frac{5 q L_{1}^{4}}{384 \\mathit{EI}_{2}} - {\\alpha} \\sqrt{L + 1}",
        Printer.LATEX.print(formula));
    assertEquals(
        "<mfrac><mrow><msub><mi>α</mi><mn>1</mn></msub></mrow><mrow><msqrt><mn>2</mn></msqrt></mrow></mfrac>",
        Printer.MATHML.print(Expr.name("alpha1").over(Expr.call("sqrt", Expr.of(2)))));
  }

  @Test
  void setsIntegrals() {
    Expr integral =
        Terms.integral(Expr.name("M_i").minus(Expr.name("s")), Expr.of(0), Expr.name("L"));
    assertEquals("∫[0, L] (Mᵢ − s) ds", Printer.UNICODE.print(integral));
    assertEquals("\\int_{0}^{L} (M_{i} - s)\\,\\mathrm{d}s", Printer.LATEX.print(integral));
    assertTrue(
        Printer.MATHML
            .print(integral)
            .contains(
                "<msubsup><mo>∫</mo><mrow><mn>0</mn></mrow><mrow><mi>L</mi></mrow></msubsup>"));
  }

  @Test
  void anUnknownGoesBetweenConstantsAndTheVariable() {
    Expr coefficient =
        new Expr.Negation(
            Terms.product(Expr.of(6), Expr.name("s"), Expr.name("k")).over(Expr.name("L")));
    assertEquals("-6*k*C*s/L", Printer.SYNTAX.print(Terms.scaled(coefficient, Expr.name("C"))));
  }

  @Test
  void bracketsKeepTheMeaning() {
    Expr a = Expr.name("a");
    assertEquals("a - (a + a)", Printer.SYNTAX.print(a.minus(a.plus(a))));
    assertEquals("(-a)^2", Printer.SYNTAX.print(new Expr.Negation(a).pow(2)));
    assertEquals("a/(a/a)", Printer.SYNTAX.print(a.over(a.over(a))));
    assertEquals("(a^2)^(-1)", Printer.SYNTAX.print(a.pow(2).pow(-1)));
  }

  @Test
  void numbersReadBackAsTheSameDouble() {
    new Random(1)
        .doubles(500)
        .map(x -> Math.pow(10, 600 * x - 300))
        .forEach(
            x -> assertEquals(x, Double.parseDouble(Printer.SYNTAX.print(new Expr.Decimal(x)))));
  }
}
