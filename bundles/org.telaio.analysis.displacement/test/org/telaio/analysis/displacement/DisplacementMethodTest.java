package org.telaio.analysis.displacement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.LargeFrames;
import org.telaio.acceptance.RandomStructure;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Request;
import org.telaio.analysis.engine.Verdict;
import org.telaio.mechanics.Refusal;

/** The unknowns and the results, against the textbook and against linear statics. */
class DisplacementMethodTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 24);

  private static final String DATA =
      """
      param L = 6, H = 4, q = 2, F = 10, EI = 5000, EA = 90000, k = 700, delta = 0.01
      section S EI = EI section X EI = EI, EA = EA
      """;
  private static final String BEAM =
      """
      node A (0, 0) node B (L, 0) node C (2*L, 0)
      beam AB from A to B with S beam BC from B to C with S load on AB qy = -q
      """;
  private static final String PORTAL =
      """
      node A (0, 0) node B (0, H) node C (L, H) node D (L, 0)
      beam AB from A to B with S beam BC from B to C with S beam DC from D to C with S
      force at B fx = F
      """;
  private static final String CLAMPED = PORTAL + "support A fixed support D fixed\n";

  private static Solved solved(String frame, String options) {
    return Solved.of(DATA + frame + "\nanalysis d: displacement_method { " + options + " }");
  }

  private static void holds(String frame, String options, String... checks) {
    String lines = Stream.of(checks).map("\ncheck "::concat).collect(Collectors.joining());
    for (Verdict verdict : solved(frame + lines, options).verdicts()) {
      assertTrue(verdict.passed(), verdict.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | beam   | support A pin support B roller support C roller
          1 | beam   | support A fixed support B roller support C fixed
          1 | beam   | support A roller support B roller support C roller
          0 | beam   | support A fixed
          0 | beam   | support A fixed support B roller
          0 | beam   | support A fixed hinge at B support C roller
          1 | beam   | support A fixed hinge at B support C fixed
          1 | beam   | support A fixed hinge at B support C fixed spring at B kr = k
          2 | beam   | support A fixed support C fixed
          1 | beam   | support A fixed support B roller support C slider angle 90°
          1 | beam   | support A fixed support C fixed release BC at B shear
          2 | beam   | support A pin spring at B ky = k support C roller
          2 | beam   | support A pin spring at A kr = k support B roller support C roller
          2 | beam   | support A pin support B roller support C roller hinge at B stiffness k
          3 | portal | support A fixed support D fixed
          3 | portal | support A pin support D pin
          2 | portal | support A fixed support D fixed support C roller angle 90°
          2 | portal | support A fixed support D fixed hinge at C
          1 | portal | support A fixed support D fixed hinge at B hinge at C
          2 | portal | support A fixed support D roller
          1 | portal | support A fixed support C pin
          2 | portal | support A fixed support C roller
          2 | portal | support A fixed support D fixed bar AC from A to C with S
          3 | portal | support A fixed support D fixed bar AC from A to C with X
          3 | portal | support A fixed support D fixed node E (2*L, H) beam CE from C to E with X
          """)
  void theDegreeIsTheTextbooks(int degree, String shape, String rest) {
    assertEquals(
        degree, solved((shape.equals("beam") ? BEAM : PORTAL) + rest, "").number("d.degree"));
  }

  @Test
  void membersTieTheirEndsOnlyWhereTheyCannotGive() {
    String extensible = CLAMPED.replace("with S", "with X");
    assertEquals(6, solved(extensible, "").number("d.degree"));
    assertEquals(3, solved(extensible, "ignore = [axial]").number("d.degree"));
    holds(
        CLAMPED.replace("B to C with S", "B to C"),
        "",
        "d.degree = 1",
        "d.stiffness(1, 1) = 24*EI/H^3");
  }

  /** A grid has a rotation at each joint, and a sway at each storey. */
  @Test
  void aLargeFrameIsSolvedWithAShortPageOrRefused() {
    Solved grid = solved(LargeFrames.grid(7, false).replace("section S", "section T"), "");
    assertEquals(8 * 7 + 7, grid.number("d.degree"));
    assertEquals(grid.number("Rm(N0_0)"), grid.number("d.Rm(N0_0)"), 1e-9);
    assertTrue(
        grid.numbers().worksheet(grid.numbers().study().task("d").orElseThrow()).steps().size()
            < 50);
    Refusal refusal =
        solved(LargeFrames.grid(13, false).replace("section S", "section T"), "")
            .refusal("d.degree");
    assertTrue(refusal.getMessage().contains("at most 150"), refusal.getMessage());
  }

  @Test
  void condensedEndsHaveTheirStandardStiffnesses() {
    holds(
        BEAM + "support A pin support B roller support C slider angle 90°",
        "",
        "d.stiffness(1, 1) = 3*EI/L + EI/L",
        "d.Z(1) = q*L^2/8/(4*EI/L)");
  }

  @Test
  void namedCoordinatesKeepTheirOrderAndMayBeMoreThanNeeded() {
    holds(
        BEAM + "support A pin support B roller support C roller",
        "coordinates = [rz(B), rz(A)]",
        "d.degree = 2",
        "d.stiffness(1, 1) = 7*EI/L",
        "d.stiffness(2, 1) = 2*EI/L",
        "d.stiffness(2, 2) = 4*EI/L",
        "d.Z(1) = q*L^3/(48*EI)",
        "d.Z(2) = -q*L^3/(32*EI)");
  }

  @Test
  void aSettlementBendsTheLockedBeam() {
    holds(
        BEAM.replace("load on AB qy = -q", "settlement at B uy = -delta")
            + "support A pin support B roller support C roller",
        "",
        "d.Z(1) = 0",
        "d.M(BC, 0) = 3*EI*delta/L^2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rz(B), rz(C)               | too-few-coordinates | Add ux(B) to
          rz(B), rz(C), ux(B), ux(C) | bad-coordinates     | ux(C) cannot be a coordinate beside ux(B),
          rz(B), uy(B)               | bad-coordinates     | uy(B) cannot be a coordinate, since the supports
          rz(B), rz(B)               | bad-coordinates     | twice
          -rz(B)                     | wrong-quantity      | no sign or factor
          uy(BC, L/2)                | wrong-quantity      | Put a node
          Rx(A)                      | wrong-quantity      | rz(B)
          """)
  void aBadListIsRefusedWithItsCure(String list, String code, String cure) {
    Refusal refusal = solved(CLAMPED, "coordinates = [" + list + "]").refusal("d.degree");
    assertEquals(code, refusal.diagnostic().code());
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @Test
  void whatDoesNotExistOrIsLeftOpenIsRefused() {
    assertEquals("no-such-result", solved(CLAMPED, "").refusal("d.Z(4)").diagnostic().code());
    String rollers = BEAM + "support A roller support B roller support C roller\n";
    Solved named = solved(rollers, "coordinates = [rz(B), ux(B)]");
    assertEquals(-2 * 36 / 16.0, named.number("d.M(BC, 0)"), 1e-12);
    assertEquals("moved-by-mechanism", named.refusal("d.Z(2)").diagnostic().code());
    assertEquals(
        "mechanism",
        solved(rollers + "force at B fx = F", "").refusal("d.degree").diagnostic().code());
  }

  @Test
  void theCountForChoosingAMethodIsTheDegree() {
    Function<String, OptionalInt> count =
        frame ->
            new DisplacementMethod()
                .unknowns(
                    Request.of(
                        solved(frame, "").numbers().evaluator(),
                        Map.of(),
                        (loading, ignored) -> {
                          throw new AssertionError("it asked linear statics");
                        }));
    assertEquals(OptionalInt.of(3), count.apply(CLAMPED));
    assertEquals(OptionalInt.empty(), count.apply(PORTAL + "support A pin"));
  }

  /** A list is drawn at random, and mended as the errors say. */
  @Test
  void anyAdmissibleCoordinatesGiveTheAnswersOfStatics() {
    int compared = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomStructure structure = new RandomStructure(seed, 2 + seed % 4, seed % 2 == 0);
      List<String> list =
          Stream.generate(structure::displacement)
              .filter(query -> !query.contains("0."))
              .limit(3)
              .collect(Collectors.toCollection(ArrayList::new));
      Solved solved = mended(structure, list);
      if (list.isEmpty() || !failure(solved).isEmpty()) {
        continue;
      }
      for (int i = 0; i < list.size(); i++) {
        compared += agree(solved, "st." + list.get(i), "d.Z(" + (i + 1) + ")", structure);
      }
      String force = structure.force();
      compared += agree(solved, "st." + force, "d." + force, structure);
      String last = Integer.toString(list.size());
      agree(solved, "d.stiffness(1, " + last + ")", "d.stiffness(" + last + ", 1)", structure);
      solved.numbers().worksheet(solved.numbers().study().task("d").orElseThrow());
    }
    assertTrue(compared > FRAMES, "too few: " + compared);
  }

  private static Solved mended(RandomStructure structure, List<String> list) {
    boolean completed = false;
    while (true) {
      Solved solved =
          Solved.of(
              structure.text()
                  + "analysis d: displacement_method { %s%s }"
                      .formatted(
                          list.isEmpty() ? "" : "coordinates = " + list + ", ",
                          structure.options()));
      String message = failure(solved);
      assertFalse(
          completed && message.matches(".*(coordinate|is a hinge).*"),
          message + list + structure.text());
      if (message.contains("Add ") && message.contains(" to the list")) {
        String added = message.replaceFirst(".*Add (.*?)(, …)? to the list.*", "$1");
        completed = !message.contains("…");
        list.addAll(List.of(added.split("(?<=\\)), ")));
      } else if (message.matches(".*(coordinate|is a hinge).*")) {
        list.remove(list.size() - 1);
      } else {
        return solved;
      }
    }
  }

  private static String failure(Solved solved) {
    try {
      solved.number("d.degree");
      return "";
    } catch (Refusal refusal) {
      assertNotEquals("plugin-failed", refusal.diagnostic().code(), refusal.getMessage());
      return refusal.getMessage();
    }
  }

  private static int agree(Solved solved, String expected, String actual, RandomStructure frame) {
    double value = solved.numberOrNaN(expected);
    assertEquals(
        value,
        solved.numberOrNaN(actual),
        Double.isNaN(value) ? 0 : 1e-9 * (Math.abs(value) + 0.1),
        expected + " against " + actual + "\n" + frame.text());
    return Double.isNaN(value) ? 0 : 1;
  }
}
