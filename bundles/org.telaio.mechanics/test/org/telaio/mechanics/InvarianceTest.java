package org.telaio.mechanics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.RandomFrame;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Laws that hold for any structure, tried on seeded random ones. A refusal must be the same too.
 */
class InvarianceTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 40);
  private static final List<String> QUANTITIES = List.of("N", "V", "M", "ut", "un", "rz");

  static Stream<RandomFrame.Variant> variants() {
    return Stream.of(
        new RandomFrame.Variant("0.7", "0", "1", false, false, false),
        new RandomFrame.Variant("pi/2", "1000000.1", "1", false, false, false),
        new RandomFrame.Variant("0", "0", "1e-6", false, false, false),
        new RandomFrame.Variant("pi/6", "0", "1e6", false, false, false),
        new RandomFrame.Variant("0", "0", "1", true, false, false),
        new RandomFrame.Variant("0", "0", "1", false, true, false),
        new RandomFrame.Variant("0", "0", "1", false, false, true));
  }

  private static void assertClose(double expected, double actual, double size, String context) {
    assertEquals(
        expected,
        actual,
        1e-9 * (size + (Double.isNaN(expected) ? 0 : Math.abs(expected))),
        context);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void nothingDependsOnHowTheFrameIsWritten(RandomFrame.Variant variant) {
    int answered = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      Solved plain = Solved.of(frame.text(RandomFrame.Variant.PLAIN));
      Solved changed = Solved.of(frame.text(variant));
      for (int member = 0; member < frame.members(); member += 2) {
        for (String quantity : QUANTITIES) {
          double expected =
              plain.numberOrNaN(frame.query(quantity, member, RandomFrame.Variant.PLAIN));
          answered += Double.isNaN(expected) ? 0 : 1;
          assertClose(
              expected,
              changed.numberOrNaN(frame.query(quantity, member, variant)),
              quantity.length() == 1 ? 1 : 1e-3,
              quantity + " of m" + member + ", seed " + seed + "\n" + frame.text(variant));
        }
      }
    }
    assertTrue(answered > 4 * FRAMES, "too few frames were solvable: " + answered);
  }

  /** Each node's forces are added up from the members' end actions, as in a free-body diagram. */
  @Test
  void everyFreeNodeIsInEquilibrium() {
    int balanced = 0;
    for (int seed = 0; seed < 3 * FRAMES; seed++) {
      Solved solved =
          Solved.of(new RandomFrame(seed, 3 + seed % 4).text(RandomFrame.Variant.PLAIN));
      Evaluator evaluator = solved.numbers().evaluator();
      for (Node node : evaluator.frame().nodes()) {
        double[] sum =
            Stream.of("Rx", "Ry", "Rm")
                .mapToDouble(reaction -> solved.numberOrNaN(reaction + "(" + node.name() + ")"))
                .toArray();
        evaluator.frame().allLoads().parts().stream()
            .flatMap(part -> part.loads().stream())
            .filter(load -> load instanceof Load.Nodal nodal && nodal.node().equals(node))
            .forEach(
                load ->
                    IntStream.range(0, 3)
                        .forEach(
                            i ->
                                sum[i] +=
                                    evaluator.scalar(load.intensities().get(i)).doubleValue()));
        evaluator
            .frame()
            .membersAt(node)
            .forEach(member -> addEndActions(solved, member, node, sum));
        if (Arrays.stream(sum).noneMatch(Double::isNaN)) {
          assertArrayEquals(new double[3], sum, 1e-8, "seed " + seed + ", " + node.name());
          balanced++;
        }
      }
    }
    assertTrue(balanced > 3 * FRAMES, "too few nodes: " + balanced);
  }

  private static void addEndActions(Solved solved, Member member, Node node, double[] sum) {
    int sign = member.start().equals(node) ? 1 : -1;
    String section = "(" + member.name() + (sign > 0 ? ", 0)" : ", length(" + member.name() + "))");
    Axis axis = solved.numbers().evaluator().axis(member);
    double cos = axis.tangentAt(axis.length()).x().doubleValue();
    double sin = axis.tangentAt(axis.length()).y().doubleValue();
    double axial = solved.numberOrNaN("N" + section);
    double shear = solved.numberOrNaN("V" + section);
    sum[0] += sign * (axial * cos + shear * sin);
    sum[1] += sign * (axial * sin - shear * cos);
    sum[2] += sign * solved.numberOrNaN("M" + section);
  }

  /** Betti's theorem, also between a force and a dislocation, which is Land's. */
  @Test
  void responsesAreReciprocal() {
    int compared = 0;
    for (int seed = 0; seed < 2 * FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      String far = "m" + (frame.members() - 1);
      Solved solved =
          Solved.of(
              frame.text(RandomFrame.Variant.PLAIN)
                  + """

          case push { force on m0 at 0.3*length(m0) fn = 1 }
          case twist { couple on %1$s at 0.6*length(%1$s) m = 1 }
          case cut { misfit on %1$s at 0.6*length(%1$s) kink = 1 }
          """
                      .formatted(far));
      String here = "(m0, 0.3*length(m0))";
      String there = "(%1$s, 0.6*length(%1$s))".formatted(far);
      for (String difference :
          List.of(
              "push.rz" + there + " - twist.un" + here, "push.M" + there + " - cut.un" + here)) {
        double value = solved.numberOrNaN(difference);
        if (!Double.isNaN(value)) {
          assertEquals(0, value, 1e-10, difference + ", seed " + seed);
          compared++;
        }
      }
    }
    assertTrue(compared > FRAMES, "too few frames: " + compared);
  }

  /** The printed formula is read back, and must hold at other values of the params too. */
  @Test
  void closedFormsParseBackAndAgreeWithNumbers() {
    int compared = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3);
      String text = frame.text(RandomFrame.Variant.PLAIN);
      Solved solved = Solved.of(text);
      Solved other =
          Solved.of(
              text, Map.of("a", "2.1", "b", "1.3", "q", "2", "F", "7", "EI", "650", "k", "95"));
      try (ClosedForms closedForms = solved.closedForms()) {
        for (String query :
            List.of(
                "Ry(n0)",
                frame.query("M", 0, RandomFrame.Variant.PLAIN),
                frame.query("un", 1, RandomFrame.Variant.PLAIN))) {
          Optional<Expr> formula =
              Double.isNaN(solved.numberOrNaN(query)) || seed % 2 == 0 && frame.members() > 2
                  ? Optional.empty()
                  : solved.exact(query, closedForms).value();
          if (formula.isPresent()) {
            assertClose(
                other.number(query),
                other.number(Printer.SYNTAX.print(formula.get())),
                1e-3,
                query + ", seed " + seed);
            compared++;
          }
        }
      }
    }
    assertTrue(compared > FRAMES / 2, "too few formulas: " + compared);
  }
}
