package org.telaio.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Response;

/**
 * Times the kinematic verdict beside the static solve of the same frame. After {@code tools/build}:
 * {@code java -cp '.build/cli/*'
 * bundles/org.telaio.cli/test/org/telaio/cli/KinematicsBenchmark.java}
 */
final class KinematicsBenchmark {
  private static final Catalogue CATALOGUE = Catalogue.fromClassPath();
  private static final int RUNS = 5;

  private KinematicsBenchmark() {}

  public static void main(String[] arguments) {
    System.out.printf(
        Locale.ROOT,
        "%-38s %10s %10s %6s  %s%n",
        "frame",
        "verdict ms",
        "statics ms",
        "ratio",
        "verdict");
    compare("grid, 100 by 100 bays", grid(100));
    compare("truss of 10,001 bars", truss(2500, 1, false));
    compare("the same less a diagonal", truss(2500, 1, true));
    compare("lattice of 10,032 bars", truss(58, 57, true));
  }

  private static void compare(String name, String text) {
    Study study = Loader.load(text + "analysis kin: kinematics", CATALOGUE).study().orElseThrow();
    Supplier<Text> verdict = () -> Session.inNumbers(study).run(study.tasks().get(0)).headline();
    Supplier<Response> statics = () -> Session.inNumbers(study).statics(study.frame().allLoads());
    Text headline = verdict.get();
    statics.get();
    double[] verdicts = new double[RUNS];
    double[] solves = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      verdicts[i] = millis(verdict);
      solves[i] = millis(statics);
    }
    Arrays.sort(verdicts);
    Arrays.sort(solves);
    System.out.printf(
        Locale.ROOT,
        "%-38s %10.0f %10.0f %6.2f  %s%n",
        name,
        verdicts[RUNS / 2],
        solves[RUNS / 2],
        verdicts[RUNS / 2] / solves[RUNS / 2],
        headline);
  }

  private static double millis(Supplier<?> work) {
    long start = System.nanoTime();
    work.get();
    return (System.nanoTime() - start) / 1e6;
  }

  /** Bays of 6 by storeys of 3.5, with clamped feet, gravity and wind. */
  private static String grid(int bays) {
    StringBuilder text = new StringBuilder("section S EI = 16800, EA = 1050000\n");
    for (int j = 0; j <= bays; j++) {
      for (int i = 0; i <= bays; i++) {
        String place = i + "_" + j;
        text.append("node N%s (%d, %d/2)\n".formatted(place, 6 * i, 7 * j));
        if (j == 0) {
          text.append("support N%s fixed\n".formatted(place));
          continue;
        }
        text.append("beam C%1$s from N%2$d_%3$d to N%1$s with S\n".formatted(place, i, j - 1));
        text.append(
            i == 0
                ? "force at N%s fx = 5\n".formatted(place)
                : "beam G%1$s from N%2$d_%3$d to N%1$s with S load on G%1$s qy = -10\n"
                    .formatted(place, i - 1, j));
      }
    }
    return text.toString();
  }

  /**
   * Panels with a diagonal each, on a pin and a roller. The load runs along the bottom chord, where
   * it does no work on the mechanism that a missing diagonal leaves, so that statics has to solve.
   */
  static String truss(int panels, int tiers, boolean lacksDiagonal) {
    StringBuilder text = new StringBuilder("section S EA = 1e6\n");
    String bar = "bar %s%d_%d from N%d_%d to N%2$d_%3$d with S\n";
    for (int i = 0; i <= panels; i++) {
      for (int j = 0; j <= tiers; j++) {
        text.append("node N%d_%d (%d, %d)\n".formatted(i, j, 4 * i, 3 * j));
        text.append(i > 0 ? bar.formatted("H", i, j, i - 1, j) : "");
        text.append(j > 0 ? bar.formatted("V", i, j, i, j - 1) : "");
        boolean missing = lacksDiagonal && i == panels / 2 && j == 1;
        text.append(i > 0 && j > 0 && !missing ? bar.formatted("D", i, j, i - 1, j - 1) : "");
      }
    }
    return text
        + "support N0_0 pin support N%1$d_0 roller force at N%1$d_0 fx = 10\n".formatted(panels);
  }
}
