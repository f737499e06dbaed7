package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Real;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.Messages;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.mechanics.frame.Source;

/**
 * A finite system's energy along its coordinate, in doubles, with every equilibrium under the given
 * loads. The linkage is followed from rest for half a turn each way, or up to a dead point.
 */
final class Landscape {
  private static final Messages WORDS = FiniteSystem.WORDS;
  private static final int STEPS = 180;
  private static final double STEP = Math.PI / STEPS;
  private static final double FINEST = 2e-5;
  private static final double FINE_ZONE = 0.1;
  private static final double FINE_GROWTH = 1.15;
  private static final int MOST_HALF_TURNS = 8;

  /** Relative to the terms of the energy. */
  static final double NEGLIGIBLE = 1e-10;

  /** What is left of a segment, in its own direction, after the step in which it vanishes. */
  private static final double SHRUNK = 0.01;

  private static final double BESIDE = 1e-3;

  final FiniteSystem system;
  final boolean perfect;
  private final NavigableMap<Double, FinitePosition> stations = new TreeMap<>();
  private final List<FinitePosition> equilibria = new ArrayList<>();
  private final Positions positions;
  private final Optional<FinitePosition> reached;

  Landscape(FiniteSystem system) {
    this.system = system;
    this.perfect = system.isPerfect();
    this.positions = new Positions(system);
    positions.close(new double[system.variables()]).ifPresent(rest -> stations.put(0.0, rest));
    walk(1, STEPS);
    walk(-1, STEPS);
    if (stations.size() < 3) {
      throw WORDS.unsolvable("not-one-rigid-coordinate.infinitesimal", Source.NONE);
    }
    // A shallow arch, or a slight imperfection, does all that matters within the first few steps.
    for (double angle = FINEST; angle < FINE_ZONE; angle *= FINE_GROWTH) {
      DoubleStream.of(-angle, angle)
          .filter(at -> at > stations.firstKey() && at < stations.lastKey())
          .forEach(at -> stations.put(at, at(at)));
    }
    int downhill = rest().derivative(1, 1) > 0 ? -1 : 1;
    for (int turns = 2;
        !perfect
            && turns <= MOST_HALF_TURNS
            && stations.values().stream()
                .noneMatch(s -> s.angle() * downhill > 0 && s.derivative(1, 1) * downhill > 0);
        turns++) {
      walk(downhill, turns * STEPS);
    }
    // Dividing by the angle removes the root at rest, and lets those just beside it be seen.
    zeros(
            s ->
                !perfect
                    ? s.derivative(1, 1)
                    : s.angle() == 0 ? s.derivative(2, 1) : s.derivative(1, 1) / s.angle())
        .stream()
        .filter(s -> !perfect || Math.abs(s.angle()) > Math.sqrt(NEGLIGIBLE))
        .forEach(equilibria::add);
    if (perfect) {
      equilibria.add(rest());
    }
    // Half a turn from rest a root can stand at the very end, where no sign changes.
    double steepest =
        stations.values().stream().mapToDouble(s -> Math.abs(s.derivative(1, 1))).max().orElse(0);
    for (FinitePosition end :
        List.of(stations.firstEntry().getValue(), stations.lastEntry().getValue())) {
      if (Math.abs(end.derivative(1, 1)) < NEGLIGIBLE * steepest
          && equilibria.stream().noneMatch(s -> Math.abs(s.angle() - end.angle()) < BESIDE)) {
        equilibria.add(end);
      }
    }
    equilibria.sort(Comparator.comparingDouble(FinitePosition::angle));
    this.reached =
        perfect
            ? Optional.of(rest())
            : equilibria.stream()
                .filter(s -> s.angle() * downhill > 0)
                .min(Comparator.comparingDouble(s -> Math.abs(s.angle())));
  }

  FinitePosition rest() {
    return stations.floorEntry(0.0).getValue();
  }

  private void walk(int direction, int steps) {
    for (int i = 1; i <= steps && !stations.isEmpty(); i++) {
      Cancellation.check();
      FinitePosition last =
          (direction > 0 ? stations.lastEntry() : stations.firstEntry()).getValue();
      double angle = direction * i * STEP;
      if (Math.abs(angle) > Math.abs(last.angle())) {
        Optional<FinitePosition> next = positions.from(last, angle);
        if (next.filter(station -> collapses(last, station)).isPresent()) {
          return;
        }
        next.ifPresent(station -> stations.put(angle, station));
        // One miss may be a folded position, which the linkage passes through.
        if (next.isEmpty() && Math.abs(angle - last.angle()) > 1.5 * STEP) {
          return;
        }
      }
    }
  }

  /**
   * Whether a bar shrinks to nothing, or a central force reaches its centre: the energy has a cusp.
   */
  private boolean collapses(FinitePosition from, FinitePosition to) {
    return Stream.concat(system.springs.stream(), system.loads().stream())
        .map(EnergyTerm::gauge)
        .filter(gauge -> gauge.size() > 1)
        .anyMatch(
            gauge -> {
              Function<FinitePosition, double[]> segment =
                  position ->
                      DoubleVectors.of(
                          2, i -> Harmonics.along(gauge.get(i), position.path()).getValue());
              double[] before = segment.apply(from);
              return DoubleVectors.dot(before, segment.apply(to))
                  < SHRUNK * DoubleVectors.dot(before, before);
            });
  }

  /** At any angle between the first station and the last. */
  FinitePosition at(double angle) {
    FinitePosition below =
        Objects.requireNonNullElse(stations.floorEntry(angle), stations.firstEntry()).getValue();
    FinitePosition above =
        Objects.requireNonNullElse(stations.ceilingEntry(angle), stations.lastEntry()).getValue();
    FinitePosition near = angle - below.angle() < above.angle() - angle ? below : above;
    return positions
        .from(near, angle)
        .orElseGet(
            () ->
                positions.station(
                    IntStream.range(0, near.path().length)
                        .mapToObj(
                            j ->
                                near.path()[j].add(
                                    near.path()[j].taylor(angle - near.angle())
                                        - near.path()[j].getValue()))
                        .toArray(DerivativeStructure[]::new)));
  }

  List<FinitePosition> stations() {
    return List.copyOf(stations.values());
  }

  /** Where a function of the position changes sign. */
  List<FinitePosition> zeros(ToDoubleFunction<FinitePosition> function) {
    List<FinitePosition> all = stations();
    List<FinitePosition> zeros = new ArrayList<>();
    for (int i = 1; i < all.size(); i++) {
      if (function.applyAsDouble(all.get(i - 1)) < 0 != function.applyAsDouble(all.get(i)) < 0) {
        zeros.add(
            at(
                Bisection.crossing(
                    angle -> function.applyAsDouble(at(angle)),
                    all.get(i - 1).angle(),
                    all.get(i).angle())));
      }
    }
    return zeros;
  }

  List<FinitePosition> equilibria() {
    return equilibria;
  }

  /** The first equilibrium downhill from rest. */
  Optional<FinitePosition> reached() {
    return reached;
  }

  /** Where the second derivative vanishes, the slopes on either side decide. */
  boolean isStable(FinitePosition station) {
    double size =
        Stream.of(station.elastic(), station.held(), station.varied())
            .mapToDouble(part -> Math.abs(part.getPartialDerivative(2)))
            .sum();
    double curvature = station.derivative(2, 1);
    double least = 16 * Real.EPSILON * size;
    return Math.abs(curvature) > NEGLIGIBLE * size
        ? curvature > 0
        : at(station.angle() + BESIDE).derivative(1, 1) > least
            && at(station.angle() - BESIDE).derivative(1, 1) < -least;
  }

  /** With all loads growing together, the path is stable while the factor that holds it grows. */
  boolean snapsBefore(FinitePosition end) {
    return stations
        .subMap(Math.min(0, end.angle()), false, Math.max(0, end.angle()), false)
        .values()
        .stream()
        .anyMatch(
            s -> {
              double push = s.derivative(1, 1) - s.elastic().getPartialDerivative(1);
              double factor = -s.elastic().getPartialDerivative(1) / push;
              return factor > 0
                  && factor < 1
                  && (1 - factor) * s.elastic().getPartialDerivative(2)
                          + factor * s.derivative(2, 1)
                      < 0;
            });
  }
}
