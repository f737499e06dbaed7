package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.RandomFrame;
import org.telaio.acceptance.Run;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.Session;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;

/** The analysis energy, against linear statics and against theory. */
class EnergyTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 30);
  private static final String COLUMN =
      """
      param L = 3, k = 60, P = 10, H = 0.5
      node A (0, 0) node B (0, L) beam AB from A to B
      support A pin spring at A kr = k
      """;
  private static final String UNEQUAL_BARS =
      """
      param a = 2, b = 3, k = 50, P = 45, F = 4, q = 1.5
      node A (0, 0) node C (a, 0) node B (a + b, 0)
      beam AC from A to C beam CB from C to B hinge at C stiffness k
      support A pin support B roller
      force at B fx = -P force at C fy = F load on CB qy = q
      analysis e: energy { order = exact }
      """;

  private static void close(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }

  private static List<String> codes(Solved solved) {
    return solved.numbers().remarks().stream().map(Diagnostic::code).toList();
  }

  private static void refused(String code, String words, String text) {
    Refusal refusal = Solved.of(text).refusal("e.total");
    assertEquals(code, refusal.diagnostic().code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }

  @Test
  void agreesWithStaticsOnRandomFrames() {
    int solvable = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      RandomFrame.Variant variant =
          new RandomFrame.Variant(
              seed % 3 == 0 ? "0.4" : "0",
              "0",
              seed % 5 == 0 ? "1000" : "1",
              seed % 2 == 0,
              false,
              false);
      String text = frame.text(variant) + "\nanalysis e: energy";
      Solved solved = Solved.of(text);
      List<String> queries = new ArrayList<>();
      IntStream.range(0, frame.members())
          .forEach(
              i ->
                  Stream.of("N", "V", "M", "ut", "un", "rz")
                      .forEach(
                          name -> queries.add(frame.query(name, i, variant).replace("-", ""))));
      IntStream.range(0, frame.nodes())
          .forEach(
              i ->
                  Stream.of("Rx", "Ry", "ux", "uy", "rz")
                      .forEach(name -> queries.add(name + "(n" + i + ")")));
      for (String query : queries) {
        double expected = solved.numberOrNaN(query);
        assertEquals(
            expected,
            solved.numberOrNaN("e." + query),
            Double.isNaN(expected) ? 0 : 1e-8 * (1e-2 + Math.abs(expected)),
            query + "\n" + text);
      }
      if (!Double.isNaN(solved.numberOrNaN("e.stable"))) {
        solvable++;
        assertFalse(
            solved.numbers().worksheet(solved.numbers().study().tasks().get(0)).steps().isEmpty());
      }
    }
    assertTrue(solvable > FRAMES / 3, "solvable: " + solvable);
  }

  @Test
  void secondOrderDoesNotDependOnHowTheFrameIsWritten() {
    RandomFrame.Variant other = new RandomFrame.Variant("0.7", "3", "100", true, false, true);
    for (int seed = 40; seed < 40 + FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 2 + seed % 3);
      String analysis = "\nanalysis e: energy { order = 2 }";
      Solved plain = Solved.of(frame.text(RandomFrame.Variant.PLAIN) + analysis);
      Solved changed = Solved.of(frame.text(other) + analysis);
      for (String name : List.of("M", "V", "un")) {
        double expected = plain.numberOrNaN("e." + frame.query(name, 0, RandomFrame.Variant.PLAIN));
        assertEquals(
            expected,
            changed.numberOrNaN(frame.query(name, 0, other).replaceFirst(name, "e." + name)),
            Double.isNaN(expected) ? 0 : 1e-7 * (1e-2 + Math.abs(expected)),
            "seed " + seed);
      }
      assertEquals(plain.numberOrNaN("e.stable"), changed.numberOrNaN("e.stable"), "seed " + seed);
    }
  }

  @Test
  void theTotalFallsByEachForceTimesItsDisplacement() {
    for (int seed = 0; seed < FRAMES / 2; seed++) {
      String text =
          new RandomFrame(seed, 4).text(RandomFrame.Variant.PLAIN)
              + "\nparam X = 0 force at n2 fx = X analysis e: energy";
      double slope =
          (Solved.of(text, Map.of("X", "1")).numberOrNaN("e.total")
                  - Solved.of(text, Map.of("X", "-1")).numberOrNaN("e.total"))
              / 2;
      if (!Double.isNaN(slope)) {
        assertEquals(-Solved.of(text).number("ux(n2)"), slope, 1e-8 * (1 + Math.abs(slope)), text);
      }
    }
  }

  @Test
  void curvedAndTaperedMembersTakePart() {
    Solved solved =
        Solved.of(
            """
        section S EI = 900*(1 + s/3), EA = 5e4 section T EI = 700, EA = 4e4, GAs = 2e4
        node A (0, 0) node B (4, 1) node C (8, 0) node D (8, -3)
        beam AB from A to B parabola through (2, 1.5) with T beam BC from B to C arc through (6, 1.2) with T
        beam CD from C to D with S support A fixed support D pin
        load on AB qy = -2 projected load on BC qn = -1 force on CD at 1 fx = 3
        analysis e: energy""");
    Stream.of("M(AB, 1)", "N(BC, 2)", "uy(B)", "Rx(D)")
        .forEach(query -> close(solved.number(query), solved.number("e." + query), 1e-9));
    close(-solved.number("e.strain"), solved.number("e.total"), 1e-9);
  }

  @Test
  void anyIndependentCoordinatesGiveTheSameAnswer() {
    String text =
        COLUMN
            + "node C (0, 2*L) beam BC from B to C hinge at B stiffness k force at C fx = H, fy = -P/4 settlement at A ux = 0.1, rz = 0.01\n";
    double expected = Solved.of(text + "analysis e: energy { order = 2 }").number("e.ux(C)");
    for (String coordinates :
        List.of("ux(B), ux(C)", "rz(A), rz(BC, 0) - rz(AB, L)", "un(BC, 1), 2*rz(C)")) {
      close(
          expected,
          Solved.of(text + "analysis e: energy { order = 2, coordinates = [" + coordinates + "] }")
              .number("e.ux(C)"),
          1e-12);
    }
    refused(
        "incomplete-coordinates",
        "Add rz(C)",
        text + "analysis e: energy { coordinates = [rz(A)] }");
    refused(
        "dependent-coordinates",
        "ux(B) change as -3*rz(A)",
        text + "analysis e: energy { coordinates = [rz(A), ux(B)] }");
    refused(
        "dependent-coordinates",
        "hold it still",
        text + "analysis e: energy { coordinates = [uy(B), ux(B)] }");
    refused(
        "not-a-coordinate", "M(AB, 0)", text + "analysis e: energy { coordinates = [M(AB, 0)] }");
    refused("not-a-coordinate", "rz(A)^2", text + "analysis e: energy { coordinates = [rz(A)^2] }");
    refused(
        "hinge-rotation",
        "rz(BC, 0)",
        text + "analysis e: energy { coordinates = [rz(A), rz(B)] }");
  }

  @Test
  void secondOrderActionsAreThoseOfTheDisplacedColumn() {
    Solved solved =
        Solved.of(COLUMN + "force at B fx = H, fy = -P analysis e: energy { order = 2 }");
    double sway = 0.5 * 9 / (60 - 30);
    close(sway, solved.number("e.ux(B)"), 1e-13);
    close(-(0.5 * 3 + 10 * sway) * 2 / 3, solved.number("e.M(AB, 1)"), 1e-13);
    close(0.5 + 10 * sway / 3, solved.number("e.V(AB, 1)"), 1e-13);
    close(-0.5, solved.number("e.Rx(A)"), 1e-13);
    assertEquals(
        "2k/(qL²)",
        Solved.of(COLUMN + "param q = 1 load on AB qy = -q analysis e: energy { order = 2 }")
            .formula("e.factor(1)"));
  }

  @Test
  void theVerdictChangesAtTheCriticalLoad() {
    String text = COLUMN + "force at B fx = H, fy = -P analysis e: energy { order = 2 }";
    assertEquals(1, Solved.of(text, Map.of("P", "19.999")).number("e.stable"));
    Solved critical = Solved.of(text, Map.of("P", "20"));
    assertEquals(0, critical.number("e.stable"));
    assertEquals("at-critical-load", critical.refusal("e.ux(B)").diagnostic().code());
    Solved beyond = Solved.of(text, Map.of("P", "20.001"));
    assertEquals(0, beyond.number("e.stable"));
    assertEquals(List.of("unstable-equilibrium"), codes(beyond));
    String pendulum =
        COLUMN + "force at B fy = P analysis e: energy { order = 2 } analysis f: energy";
    assertEquals(1, Solved.of(pendulum, Map.of("k", "0")).number("e.stable"));
    assertEquals(0, Solved.of(pendulum, Map.of("k", "0")).number("f.stable"));
    assertEquals(0, Solved.of(pendulum, Map.of("k", "0", "P", "-1")).number("e.stable"));
  }

  @Test
  void aCentralForceChangesTheCriticalLoad() {
    String text =
        COLUMN
            + "force at B fy = -P through (0, -L) couple at B m = 1e-4 analysis e: energy { order = 2 } analysis x: energy { order = exact }";
    Solved solved = Solved.of(text);
    close(2 * 60.0 / 3, 10 * solved.number("e.factor(1)"), 1e-13);
    Stream.of("rz(A)", "Rx(A)", "M(AB, 1)", "V(AB, 1)")
        .forEach(query -> close(solved.number("e." + query), solved.number("x." + query), 1e-8));
  }

  @Test
  void byHandADividedColumnNearsEulersLoadFromAboveAndSaysSo() {
    double previous = Double.POSITIVE_INFINITY;
    for (int parts : new int[] {1, 2, 4, 8}) {
      String inside =
          IntStream.range(1, parts)
              .mapToObj(i -> "uy(n%d), rz(n%d), ".formatted(i, i))
              .collect(Collectors.joining());
      StringBuilder text =
          new StringBuilder(
              "section S EI = 1 node n0 (0, 0) support n0 pin analysis e: energy { order = 2, coordinates = [rz(n0), %srz(n%d)] }\n"
                  .formatted(inside, parts));
      IntStream.rangeClosed(1, parts)
          .forEach(
              i ->
                  text.append(
                      "node n%d (%d/%d, 0) beam m%d from n%d to n%d with S load on m%d qy = -1\n"
                          .formatted(i, i, parts, i, i - 1, i, i)));
      Solved solved =
          Solved.of(text + "support n%d roller force at n%d fx = -4".formatted(parts, parts));
      double load = 4 * solved.number("e.factor(1)");
      assertTrue(load > Math.PI * Math.PI && load < previous);
      assertEquals(List.of("approximate-second-order"), codes(solved));
      previous = load;
      if (parts == 8) {
        close(Math.PI * Math.PI, load, 1e-4);
        close((1 / Math.cos(1) - 1) / 4, solved.number("e.M(m5, 0)"), 1e-4);
      }
    }
  }

  @Test
  void unequalBarsMeetTheirClosureAndBalanceOnTheDisplacedShape() {
    Solved solved = Solved.of(UNEQUAL_BARS);
    DoubleUnaryOperator energy =
        phi -> {
          double psi = -Math.asin(2 * Math.sin(phi) / 3);
          return 25 * Math.pow(phi - psi, 2)
              - 45 * (5 - 2 * Math.cos(phi) - 3 * Math.cos(psi))
              - (4 + 2.25) * 2 * Math.sin(phi);
        };
    double phi = solved.number("e.rz(A)");
    assertTrue(phi > 0.5);
    assertEquals(
        0, (energy.applyAsDouble(phi + 1e-5) - energy.applyAsDouble(phi - 1e-5)) / 2e-5, 1e-7);
    close(energy.applyAsDouble(phi), solved.number("e.total"), 1e-12);
    double x = 2 * Math.cos(phi);
    double end = 5 + solved.number("e.ux(B)");
    close(-(4 * x + 4.5 * (x + end) / 2) / end, solved.number("e.Ry(B)"), 1e-12);
    close(50 * (solved.number("e.rz(B)") - phi), solved.number("e.M(CB, 0)"), 1e-12);
    close(solved.number("e.M(CB, 1.6) - e.M(CB, 1.4)") / 0.2, solved.number("e.V(CB, 1.5)"), 1e-10);
    close((x + end) / 2 - 3.5, solved.number("e.ux(CB, 1.5)"), 1e-12);
    assertEquals(0, solved.number("e.M(CB, 3)"), 1e-12);
  }

  @Test
  void finiteRotationsTendToTheLinearAnswerOnAFourBarChain() {
    Solved solved =
        Solved.of(
            """
        node A (0, 0) node B (1, 2) node C (4, 3) node D (5, 0)
        beam AB from A to B beam BC from B to C arc through (2, 3) beam CD from C to D
        hinge at B hinge at C stiffness 2e8 support A pin support D pin spring at B kx = 3e8
        load on BC qy = -2, qt = 1 couple on CD at 1 m = 3 force on AB at 1 fn = 2
        analysis e: energy { order = exact }""");
    Stream.of(
            "ux(C)", "un(BC, 1)", "ut(BC, 1)", "M(BC, 1)", "N(BC, 2)", "V(CD, 2)", "Rx(B)", "Ry(D)")
        .forEach(query -> close(solved.number(query), solved.number("e." + query), 1e-6));
  }

  @Test
  void aShallowArchSnapsThrough() {
    String text =
        """
        param F = 0.001, f = 0.05 node A (0, 0) node C (1, f) node B (2, 0) bar AC from A to C bar CB from C to B
        support A pin support B roller spring at B kx = 100 force at C fy = -F analysis e: energy { order = exact }""";
    double limit = 2 * 100 * Math.pow(0.05, 3) * 2 / (3 * Math.sqrt(3));
    Solved below = Solved.of(text, Map.of("F", String.valueOf(0.98 * limit)));
    assertTrue(below.number("e.uy(C)") > -0.05);
    assertEquals(List.of(), codes(below));
    Solved above = Solved.of(text, Map.of("F", String.valueOf(1.02 * limit)));
    assertTrue(above.number("e.uy(C)") < -0.1);
    assertEquals(List.of("snap-through"), codes(above));
  }

  @Test
  void theImperfectSystemHasADetachedBranch() throws IOException {
    Path file = Path.of("../../examples/energy-2-finite-rotations.telaio");
    assertTrue(
        Run.of("run", "--exact", "--only", "perfect", file.toString())
            .out()
            .contains("P = 2kφ_A/(a·sin φ_A)"));
    Session session = Solved.of(Files.readString(file)).numbers();
    Step.Plot plot =
        (Step.Plot)
            session.worksheet(session.study().task("imperfect").orElseThrow()).steps().stream()
                .filter(Step.Plot.class::isInstance)
                .findFirst()
                .orElseThrow();
    List<Step.Series> own =
        plot.series().stream()
            .filter(curve -> curve.name().toString().equals("imperfect"))
            .toList();
    assertEquals(List.of(false, true, false), own.stream().map(Step.Series::dashed).toList());
    for (Step.Series branch : own) {
      for (int i = 0; i < branch.x().size(); i++) {
        double phi = branch.x().get(i);
        assertEquals(50 * phi / Math.sin(phi) + 1.5 / Math.tan(phi), branch.y().get(i), 1e-9);
      }
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    String exact = "analysis e: energy { order = exact }";
    refused(
        "not-conservative",
        "no potential",
        COLUMN + "force at B fy = -P follower analysis e: energy");
    refused("bad-order", "1, 2 or exact", COLUMN + "analysis e: energy { order = 3 }");
    refused(
        "not-one-rigid-coordinate",
        "has 4",
        COLUMN
            + """
            node C (0, 2*L) node D (0, 3*L) node E (0, 4*L) hinge at B hinge at C hinge at D
            beam BC from B to C beam CD from C to D beam DE from D to E
            """
            + exact);
    refused(
        "not-one-rigid-coordinate",
        "BC is flexible",
        COLUMN + "section S EI = 1 node C (0, 2*L) beam BC from B to C with S " + exact);
    refused(
        "not-one-rigid-coordinate",
        "infinitesimal",
        COLUMN + "node C (0, 2*L) beam BC from B to C hinge at B support C pin " + exact);
    refused("finite-imposed-strain", "misfit", COLUMN + "misfit on AB length = 0.1 " + exact);
    refused(
        "no-equilibrium",
        "keeps falling",
        COLUMN.replace("spring at A kr = k", "couple at B m = 1 ") + exact);
  }
}
