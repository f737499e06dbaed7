package org.telaio.analysis.buckling;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.telaio.acceptance.Solved;

/** Holds the printed characteristic equations to the general method, on random structures. */
class RandomEquationsTest {
  private static final int STRUCTURES = 20;
  private static final int MODES = 2;
  private static final int SAMPLES = 400;

  private final Random random = new Random(18);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String size() {
    return any("2", "3", "4", "4", "2.37", "5.13");
  }

  private String stiffness() {
    return any("40", "300", "300", "1730", "9000");
  }

  private String column() {
    int spans = Integer.parseInt(any("1", "1", "2", "2", "2", "3"));
    StringBuilder text =
        new StringBuilder(
            "section S EI = 900 section T EI = " + any("225", "1300") + " node N0 (0, 0)\n");
    text.append(
        any(
            "support N0 fixed",
            "support N0 pin",
            "support N0 pin spring at N0 kr = " + stiffness()));
    String height = "0";
    for (int i = 1; i <= spans; i++) {
      height += " + " + size();
      text.append(
          "\nnode N%d (0, %s) beam M%1$d from N%d to N%1$d with %s\n"
              .formatted(i, height, i - 1, any("S", "S", "T")));
      String hold =
          i < spans
              ? any(
                  "",
                  "support # roller angle 90°",
                  "spring at # kx = K",
                  "force at # fy = -7",
                  "hinge at # spring at # kx = K",
                  "hinge at # stiffness K")
              : any(
                  "",
                  "support # roller angle 90°",
                  "support # slider angle 90°",
                  "support # rotation_lock",
                  "spring at # kx = K",
                  "spring at # kx = 300, kr = K");
      text.append(hold.replace("#", "N" + i).replace("K", stiffness()));
    }
    return text + "\nforce at N" + spans + " fy = -10\n";
  }

  private String frame() {
    String height = size();
    String foot = any("pin", "fixed");
    String knee =
        """
        section S EI = 900 section T EI = %s
        node A (0, 0) node B (0, %s) node C (%s, %2$s)
        beam AB from A to B with S beam BC from B to C with T
        support A %s force at B fy = -10
        """
            .formatted(any("900", "2100"), height, "w", foot);
    String portal =
        "node D (w, %s) %s support D %s force at C fy = %s %s"
            .formatted(
                any("0", "0", "1"),
                any(
                    "beam DC from D to C with S",
                    "beam DC from D to C with S",
                    "bar DC from D to C"),
                any(foot, foot, "pin"),
                any("-10", "-10", "-4"),
                any("", "", "support C roller angle 90°", "spring at C kx = " + stiffness()));
    return "let w = "
        + size()
        + "\n"
        + knee
        + any(
            "support C roller",
            "support C pin",
            "support C fixed",
            "support C roller spring at C kx = 70, kr = 500",
            portal,
            portal,
            portal,
            portal,
            portal);
  }

  @Test
  void columns() {
    assertMostAreWorked(this::column);
  }

  @Test
  void frames() {
    assertMostAreWorked(this::frame);
  }

  private void assertMostAreWorked(Supplier<String> structures) {
    int stable = 0;
    List<String> unworked = new ArrayList<>();
    for (int n = 0; n < STRUCTURES; n++) {
      String text = structures.get() + "\nanalysis b: buckling { modes = " + MODES + " }";
      Solved solved = Solved.of(text);
      if (!Double.isNaN(solved.numberOrNaN("b.factor(1)"))) {
        stable++;
        PrintedEquations printed = new PrintedEquations(solved);
        if (printed.equations.isEmpty()) {
          unworked.add(text);
        } else {
          assertSameRoots(solved, printed, text + "\n" + printed.page());
        }
      }
    }
    assertTrue(stable > STRUCTURES / 2 && unworked.size() <= stable / 4, unworked.toString());
  }

  private static void assertSameRoots(Solved solved, PrintedEquations printed, String context) {
    double below = 0;
    for (int mode = 1; mode <= MODES; mode++) {
      double factor = solved.number("b.factor(" + mode + ")");
      assertTrue(
          printed.equations.stream()
              .anyMatch(own -> printed.hasRoot(own, factor * (1 - 1e-6), factor * (1 + 1e-6))),
          "factor " + mode + " is no root\n" + context);
      double start = below == 0 ? factor / 100 : below * (1 + 1e-5);
      double step = (factor * (1 - 1e-5) - start) / SAMPLES;
      for (int i = 0; i < SAMPLES && step > 0; i++) {
        double from = start + i * step;
        assertFalse(
            printed.equations.stream().anyMatch(own -> printed.hasRoot(own, from, from + step)),
            "a root near " + from + " is no factor\n" + context);
      }
      below = factor;
    }
  }
}
