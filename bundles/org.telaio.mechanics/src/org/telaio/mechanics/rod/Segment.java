package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Strain;

/** A stretch of a member, with its shape, stiffness and loads read at the points of a rule. */
public final class Segment {
  /** Data are resolved when their last terms are this small, relative to them and to the member. */
  private static final double RESOLVED = 1e-10;

  /** The most radians of a wave that a segment may hold, for each point of its rule. */
  private static final double PHASE_PER_POINT = 0.55;

  /**
   * The loads at one level.
   *
   * @param density qx and qy at each point
   * @param beyond the two components of the load between each point and the end
   * @param total those of the whole load
   */
  public record Burden(double[][] density, double[][] beyond, double[] total, double pressure) {}

  public final MemberProfile profile;
  public final double from;
  public final double to;
  public final GaussRule rule;
  public final int points;

  /** At each point: the length of axis that it stands for, and ds over the rule's differential. */
  public final double[] weights;

  public final double[] speeds;
  final double[][] tangents;

  /** By kind of spread load, then constant or variable, then point. */
  private final double[][][] spread;

  Segment(MemberProfile profile, double from, double to, GaussRule rule) {
    this.profile = profile;
    this.from = from;
    this.to = to;
    this.rule = rule;
    this.points = rule.points.length;
    this.speeds = DoubleVectors.of(points, i -> (to - from) * profile.speed(place(i)));
    this.weights = DoubleVectors.of(points, i -> speeds[i] * rule.weights[i]);
    this.tangents = new double[points][];
    this.spread = new double[MemberProfile.Spread.values().length][2][points];
    for (int i = 0; i < points; i++) {
      tangents[i] = profile.tangent(place(i));
      double[][] here = profile.spread(place(i), tangents[i]);
      for (int k = 0; k < spread.length; k++) {
        spread[k][0][i] = here[0][k];
        spread[k][1][i] = here[1][k];
      }
    }
  }

  public double place(int point) {
    return from + (to - from) * rule.points[point];
  }

  public double length() {
    return Arrays.stream(weights).sum();
  }

  /** The share of point j in the integral along the axis from the start to point i. */
  double running(int i, int j) {
    return rule.running[i][j] * speeds[j];
  }

  public double[] spread(MemberProfile.Spread kind, LoadLevel level) {
    return level.of(spread[kind.ordinal()]);
  }

  boolean has(MemberProfile.Spread kind) {
    return Arrays.stream(spread[kind.ordinal()]).anyMatch(part -> DoubleVectors.largest(part) > 0);
  }

  public Burden burden(LoadLevel level) {
    double[][] density = {
      spread(MemberProfile.Spread.QX, level), spread(MemberProfile.Spread.QY, level)
    };
    double[] total = DoubleVectors.times(density, weights);
    double[][] beyond = new double[2][points];
    for (int c = 0; c < 2; c++) {
      for (int i = 0; i < points; i++) {
        beyond[c][i] = total[c];
        for (int j = 0; j < points; j++) {
          beyond[c][i] -= running(i, j) * density[c][j];
        }
      }
    }
    return new Burden(density, beyond, total, spread(MemberProfile.Spread.PRESSURE, level)[0]);
  }

  /** Whether the rule cannot show the waves that the axial forces at its points could raise. */
  public boolean isTooLongFor(double[] axial) {
    double[] waveNumbers =
        DoubleVectors.of(
            points,
            i -> Math.sqrt(Math.max(0, -axial[i]) / profile.stiffness(Strain.BENDING, place(i))));
    return isTooLongForWaves(waveNumbers);
  }

  /** Whether the rule cannot show a wave with so many radians per length at its points. */
  boolean isTooLongForWaves(double[] waveNumbers) {
    return DoubleVectors.dot(weights, waveNumbers) > PHASE_PER_POINT * points;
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
          DoubleVectors.of(points, i -> tangents[i][0]),
          DoubleVectors.of(points, i -> tangents[i][1])
        });
    data.add(new double[][] {DoubleVectors.of(points, i -> profile.mass(place(i)))});
    for (Strain strain : Strain.values()) {
      data.add(
          new double[][] {DoubleVectors.of(points, i -> 1 / profile.stiffness(strain, place(i)))});
    }
    for (int kind = 0; kind < 2; kind++) {
      data.add(
          new double[][] {
            spread[MemberProfile.Spread.QX.ordinal()][kind],
            spread[MemberProfile.Spread.QY.ordinal()][kind]
          });
      data.add(new double[][] {spread[MemberProfile.Spread.STRETCH.ordinal()][kind]});
      data.add(new double[][] {spread[MemberProfile.Spread.BEND.ordinal()][kind]});
    }
    for (double[][] components : data) {
      double size = Arrays.stream(components).mapToDouble(DoubleVectors::largest).max().orElse(0);
      for (double[] values : components) {
        if (rule.through(i -> values[i]).tail() * (to - from) > RESOLVED * size * profile.extent) {
          return false;
        }
      }
    }
    return true;
  }
}
