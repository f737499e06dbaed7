package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.RandomFrame;
import org.telaio.acceptance.Solved;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Node;

/** What must hold for every structure under buckling, second order and the path. */
class StabilityPropertiesTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 12);
  private static final String LINEARISED =
      "\nanalysis eig: buckling { modes = 2 }\nanalysis so: second_order";

  static List<RandomFrame.Variant> variants() {
    return List.of(
        new RandomFrame.Variant("0.7", "1000", "1", false, false, true),
        new RandomFrame.Variant("0", "0", "1000", true, false, false),
        new RandomFrame.Variant("0", "0", "0.01", false, true, false));
  }

  /** NaN for a refusal that lies in the structure; a failure of the method is no excuse. */
  private static double answer(Solved solved, String query, String context) {
    double value = solved.numberOrNaN(query);
    if (Double.isNaN(value)) {
      Refusal refusal = solved.refusal(query);
      assertFalse(
          Set.of("plugin-failed", "no-convergence").contains(refusal.diagnostic().code()),
          refusal.getMessage() + context);
    }
    return value;
  }

  @ParameterizedTest
  @MethodSource("variants")
  void nothingDependsOnHowTheFrameIsWritten(RandomFrame.Variant variant) {
    int answered = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      Solved plain = Solved.of(frame.text(RandomFrame.Variant.PLAIN) + LINEARISED);
      Solved changed = Solved.of(frame.text(variant) + LINEARISED);
      String context = "\nseed " + seed + "\n" + frame.text(variant);
      for (String factor : List.of("eig.factor(1)", "eig.factor(2)")) {
        double expected = answer(plain, factor, context);
        answered += Double.isNaN(expected) ? 0 : 1;
        assertEquals(
            expected,
            answer(changed, factor, context),
            Double.isNaN(expected) ? 0 : 1e-9 * expected,
            factor + context);
      }
      for (String quantity : List.of("N", "M", "un")) {
        double expected =
            answer(
                plain, secondOrder(frame.query(quantity, 0, RandomFrame.Variant.PLAIN)), context);
        assertEquals(
            expected,
            answer(changed, secondOrder(frame.query(quantity, 0, variant)), context),
            Double.isNaN(expected) ? 0 : 1e-9 + 1e-8 * Math.abs(expected),
            quantity + context);
      }
    }
    assertTrue(answered > FRAMES / 2, "too few frames buckled: " + answered);
  }

  private static String secondOrder(String query) {
    return query.replaceFirst("^(-?)", "$1so.");
  }

  /** Linear statics is a different method, on member forces and exact integrals. */
  @Test
  void slightLoadsGiveLinearStatics() {
    int compared = 0;
    for (int seed = 0; seed < 2 * FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      String text =
          frame.text(RandomFrame.Variant.PLAIN)
              + "\nforce at n0 fy = -F"
              + "\ncombination slight = 1e-7*main\nanalysis so: second_order { case = slight }";
      Solved solved = Solved.of(text);
      for (int member = 0; member < frame.members(); member++) {
        for (String quantity : List.of("N", "V", "M", "ut", "un", "rz")) {
          String query = frame.query(quantity, member, RandomFrame.Variant.PLAIN);
          double second = answer(solved, "so." + query, text);
          double first = solved.numberOrNaN(query);
          if (!Double.isNaN(second)
              && !Double.isNaN(first)
              && solved.numbers().remarks().stream()
                  .noneMatch(remark -> remark.code().equals("unloaded-mechanism"))) {
            assertEquals(
                first,
                second / 1e-7,
                1e-4 * (Math.abs(first) + (quantity.length() == 1 ? 1 : 1e-2)),
                query + ", seed " + seed + "\n" + text);
            compared++;
          }
        }
      }
    }
    assertTrue(compared > 10 * FRAMES, "too few were compared: " + compared);
  }

  /** The reactions balance the loads about the points where these have moved to. */
  @Test
  void everyPathStateIsInEquilibriumWhereItStands() {
    int balanced = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 3);
      String text =
          frame.text(RandomFrame.Variant.PLAIN).replaceAll("(?m)^(load|force|couple) on .*$", "");
      String monitor = "un(m0, 0.3*length(m0))";
      double linear = Solved.of(text).numberOrNaN(monitor);
      if (Double.isNaN(linear) || linear == 0) {
        continue;
      }
      double until = Math.copySign(0.1, linear);
      text += "\nanalysis p: path { monitor = " + monitor + ", until = " + until + " }";
      Solved solved = Solved.of(text);
      String context = "\nseed " + seed + "\n" + text;
      double factor = answer(solved, "p.factor_at(" + until / 2 + ")", context);
      double[] sums =
          Double.isNaN(factor) ? new double[] {Double.NaN} : unbalance(solved, factor, context);
      if (Arrays.stream(sums).noneMatch(Double::isNaN)) {
        assertArrayEquals(new double[3], sums, 1e-7 * (1 + Math.abs(factor)), context);
        balanced++;
      }
    }
    assertTrue(balanced > FRAMES / 10, "too few paths were followed: " + balanced);
  }

  private static double[] unbalance(Solved solved, double factor, String context) {
    Evaluator evaluator = solved.numbers().evaluator();
    double[] sums = new double[3];
    for (Node node : evaluator.frame().nodes()) {
      ToDoubleFunction<String> state =
          quantity ->
              answer(
                  solved, "p.state(" + factor + ")." + quantity + "(" + node.name() + ")", context);
      double[] action = Stream.of("Rx", "Ry", "Rm").mapToDouble(state).toArray();
      evaluator.frame().allLoads().parts().stream()
          .flatMap(part -> part.loads().stream())
          .filter(load -> load instanceof Load.Nodal nodal && nodal.node().equals(node))
          .forEach(
              load ->
                  IntStream.range(0, 3)
                      .forEach(
                          i ->
                              action[i] +=
                                  factor
                                      * evaluator.scalar(load.intensities().get(i)).doubleValue()));
      double x = evaluator.position(node).x().doubleValue() + state.applyAsDouble("ux");
      double y = evaluator.position(node).y().doubleValue() + state.applyAsDouble("uy");
      sums[0] += action[0];
      sums[1] += action[1];
      sums[2] += action[2] + x * action[1] - y * action[0];
    }
    return sums;
  }

  @Test
  void theFirstBranchPointOfAnUnbentFrameIsItsBucklingFactor() {
    for (int seed = 0; seed < FRAMES / 2; seed++) {
      String text = unbentFrame(new Random(seed * 7919L));
      Solved solved = Solved.of(text);
      double factor = solved.number("eig.factor(1)");
      assertEquals(
          factor, solved.number("p.critical(1)"), 1e-8 * factor, "seed " + seed + "\n" + text);
    }
  }

  /** Inextensible columns, loaded along their axes, under beams that may be hinged or rigid. */
  private static String unbentFrame(Random random) {
    StringBuilder text =
        new StringBuilder(
            "section Plain EI = 300\nsection Soft EI = 500, GAs = 2000\nsection Tapered EI = 400*(1 + s/4)^2\n");
    List<String> sections = List.of(" with Plain", " with Soft", " with Tapered");
    int bays = 1 + random.nextInt(2);
    for (int i = 0; i <= bays; i++) {
      text.append(
          "node F%1$d (%2$d, %3$d) node T%1$d (%2$d, 4)\n".formatted(i, 5 * i, random.nextInt(2)));
      text.append(
          "beam C%1$d from F%1$d to T%1$d%2$s\n".formatted(i, sections.get(random.nextInt(3))));
      text.append(
          "support F%d %s\n".formatted(i, i == 0 || random.nextBoolean() ? "fixed" : "pin"));
      text.append("force at T%d fy = -%d\n".formatted(i, 1 + random.nextInt(9)));
      text.append(random.nextBoolean() ? "load on C%d qy = -1\n".formatted(i) : "");
      text.append(
          i == 0
              ? ""
              : "%s G%d from T%d to T%2$d%s\n"
                  .formatted(
                      random.nextBoolean() ? "beam" : "bar",
                      i,
                      i - 1,
                      sections.get(random.nextInt(3))));
    }
    return text + "analysis eig: buckling\nanalysis p: path { monitor = ux(T0), until = 0.2 }";
  }
}
