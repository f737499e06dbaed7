package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Vec;

/** Every branch of a finite system's equilibrium relation, with its limit and branch points. */
final class Branches {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** The plot reaches this many times the greatest factor of interest. */
  private static final double HEADROOM = 2.5;

  private static final int POINTS_ON_A_CURVE = 16;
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

  Step plot(Expr angle, Expr ordinate) {
    double top = top();
    List<Step.Series> series = new ArrayList<>();
    List<FinitePosition> stations = new ArrayList<>(landscape.stations());
    critical.forEach(point -> stations.add(landscape.at(point.angle)));
    stations.sort(Comparator.comparingDouble(FinitePosition::angle));
    List<FinitePosition> run = new ArrayList<>();
    boolean stable = true;
    for (int i = 1; i < stations.size(); i++) {
      FinitePosition from = stations.get(i - 1);
      FinitePosition to = stations.get(i);
      boolean joined =
          Math.abs(factor(from)) <= top
              && Math.abs(factor(to)) <= top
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
        series.stream().flatMap(curve -> curve.y().stream()).anyMatch(y -> y / load < 0) ? -top : 0;
    for (FinitePosition station : neutral) {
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
        .filter(point -> Math.abs(point.factor) <= top)
        .forEach(
            point ->
                marks.add(
                    new Step.Mark(
                        point.angle,
                        point.factor * load,
                        WORDS.text(point.crossing ? "finite.crossing" : "finite.limit"))));
    landscape
        .equilibria()
        .forEach(
            s ->
                marks.add(
                    new Step.Mark(
                        s.angle(),
                        load,
                        landscape.isReached() && s == landscape.reached()
                            ? WORDS.text("plot.given")
                            : Text.EMPTY)));
    return new Step.Plot(
        WORDS.text("finite.branches"), Text.of(angle), Text.of(ordinate), series, marks);
  }

  private void add(
      List<Step.Series> series, List<FinitePosition> run, List<Double> factors, boolean stable) {
    if (run.size() > 1) {
      series.add(
          new Step.Series(
              WORDS.text(stable ? "finite.stable" : "finite.unstable"),
              run.stream().map(FinitePosition::angle).toList(),
              factors.stream().map(factor -> factor * load + 0.0).toList(),
              !stable,
              run.stream().map(this::pose).toList()));
    }
  }

  private Step.Pose pose(FinitePosition station) {
    FiniteSystem system = landscape.system;
    return new Step.Pose(
        system.evaluator.frame().members().stream()
            .map(
                member -> {
                  double[] start =
                      Arrays.stream(system.linear.freedoms.dofs(member))
                          .limit(3)
                          .mapToDouble(
                              dof ->
                                  system
                                      .kinematics
                                      .displacement(dof)
                                      .along(station.path())
                                      .getValue())
                          .toArray();
                  Field field = system.field;
                  Axis axis = system.evaluator.axis(member);
                  Vec origin = system.evaluator.position(member.start());
                  Vec moved =
                      origin.plus(
                          new Vec(field.approximately(start[0]), field.approximately(start[1])));
                  Vec turn =
                      new Vec(
                          field.approximately(Math.cos(start[2])),
                          field.approximately(Math.sin(start[2])));
                  int parts = member.bend().isPresent() ? POINTS_ON_A_CURVE : 1;
                  List<Vec> points =
                      IntStream.rangeClosed(0, parts)
                          .mapToObj(
                              i ->
                                  axis.pointAt(axis.extent().times(i).over(parts))
                                      .minus(origin)
                                      .outOf(turn)
                                      .plus(moved))
                          .toList();
                  return new Step.Outline(
                      points.stream().map(p -> p.x().doubleValue()).toList(),
                      points.stream().map(p -> p.y().doubleValue()).toList());
                })
            .toList());
  }
}
