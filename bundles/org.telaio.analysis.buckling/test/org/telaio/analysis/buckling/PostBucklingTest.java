package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.RandomMast;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.mechanics.Refusal;

/** The slope and the bend of the branch that leaves a branch point. */
class PostBucklingTest {
  private static final int SYSTEMS = Integer.getInteger("telaio.frames", 6);
  private static final String BAR =
      """
      param L = 2, k = 100, c = 70, P = 10, F = 0.2
      node A (0, 0) node B (0, L) beam AB from A to B
      case down { force at B fy = -P }
      """;
  private static final String STAYED =
      BAR + "node C (L, 0) spring K from C to B k = k support A pin support C pin ";
  private static final String COLUMN =
      """
      section S EI = 30 node A (0, 0) node B (0, 2) beam AB from A to B with S
      support A pin support B roller angle 90° force at B fy = -10
      """;

  /** Roorda's and Koiter's frame, with any beam. */
  private static String knee(double span, String section) {
    return """
        section S %s node A (0, 0) node B (0, 1) node C (%s, 1)
        beam AB from A to B with S beam BC from B to C with S
        support A pin support C pin force at B fy = -1
        """
        .formatted(section, span);
  }

  private static String path(String monitor, double until) {
    return " analysis p: path { monitor = %s, until = %s }".formatted(monitor, until);
  }

  private static void same(String expected, Solved solved, String query) {
    assertEquals("0", solved.formula(query + " - (" + expected + ")"), solved.formula(query));
  }

  private static void refused(String code, String cure, String text) {
    Refusal refusal = Solved.of(text).refusal("p.bend");
    assertEquals(code, refusal.diagnostic().code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @Test
  void eulersColumnRisesByAnEighthOfItsEndRotationSquared() {
    Solved turned = Solved.of(COLUMN + path("rz(A)", 0.3));
    assertEquals(0, turned.number("p.slope"));
    assertEquals(1 / 8.0, turned.number("p.bend"), 1e-8);
    Solved deflected = Solved.of(COLUMN + path("ux(AB, 1)", 0.1));
    assertEquals(Math.PI * Math.PI / 32, deflected.number("p.bend"), 1e-8);
  }

  @Test
  void theRoordaKoiterFrameIsAsymmetric() {
    Solved solved = Solved.of(knee(1, "EI = 1") + path("rz(B)", 0.1));
    assertEquals(13.886, solved.number("p.critical(1)"), 1e-3);
    assertEquals(-0.3805, solved.number("p.slope"), 5e-5);
  }

  @Test
  void rigidBarsHaveClosedForms() {
    Solved coil = Solved.of(BAR + "support A pin spring at A kr = k" + path("ux(AB, L/2)", 0.3));
    assertEquals(1 / 6.0, coil.number("p.bend"), 1e-9);
    same("2/(3*L^2)", coil, "p.bend");
    Solved both =
        Solved.of(BAR + "support A pin spring at A kr = k spring at B kx = c" + path("rz(B)", 0.3));
    same("(k + c*L^2)/(P*L)", both, "p.critical(1)");
    same("(k/6 - c*L^2/2)/(k + c*L^2)", both, "p.bend");
  }

  /** The load is k·L·(1 − 1/√(1 + sin φ))/tan φ. */
  @Test
  void aStayKeepsItsExactLength() {
    Solved solved = Solved.of(STAYED + path("rz(B)", 0.3));
    assertEquals("−3/4", solved.formula("p.slope"));
    assertEquals("1/8", solved.formula("p.bend"));
    same("k*L/(2*P)", solved, "p.critical(1)");
  }

  /** The bar only sinks, so its critical load and its branch are those of a bar on firm ground. */
  @Test
  void aStructureMayMoveBeforeItBranches() {
    Solved solved =
        Solved.of(
            BAR + "support A roller angle 90° spring at A ky = c, kr = k" + path("rz(B)", 0.3));
    same("k/(P*L)", solved, "p.critical(1)");
    assertEquals("1/6", solved.formula("p.bend"));
  }

  /** A strut of stiffness c against a spring k tips when P = k·(L − P/c). */
  @Test
  void aStrutShortensBeforeItBranches() {
    Solved solved =
        Solved.of(
            """
            param L = 2, k = 10, c = 70, P = 10 node A (0, 0) node B (0, L)
            spring K from A to B k = c support A pin spring at B kx = k force at B fy = -P"""
                + path("ux(B)", 0.3));
    same("k*L*c/(P*(k + c))", solved, "p.critical(1)");
    assertTrue(solved.exact("p.bend").value().isPresent(), solved.exact("p.bend").note());
  }

  @Test
  void aBarThatIsPushedAsideHasItsLimitLoadInClosedForm() {
    Solved solved =
        Solved.of(
            BAR
                + """
                support A pin spring at B kx = k case side { force at B fx = F }
                analysis p: path { constant = side, monitor = ux(B), until = 1 }""");
    same("k*L*(1 - (F/(k*L))^(2/3))^(3/2)/P", solved, "p.critical(1)");
  }

  @Test
  void refusesWhatIsNoSeries() {
    refused("monitor-not-in-mode", "such as rz(", COLUMN + path("uy(B)", -0.1));
    refused("no-branch-point", "imperfection", COLUMN + "couple at A m = 0.1" + path("rz(A)", 0.3));
    refused("no-branch-point", "critical(1)", STAYED + "force at B fx = -F" + path("rz(B)", 0.5));
    refused(
        "multiple-branch-point",
        "set them apart",
        BAR
            + """
            node C (5, 0) node D (5, L) beam CD from C to D force at D fy = -P
            support A pin support C pin spring at A kr = k spring at C kr = k"""
            + path("rz(B)", 0.3));
  }

  @Test
  void aSideForceIsPlottedBesideThePerfectPathAndFollowsTheHalfPowerLaw() {
    Session session =
        Solved.of(
                STAYED
                    + """
                    case side { force at B fx = -F/100 }
                    analysis p: path { constant = side, monitor = rz(B), until = 0.1 }""")
            .numbers();
    List<Step.Plot> plots =
        session.worksheet(session.study().task("p").orElseThrow()).steps().stream()
            .filter(Step.Plot.class::isInstance)
            .map(Step.Plot.class::cast)
            .toList();
    assertTrue(
        plots.get(0).series().stream()
            .anyMatch(
                own ->
                    own.name().toString().contains("perfect")
                        && own.dashed()
                        && !own.poses().isEmpty()));
    for (Step.Series curve : plots.get(1).series()) {
      for (int i = 1; i < curve.x().size(); i++) {
        double loss = 2 * Math.sqrt(0.75 * curve.x().get(i) * 0.002 / 100);
        assertEquals(loss, 1 - curve.y().get(i), 0.02 * loss);
      }
    }
  }

  /** Richardson's extrapolation of the odd and the even part of the path. */
  private static void holdToThePath(String structure, String monitor, double step) {
    String text =
        structure + path(monitor, 2.2 * step) + path(monitor, -2.2 * step).replace(" p:", " q:");
    Solved solved = Solved.of(text);
    double critical = solved.number("p.critical(1)");
    double[] odd = new double[2];
    double[] even = new double[2];
    for (int k = 0; k < 2; k++) {
      double xi = (k + 1) * step;
      double ahead = solved.number("p.factor_at(" + xi + ")") / critical;
      double behind = solved.number("q.factor_at(" + -xi + ")") / critical;
      odd[k] = (ahead - behind) / (2 * xi);
      even[k] = (ahead + behind - 2) / (2 * xi * xi);
    }
    double slope = solved.number("p.slope");
    double bend = solved.number("p.bend");
    assertEquals((4 * odd[0] - odd[1]) / 3, slope, 1e-5 * (1 + Math.abs(slope)), text);
    assertEquals((4 * even[0] - even[1]) / 3, bend, 1e-4 * (1 + Math.abs(bend)), text);
  }

  @Test
  void theSeriesIsThatOfThePathOfRandomRigidSystems() {
    for (int seed = 0; seed < SYSTEMS; seed++) {
      RandomMast mast = new RandomMast(seed);
      holdToThePath(mast.text(), mast.monitor(), 0.004);
    }
  }

  /** A formula is given only if it agrees with the number, which comes from the rods. */
  @Test
  void randomRigidSystemsOfOneOrTwoCoordinatesHaveFormulas() {
    for (int seed = 0; seed < SYSTEMS; seed++) {
      RandomMast mast = new RandomMast(seed);
      if (mast.coordinates() < 3) {
        Solved solved = Solved.of(mast.text() + path(mast.monitor(), 0.01));
        ClosedForms.Outcome<Expr> bend = solved.exact("p.bend");
        assertTrue(bend.value().isPresent(), bend.note() + "\n" + mast.text());
      }
    }
  }

  @Test
  void theSeriesIsThatOfThePathOfElasticFrames() {
    Random random = new Random(1);
    for (int i = 0; i < 3; i++) {
      holdToThePath(knee(0.5 + random.nextDouble(), "EI = 1"), "rz(A)", 0.01);
    }
    // This portal bends and shortens before it sways.
    holdToThePath(
        """
        section S EI = 1, EA = 400 node A (0, 0) node B (0, 1) node C (1.5, 1) node D (1.5, 0)
        beam AB from A to B with S beam BC from B to C with S beam CD from C to D with S
        support A pin support D pin load on BC qy = -1
        """,
        "ux(B) + ux(C)",
        0.02);
  }
}
