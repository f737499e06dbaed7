package org.telaio.analysis.buckling.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.continuation.Goal;
import org.telaio.analysis.buckling.continuation.PathPoint;
import org.telaio.analysis.buckling.continuation.Resolution;
import org.telaio.analysis.buckling.continuation.Tracer;
import org.telaio.analysis.buckling.secondorder.SecondOrder;
import org.telaio.analysis.buckling.spectrum.BucklingPencil;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.rod.LoadLevel;

/**
 * The load factor against the monitor: the path, the branches beside it, and the linearised theory.
 */
final class PathPlot {
  /** Relative: where the second-order curve ends, before it runs off. */
  private static final double SHORT_OF_CRITICAL = 1e-4;

  private static final int MOST_FORKS = 8;
  private static final int MOST_FORK_STATIONS = 200;
  private static final int LINEAR_POINTS = 40;

  /** Relative to the plot's width: a reading that is only rounding. */
  private static final double UNMOVED = 1e-7;

  /** Beyond this many members, a shape for each point would outweigh the rest. */
  private static final int MOST_POSED = 500;

  private final EquilibriumPath path;
  private final List<Step.Series> series = new ArrayList<>();
  private final double lowest;
  private final double highest;
  private final double widest;
  private OptionalDouble linearCritical = OptionalDouble.empty();

  private PathPlot(EquilibriumPath path) {
    this.path = path;
    List<PathPoint> stations = path.main.stations;
    DoubleSummaryStatistics factors =
        stations.stream().mapToDouble(PathPoint::factor).summaryStatistics();
    double margin = 0.3 * (factors.getMax() - factors.getMin());
    this.lowest = factors.getMin() - (factors.getMin() < 0 ? margin : 0);
    this.highest = factors.getMax() + margin;
    this.widest =
        stations.stream().mapToDouble(station -> Math.abs(path.reading(station))).max().orElse(0);
    add(StabilityWords.text("plot.path"), stations);

    path.main.forks.stream().limit(MOST_FORKS).forEach(this::addFork);
  }

  static PathPlot withLinearised(EquilibriumPath path) {
    PathPlot plot = new PathPlot(path);
    try {
      plot.addLinearised();
    } catch (Refusal noLinearTheory) {
      plot.linearCritical = OptionalDouble.empty();
    }
    return plot;
  }

  /** With all the branches of the perfect structure, in place of the linearised theory. */
  static PathPlot beside(EquilibriumPath path, EquilibriumPath perfect) {
    PathPlot plot = new PathPlot(path);
    Text name = PostBuckling.WORDS.text("plot.perfect");
    new PathPlot(perfect)
        .series.forEach(
            own ->
                plot.series.add(
                    new Step.Series(name, own.x(), own.y(), own.dashed(), own.poses())));
    return plot;
  }

  Step plot() {
    List<Step.Mark> marks = new ArrayList<>();
    for (CriticalPoint critical : path.main.criticals) {
      marks.add(
          new Step.Mark(
              path.reading(critical.at()),
              critical.at().factor(),
              StabilityWords.text(
                  critical.isLimit() ? "mark.limit" : "mark.branch", marks.size() + 1)));
    }
    return new Step.Plot(
        StabilityWords.text("plot"),
        Text.of(path.monitor.query()),
        Text.of(StabilityWords.factor(path.mesh.structure.frame)),
        series,
        marks);
  }

  OptionalDouble linearCritical() {
    return linearCritical;
  }

  /** One series for each stretch of like stability. */
  private void add(Text name, List<PathPoint> stations) {
    int from = 0;
    for (int i = 1; i < stations.size(); i++) {
      boolean stable = EquilibriumPath.isStableBefore(stations, i);
      if (i == stations.size() - 1 || EquilibriumPath.isStableBefore(stations, i + 1) != stable) {
        List<PathPoint> stretch = thinned(stations.subList(from, i + 1));
        boolean posed = path.mesh.structure.frame.members().size() <= MOST_POSED;
        series.add(
            new Step.Series(
                name,
                stretch.stream().map(path::reading).toList(),
                stretch.stream().map(PathPoint::factor).toList(),
                !stable,
                posed
                    ? stretch.stream()
                        .map(station -> StabilityFigures.pose(path.equilibria.shape(station.z())))
                        .toList()
                    : List.of()));
        from = i;
      }
    }
  }

  /** Without the crowd of stations that pinned down a critical point. */
  private static List<PathPoint> thinned(List<PathPoint> stations) {
    List<PathPoint> kept = new ArrayList<>(List.of(stations.get(0)));
    for (int i = 1; i < stations.size(); i++) {
      PathPoint station = stations.get(i);
      if (station.isSingular()
          || i == stations.size() - 1
          || station
                  .metric()
                  .norm(DoubleVectors.plus(station.z(), -1, kept.get(kept.size() - 1).z()))
              > 0.01) {
        kept.add(station);
      }
    }
    return kept;
  }

  private void addFork(Tracer.Fork fork) {
    Resolution resolution = new Resolution(path.mesh, path.reach, false);
    Goal edge =
        new Goal(
            z ->
                Math.max(
                    Math.abs(path.goal.reading().applyAsDouble(z))
                        / Math.max(widest, Math.abs(path.goal.range())),
                    Math.abs(2 * z[z.length - 1] - lowest - highest) / (highest - lowest)),
            1,
            1);
    int[] count = {0};
    try {
      if (edge.left(fork.origin()) > 0) {
        Tracer branch =
            new Tracer(
                path.equilibria,
                edge,
                Tracer.Policy.STRAIGHT_ON,
                station ->
                    ++count[0] > MOST_FORK_STATIONS
                        ? Optional.of(StabilityWords.text("stop.long"))
                        : resolution.obstacle(path.equilibria, station),
                List.of(fork.origin(), fork.next()));
        add(StabilityWords.text("plot.other"), branch.stations);
      }
    } catch (Refusal lost) {
      add(StabilityWords.text("plot.other"), List.of(fork.origin(), fork.next()));
    }
  }

  /**
   * Second-order theory up to its critical factor, and the level line on which it leaves the size
   * open.
   */
  private void addLinearised() {
    if (path.main.stations.get(0).isSingular() || path.main.stations.size() < 2) {
      return;
    }
    Optional<Spectrum> spectrum = Spectrum.of(path.mesh, 1);
    if (spectrum.isEmpty()) {
      return;
    }
    BucklingPencil pencil = spectrum.get().pencil();
    linearCritical = spectrum.get().lowest();
    double top =
        Math.min(
            highest, linearCritical.orElse(Double.POSITIVE_INFINITY) * (1 - SHORT_OF_CRITICAL));
    List<Double> readings = new ArrayList<>();
    List<Double> factors = new ArrayList<>();
    for (int k = 0; k <= LINEAR_POINTS; k++) {
      double factor = top * (1 - Math.pow(1 - (double) k / LINEAR_POINTS, 2));
      double reading =
          path.monitor.read(
              new MeshResponse(
                  pencil.mesh,
                  SecondOrder.solve(pencil, factor),
                  Theory.linear(new LoadLevel(1, factor))));
      if (Math.abs(reading) > widest && k > 0) {
        double share =
            (Math.copySign(widest, reading) - readings.get(k - 1))
                / (reading - readings.get(k - 1));
        readings.add(Math.copySign(widest, reading));
        factors.add(factors.get(k - 1) + share * (factor - factors.get(k - 1)));
        break;
      }
      readings.add(reading);
      factors.add(factor);
    }
    Text name = StabilityWords.text("plot.linear");
    if (readings.stream().anyMatch(reading -> Math.abs(reading) > UNMOVED * widest)) {
      series.add(new Step.Series(name, readings, factors, false));
    }
    if (linearCritical.orElse(Double.POSITIVE_INFINITY) <= highest) {
      DoubleSummaryStatistics width =
          series.stream()
              .flatMap(own -> own.x().stream())
              .mapToDouble(Double::doubleValue)
              .summaryStatistics();
      series.add(
          new Step.Series(
              name,
              List.of(width.getMin(), width.getMax()),
              Collections.nCopies(2, linearCritical.getAsDouble()),
              false));
    }
  }
}
