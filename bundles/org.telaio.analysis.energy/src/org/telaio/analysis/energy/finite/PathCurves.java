package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** Draws a finite system's paths, each point with the structure's shape there. */
final class PathCurves {
  private static final int POINTS_ON_A_CURVE = 16;

  /** In natural units: nearer stations only pinned down a critical point. */
  private static final double CROWDED = 4e-3;

  /** The plot reaches this many times the critical factor, or the given one. */
  static final double HEADROOM = 1.6;

  /** Of a position, for one system. */
  private final BiFunction<FiniteSystem, double[], Double> abscissa;

  private final double load;
  private final double top;
  private final double window;
  final List<Step.Series> series = new ArrayList<>();
  final List<Step.Mark> marks = new ArrayList<>();

  /**
   * The ordinate is the factor times a load, up to the top factor and a motion in natural units.
   */
  PathCurves(
      BiFunction<FiniteSystem, double[], Double> abscissa, double load, double top, double window) {
    this.window = window;
    this.abscissa = abscissa;
    this.load = load;
    this.top = top;
  }

  private boolean isBeyond(FiniteSystem system, FinitePath path, double least) {
    double factor = path.end().factor();
    return factor > top || factor < least || system.motion(path.end().z()) > window;
  }

  /** The path from no load, which may be ended where the load has gone again. */
  FinitePath addPath(FiniteSystem system, Text name, boolean loaded) {
    double least = loaded ? 0 : -top;
    FinitePath path = FinitePath.of(system, own -> isBeyond(system, own, least));
    add(system, path, name, least);
    return path;
  }

  void mark(FiniteSystem system, double[] z, double factor, String key) {
    marks.add(
        new Step.Mark(abscissa.apply(system, z), factor * load, FiniteSystem.WORDS.text(key)));
  }

  /** The fundamental path, and both sides of the branch that leaves it. */
  void addPerfect(BranchPoint point, Text name) {
    FiniteSystem system = point.system();
    double[] z = ScalarVectors.doubles(point.state());
    addPath(system, name, true);
    for (int side : new int[] {1, -1}) {
      double[] way = DoubleVectors.scaled(side, ScalarVectors.doubles(point.branch().term(1)));
      add(
          system,
          new FinitePath(system, system.energy())
              .leaving(z, way, path -> isBeyond(system, path, 0)),
          name,
          0);
    }
    mark(system, z, point.factor().doubleValue(), "crossing");
  }

  /** One series for each stretch of like stability. */
  private void add(FiniteSystem system, FinitePath path, Text name, double least) {
    List<FinitePath.Station> all = path.stations;
    List<FinitePath.Station> run = new ArrayList<>(all.subList(0, Math.min(1, all.size())));
    for (int i = 1; i < all.size(); i++) {
      FinitePath.Station station = cropped(all.get(i - 1), all.get(i), least);
      FinitePath.Station kept = run.get(run.size() - 1);
      boolean stable = station.unstable() == 0;
      boolean ends = i == all.size() - 1 || all.get(i + 1).unstable() == 0 != stable;
      if (ends
          || system.motion(DoubleVectors.plus(station.z(), -1, kept.z())) > CROWDED
          || Math.abs(station.factor() - kept.factor()) > CROWDED * top) {
        run.add(station);
      }
      if (ends) {
        series.add(
            new Step.Series(
                name,
                run.stream().map(own -> abscissa.apply(system, own.z())).toList(),
                run.stream().map(own -> own.factor() * load + 0.0).toList(),
                !stable,
                run.stream().map(own -> pose(system, own.z())).toList()));
        run = new ArrayList<>(List.of(station));
      }
    }
  }

  /** The end of a step, cut short at the plot's edge. */
  private FinitePath.Station cropped(FinitePath.Station from, FinitePath.Station to, double least) {
    double edge = Math.max(least, Math.min(top, to.factor()));
    if (edge == to.factor() || from.factor() == to.factor()) {
      return to;
    }
    double share = (edge - from.factor()) / (to.factor() - from.factor());
    double[] z = DoubleVectors.plus(from.z(), share, DoubleVectors.plus(to.z(), -1, from.z()));
    z[z.length - 1] = edge;
    return new FinitePath.Station(z, to.tangent(), to.unstable(), to.weakest(), to.mode());
  }

  /** Where the members are, in a position of a system in doubles. */
  static Step.Pose pose(FiniteSystem system, double[] position) {
    Scalar[] at = FinitePath.scalars(position);
    List<Step.Outline> outlines = new ArrayList<>();
    for (Member member : system.evaluator.frame().members()) {
      int[] dofs = system.linear.freedoms.dofs(member);
      IntFunction<Scalar> moved = i -> system.kinematics.displacement(dofs[i]).at(at);
      Vec origin = system.evaluator.position(member.start());
      Vec start = origin.plus(new Vec(moved.apply(0), moved.apply(1)));
      List<Vec> points =
          List.of(
              start,
              system
                  .evaluator
                  .position(member.end())
                  .plus(new Vec(moved.apply(3), moved.apply(4))));
      if (member.bend().isPresent()) {
        Axis axis = system.evaluator.axis(member);
        Vec turn =
            new Vec(moved.apply(2).apply(Elementary.COS), moved.apply(2).apply(Elementary.SIN));
        points =
            IntStream.rangeClosed(0, POINTS_ON_A_CURVE)
                .mapToObj(
                    i ->
                        axis.pointAt(axis.extent().times(i).over(POINTS_ON_A_CURVE))
                            .minus(origin)
                            .outOf(turn)
                            .plus(start))
                .toList();
      }
      outlines.add(
          new Step.Outline(
              points.stream().map(p -> p.x().doubleValue()).toList(),
              points.stream().map(p -> p.y().doubleValue()).toList()));
    }
    return new Step.Pose(outlines);
  }
}
