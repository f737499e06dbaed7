package org.telaio.acceptance;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/** Compares the time for each member, warm, between a small file and a large one. 1 is linear. */
public final class GrowthBenchmark {
  private static final List<String> STAGES =
      List.of("parsing", "parsing and validation", "solving", "force recovery");

  private static final int RUNS = 5;

  private GrowthBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    double[] large = microseconds(Files.readString(Path.of(arguments[1])));
    double[] small = microseconds(Files.readString(Path.of(arguments[0])));
    for (int i = 0; i < STAGES.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "growth of %s: %.2f (%.1f and %.1f µs a member)%n",
          STAGES.get(i),
          large[i] / small[i],
          small[i],
          large[i]);
    }
  }

  private static double[] microseconds(String text) {
    Catalogue catalogue = Catalogue.fromClassPath();
    Study study = Loader.load(text, catalogue).study().orElseThrow();
    Supplier<Response> solve = () -> Session.inNumbers(study).statics(study.frame().allLoads());
    Iterator<Response> solved = Stream.generate(solve).limit(RUNS).toList().iterator();
    List<Member> members = study.frame().members();
    Runnable recover =
        () -> {
          Response response = solved.next();
          for (Member member : members) {
            Stream.of(Quantity.N, Quantity.V, Quantity.M)
                .forEach(action -> response.law(member, action).max());
          }
        };
    return Stream.<Runnable>of(
            () -> ModelReader.read(text), () -> Loader.load(text, catalogue), solve::get, recover)
        .mapToDouble(stage -> 1000 * medianMillis(stage) / members.size())
        .toArray();
  }

  /** Without the collector's pauses, since a small file's work fits between two of them. */
  private static double medianMillis(Runnable stage) {
    return DoubleStream.generate(() -> pausedMillis() + Timing.millis(stage) - pausedMillis())
        .limit(RUNS)
        .sorted()
        .toArray()[RUNS / 2];
  }

  private static long pausedMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
