package org.telaio.analysis.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.Solved;

/** Non-uniform torsion, against its differential equation and the classical solutions. */
class TorsionTest {
  private static final String MEMBER =
      """
      param L = 4, GJ = 16, EIw = 26, m = 0.5, T = 2
      section S GJ = GJ, EIw = EIw node A (0, 0) node B (L, 0) beam AB from A to B with S
      """;
  private static final List<String> ENDS = List.of("fork", "fixed", "free");

  private static Solved twisted(String options, String saintVenant, String warping) {
    return Solved.of(
        MEMBER + "analysis t: torsion { member = AB, " + options + " }",
        Map.of("GJ", saintVenant, "EIw", warping));
  }

  private static void close(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }

  private static double slope(Solved solved, String law, double s) {
    return solved.number("(t.%s(%s + 1e-4) - t.%s(%s - 1e-4))/2e-4".formatted(law, s, law, s));
  }

  @Test
  void meetsItsEquationAndConditionsForAllEnds() {
    for (String start : ENDS) {
      for (String end : ENDS) {
        for (String saintVenant : List.of("16", "0")) {
          Solved solved =
              twisted(
                  "start = %s, end = %s, distributed = if(s < 3, m*s, -m), torques = [(0, 1), (1, T), (L, -3)]"
                      .formatted(start, end),
                  saintVenant,
                  "26");
          List<String> ends = List.of(start, end);
          if (!ends.contains("fixed")
              && ends.contains("free")
              && (saintVenant.equals("0") || start.equals(end))) {
            assertEquals("mechanism", solved.refusal("t.twist(0)").diagnostic().code());
          } else {
            checkInside(solved, Double.parseDouble(saintVenant));
            checkEnd(solved, start, 0, -1);
            checkEnd(solved, end, 4, -3);
          }
        }
      }
    }
  }

  private static void checkInside(Solved solved, double saintVenant) {
    for (double s : new double[] {0.5, 2, 3.5}) {
      assertEquals(
          saintVenant * slope(solved, "twist", s), solved.number("t.primary(" + s + ")"), 1e-6);
      assertEquals(slope(solved, "bimoment", s), solved.number("t.secondary(" + s + ")"), 1e-6);
      assertEquals(
          s < 3 ? -0.5 * s : 0.5,
          slope(solved, "primary", s) + slope(solved, "secondary", s),
          1e-6);
      assertEquals(
          solved.number(
              "-EIw*(t.twist(@ + 1e-3) - 2*t.twist(@) + t.twist(@ - 1e-3))/1e-6"
                  .replace("@", "" + s)),
          solved.number("t.bimoment(" + s + ")"),
          1e-5);
    }
    for (String place : List.of("1", "3")) {
      for (String law : List.of("twist", "primary", "bimoment", "secondary")) {
        assertEquals(
            law.equals("secondary") && place.equals("1") ? -2 : 0,
            solved.number("t.%s(%s + 1e-9) - t.%s(%s - 1e-9)".formatted(law, place, law, place)),
            1e-7);
      }
    }
  }

  private static void checkEnd(Solved solved, String end, int s, double torque) {
    assertEquals(
        end.equals("free") ? torque : 0,
        solved.number(
            (end.equals("free") ? "t.primary(@) + t.secondary(@)" : "t.twist(@)")
                .replace("@", "" + s)),
        1e-12);
    assertEquals(
        0,
        solved.number(
            end.equals("fixed") ? "t.twist(abs(" + s + " - 1e-6))*1e6" : "t.bimoment(" + s + ")"),
        1e-6);
  }

  @Test
  void staysAccurateFromPureWarpingToPureSaintVenant() {
    String cantilever = "start = fixed, end = free, torques = [(L, T)]";
    for (int exponent = -12; exponent <= 12; exponent++) {
      double x = Math.pow(10, exponent);
      Solved solved = twisted(cantilever, "1e" + 2 * exponent, "16");
      double shape =
          x < 0.05
              ? x * x * (1.0 / 3 - 2 * x * x / 15 + 17 * Math.pow(x, 4) / 315)
              : 1 - Math.tanh(x) / x;
      close(8 * shape / (x * x), solved.number("t.twist(L)"), 1e-11);
      close(-8 * Math.tanh(x) / x, solved.number("t.bimoment(0)"), 1e-11);
    }
    close(2 * 64 / (3.0 * 26), twisted(cantilever, "0", "26").number("t.twist(L)"), 1e-15);
    close(0.5, twisted(cantilever, "16", "0").number("t.twist(L)"), 1e-15);
    assertEquals(
        "5mL⁴/(384EIw)",
        Solved.of(
                MEMBER.replace("GJ = GJ, ", "")
                    + "analysis t: torsion { member = AB, distributed = m }")
            .formula("t.twist(L/2)")
            .replace("L⁴m", "mL⁴"));
  }

  @Test
  void aSineOfTorqueTwistsASine() {
    double rate = Math.PI / 4;
    for (String saintVenant : List.of("0", "0.1", "16", "1e8")) {
      close(
          0.5
              * Math.sin(rate)
              / (26 * Math.pow(rate, 4) + Double.parseDouble(saintVenant) * rate * rate),
          twisted("distributed = m*sin(pi*s/L)", saintVenant, "26").number("t.twist(1)"),
          1e-10);
    }
  }

  @Test
  void shapesSupplyTheirConstants() {
    Map<String, Double> constants =
        Map.of(
            "circle(2)",
            Math.PI / 2,
            "tube(2, 0.5)",
            Math.PI * 15 / 32,
            "box(2.1, 1.1, 0.1)",
            4 * 4 * 0.1 / 6,
            "rectangle(1, 2)",
            0.2287 * 2,
            "rectangle(1, 1)",
            0.1406,
            "rectangle(10, 1)",
            3.123);
    String member =
        "node A (0, 0) node B (1, 0) beam AB from A to B with S support A fixed analysis t: torsion { member = AB, end = free, torques = [(1, 1)] }\n";
    constants.forEach(
        (shape, constant) ->
            close(
                1 / constant,
                Solved.of(
                        member + "material M E = 3, G = 1 section S material = M, shape = " + shape)
                    .number("t.twist(1)"),
                shape.startsWith("rect") ? 5e-3 : 1e-14));
    Solved withoutG =
        Solved.of(
            member + "material M E = 3 section S material = M, shape = ibeam(3, 2, 0.1, 0.2)");
    assertEquals(0, withoutG.number("uy(B)"));
    assertEquals("missing-modulus", withoutG.refusal("t.twist(1)").diagnostic().code());
  }

  @Test
  void refusesWhatItCannotDo() {
    assertEquals(
        "no-torsional-stiffness",
        twisted("distributed = m", "0", "0").refusal("t.twist(1)").diagnostic().code());
    assertEquals(
        "position-off-member",
        twisted("torques = [(5, T)]", "1", "1").refusal("t.twist(1)").diagnostic().code());
    assertEquals(
        "position-off-member",
        twisted("distributed = m", "1", "1").refusal("t.twist(5)").diagnostic().code());
    assertEquals(
        "not-a-torque",
        twisted("torques = [T]", "1", "1").refusal("t.twist(1)").diagnostic().code());
    assertEquals(
        "rough-torque",
        twisted("distributed = sqrt(s)", "1", "1").refusal("t.twist(1)").diagnostic().code());
    assertEquals(
        "not-prismatic",
        Solved.of(MEMBER.replace("GJ = GJ", "GJ = GJ + s") + "analysis t: torsion { member = AB }")
            .refusal("t.twist(1)")
            .diagnostic()
            .code());
  }
}
