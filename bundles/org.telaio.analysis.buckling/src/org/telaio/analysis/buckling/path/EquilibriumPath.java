package org.telaio.analysis.buckling.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.continuation.Departure;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.buckling.continuation.Goal;
import org.telaio.analysis.buckling.continuation.NeutralShapes;
import org.telaio.analysis.buckling.continuation.PathPoint;
import org.telaio.analysis.buckling.continuation.Resolution;
import org.telaio.analysis.buckling.continuation.Tracer;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.DeterminateResponse;
import org.telaio.mechanics.deflection.FirstOrder;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.joint.Ranks;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;

/** A structure's path, traced again on finer meshes until all of it is resolved. */
public final class EquilibriumPath {
  /** Relative to the motion of a mechanism: a smaller change of the monitor is rounding. */
  private static final double UNMOVED = 1e-8;

  /** Relative to the span of the readings. */
  private static final double SHOWN_AS_ZERO = 1e-7;

  /** In the path's measure: the step of a central difference. */
  private static final double PROBE = 1e-4;

  /** Relative to the gap between two readings that count as one. */
  private static final double LEAST_RISE = 1e-2;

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
    RodStructure structure = mesh.structure;
    FirstOrder linear = new FirstOrder(mesh);
    this.selfStress = linear.selfStresses.generic();
    this.drift = drift(slides, linear);
    double unit = monitor.isRotation() ? 1 : structure.scales.length();
    this.resolution = new Resolution(mesh, Math.abs(until) / unit, strict);
    this.equilibria = new Equilibria(mesh, slides, preload.level(), LoadLevel.VARIABLE);
    double[] start = preload.x();
    double first = monitor.read(equilibria.shape(Equilibria.extended(start, 0)));
    double drifted =
        monitor.read(equilibria.shape(Equilibria.extended(DoubleVectors.plus(start, 1, drift), 0)));
    if (Math.abs(drifted - first) > UNMOVED * unit * mesh.motion(drift)) {
      throw StabilityWords.unsolvable("moved-by-mechanism", "monitor.moved", Source.NONE);
    }
    new Mobility(equilibria, start).requireMoving(monitor);
    double range = until - first;
    if (range == 0) {
      throw StabilityWords.badInput("bad-monitor", "monitor.there", Source.NONE, until);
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

  public static EquilibriumPath of(Mesh coarsest, Monitor monitor, double until) {
    StabilityWords.requireIdle(new FirstOrder(coarsest).selfStresses, "taut", "path.taut");
    BitSet slides = coarsest.structure.ranks.slides(coarsest.structure.skeleton);
    return of(coarsest, slides, LoadLevel.CONSTANT, monitor, until);
  }

  /** The path under a multiple of the constant loads, if there is one. */
  Optional<EquilibriumPath> withConstant(double times) {
    try {
      return Optional.of(
          of(mesh, equilibria.slides, new LoadLevel(times, 0), monitor, goal.target()));
    } catch (Refusal none) {
      return Optional.empty();
    }
  }

  private static EquilibriumPath of(
      Mesh coarsest, BitSet slides, LoadLevel constant, Monitor monitor, double until) {
    Mesh mesh = coarsest;
    for (int round = 1; ; round++) {
      EquilibriumPath path =
          new EquilibriumPath(
              Preload.of(mesh, slides, constant), slides, monitor, until, round == MOST_ROUNDS);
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
    Framework skeleton = mesh.structure.skeleton;
    Scalar[] slide = Ranks.sliding(skeleton).genericNullVector();
    BitSet held = mesh.structure.ranks.mechanisms();
    double[] motion =
        linear.released(
            DoubleVectors.of(mesh.size(), dof -> held.get(dof) ? slide[dof].doubleValue() : 0));
    return DoubleVectors.scaled(1 / mesh.motion(motion), motion);
  }

  public Response response(double[] z) {
    return DeterminateResponse.of(equilibria.shape(z), drift, selfStress, true, List.of());
  }

  double reading(PathPoint station) {
    return goal.reading().applyAsDouble(station.z());
  }

  /** The reading as it is shown, without the trace that locating a critical point leaves. */
  double shownReading(PathPoint station) {
    double reading = reading(station);
    return Math.abs(reading) < SHOWN_AS_ZERO * span ? 0 : reading;
  }

  /** Where the path ends short of its goal, and why. */
  public Optional<Text> shortfall() {
    return main.obstacle()
        .map(
            reason ->
                StabilityWords.text(
                    "stop",
                    StabilityWords.factor(mesh.structure.frame),
                    main.last().factor(),
                    monitor.query(),
                    reading(main.last()),
                    goal.target(),
                    reason));
  }

  /** The first station from which a neutral shape is held. */
  Optional<PathPoint> firstNeutral() {
    return main.stations.stream().filter(station -> !station.neutral().isEmpty()).findFirst();
  }

  /**
   * Where an imperfection that has shaped the path pushes a neutral shape, too faintly to steer.
   */
  public Optional<Text> doubt() {
    return main.stations.stream()
        .takeWhile(station -> !main.switchesAt(station))
        .filter(station -> NeutralShapes.arePushed(equilibria, station))
        .findFirst()
        .map(
            station ->
                StabilityWords.text(
                    "path.faint", StabilityWords.factor(mesh.structure.frame), station.factor()));
  }

  private Text ending() {
    return shortfall().orElseGet(() -> StabilityWords.text("path.further"));
  }

  /** Whether the stretch that ends at a station of a branch is stable. */
  static boolean isStableBefore(List<PathPoint> stations, int index) {
    return (stations.get(index).isSingular() ? stations.get(index - 1) : stations.get(index))
            .unstable()
        == 0;
  }

  public boolean isStable(PathPoint station) {
    return station == main.stations.get(0) && main.stations.size() > 1
        ? isStableBefore(main.stations, 1)
        : station.unstable() == 0;
  }

  public PathPoint atReading(double value) {
    return first(this::reading, value, value == 0 ? span : Math.abs(value), true)
        .orElseThrow(
            () -> {
              DoubleSummaryStatistics seen =
                  main.stations.stream().mapToDouble(this::reading).summaryStatistics();
              return StabilityWords.unsolvable(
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

  public PathPoint atFactor(double factor) {
    return first(PathPoint::factor, factor, Math.abs(factor), false)
        .orElseThrow(
            () -> {
              DoubleSummaryStatistics seen =
                  main.stations.stream().mapToDouble(PathPoint::factor).summaryStatistics();
              return StabilityWords.unsolvable(
                  "off-path",
                  "path.no.factor",
                  Source.NONE,
                  factor,
                  seen.getMin(),
                  seen.getMax(),
                  ending());
            });
  }

  public CriticalPoint critical(int index) {
    if (index >= main.criticals.size()) {
      throw StabilityWords.unsolvable(
          "off-path", "path.no.critical", Source.NONE, index + 1, main.criticals.size(), ending());
    }
    return main.criticals.get(index);
  }

  /**
   * The first point with a value. The factor turns only at stations, but the monitor may turn
   * between two.
   */
  private Optional<PathPoint> first(
      ToDoubleFunction<PathPoint> measure, double value, double size, boolean mayTurn) {
    ToDoubleFunction<PathPoint> excess = station -> measure.applyAsDouble(station) - value;
    PathPoint from = main.stations.get(0);
    for (PathPoint station : main.stations) {
      List<PathPoint> stops = new ArrayList<>(List.of(station));
      if (mayTurn
          && !from.isSingular()
          && !station.isSingular()
          && slope(from) * slope(station) < 0) {
        stops.add(0, equilibria.locate(from, station, this::slope));
      }
      for (PathPoint to : stops) {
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
  private double slope(PathPoint station) {
    double[] tangent = station.tangent();
    double rise =
        goal.reading().applyAsDouble(DoubleVectors.plus(station.z(), PROBE, tangent))
            - goal.reading().applyAsDouble(DoubleVectors.plus(station.z(), -PROBE, tangent));
    return Math.abs(rise) > SAME_READING * LEAST_RISE * span ? rise / span : 0;
  }
}
