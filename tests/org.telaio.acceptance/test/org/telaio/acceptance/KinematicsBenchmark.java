package org.telaio.acceptance;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Response;

/** Times the kinematic verdict beside the static solve of the same frame. */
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
    compare("grid, 100 by 100 bays", LargeFrames.grid(100, true));
    compare("truss of 10,001 bars", LargeFrames.truss(2500, 1, false));
    compare("the same less a diagonal", LargeFrames.truss(2500, 1, true));
    compare("lattice of 10,032 bars", LargeFrames.truss(58, 57, true));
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
      verdicts[i] = Timing.millis(verdict::get);
      solves[i] = Timing.millis(statics::get);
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
}
