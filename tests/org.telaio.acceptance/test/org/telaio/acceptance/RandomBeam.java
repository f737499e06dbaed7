package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A random continuous beam, on which the Ritz method is set against the exact ones. */
public final class RandomBeam {
  private static final double SLIVER = 1e6;

  private RandomBeam() {}

  /** Three members on a sloping line, some reversed, with every kind of hinge and support. */
  private static String text(long seed) {
    Random random = new Random(seed * 7919);
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    StringBuilder text =
        new StringBuilder("let turn = " + any.apply(List.of("0", "0.5", "pi/2", "2.5")) + "\n");
    String axial = any.apply(List.of("", ", EA = 4000"));
    for (int i = 0; i < 4; i++) {
      String joint =
          "node @ (%s*cos(turn), %s*sin(turn)) ".formatted(2 * i, 2 * i)
              + any.apply(
                  List.of(
                      "support @ fixed",
                      "support @ pin",
                      "support @ roller angle turn + 30°",
                      "support @ slider angle turn - 50°",
                      "support @ roller angle turn + pi/2",
                      "",
                      ""))
              + any.apply(
                  List.of(
                      " spring at @ kx = 300, ky = 40", " spring at @ kx = 90, ky = 90, kr = 200"))
              + any.apply(
                  List.of(
                      "",
                      " settlement at @ ux = 0.003, uy = -0.002",
                      " force at @ fx = -20, fy = -15"));
      String before = " release m%d at @ moment stiffness 500".formatted(Math.max(0, i - 1));
      String after = " release m%d at @ moment".formatted(Math.min(2, i));
      joint +=
          any.apply(
              i % 3 == 0
                  ? List.of("", "", before + " couple at @ m = 2")
                  : List.of(
                      "",
                      " hinge at @",
                      " hinge at @ stiffness 700",
                      after,
                      before + " couple at @ m = 2",
                      before + after + " stiffness 90 couple at @ m = 2"));
      text.append(joint.replace("@", "n" + i)).append('\n');
    }
    for (int i = 0; i < 3; i++) {
      int from = random.nextBoolean() ? i : i + 1;
      text.append(
          "section S%d EI = 900, alpha = 1e-5%s beam m%d from n%d to n%d with S%d "
              .formatted(i, i == 1 ? ", EA = 9000" : axial, i, from, 2 * i + 1 - from, i));
      text.append(
              any.apply(
                      List.of(
                          "load on @ qn = -2 to 3, qt = 4",
                          "force on @ at 0.4 fn = 5, ft = -3",
                          "load on @ qy = -4 temperature on @ uniform = 30"))
                  .replace("@", "m" + i))
          .append('\n');
    }
    return text
        + "analysis e: energy analysis b: buckling analysis few: ritz { terms = 6 } analysis r: ritz { basis = polynomial, terms = 100 }";
  }

  /** Ritz nears linear statics from above. Gives 1 if the beam stands, and else 0. */
  public static int compare(int seed) {
    String text = text(seed);
    Solved solved = Solved.of(text);
    if (solved.numberOrNaN("e.stable") != 1) {
      return 0;
    }

    double strain = solved.number("e.strain");
    assertTrue(solved.number("few.total - r.total") > -1e-9 * strain, text);
    // Only with an oblique support does the total include the stretching.
    if (text.contains("°")) {
      double excess = solved.number("r.total - e.total");
      assertTrue(excess > -1e-9 * strain && excess < 0.1 * strain, excess / strain + "\n" + text);
    }
    double critical = solved.numberOrNaN("b.factor(1)");
    if (!Double.isNaN(critical)) {
      double ratio = solved.number("r.factor(1)") / critical;
      // Where only a sliver is compressed, the mode is too local for a series to come near.
      assertTrue(ratio > 1 - 1e-8 && (ratio < 1.1 || critical > SLIVER), ratio + "\n" + text);
    }
    for (String owner : List.of("r.", "few.")) {
      for (String component : List.of("Rx", "Ry")) {
        String sum = "@(n0) + @(n1) + @(n2) + @(n3)";
        assertEquals(
            solved.number(sum.replace("@", component)),
            solved.numberOrNaN(sum.replace("@", owner + component)),
            1e-7,
            text);
      }
    }
    for (String pattern : List.of("N(m#, 1)", "ux(m#, 1)", "uy(m#, 1)", "Rm(n#)")) {
      ToDoubleFunction<String> greatest =
          query ->
              IntStream.range(0, 3)
                  .mapToDouble(i -> Math.abs(solved.number(query.replace("#", "" + i))))
                  .max()
                  .orElseThrow();
      double size = greatest.applyAsDouble(pattern) + (pattern.startsWith("u") ? 1e-4 : 1);
      assertEquals(
          0,
          greatest.applyAsDouble("r." + pattern + " - " + pattern),
          0.25 * size,
          pattern + "\n" + text);
    }
    assertFalse(
        solved
            .numbers()
            .worksheet(solved.numbers().study().task("few").orElseThrow())
            .steps()
            .isEmpty());
    return 1;
  }
}
