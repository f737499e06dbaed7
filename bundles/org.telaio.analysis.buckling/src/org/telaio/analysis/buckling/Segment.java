package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.Cancellation;
import org.telaio.mechanics.Strain;

/** A stretch of a member, with its shape, stiffness and loads read at the points of a rule. */
final class Segment {
  /** Data are resolved when their last terms are this small, relative to them and to the member. */
  private static final double RESOLVED = 1e-10;

  /** The most radians of a buckling wave that a segment may hold, for each point of its rule. */
  private static final double PHASE_PER_POINT = 0.55;

  /**
   * The loads at one level.
   *
   * @param density qx and qy at each point
   * @param beyond the two components of the load between each point and the end
   * @param total those of the whole load
   */
  record Burden(double[][] density, double[][] beyond, double[] total, double pressure) {}

  final Profile profile;
  final double from;
  final double to;
  final Gauss rule;
  final int points;

  /** At each point: the length of axis that it stands for, and ds over the rule's differential. */
  final double[] weights;

  final double[] speeds;
  final double[][] tangents;

  /** By kind of spread load, then constant or variable, then point. */
  private final double[][][] spread;

  Segment(Profile profile, double from, double to, Gauss rule) {
    this.profile = profile;
    this.from = from;
    this.to = to;
    this.rule = rule;
    this.points = rule.points.length;
    this.speeds = Vectors.of(points, i -> (to - from) * profile.speed(place(i)));
    this.weights = Vectors.of(points, i -> speeds[i] * rule.weights[i]);
    this.tangents = new double[points][];
    this.spread = new double[Profile.Spread.values().length][2][points];
    for (int i = 0; i < points; i++) {
      tangents[i] = profile.tangent(place(i));
      double[][] here = profile.spread(place(i), tangents[i]);
      for (int k = 0; k < spread.length; k++) {
        spread[k][0][i] = here[0][k];
        spread[k][1][i] = here[1][k];
      }
    }
  }

  double place(int point) {
    return from + (to - from) * rule.points[point];
  }

  double length() {
    return Arrays.stream(weights).sum();
  }

  /** The share of point j in the integral along the axis from the start to point i. */
  double running(int i, int j) {
    return rule.running[i][j] * speeds[j];
  }

  double[] spread(Profile.Spread kind, Level level) {
    return level.of(spread[kind.ordinal()]);
  }

  boolean has(Profile.Spread kind) {
    return Arrays.stream(spread[kind.ordinal()]).anyMatch(part -> Vectors.largest(part) > 0);
  }

  Burden burden(Level level) {
    double[][] density = {spread(Profile.Spread.QX, level), spread(Profile.Spread.QY, level)};
    double[] total = Vectors.times(density, weights);
    double[][] beyond = new double[2][points];
    for (int c = 0; c < 2; c++) {
      for (int i = 0; i < points; i++) {
        beyond[c][i] = total[c];
        for (int j = 0; j < points; j++) {
          beyond[c][i] -= running(i, j) * density[c][j];
        }
      }
    }
    return new Burden(density, beyond, total, spread(Profile.Spread.PRESSURE, level)[0]);
  }

  /** Whether the rule cannot show the waves that the axial forces at its points could raise. */
  boolean isTooLongFor(double[] axial) {
    double[] waveNumbers =
        Vectors.of(
            points,
            i -> Math.sqrt(Math.max(0, -axial[i]) / profile.stiffness(Strain.BENDING, place(i))));
    return Vectors.dot(weights, waveNumbers) > PHASE_PER_POINT * points;
  }

  List<Segment> halves() {
    double middle = (from + to) / 2;
    return List.of(
        new Segment(profile, from, middle, rule), new Segment(profile, middle, to, rule));
  }

  /** This, cut until the rule follows its data. */
  List<Segment> resolved() {
    Cancellation.check();
    return !profile.varies() || isResolved()
        ? List.of(this)
        : halves().stream().flatMap(half -> half.resolved().stream()).toList();
  }

  private boolean isResolved() {
    List<double[][]> data = new ArrayList<>();
    data.add(new double[][] {speeds});
    data.add(
        new double[][] {
          Vectors.of(points, i -> tangents[i][0]), Vectors.of(points, i -> tangents[i][1])
        });
    for (Strain strain : Strain.values()) {
      data.add(new double[][] {Vectors.of(points, i -> 1 / profile.stiffness(strain, place(i)))});
    }
    for (int kind = 0; kind < 2; kind++) {
      data.add(
          new double[][] {
            spread[Profile.Spread.QX.ordinal()][kind], spread[Profile.Spread.QY.ordinal()][kind]
          });
      data.add(new double[][] {spread[Profile.Spread.STRETCH.ordinal()][kind]});
      data.add(new double[][] {spread[Profile.Spread.BEND.ordinal()][kind]});
    }
    for (double[][] components : data) {
      double size = Arrays.stream(components).mapToDouble(Vectors::largest).max().orElse(0);
      for (double[] values : components) {
        if (rule.through(i -> values[i]).tail() * (to - from) > RESOLVED * size * profile.extent) {
          return false;
        }
      }
    }
    return true;
  }
}
