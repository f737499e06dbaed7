package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.mechanics.Refusal;

/** The Ritz method, against linear statics and against the bounds that theory gives. */
class RitzTest {
  private static final int BEAMS = Integer.getInteger("telaio.frames", 6);
  private static final String SPAN =
      """
      param L = 5, EI = 900, q = 2, P = 100
      section S EI = EI node A (0, 0) node B (L, 0) beam AB from A to B with S
      """;
  private static final String SIMPLE = SPAN + "support A pin support B roller load on AB qy = -q\n";

  private static void close(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }

  private static void refused(String code, String words, String text) {
    Refusal refusal = Solved.of(text).refusal("r.total");
    assertEquals(code, refusal.diagnostic().code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }

  /** Three members along a sloping line, some reversed, with every kind of support and load. */
  private static String randomBeam(long seed, boolean simpleEnds) {
    Random random = new Random(seed * 7919);
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    StringBuilder text =
        new StringBuilder("let turn = " + any.apply(List.of("0", "0.5", "pi/2", "pi")) + "\n");
    double[] places = {0, 1 + random.nextInt(3), 4.5, 6 + random.nextInt(2)};
    for (int i = 0; i < places.length; i++) {
      text.append("node n%d (%s*cos(turn), %s*sin(turn))\n".formatted(i, places[i], places[i]));
      List<String> holds =
          i == 0
              ? simpleEnds ? List.of("pin") : List.of("pin", "fixed")
              : i == 3 && simpleEnds
                  ? List.of("roller angle turn")
                  : List.of("roller angle turn", "slider angle turn", "rotation_lock", "", "", "");
      String support = any.apply(holds);
      text.append(support.isEmpty() ? "" : "support n%d %s\n".formatted(i, support));
      if (i == 2 || random.nextInt(3) == 0) {
        text.append(
            "spring at n%d kx = 90, ky = 90, kr = 200 settlement at n%d ux = -0.01*sin(turn), uy = 0.01*cos(turn), rz = 0.002\n"
                .formatted(i, i));
      }
    }
    for (int i = 0; i < 3; i++) {
      boolean reversed = random.nextBoolean();
      text.append(
          "section S%d EI = %s, alpha = 1e-5, depth = 0.3 beam m%d from n%d to n%d with S%d\n"
              .formatted(
                  i,
                  any.apply(List.of("900", "900", "1500", "900*(1 + s/4)")),
                  i,
                  reversed ? i + 1 : i,
                  reversed ? i : i + 1,
                  i));
      text.append(
              any.apply(
                      List.of(
                          "load on %s qn = -2 to 3",
                          "load on %s from 0.2 to 0.9 qn = sin(s)",
                          "force on %s at 0.4 fn = 5",
                          "couple on %s at 0.7 m = 4",
                          "temperature on %s gradient = 20*s",
                          "misfit on %s curvature = 0.001"))
                  .formatted("m" + i))
          .append('\n');
    }
    return text + "force at n3 fx = -30*cos(turn), fy = -30*sin(turn) analysis e: energy\n";
  }

  private static String series(String basis, int... counts) {
    return Arrays.stream(counts)
        .mapToObj(
            n ->
                "analysis r%d: ritz { members = [m0, m1, m2], basis = %s, terms = %d }\n"
                    .formatted(n, basis, n))
        .collect(Collectors.joining());
  }

  @Test
  void energyAndCriticalLoadsFallAsTermsAreAdded() {
    for (int seed = 0; seed < BEAMS; seed++) {
      boolean sines = seed % 2 == 0;
      int[] counts = {7, 8, 9, 12, 20, sines ? 90 : 60};
      String text = randomBeam(seed, sines) + series(sines ? "sine" : "polynomial", counts);
      Solved solved = Solved.of(text);
      double energy = Double.POSITIVE_INFINITY;
      double factor = Double.POSITIVE_INFINITY;
      double strain = solved.number("e.strain");
      for (int n : counts) {
        double total = solved.number("r" + n + ".total");
        double critical = solved.number("r" + n + ".factor(1)");
        assertTrue(
            total <= energy + 1e-10 * strain && total >= solved.number("e.total") - 1e-10 * strain,
            n + " terms\n" + text);
        assertTrue(critical <= factor * (1 + 1e-10), n + " terms\n" + text);
        energy = total;
        factor = critical;
      }
      String last = "r" + counts[counts.length - 1] + ".";
      assertEquals(solved.number("e.total"), energy, 0.25 * strain, text);
      for (String quantity : List.of("Rx", "Ry")) {
        String sum =
            IntStream.range(0, 4)
                .mapToObj(i -> "@" + quantity + "(n" + i + ")")
                .collect(Collectors.joining(" + "));
        assertEquals(
            solved.number(sum.replace("@", "")), solved.number(sum.replace("@", last)), 1e-7, text);
      }
      double size =
          IntStream.range(0, 3)
              .mapToDouble(i -> solved.number("max(abs(un(m" + i + ", s)))"))
              .max()
              .orElseThrow();
      for (String query : List.of("un(m0, 0.5)", "ux(m1, 0.5)", "uy(m2, 0.5)")) {
        assertEquals(
            solved.number(query), solved.number(last + query), 0.2 * size, query + "\n" + text);
      }
    }
  }

  @Test
  void criticalLoadsComeFromAbove() {
    Map<String, Double> euler =
        Map.of(
            "support A fixed",
            Math.PI * Math.PI / 4,
            "support A fixed support B roller",
            20.19072855642663,
            "support A fixed support B slider",
            4 * Math.PI * Math.PI,
            "support A pin support B rotation_lock",
            Math.PI * Math.PI / 4);
    euler.forEach(
        (supports, coefficient) -> {
          for (int terms : new int[] {1, 2, 3, 5, 30}) {
            double found =
                Solved.of(
                        SPAN
                            + supports
                            + " force at B fx = -EI/L^2 analysis r: ritz { order = 2, terms = "
                            + terms
                            + " }")
                    .number("r.factor(1)");
            assertTrue(found >= coefficient * (1 - 1e-13), supports);
            close(coefficient, found, terms == 30 ? 1e-12 : 0.5);
          }
        });
  }

  @Test
  void staysAccurateWithFiveHundredSines() {
    Solved simple = Solved.of(SIMPLE + "analysis r: ritz { terms = 500 }");
    close(-5 * 2 * 625 / (384.0 * 900), simple.number("r.uy(AB, L/2)"), 1e-13);
    close(-8 * 625 / (Math.pow(499 * Math.PI, 5) * 900), simple.number("r.coefficient(499)"), 1e-9);
    close(2 * 25 / 8.0, simple.number("max(r.M(AB, s))"), 1e-8);
    close(simple.number("r.V(AB, 1)"), simple.number("max(if(s < 1, -100, r.V(AB, s)))"), 1e-6);
    Solved stepped =
        Solved.of(
            SIMPLE
                + "section T EI = 2*EI*(1 + s/L) node C (8, 0) beam CB from C to B with T support C roller analysis r: ritz { terms = 500 }");
    close(stepped.number("uy(AB, 2)"), stepped.number("r.uy(AB, 2)"), 1e-3);
    close(stepped.number("Ry(B)"), stepped.number("r.Ry(B)"), 1e-3);
  }

  @Test
  void staysAccurateWithThirtyPolynomials() {
    Solved solved =
        Solved.of(
            SPAN.replace("EI = EI", "EI = EI*(1 + s/L)^3")
                + "support A fixed support B roller load on AB qy = -exp(s/L) settlement at A rz = 0.01 settlement at B uy = -0.02 analysis r: ritz { terms = 30 }");
    Stream.of("uy(AB, 2)", "rz(B)", "M(AB, 0)", "V(AB, 1)", "Ry(B)", "Rm(A)")
        .forEach(query -> close(solved.number(query), solved.number("r." + query), 1e-10));
    assertEquals(0, solved.number("max(abs(r.M(AB, s) - M(AB, s)))"), 1e-9);
  }

  @Test
  void amplifiesAsTheBeamColumnDoes() {
    Solved solved =
        Solved.of(
            SIMPLE
                + "force at B fx = -P analysis r: ritz { basis = polynomial, terms = 20, order = 2 }");
    close(2 * 9 * (1 / Math.cos(2.5 / 3) - 1), solved.number("r.M(AB, L/2)"), 1e-11);
    close(5, solved.number("r.Ry(A)"), 1e-11);
  }

  @Test
  void takesTheUsersFunctionsAlongTheWholeLine() {
    Solved solved =
        Solved.of(
            SPAN
                + """
        node C (2*L, 0) beam CB from C to B with S support A fixed force at C fy = -P
        let f = 1 - cos(pi*s/(4*L))
        analysis r: ritz { members = [AB, CB], basis = [f] } analysis c: ritz { basis = [s^2, s^3] }""");
    assertEquals("−256PL³/(π⁴·EI)", solved.formula("r.coefficient(1)"));
    Stream.of("M(CB, 1)", "V(CB, 1)", "un(CB, 1)", "rz(CB, 1)", "uy(C)", "Rm(A)")
        .forEach(query -> close(solved.number(query), solved.number("c." + query), 1e-12));
  }

  @Test
  void aHingedOrSprungEndTurnsApartFromItsClamp() {
    for (String joint :
        List.of("hinge at A", "release AB at A moment stiffness 700 couple at A m = 3")) {
      Solved solved =
          Solved.of(
              SPAN
                  + "support A fixed support B roller load on AB qy = -q "
                  + joint
                  + " analysis r: ritz { basis = polynomial }");
      Stream.of("uy(AB, 2)", "rz(AB, 0)", "Rm(A)", "R(B)")
          .forEach(query -> close(solved.number(query), solved.number("r." + query), 1e-12));
    }
  }

  @Test
  void theGeneralTermGivesEveryCoefficient() {
    String text =
        SPAN
            + """
        node C (8, 0) beam CB from C to B with S support A pin support C roller
        load on CB from 0.5 to 2 qy = -s^2 load on AB qy = 1 to 4 couple on CB at 1 m = 3 force at B fy = 2
        misfit on CB curvature = 0.001*s force at C fx = -P analysis r: ritz { terms = 7, order = 2 }""";
    Solved solved = Solved.of(text);
    Expr general =
        solved.numbers().worksheet(solved.numbers().study().tasks().get(0)).steps().stream()
            .flatMap(
                step ->
                    step instanceof Step.Equation equation
                            && equation.sides().get(0).equals(Expr.name("c_n"))
                        ? Stream.of(equation.sides().get(2))
                        : Stream.empty())
            .findFirst()
            .orElseThrow();
    for (int n = 1; n <= 7; n++) {
      Solved formula = Solved.of("let n = " + n + ", P_n = n^2*pi^2*900/64");
      close(
          solved.number("r.coefficient(" + n + ")"),
          formula.number(Printer.SYNTAX.print(general)),
          1e-9);
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    refused(
        "bad-basis",
        "s^2 breaks the support at B",
        SIMPLE + "analysis r: ritz { basis = [s*(L - s), s^2] }");
    refused(
        "bad-basis",
        "slope is not zero",
        SPAN + "support A fixed analysis r: ritz { basis = [s] }");
    refused(
        "bad-basis",
        "breaks the support at A",
        SPAN + "support A fixed support B pin analysis r: ritz { basis = sine }");
    refused(
        "bad-basis",
        "zero at B",
        SPAN + "support A pin spring at B ky = 1 analysis r: ritz { basis = sine }");
    refused("bad-basis", "kink", SIMPLE + "analysis r: ritz { basis = [L/2 - abs(s - L/2)] }");
    refused(
        "bad-basis",
        "not independent",
        SIMPLE + "analysis r: ritz { basis = [s*(L - s), s^2*(L - s), s*(L - s)^2] }");
    refused(
        "not-a-line",
        "straight on from B",
        SIMPLE + "node C (9, 1) beam BC from B to C with S analysis r: ritz");
    refused(
        "line-not-alone",
        "BC",
        SIMPLE + "node C (9, 1) beam BC from B to C with S analysis r: ritz { members = [AB] }");
    refused(
        "line-not-smooth",
        "release at B",
        SIMPLE
            + "node C (9, 0) beam BC from B to C with S release BC at B shear support C fixed analysis r: ritz");
    refused(
        "mechanism",
        "without any strain",
        SIMPLE + "node C (9, 0) beam BC from B to C with S hinge at B analysis r: ritz");
    refused(
        "not-bending",
        "ignore = [shear]",
        SIMPLE.replace("EI = EI", "EI = EI, GAs = 1") + "analysis r: ritz");
    refused("too-many-terms", "1000", SIMPLE + "analysis r: ritz { terms = 5000 }");
  }
}
