package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Source;

/** A structure's path, traced again on finer meshes until all of it is resolved. */
final class EquilibriumPath {
  /** The least and the greatest motion that the first steps are measured against. */
  private static final double LEAST_REACH = 1e-3;

  private static final double GREATEST_REACH = 1.5;

  /** Relative to the value that is sought. */
  private static final double SAME_READING = 1e-10;

  private static final int MOST_ROUNDS = 9;

  final Mesh mesh;
  final Monitor monitor;
  final Equilibria equilibria;
  final Goal goal;
  final Tracer main;
  final double reach;

  /** The monitor's range, unless that is far beyond the structure's size. */
  private final double span;

  private final Resolution resolution;
  private final double[] drift;
  private final double[] selfStress;

  private EquilibriumPath(
      Preload preload, BitSet slides, Monitor monitor, double until, boolean strict) {
    this.mesh = preload.mesh();
    this.monitor = monitor;
    Structure structure = mesh.structure;
    FirstOrder linear = new FirstOrder(mesh);
    this.selfStress = linear.selfStresses.generic();
    this.drift = drift(slides, linear);
    double unit = monitor.isRotation() ? 1 : structure.scales.length();
    this.resolution = new Resolution(mesh, Math.abs(until) / unit, strict);
    this.equilibria = new Equilibria(mesh, slides, Level.CONSTANT, Level.VARIABLE);
    double[] start = preload.x();
    double first = monitor.read(equilibria.shape(Equilibria.extended(start, 0)));
    double drifted =
        monitor.read(equilibria.shape(Equilibria.extended(Vectors.plus(start, 1, drift), 0)));
    if (Math.abs(drifted - first) > 1e-8 * unit * mesh.motion(drift)) {
      throw Words.unsolvable("moved-by-mechanism", "monitor.moved", Source.NONE);
    }
    new Mobility(equilibria, start).requireMoving(monitor);
    double range = until - first;
    if (range == 0) {
      throw Words.badInput("bad-monitor", "monitor.there", Source.NONE, until);
    }
    this.reach = Math.min(GREATEST_REACH, Math.max(LEAST_REACH, Math.abs(range) / unit));
    this.span = Math.min(Math.abs(range), reach * unit);
    this.goal = new Goal(z -> monitor.read(equilibria.shape(z)), until, range);
    this.main =
        new Tracer(
            equilibria,
            goal,
            Tracer.Policy.SWITCH,
            station -> resolution.obstacle(equilibria, station),
            Departure.from(equilibria, start, reach, Double.POSITIVE_INFINITY));
    main.criticals.forEach(resolution::judge);
  }

  static EquilibriumPath of(Mesh coarsest, Monitor monitor, double until) {
    new FirstOrder(coarsest).selfStresses.requireIdle("taut", "path.taut");
    BitSet slides = coarsest.structure.ranks.slides(coarsest.structure.skeleton);
    Mesh mesh = coarsest;
    for (int round = 1; ; round++) {
      EquilibriumPath path =
          new EquilibriumPath(
              Preload.of(mesh, slides), slides, monitor, until, round == MOST_ROUNDS);
      if (path.resolution.coarse.isEmpty() || round == MOST_ROUNDS) {
        return path;
      }
      mesh = path.mesh.refined(path.resolution.coarse);
    }
  }

  private double[] drift(BitSet slides, FirstOrder linear) {
    if (slides.isEmpty()) {
      return new double[mesh.size()];
    }
    Skeleton skeleton = mesh.structure.skeleton;
    Scalar[] slide = Ranks.sliding(skeleton).genericNullVector();
    BitSet held = mesh.structure.ranks.mechanisms();
    double[] motion =
        linear.released(
            Vectors.of(mesh.size(), dof -> held.get(dof) ? slide[dof].doubleValue() : 0));
    return Vectors.scaled(1 / mesh.motion(motion), motion);
  }

  Response response(double[] z) {
    return Determinate.of(equilibria.shape(z), drift, selfStress, true, List.of());
  }

  double reading(Station station) {
    return goal.reading().applyAsDouble(station.z());
  }

  /** The reading as it is shown, without the trace that locating a critical point leaves. */
  double shownReading(Station station) {
    double reading = reading(station);
    return Math.abs(reading) < 1e-7 * span ? 0 : reading;
  }

  /** Where the path ends short of its goal, and why. */
  Optional<Text> shortfall() {
    return main.obstacle()
        .map(
            reason ->
                Words.text(
                    "stop",
                    Words.LAMBDA,
                    main.last().factor(),
                    monitor.query(),
                    reading(main.last()),
                    goal.target(),
                    reason));
  }

  /** The first station from which a neutral shape is held. */
  Optional<Station> firstNeutral() {
    return main.stations.stream().filter(station -> !station.neutral().isEmpty()).findFirst();
  }

  /**
   * Where an imperfection that has shaped the path pushes a neutral shape, too faintly to steer.
   */
  Optional<Text> doubt() {
    return main.stations.stream()
        .takeWhile(station -> !main.switchesAt(station))
        .filter(station -> NeutralShapes.arePushed(equilibria, station))
        .findFirst()
        .map(station -> Words.text("path.faint", Words.LAMBDA, station.factor()));
  }

  private Text ending() {
    return shortfall().orElseGet(() -> Words.text("path.further"));
  }

  /** Whether the stretch that ends at a station of a branch is stable. */
  static boolean isStableBefore(List<Station> stations, int index) {
    return (stations.get(index).isSingular() ? stations.get(index - 1) : stations.get(index))
            .unstable()
        == 0;
  }

  boolean isStable(Station station) {
    return station == main.stations.get(0) && main.stations.size() > 1
        ? isStableBefore(main.stations, 1)
        : station.unstable() == 0;
  }

  Station atReading(double value) {
    return first(this::reading, value, value == 0 ? span : Math.abs(value), true)
        .orElseThrow(
            () -> {
              DoubleSummaryStatistics seen =
                  main.stations.stream().mapToDouble(this::reading).summaryStatistics();
              return Words.unsolvable(
                  "off-path",
                  "path.no.reading",
                  Source.NONE,
                  monitor.query(),
                  value,
                  seen.getMin(),
                  seen.getMax(),
                  ending());
            });
  }

  Station atFactor(double factor) {
    return first(Station::factor, factor, Math.abs(factor), false)
        .orElseThrow(
            () -> {
              DoubleSummaryStatistics seen =
                  main.stations.stream().mapToDouble(Station::factor).summaryStatistics();
              return Words.unsolvable(
                  "off-path",
                  "path.no.factor",
                  Source.NONE,
                  factor,
                  seen.getMin(),
                  seen.getMax(),
                  ending());
            });
  }

  Critical critical(int index) {
    if (index >= main.criticals.size()) {
      throw Words.unsolvable(
          "off-path", "path.no.critical", Source.NONE, index + 1, main.criticals.size(), ending());
    }
    return main.criticals.get(index);
  }

  /**
   * The first point with a value. The factor turns only at stations, but the monitor may turn
   * between two.
   */
  private Optional<Station> first(
      ToDoubleFunction<Station> measure, double value, double size, boolean mayTurn) {
    ToDoubleFunction<Station> excess = station -> measure.applyAsDouble(station) - value;
    Station from = main.stations.get(0);
    for (Station station : main.stations) {
      List<Station> stops = new ArrayList<>(List.of(station));
      if (mayTurn
          && !from.isSingular()
          && !station.isSingular()
          && slope(from) * slope(station) < 0) {
        stops.add(0, equilibria.locate(from, station, this::slope));
      }
      for (Station to : stops) {
        if (Math.abs(excess.applyAsDouble(to)) <= SAME_READING * size
            && (to == station || to == from)
            && excess.applyAsDouble(from) * excess.applyAsDouble(to) >= 0) {
          return Optional.of(to);
        } else if (excess.applyAsDouble(from) * excess.applyAsDouble(to) < 0) {
          return Optional.of(equilibria.locate(from, to, excess));
        }
        from = to;
      }
    }
    return Optional.empty();
  }

  /** The monitor's rate along the path; zero if it is lost in rounding. */
  private double slope(Station station) {
    double[] tangent = station.tangent();
    double rise =
        goal.reading().applyAsDouble(Vectors.plus(station.z(), 1e-4, tangent))
            - goal.reading().applyAsDouble(Vectors.plus(station.z(), -1e-4, tangent));
    return Math.abs(rise) > 1e-2 * SAME_READING * span ? rise / span : 0;
  }
}
