package org.telaio.analysis.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.RandomLinkage;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Result;
import org.telaio.analysis.Step;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.FiniteMotion;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Continuation;
import org.telaio.mechanics.rigid.Coordinate;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/** What must hold of any structure's kinematics. */
class KinematicPropertiesTest {
  /** Absolute, for displacements and centres of the order of 1. */
  private static final double ROUNDING = 1e-8;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("telaio.frames", 40));
  }

  private static Linkage linkage(Solved solved) {
    return new Linkage(solved.numbers().evaluator());
  }

  private static Result result(Solved solved) {
    return solved.numbers().run(solved.numbers().study().tasks().get(0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void degreesAgreeWithTheCountAndWithAPlainRank(long seed) {
    RandomLinkage random = new RandomLinkage(seed);
    Solved solved = Solved.of(random.text());
    assertEquals(random.count(), solved.number("kin.lability - kin.redundancy"), random.text());
    assertEquals(random.lability(), solved.number("kin.lability"), random.text());
    assertEquals(random.redundancy(), solved.number("kin.redundancy"), random.text());
    assertEquals(List.of(), result(solved).remarks(), random.text());
    List<Diagnostic> remarks =
        solved.numbers().statics(solved.numbers().study().frame().allLoads()).remarks();
    assertEquals(
        random.lability() > 0,
        remarks.stream().anyMatch(remark -> remark.code().equals("unloaded-mechanism")),
        random.text());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyModeSatisfiesEveryConstraint(long seed) {
    RandomLinkage random = new RandomLinkage(seed);
    Solved solved = Solved.of(random.text());
    for (int mode = 1; mode <= random.lability(); mode++) {
      double[] motion = mode(random, solved, mode);
      for (long[] row : random.rows) {
        double gap =
            IntStream.range(0, row.length)
                .filter(j -> row[j] != 0)
                .mapToDouble(j -> row[j] * motion[j])
                .sum();
        // Only a loose node, which takes up the gap by itself, has no value.
        assertFalse(Math.abs(gap) > ROUNDING, random.text());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachModeHasItsOwnCoordinate(long seed) {
    RandomLinkage random = new RandomLinkage(seed);
    Linkage linkage = linkage(Solved.of(random.text()));
    assertEquals(random.lability(), linkage.coordinates().size());
    for (int i = 0; i < linkage.lability(); i++) {
      for (int j = 0; j < linkage.lability(); j++) {
        Coordinate coordinate = linkage.coordinates().get(j);
        Scalar length = linkage.evaluator().axis(coordinate.member()).length();
        Scalar s = length.times(coordinate.member().start().equals(coordinate.node()) ? 0 : 1);
        assertEquals(
            i == j ? 1 : 0,
            linkage
                .mechanism(i)
                .displacements()
                .at(coordinate.member(), coordinate.quantity(), s)
                .doubleValue(),
            ROUNDING,
            random.text());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void centresAlignAsTheTwoTheoremsRequire(long seed) {
    RandomLinkage random = new RandomLinkage(seed);
    Linkage linkage = linkage(Solved.of(random.text()));
    for (int i = 0; i < linkage.lability(); i++) {
      Mechanism mechanism = linkage.mechanism(i);
      for (Body a : linkage.bodies()) {
        for (Body b : linkage.bodies().subList(0, a.index())) {
          assertEquals(
              0,
              misalignment(mechanism.centre(a), mechanism.centre(a, b), mechanism.centre(b)),
              ROUNDING,
              random.text());
          for (Body c : linkage.bodies().subList(0, b.index())) {
            assertEquals(
                0,
                misalignment(
                    mechanism.centre(a, b), mechanism.centre(b, c), mechanism.centre(a, c)),
                ROUNDING,
                random.text());
          }
        }
      }
    }
  }

  /** The determinant of the homogeneous coordinates. */
  private static double misalignment(Centre... centres) {
    double[][] m =
        Arrays.stream(centres).map(KinematicPropertiesTest::homogeneous).toArray(double[][]::new);
    return IntStream.range(0, 3)
        .mapToDouble(
            j ->
                m[0][j]
                    * (m[1][(j + 1) % 3] * m[2][(j + 2) % 3]
                        - m[1][(j + 2) % 3] * m[2][(j + 1) % 3]))
        .sum();
  }

  private static double[] homogeneous(Centre centre) {
    if (centre instanceof Centre.Point point) {
      return new double[] {point.at().x().doubleValue(), point.at().y().doubleValue(), 1};
    }
    return centre instanceof Centre.AtInfinity far
        ? new double[] {far.direction().x().doubleValue(), far.direction().y().doubleValue(), 0}
        : new double[3];
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingChangesWithScalePositionOrPoles(long seed) {
    RandomLinkage random = new RandomLinkage(seed);
    Solved plain = Solved.of(random.text());
    Random choice = new Random(seed * 31 + 5);
    String poles =
        linkage(plain).bodies().stream()
            .map(body -> body.nodes().get(choice.nextInt(body.nodes().size())).name())
            .collect(Collectors.joining(", ", "{ poles = [", "] }"));
    for (String scale : List.of("1e-6", "1e6", "sqrt(2)")) {
      int shift = choice.nextInt(2000) - 1000;
      String text = random.text(scale, shift, false, poles);
      Solved moved = Solved.of(text);
      assertEquals(result(plain).headline(), result(moved).headline(), text);
      assertEquals(
          result(plain).headline(),
          result(Solved.of(random.text(scale, shift, true, ""))).headline(),
          text);
      Linkage one = linkage(plain);
      Linkage other = linkage(moved);
      double size = moved.number("a");
      for (int i = 0; i < one.lability(); i++) {
        assertEquals(Continuation.of(one.mechanism(i)), Continuation.of(other.mechanism(i)), text);
        for (Body body : one.bodies()) {
          double[] expected = homogeneous(one.mechanism(i).centre(body));
          double[] found = homogeneous(other.mechanism(i).centre(body));
          assertArrayEquals(
              expected,
              found[2] == 0
                  ? found
                  : new double[] {found[0] / size - shift, found[1] / size + shift, 1},
              ROUNDING,
              text);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theWorksheetIsWrittenInNumbersAndInFormulas(long seed) {
    String text = new RandomLinkage(seed).text();
    Solved solved = Solved.of(text);
    Study.Task task = solved.numbers().study().tasks().get(0);
    Worksheet numbers = solved.numbers().worksheet(task);
    try (ClosedForms closedForms = solved.closedForms()) {
      ClosedForms.Outcome<Worksheet> formulas = closedForms.attempt(exact -> exact.worksheet(task));
      assertEquals(
          figures(numbers),
          figures(
              formulas
                  .value()
                  .orElseThrow(() -> new AssertionError(formulas.note() + "\n" + text))),
          text);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void staticsRefusesExactlyTheLoadsThatDoWork(long seed) {
    String text =
        new RandomLinkage(seed).text()
            + List.of(
                    "load on M0 qy = -1", "couple on M0 at 1/2 m = 2", "force on M0 at 1/3 ft = 1")
                .get((int) (seed % 3));
    Solved solved = Solved.of(text);
    Linkage linkage = linkage(solved);
    Loading loads = solved.numbers().study().frame().allLoads();
    if (IntStream.range(0, linkage.lability())
        .allMatch(i -> linkage.mechanism(i).work(loads).isZero())) {
      assertDoesNotThrow(() -> solved.numbers().statics(loads), text);
    } else {
      assertEquals(
          "mechanism",
          assertThrows(Refusal.class, () -> solved.numbers().statics(loads), text)
              .diagnostic()
              .code());
    }
  }

  /** The exact rank at every sixth of the grid's step is the independent method. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noValueNearerThanTheCriticalOneLosesRank(long seed) {
    String text = new RandomLinkage(seed).textWithParam();
    Solved solved = Solved.of(text);
    Frame frame = solved.numbers().study().frame();
    Function<Expr, Integer> rank =
        p -> new Linkage(new Evaluator(frame.with("p", p), Field.doubles())).rank();
    int usual = rank.apply(new Expr.Decimal(0.7318291));
    double own = solved.number("p");
    double critical = solved.numberOrNaN("kin.critical(p)");
    for (int sixths = -12; sixths <= 30; sixths++) {
      boolean drops = rank.apply(Expr.of(sixths).over(Expr.of(6))) < usual;
      if (Math.abs(sixths / 6.0 - critical) < ROUNDING) {
        assertTrue(drops, critical + "\n" + text);
      } else if (drops) {
        assertTrue(
            Math.abs(critical - own) <= Math.abs(sixths / 6.0 - own) + ROUNDING,
            critical + " for " + sixths / 6.0 + "\n" + text);
      }
    }
    if (!Double.isNaN(critical)) {
      solved
          .exact("kin.critical(p)")
          .value()
          .ifPresent(formula -> assertTrue(rank.apply(formula) < usual, text));
    }
  }

  @Test
  void aFiniteMotionExistsExactlyWhereItIsSaidTo() {
    Set<Continuation> seen = EnumSet.noneOf(Continuation.class);
    for (long seed = 0; seed < 15 * seeds().count(); seed++) {
      RandomLinkage random = new RandomLinkage(seed);
      if (random.lability() == 1 && random.redundancy() > 0) {
        Solved solved = Solved.of(random.text());
        Continuation continuation = Continuation.of(linkage(solved).mechanism(0));
        if (continuation != Continuation.UNDECIDED) {
          seen.add(continuation);
          assertEquals(
              continuation == Continuation.FINITE,
              FiniteMotion.exists(random, mode(random, solved, 1)),
              random.text());
        }
      }
    }
    assertEquals(Set.of(Continuation.FINITE, Continuation.INFINITESIMAL), seen);
  }

  /** In the columns of the plain rows; NaN for what a loose node does. */
  private static double[] mode(RandomLinkage random, Solved solved, int number) {
    return IntStream.range(0, random.columns())
        .mapToDouble(
            j -> {
              int node = j / 3 - random.members.size();
              String query =
                  "kin.mode(%d).%s(%s)"
                      .formatted(
                          number,
                          List.of("ux", "uy", "rz").get(j % 3),
                          node < 0 ? "M" + j / 3 + ", 0" : "N" + node);
              return node < 0 ? solved.number(query) : solved.numberOrNaN(query);
            })
        .toArray();
  }

  private static List<Integer> figures(Worksheet worksheet) {
    return worksheet.steps().stream()
        .filter(Step.Figure.class::isInstance)
        .map(step -> ((Step.Figure) step).overlays().size())
        .toList();
  }
}
