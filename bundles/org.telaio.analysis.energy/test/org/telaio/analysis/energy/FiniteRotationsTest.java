package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.RandomMast;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.mechanics.frame.Diagnostic;

/** The exact energy: several coordinates, bars that stretch, branches and imperfections. */
class FiniteRotationsTest {
  private static final int SYSTEMS = Integer.getInteger("telaio.frames", 6);
  private static final String EXACT = " analysis e: energy { order = exact }";
  private static final String TWO_BARS =
      """
      param L = 2, k = 100, P = 10 node A (0, 0) node B (0, L) node C (0, 2*L)
      beam AB from A to B beam BC from B to C support A pin spring at A kr = k
      hinge at B stiffness k force at C fy = -P
      """;
  private static final String TILTED =
      """
      param L = 2, k = 100, P = 100, theta0 = 0.05, F = 3
      node A (0, 0) node B (L*sin(theta0), L*cos(theta0)) beam AB from A to B
      support A pin spring at B kx = k force at B fy = -P
      """;
  private static final String ARCH =
      """
      param F = 1, k = 500 node A (0, 0) node C (1, 0.2) node B (2, 0) support A pin support B pin
      spring AC from A to C k = k spring CB from C to B k = k force at C fy = -F
      """;

  private static List<Step> page(Session session) {
    return session.worksheet(session.study().task("e").orElseThrow()).steps();
  }

  private static Optional<Expr> stated(List<Step> page, String name) {
    return page.stream()
        .filter(Step.Equation.class::isInstance)
        .map(step -> ((Step.Equation) step).sides())
        .filter(sides -> sides.get(0).equals(Expr.name(name)))
        .map(sides -> sides.get(1))
        .findFirst();
  }

  private static double number(Solved solved, List<Step> page, String name) {
    return solved.numbers().evaluator().scalar(stated(page, name).orElseThrow()).doubleValue();
  }

  private static List<Step> exactPage(Solved solved) {
    try (ClosedForms forms = solved.closedForms()) {
      ClosedForms.Outcome<List<Step>> outcome = forms.attempt(FiniteRotationsTest::page);
      return outcome.value().orElseThrow(() -> new AssertionError(outcome.note()));
    }
  }

  private static String formula(List<Step> page, String name) {
    return Printer.SYNTAX.print(stated(page, name).orElseThrow());
  }

  private static List<Step.Plot> plots(List<Step> page) {
    return page.stream().filter(Step.Plot.class::isInstance).map(Step.Plot.class::cast).toList();
  }

  private static List<String> codes(Solved solved) {
    return solved.numbers().remarks().stream().map(Diagnostic::code).toList();
  }

  /** With the mode (1, g), where g is the golden ratio, b = (1 + g⁴)/(6·(1 + g²)). */
  @Test
  void twoBarsHaveTheirCriticalLoadsAndTheirBranchInClosedForm() {
    Solved solved = Solved.of(TWO_BARS + EXACT);
    List<Step> page = exactPage(solved);
    assertEquals("k*(3 - sqrt(5))/(2*L)", formula(page, "P_cr"));
    assertEquals("k*(3 + sqrt(5))/(2*L)", formula(page, "P_2"));
    assertEquals("0", formula(page, "a"));
    double golden = (1 + Math.sqrt(5)) / 2;
    assertEquals(
        (1 + Math.pow(golden, 4)) / (6 * (1 + golden * golden)), number(solved, page, "b"), 1e-12);
    assertEquals(1, solved.number("e.stable"));
    assertEquals("−P", solved.formula("e.N(AB)"));
    Solved beyond = Solved.of(TWO_BARS + EXACT, Map.of("P", "19.2"));
    assertEquals(0, beyond.number("e.stable"));
    assertEquals(List.of("unstable-equilibrium"), codes(beyond));
  }

  @Test
  void aSlightSideForceLeadsRoundTheCornerOnItsOwnSide() {
    Solved solved = Solved.of(TWO_BARS + "force at C fx = 1e-6" + EXACT, Map.of("P", "25"));
    double lower = solved.number("e.rz(A)");
    double upper = solved.number("e.rz(C)");
    assertTrue(lower < -0.5);
    assertEquals(100 * (2 * lower - upper), 50 * Math.sin(lower), 1e-4);
    assertEquals(100 * (upper - lower), 50 * Math.sin(upper), 1e-4);
    assertEquals(1, solved.number("e.stable"));
  }

  @Test
  void aTiltedBarHasItsLimitLoadAsAFormulaAndAsACurve() {
    Solved solved = Solved.of(TILTED + EXACT);
    List<Step> page = exactPage(solved);
    assertEquals("k*L*(1 - sin(theta0)^(2/3))^(3/2)", formula(page, "P_max"));
    assertEquals("theta0", formula(page, "xi_0"));
    List<Step.Series> curves = plots(page).get(1).series();
    for (int i = 0; i < curves.get(0).x().size(); i++) {
      double tilt = curves.get(0).x().get(i);
      assertEquals(
          Math.pow(1 - Math.pow(Math.sin(tilt), 2 / 3.0), 1.5), curves.get(0).y().get(i), 1e-9);
    }
    assertEquals(
        1 - 1.5 * Math.pow(0.1, 2 / 3.0),
        curves.get(1).y().get(curves.get(1).y().size() - 1),
        1e-6);
  }

  @Test
  void thePerfectAndTheImperfectPathsShareAPlotAndMoveTheStructure() {
    List<Step.Series> all = plots(page(Solved.of(TILTED + EXACT).numbers())).get(0).series();
    assertEquals(4, all.stream().map(own -> own.name() + " " + own.dashed()).distinct().count());
    for (Step.Series curve : all) {
      double tilt = curve.name().toString().equals("perfect") ? 0 : 0.05;
      for (int i = 0; i < curve.x().size(); i++) {
        double theta = curve.x().get(i);
        assertEquals(2 * Math.sin(theta), curve.poses().get(i).members().get(0).x().get(1), 1e-12);
        if (Math.abs(theta) > 1e-9) {
          assertEquals(
              200 * (1 - Math.sin(tilt) / Math.sin(theta)) * Math.cos(theta),
              curve.y().get(i),
              0.1);
        }
      }
    }
  }

  @Test
  void aSideForceGivesTheSameFormulaInTheForce() {
    Solved solved =
        Solved.of(
            TILTED.replace("L*sin(theta0), L*cos(theta0)", "0, L") + "force at B fx = F" + EXACT);
    assertEquals("k*L*(1 - (F/(k*L))^(2/3))^(3/2)", formula(exactPage(solved), "P_max"));
  }

  /** The load is 2k·y·(l/√(1 + y²) − 1), at the height y of the crown. */
  @Test
  void anArchOfTwoSpringsSnapsThrough() {
    double length = Math.sqrt(1.04);
    double limit = 1000 * Math.pow(Math.cbrt(1.04) - 1, 1.5);
    for (double share : new double[] {0.99, 1.01}) {
      Solved solved = Solved.of(ARCH + EXACT, Map.of("F", String.valueOf(share * limit)));
      double y = 0.2 + solved.number("e.uy(C)");
      assertEquals(share * limit, 1000 * y * (length / Math.hypot(1, y) - 1), 1e-9);
      assertEquals(500 * (Math.hypot(1, y) - length), solved.number("e.N(AC)"), 1e-9);
      assertEquals(share < 1, y > 0);
      assertEquals(share < 1 ? List.of() : List.of("snap-through"), codes(solved));
      assertEquals(limit, number(solved, page(solved.numbers()), "F_max"), 1e-8);
    }
    Solved solved = Solved.of(ARCH + EXACT);
    assertTrue(formula(exactPage(solved), "F_max").contains("k"));
    assertEquals(limit, number(solved, exactPage(solved), "F_max"), 1e-4);
  }

  /** A quarter turn towards its anchor, the stay has no length, and the energy a cusp. */
  @Test
  void aStayIsNotFollowedThroughItsAnchor() {
    String mast =
        """
        node A (0, 0) node B (0, 2) node C (2, 0) beam AB from A to B support A pin support C pin
        spring K from C to B k = 100 force at B fy = -10""";
    List<Step.Plot> plots = plots(page(Solved.of(mast + EXACT).numbers()));
    assertTrue(
        plots.stream().flatMap(plot -> plot.marks().stream()).allMatch(mark -> mark.x() > -1.5));
  }

  @Test
  void aChainWithNoSpringHangsAlongItsLoads() {
    Solved solved =
        Solved.of(
            """
            node A (0, 0) node B (0, -1) node C (0, -2) bar AB from A to B bar BC from B to C
            support A pin force at B fy = -3 force at C fx = 1, fy = -3"""
                + EXACT);
    assertEquals(Math.atan(1 / 6.0), solved.number("e.rz(AB, 0)"), 1e-12);
    assertEquals(Math.sqrt(10), solved.number("e.N(BC)"), 1e-12);
  }

  @Test
  void aVeryStiffStrutHasTheLimitLoadOfARigidOne() {
    Solved solved =
        Solved.of(
            """
            param P = 15 node A (0, 0) node B (0, 2) spring K from A to B k = 1e9 support A pin
            spring at B kx = 10 force at B fx = 0.1, fy = -P"""
                + EXACT);
    double limit = 20 * Math.pow(1 - Math.pow(0.005, 2 / 3.0), 1.5);
    assertEquals(limit, number(solved, page(solved.numbers()), "P_max"), 1e-5);
  }

  @Test
  void twoSpringsInLineStiffenFromNothing() {
    Solved solved = Solved.of(ARCH.replace("0.2", "0") + EXACT);
    double sag = -solved.number("e.uy(C)");
    assertEquals(1, 1000 * sag * (1 - 1 / Math.hypot(1, sag)), 1e-9);
  }

  @Test
  void randomSystemsReachTheEquilibriumThatThePathDoes() {
    for (int seed = 0; seed < SYSTEMS; seed++) {
      RandomMast mast = new RandomMast(seed);
      String bent = mast.text() + "force at N1 fx = 4*P couple on M1 at 0.5 m = -P" + EXACT;
      double turn = Solved.of(bent).number("e.rz(N0)");
      Solved solved =
          Solved.of(
              bent + " analysis p: path { monitor = rz(N0), until = %f }".formatted(1.2 * turn));
      Stream<String> stays =
          Stream.of("N(K1)", "un(K1, 1)", "rz(K1, 0)", "Rx(G1)").filter(any -> bent.contains("K1"));
      Stream.concat(
              stays,
              Stream.of(
                  mast.monitor(), "uy(N1)", "N(M1, 0.2)", "V(M1, 0.2)", "M(M1, 0.7)", "Rx(N0)"))
          .forEach(
              query ->
                  assertEquals(
                      solved.number("p.state(1)." + query),
                      solved.number("e." + query),
                      1e-7,
                      query + "\n" + bent));
    }
  }

  @Test
  void randomSystemsHaveTheBranchThatThePathHas() {
    for (int seed = 0; seed < SYSTEMS; seed++) {
      String text =
          new RandomMast(seed).text()
              + EXACT
              + " analysis p: path { monitor = rz(N0), until = 0.01 }";
      Solved solved = Solved.of(text);
      List<Step> page = page(solved.numbers());
      if (Double.isNaN(solved.numberOrNaN("p.slope"))) {
        // The lowest bar may happen to stay still in the mode.
        assertEquals("monitor-not-in-mode", solved.refusal("p.slope").diagnostic().code());
        continue;
      }
      Map.of("P_cr", "p.critical(1)", "a", "p.slope", "b", "p.bend")
          .forEach(
              (symbol, query) ->
                  assertEquals(
                      solved.number(query),
                      number(solved, page, symbol),
                      1e-7 * (1 + Math.abs(solved.number(query))),
                      symbol + "\n" + text));
    }
  }
}
