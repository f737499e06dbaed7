package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.RandomFrame;
import org.telaio.acceptance.Solved;
import org.telaio.mechanics.frame.Diagnostic;

/** Second-order energy with members that bend, against theory and the stability analyses. */
class InnerCoordinatesTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 24);

  /** Relative: what the manual promises, and what an ordinary structure is held to. */
  private static final double PROMISED = 1e-3;

  private static final double AGREEMENT = 1e-6;

  private static final String ENERGY = "\nanalysis e: energy { order = 2 }";
  private static final String ALL = ENERGY + " analysis b: buckling analysis o: second_order";
  private static final String SPAN =
      """
      param P = 1, q = 0
      section S EI = 1 node A (0, 0) node B (1, 0) beam AB from A to B with S
      force at B fx = -P load on AB qy = -q
      """;
  private static final String SIMPLE = SPAN + "support A pin support B roller";
  private static final String CLAMPED = SPAN + "support A fixed support B slider";

  private static void close(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }

  private static List<String> codes(Solved solved) {
    return solved.numbers().remarks().stream().map(Diagnostic::code).toList();
  }

  private static String page(Solved solved) {
    return solved.numbers().worksheet(solved.numbers().study().tasks().get(0)).steps().toString();
  }

  @Test
  void givesEulersLoads() {
    double euler = Math.PI * Math.PI;
    Map.of(
            "support A pin support B roller",
            euler,
            "support A fixed support B slider",
            4 * euler,
            "support A fixed",
            euler / 4,
            "support A fixed support B roller",
            20.19072855642663,
            "support A fixed support B slider hinge at A hinge at B",
            euler)
        .forEach(
            (ends, load) ->
                close(load, Solved.of(SPAN + ends + ENERGY).number("e.factor(1)"), 1e-10));
    Solved pinned = Solved.of(SIMPLE + ENERGY);
    IntStream.of(2, 3, 12)
        .forEach(n -> close(n * n * euler, pinned.number("e.factor(" + n + ")"), 1e-7));
    assertEquals(List.of(), codes(pinned));
    Solved heavy =
        Solved.of(SPAN + "support A fixed load on AB qx = -1" + ENERGY, Map.of("P", "0"));
    close(7.837347438943484, heavy.number("e.factor(1)"), 1e-10);
    for (String section : List.of("EI = 1, GAs = 20", "EI = 1, GAs = 0.5")) {
      double shear = Double.parseDouble(section.substring(section.lastIndexOf(' ')));
      close(
          euler / (1 + euler / shear),
          Solved.of(SIMPLE.replace("EI = 1", section) + ENERGY).number("e.factor(1)"),
          1e-10);
    }
  }

  @Test
  void compressionCannotPassTheShearStiffness() {
    Solved solved =
        Solved.of(
            SIMPLE.replace("EI = 1", "EI = 1, GAs = (1 + 4*s)/2") + ENERGY, Map.of("P", "0.1"));
    close(5, solved.number("e.factor(1)"), PROMISED);
  }

  @Test
  void aForceAcrossAnOpenSlideIsRefused() {
    Solved solved =
        Solved.of(
            """
        node A (0, 0) node B (1, 0) beam AB from A to B release AB at B shear stiffness 5
        support A fixed support B rotation_lock force at B fx = -1, fy = 1"""
                + ENERGY);
    assertEquals("turning-slide", solved.refusal("e.Rm(A)").diagnostic().code());
  }

  @Test
  void bendsAsTheBeamColumnDoes() {
    for (double u : new double[] {0.1, 1, 1.57, 2}) {
      Solved solved = Solved.of(SIMPLE + ENERGY, Map.of("P", "" + 4 * u * u, "q", "1"));
      close((1 / Math.cos(u) - 1) / (4 * u * u), solved.number("e.M(AB, 0.5)"), 1e-8);
      // The total is minus half the load's work on the deflection.
      close(
          -(Math.tan(u) - u - u * u * u / 3) / (32 * Math.pow(u, 5)),
          solved.number("e.total"),
          1e-7);
      assertEquals(u < Math.PI / 2 ? 1 : 0, solved.number("e.stable"));
    }
  }

  @Test
  void aTieIsFollowedUntilItIsAlmostAStringAndThenSaysSo() {
    for (double u : new double[] {1, 10, 60, 240}) {
      Solved solved = Solved.of(CLAMPED + ENERGY, Map.of("P", "" + -4 * u * u, "q", "1"));
      close((1 - u / Math.tanh(u)) / (4 * u * u), solved.number("e.M(AB, 0)"), AGREEMENT);
      close((2 * Math.tanh(u / 2) / u - 1) / (32 * u * u), solved.number("e.uy(AB, 0.5)"), 1e-4);
      assertEquals(List.of(), codes(solved));
      assertEquals("no-such-factor", solved.refusal("e.factor(1)").diagnostic().code());
    }
    Solved string = Solved.of(CLAMPED + ENERGY, Map.of("P", "-1e8", "q", "1"));
    assertEquals(1, string.number("e.stable"));
    assertEquals(List.of("approximate-second-order"), codes(string));
  }

  @Test
  void aSlenderTieTakesAnyLoad() {
    for (String load :
        List.of(
            "load on m0 qn = 1e5*sin(5*s)",
            "force on m0 at 0.3 fn = 1e5, ft = 1e4",
            "load on m0 qt = 1e5, qn = 1e5*exp(s)",
            "couple on m0 at 0.6 m = 1e5",
            "load on m0 from 0.2 to 0.5 qn = 1e5/(1 + s)")) {
      agrees(
          "section S EI = 1 + s^2 node A (0, 0) node B (1, 0) beam m0 from A to B with S support A fixed support B roller force at B fx = 1.4e5 "
              + load
              + ALL,
          Map.of(),
          1,
          PROMISED / 10);
    }
  }

  @Test
  void aMemberBucklesBetweenItsClamps() {
    Solved below = Solved.of(CLAMPED + ENERGY, Map.of("P", "39.47", "q", "1"));
    assertEquals(1, below.number("e.stable"));
    Solved critical = Solved.of(CLAMPED + ENERGY, Map.of("P", "4*pi^2", "q", "1"));
    assertEquals(0, critical.number("e.stable"));
    assertEquals("at-critical-load", critical.refusal("e.M(AB, 0)").diagnostic().code());
    Solved beyond = Solved.of(CLAMPED + ENERGY, Map.of("P", "39.49", "q", "1"));
    assertEquals(0, beyond.number("e.stable"));
    assertEquals(List.of("unstable-equilibrium"), codes(beyond));
    assertTrue(page(beyond).contains("would buckle even with clamped ends"));
    // Here the first inner shape, taken alone, is exactly critical.
    double u = Math.sqrt(42) / 2;
    close(
        (u / Math.tan(u) - 1) / 42,
        Solved.of(CLAMPED + ENERGY, Map.of("P", "42", "q", "1")).number("e.M(AB, 0)"),
        1e-9);
    assertEquals("no-such-factor", below.refusal("e.factor(500)").diagnostic().code());
  }

  @Test
  void namingTheCoordinatesGivesTheHandVersion() {
    Solved full = Solved.of(SIMPLE + ENERGY);
    assertTrue(page(full).contains("This is the full version"));
    assertTrue(page(full).contains("coordinates = [rz(A), rz(B)]"));
    assertTrue(full.exact("e.factor(1)").note().contains("hand version"));
    Solved hand =
        Solved.of(SIMPLE + " analysis e: energy { order = 2, coordinates = [rz(A), rz(B)] }");
    assertEquals("12/P", hand.formula("e.factor(1)"));
    assertEquals(List.of("approximate-second-order"), codes(hand));
    assertTrue(page(hand).contains("hand version"));
    Solved none = Solved.of(CLAMPED + " analysis e: energy { order = 2, coordinates = [] }");
    assertEquals(1, none.number("e.stable"));
    assertEquals(List.of("approximate-second-order"), codes(none));
  }

  /** Tapered and stepped members with loads along them, in compression and in tension. */
  @Test
  void agreesWithTheStabilityAnalysesOnRandomPortals() {
    for (int seed = 0; seed < FRAMES / 3; seed++) {
      Random random = new Random(seed * 7919L);
      Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
      StringBuilder text =
          new StringBuilder(
              "param f = 1 node n0 (0, 0) node n1 (0, 3) node n2 (4, 4) node n3 (5, 0) support n0 fixed force at n1 fx = f, fy = -9*f\n");
      text.append(
          any.apply(
              List.of(
                  "support n3 pin",
                  "support n3 fixed hinge at n2",
                  "support n3 roller angle 20°")));
      for (int i = 0; i < 3; i++) {
        text.append(
            "\nsection S%d EI = %s beam m%d from n%d to n%d with S%d\n"
                .formatted(
                    i,
                    any.apply(
                        List.of(
                            "90",
                            "30*(1 + s)^3",
                            "if(s < 1, 200, 60), EA = 1e4",
                            "90, GAs = 900*(1 + s)",
                            "80*exp(-s/2)")),
                    i,
                    i,
                    i + 1,
                    i));
        text.append(
            any.apply(
                    List.of(
                        "load on @ qt = -8*f, qn = f*sin(3*s)",
                        "load on @ from 1 to 2 qy = 30*f",
                        "force on @ at 1.3 ft = 20*f, fn = f",
                        "couple on @ at 2 m = 3*f",
                        "load on @ qn = f*sqrt(s)",
                        "misfit on @ at 1 kink = 0.01*f"))
                .replace("@", "m" + i));
      }
      double critical = Solved.of(text + ALL).numberOrNaN("e.factor(1)");
      boolean buckles = !Double.isNaN(critical);
      assertEquals(
          buckles,
          agrees(text + ALL, Map.of("f", "" + (buckles ? 0.9 * critical : 20)), 3, AGREEMENT),
          text.toString());
    }
  }

  @Test
  void agreesWithTheStabilityAnalysesOnRandomFrames() {
    int compared = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 2 + seed % 4);
      String text = frame.text(RandomFrame.Variant.PLAIN) + ALL;
      compared +=
          agrees(text, Map.of("EI", seed % 2 == 0 ? "60" : "700"), frame.members(), AGREEMENT)
              ? 1
              : 0;
    }
    assertTrue(compared > FRAMES / 4, "compared: " + compared);
  }

  /** False if the structure is one that either method refuses. */
  private static boolean agrees(
      String text, Map<String, String> settings, int members, double tolerance) {
    Solved solved = Solved.of(text, settings);
    String which = settings + "\n" + text;
    if (Double.isNaN(solved.numberOrNaN("e.stable"))) {
      return false;
    }
    Matcher hint = Pattern.compile("(coordinates = \\[.*?\\])").matcher(page(solved));
    if (hint.find()) {
      Solved hand = Solved.of(text.replace("order = 2", "order = 2, " + hint.group(1)), settings);
      assertTrue(hand.number("e.stable") >= solved.number("e.stable"), which);
    }
    assertTrue(!codes(solved).contains("approximate-second-order"), which);
    boolean compared = false;
    for (int i = 2; i >= 1; i--) {
      double expected = solved.numberOrNaN("b.factor(" + i + ")");
      if (!Double.isNaN(expected) && !codes(solved).contains("unloaded-mechanism")) {
        assertEquals(
            expected, solved.numberOrNaN("e.factor(" + i + ")"), AGREEMENT * expected, which);
        compared = true;
      }
    }
    for (int i = 0; i < members; i++) {
      for (String name : List.of("N", "V", "M", "un", "rz")) {
        String law = name + "(m" + i + ", s)";
        double size = solved.numberOrNaN("max(abs(o." + law + "))");
        double gap =
            solved.numberOrNaN(
                "max(e.@ - o.@) - min(e.@ - o.@) + abs(max(e.@ - o.@))".replace("@", law));
        assertTrue(
            Double.isNaN(size) || gap <= tolerance * size + 1e-9,
            law + ": " + gap + " of " + size + which);
      }
    }
    return compared;
  }
}
