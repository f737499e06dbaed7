package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Every branch of a finite system's equilibrium relation, with its limit and branch points. */
final class Branches {
  private static final Messages WORDS = FiniteSystem.WORDS;

  /** The plot reaches this many times the greatest factor of interest. */
  private static final double HEADROOM = 2.5;

  private static final double SAME_ANGLE = 1e-4;

  /** A point at which stability changes: where two branches cross, or where one turns back. */
  record Critical(double angle, double factor, boolean crossing) {}

  private final Landscape landscape;
  private final double load;
  private final double work;
  private final double resistance;

  /** Positions that are in equilibrium under any factor. */
  private final List<FinitePosition> neutral = new ArrayList<>();

  final List<Critical> critical = new ArrayList<>();

  /** The ordinate is the factor times a load. */
  Branches(Landscape landscape, double load) {
    this.landscape = landscape;
    this.load = load;
    List<FinitePosition> all = landscape.stations();
    this.work = all.stream().mapToDouble(s -> Math.abs(push(s))).max().orElse(0);
    this.resistance = all.stream().mapToDouble(s -> Math.abs(s.derivative(1, 0))).max().orElse(0);
    Stream.concat(all.stream(), landscape.zeros(Branches::push).stream())
        .filter(s -> isIdle(s) && Math.abs(s.derivative(1, 0)) <= Landscape.NEGLIGIBLE * resistance)
        .forEach(
            s -> {
              if (!isNeutral(s.angle())) {
                neutral.add(s);
              }
            });
    neutral.stream()
        .filter(s -> Double.isFinite(factor(s)))
        .forEach(s -> critical.add(new Critical(s.angle(), factor(s), true)));
    // The second derivative on the branch, times the push, which has no poles.
    landscape
        .zeros(
            s ->
                s.derivative(2, 0) * push(s)
                    - s.derivative(1, 0) * s.varied().getPartialDerivative(2))
        .stream()
        .filter(s -> resistance > 0 && !isIdle(s) && !isNeutral(s.angle()))
        .forEach(s -> critical.add(new Critical(s.angle(), factor(s), false)));
    critical.sort(Comparator.comparingDouble(Critical::angle));
  }

  private static double push(FinitePosition station) {
    return station.varied().getPartialDerivative(1);
  }

  private boolean isIdle(FinitePosition station) {
    return Math.abs(push(station)) <= Landscape.NEGLIGIBLE * work;
  }

  private boolean isNeutral(double angle) {
    return neutral.stream().anyMatch(s -> Math.abs(s.angle() - angle) < SAME_ANGLE);
  }

  private double factor(FinitePosition station) {
    if (!isIdle(station)) {
      return -station.derivative(1, 0) / push(station);
    }
    return isNeutral(station.angle())
        ? -station.derivative(2, 0) / station.varied().getPartialDerivative(2)
        : Double.NaN;
  }

  /** Set by the first point at which stability changes, or else by the rotations that are drawn. */
  private double top() {
    return HEADROOM
        * Math.max(
            1,
            critical.stream()
                .filter(point -> point.factor != 0 && Math.abs(point.angle) < Math.PI / 2)
                .min(Comparator.comparingDouble(point -> Math.abs(point.angle)))
                .map(point -> Math.abs(point.factor))
                .orElseGet(
                    () ->
                        landscape.stations().stream()
                            .filter(
                                s ->
                                    Math.abs(s.angle()) < 1
                                        && !isIdle(s)
                                        && Math.abs(s.angle()) > 0.9)
                            .mapToDouble(s -> Math.abs(factor(s)))
                            .min()
                            .orElse(1)));
  }

  /** The limit point that is met first as the loads grow from rest. */
  Optional<Critical> firstLimit() {
    double downhill = -push(landscape.rest());
    return critical.stream()
        .filter(point -> point.angle * downhill > 0)
        .min(Comparator.comparingDouble(point -> Math.abs(point.angle)))
        .filter(point -> !point.crossing && point.factor > 0 && landscape.system.held.isEmpty());
  }

  /** Every branch, named by its stability. */
  Step.Plot plot(Expr angle, Expr ordinate) {
    Step.Plot all = within(-top(), top(), Double.POSITIVE_INFINITY);
    return new Step.Plot(
        all.caption(), Text.of(angle), Text.of(ordinate), all.series(), all.marks());
  }

  /** The curves up to an angle, and from no load up to a factor, under one name. */
  Step.Plot near(Text name, double top, double widest) {
    Step.Plot part = within(0, top, widest);
    return new Step.Plot(
        part.caption(),
        Text.EMPTY,
        Text.EMPTY,
        part.series().stream()
            .map(own -> new Step.Series(name, own.x(), own.y(), own.dashed(), own.poses()))
            .toList(),
        List.of());
  }

  private Step.Plot within(double least, double top, double widest) {
    BiPredicate<Double, Double> shown =
        (angle, factor) ->
            Math.abs(angle) <= widest
                && factor >= least - Landscape.NEGLIGIBLE * top
                && factor <= top;
    List<Step.Series> series = new ArrayList<>();
    List<FinitePosition> stations = new ArrayList<>(landscape.stations());
    critical.forEach(point -> stations.add(landscape.at(point.angle)));
    stations.addAll(landscape.zeros(s -> s.derivative(1, 0)));
    stations.sort(Comparator.comparingDouble(FinitePosition::angle));
    List<FinitePosition> run = new ArrayList<>();
    boolean stable = true;
    for (int i = 1; i < stations.size(); i++) {
      FinitePosition from = stations.get(i - 1);
      FinitePosition to = stations.get(i);
      boolean joined =
          shown.test(from.angle(), factor(from))
              && shown.test(to.angle(), factor(to))
              && (push(from) * push(to) > 0 || isIdle(from) || isIdle(to));
      if (joined && to.angle() - from.angle() < Landscape.NEGLIGIBLE) {
        continue;
      }
      FinitePosition middle = landscape.at((from.angle() + to.angle()) / 2);
      boolean here = middle.derivative(2, factor(middle)) > 0;
      if (!joined || here != stable) {
        add(series, run, run.stream().map(this::factor).toList(), stable);
        run = new ArrayList<>();
      }
      stable = here;
      if (joined) {
        run.addAll(run.isEmpty() ? List.of(from, to) : List.of(to));
      }
    }
    add(series, run, run.stream().map(this::factor).toList(), stable);
    double bottom =
        series.stream().flatMap(curve -> curve.y().stream()).anyMatch(y -> y / load < 0)
            ? least
            : 0;
    for (FinitePosition station :
        neutral.stream().filter(s -> shown.test(s.angle(), 0.0)).toList()) {
      double change =
          Double.isFinite(factor(station)) ? Math.max(bottom, Math.min(top, factor(station))) : top;
      for (List<Double> ends : List.of(List.of(bottom, change), List.of(change, top))) {
        if (ends.get(0) < ends.get(1)) {
          add(
              series,
              List.of(station, station),
              ends,
              station.derivative(2, (ends.get(0) + ends.get(1)) / 2) > 0);
        }
      }
    }
    List<Step.Mark> marks = new ArrayList<>();
    critical.stream()
        .filter(point -> shown.test(point.angle, point.factor))
        .forEach(
            point ->
                marks.add(
                    new Step.Mark(
                        point.angle,
                        point.factor * load,
                        WORDS.text(point.crossing ? "crossing" : "limit"))));
    landscape.equilibria().stream()
        .filter(s -> shown.test(s.angle(), 1.0))
        .forEach(
            s ->
                marks.add(
                    new Step.Mark(
                        s.angle(),
                        load,
                        landscape.reached().filter(end -> end == s).isPresent()
                            ? WORDS.text("plot.given")
                            : Text.EMPTY)));
    return new Step.Plot(WORDS.text("branches"), Text.EMPTY, Text.EMPTY, series, marks);
  }

  private void add(
      List<Step.Series> series, List<FinitePosition> run, List<Double> factors, boolean stable) {
    if (run.size() > 1) {
      series.add(
          new Step.Series(
              WORDS.text(stable ? "stable" : "unstable"),
              run.stream().map(FinitePosition::angle).toList(),
              factors.stream().map(factor -> factor * load + 0.0).toList(),
              !stable,
              run.stream()
                  .map(station -> PathCurves.pose(landscape.system, station.angles()))
                  .toList()));
    }
  }
}
