package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Verdict;

/** The results of torsion as laws in s, against the classical solutions. */
class TorsionLawsTest {
  private static final String MEMBER =
      """
      param L = 4, a = 1, GJ = 16, EIw = 26, m = 0.5, T = 2
      let k = sqrt(GJ/EIw)
      section S GJ = GJ, EIw = EIw node A (0, 0) node B (L, 0) beam AB from A to B with S
      """;
  private static final String CANTILEVER =
      "analysis t: torsion { member = AB, start = fixed, end = free, torques = [(L, T)] }\n";

  private static void holdAsFormulas(String text) {
    List<Verdict> verdicts = Solved.of(text).verdicts();
    assertFalse(verdicts.isEmpty());
    for (Verdict verdict : verdicts) {
      assertTrue(verdict.passed() && verdict.message().isEmpty(), verdict.toString());
    }
  }

  @Test
  void aCantileverHasTheTextbooksLaws() {
    holdAsFormulas(
        MEMBER
            + CANTILEVER
            + """
            let B = t.bimoment(s)
            check B = -T*sinh(k*(L - s))/(k*cosh(k*L))
            check t.twist(s) = T*(k*s - tanh(k*L) + sinh(k*(L - s))/cosh(k*L))/(GJ*k)
            check t.secondary(s) = T*cosh(k*(L - s))/cosh(k*L)
            check t.primary(s) + t.secondary(s) = T
            check min(B) = -T*tanh(k*L)/k
            check max(abs(B)) = T*tanh(k*L)/k
            check max(t.primary(s)) = T*(1 - 1/cosh(k*L))
            check argmax(t.twist(s)) = L""");
  }

  @Test
  void forksHaveTheirExtremesInside() {
    holdAsFormulas(
        MEMBER
            + """
            analysis u: torsion { member = AB, distributed = m }
            analysis p: torsion { member = AB, torques = [(a, T)] }
            check max(u.bimoment(s)) = m*(1 - 1/cosh(k*L/2))/k^2
            check argmax(u.twist(s)) = L/2
            check min(u.secondary(s)) = -m*tanh(k*L/2)/k
            check max(p.bimoment(s)) = T*sinh(k*a)*sinh(k*(L - a))/(k*sinh(k*L))
            check p.primary(s) + p.secondary(s) = if(s < a, T*(L - a)/L, -T*a/L)""");
  }

  @Test
  void oneStiffnessAloneGivesPolynomials() {
    String uniform = "analysis t: torsion { member = AB, distributed = m }\n";
    holdAsFormulas(
        MEMBER.replace(", EIw = EIw", "")
            + uniform
            + "check t.twist(s) = m*s*(L - s)/(2*GJ) check t.bimoment(s) = 0");
    holdAsFormulas(
        MEMBER.replace("GJ = GJ, ", "")
            + uniform
            + "check max(t.twist(s)) = 5*m*L^4/(384*EIw) check t.secondary(s) = m*(L/2 - s)");
  }

  @Test
  void aWrongLawIsMarkedAsSuch() {
    assertEquals(
        List.of(Verdict.Kind.WRONG_SIGN, Verdict.Kind.WRONG),
        Solved.of(
                MEMBER
                    + CANTILEVER
                    + """
                check t.bimoment(s) = T*sinh(k*(L - s))/(k*cosh(k*L))
                check t.bimoment(s) = -T*sinh(k*s)/(k*cosh(k*L))""")
            .verdicts()
            .stream()
            .map(Verdict::kind)
            .toList());
  }

  @Test
  void aPrintedFormulaIsTheLaw() {
    Solved solved =
        Solved.of(
            MEMBER + "analysis t: torsion { member = AB, start = fixed, torques = [(a, T)] }");
    for (String name : List.of("twist", "bimoment", "primary", "secondary")) {
      String law = "t." + name + "(s)";
      String formula = Printer.SYNTAX.print(solved.exact(law).value().orElseThrow());
      assertEquals(0, solved.number("max(abs(" + law + " - (" + formula + ")))"), 1e-10, formula);
    }
  }

  @Test
  void lawsPassThroughTheSectionsValuesForAnyStiffness() {
    Random random = new Random(14);
    for (String saintVenant : List.of("0", "1e-14", "1e-6", "16", "3e3", "1e7", "1e12")) {
      for (String distributed :
          List.of("if(s < 3, m*s, -m)", saintVenant.startsWith("1e-") ? "m" : "m*sin(3*s)")) {
        String end = List.of("fork", "fixed", "free").get(random.nextInt(3));
        Solved solved =
            Solved.of(
                MEMBER
                    + "analysis t: torsion { member = AB, start = fixed, end = %s, distributed = %s, torques = [(a, T), (L, -3)] }"
                        .formatted(end, distributed),
                Map.of("GJ", saintVenant));
        for (String name : List.of("twist", "bimoment", "primary", "secondary")) {
          Piecewise law =
              ((Answer.Law) solved.numbers().answer(solved.loaded().query("t." + name + "(s)")))
                  .law();
          double greatest = law.max().value().doubleValue();
          double least = law.min().value().doubleValue();
          double allowed = 1e-9 * Math.max(greatest, -least);
          for (double s :
              new double[] {0, 1e-5, 1 - 1e-3, 1, 1.02, 4 * random.nextDouble(), 3, 4}) {
            double value = solved.number("t.%s(%s)".formatted(name, s));
            String which = name + " at " + s + " for " + saintVenant + ", " + distributed;
            assertEquals(
                value, law.at(Field.doubles().approximately(s)).doubleValue(), allowed, which);
            assertTrue(least - allowed <= value && value <= greatest + allowed, which);
          }
        }
      }
    }
  }

  @Test
  void refusesWhatIsNoLaw() {
    Solved solved =
        Solved.of(MEMBER + CANTILEVER + "node C (9, 0) beam BC from B to C support A fixed");
    assertEquals("misplaced-s", solved.refusal("t.twist(L - s)").diagnostic().code());
    assertEquals("misplaced-s", solved.refusal("t.twist(s) + M(BC, s)").diagnostic().code());
    assertEquals(
        "digits-lost",
        Solved.of(MEMBER + CANTILEVER, Map.of("GJ", "1e20"))
            .refusal("max(t.twist(s))")
            .diagnostic()
            .code());
  }
}
