package org.telaio.analysis.buckling.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Scales;

/**
 * A point of a path at which the second variation is singular.
 *
 * @param mode the shape in which it vanishes
 * @param exits the first equilibria on the branches that leave it, other than the path itself
 */
public record CriticalPoint(PathPoint at, Kind kind, double[] mode, List<PathPoint> exits) {
  /** In the path's measure: the width of a bracket that has closed. */
  private static final double BRACKETED = 1e-8;

  /** In the path's measure: how far a point may move as it is sharpened. */
  private static final double SAME_POINT = 1e-4;

  /** Relative to the softest part. */
  private static final double WEAK_SPRING = 1e-2;

  /** Relative to the factor: a branch whose slope is less is level. */
  private static final double LEVEL = 1e-11;

  /** How much the slopes on the two sides of a symmetric point may differ, relatively. */
  private static final double LOPSIDED = 0.05;

  private static final int BISECTIONS = 28;

  /** What happens there. */
  public enum Kind {
    MAXIMUM,
    MINIMUM,
    STABLE_SYMMETRIC,
    UNSTABLE_SYMMETRIC,
    ASYMMETRIC,
    JUNCTION,
    MULTIPLE,
    NEUTRAL,
    UNRESOLVED
  }

  public boolean isLimit() {
    return kind == Kind.MAXIMUM || kind == Kind.MINIMUM;
  }

  /** Locates and classes the point between two very near equilibria. */
  static CriticalPoint at(Equilibria equilibria, Goal goal, Crossing crossing) {
    PathPoint before = crossing.before();
    PathPoint after = crossing.after();
    Mesh mesh = equilibria.mesh;
    PathMetric metric = before.metric();
    int last = mesh.size();
    TangentStiffness here = equilibria.stiffness(before.z()).restraining(before.neutral());
    TangentStiffness there = equilibria.stiffness(after.z()).restraining(before.neutral());
    double[] push = mesh.randomLoads(new Random(1));
    double[] mode = push;
    for (int k = 0; k < 4; k++) {
      mode = metric.unit(Equilibria.extended(mesh.withoutForces(here.solve(push)), 0));
      push = Arrays.copyOf(metric.lowered(mode), last);
    }
    boolean turns = crossing.turns();
    double[] entering = before.tangent();
    double[] leaving = metric.unit(after.heading());
    double one = turns ? entering[last] : 1 / DoubleVectors.dot(push, here.solve(push));
    double other = turns ? leaving[last] : 1 / DoubleVectors.dot(push, there.solve(push));
    double share = one * other < 0 ? one / (one - other) : 0.5;
    double[] chord = DoubleVectors.plus(after.z(), -1, before.z());
    double[] z = DoubleVectors.plus(before.z(), share, chord);
    if (turns) {
      DoubleVectors.addTo(
          z,
          metric.norm(chord) * share * (1 - share) / 2,
          DoubleVectors.plus(entering, -1, leaving));
    }
    PathPoint at = before.singularAt(z, turns ? chord : before.heading());
    int modes = crossing.modes();
    if (turns && modes > 0) {
      return new CriticalPoint(at, before.rises() ? Kind.MAXIMUM : Kind.MINIMUM, mode, List.of());
    }
    BranchExits branches = new BranchExits(equilibria, at, before, Math.max(1, modes));
    if (modes > 1) {
      return new CriticalPoint(at, Kind.MULTIPLE, mode, branches.ofBlends(goal.reading()));
    }
    List<PathPoint> exits =
        turns ? branches.along(branches.across(loaded(equilibria, at))) : List.of();
    // The other branch leaves in the second null direction of the equations.
    double[] aside = branches.across(here.solve(push));
    if (turns) {
      exits = exits.isEmpty() ? branches.along(aside) : exits;
      return new CriticalPoint(sharpened(equilibria, at, exits), Kind.JUNCTION, mode, exits);
    }
    exits = branches.nearEnough(aside, branches.along(aside));
    return new CriticalPoint(at, kind(at, exits), mode, exits);
  }

  /**
   * A junction is a plain branch point of the branch that it joins, and is located better from
   * there.
   */
  private static PathPoint sharpened(
      Equilibria equilibria, PathPoint rough, List<PathPoint> exits) {
    if (exits.size() < 2 || exits.get(0).unstable() == exits.get(1).unstable()) {
      return rough;
    }
    PathPoint[] ends = {exits.get(0), exits.get(1)};
    for (int k = 0; k < BISECTIONS; k++) {
      double[] chord = DoubleVectors.plus(ends[1].z(), -1, ends[0].z());
      Optional<PathPoint> middle =
          equilibria.correct(
              DoubleVectors.plus(ends[0].z(), 0.47, chord),
              chord,
              rough.metric(),
              ends[0].neutral());
      if (middle.isEmpty()) {
        break;
      }
      ends[middle.get().unstable() == ends[0].unstable() ? 0 : 1] = middle.get();
    }
    double[] z = DoubleVectors.scaled(0.5, DoubleVectors.plus(ends[0].z(), 1, ends[1].z()));
    boolean better =
        rough.metric().norm(DoubleVectors.plus(ends[1].z(), -1, ends[0].z())) < BRACKETED
            && rough.metric().norm(DoubleVectors.plus(z, -1, rough.z())) < SAME_POINT;
    return better ? rough.singularAt(z, rough.heading()) : rough;
  }

  /** At a junction, the way that a change of load leads while weak springs keep the modes out. */
  private static double[] loaded(Equilibria equilibria, PathPoint at) {
    Scales scales = equilibria.mesh.structure.scales;
    Mesh.Tangent tangent = equilibria.tangent(at.z());
    return Equilibria.velocity(
        tangent,
        equilibria.factorise(tangent, WEAK_SPRING * scales.softest() / scales.force()).solver());
  }

  private static Kind kind(PathPoint at, List<PathPoint> exits) {
    if (exits.size() < 2) {
      return Kind.UNRESOLVED;
    }
    double one = exits.get(0).tangent()[at.z().length - 1];
    double other = exits.get(1).tangent()[at.z().length - 1];
    if (exits.stream()
        .allMatch(
            exit ->
                Math.abs(exit.tangent()[exit.z().length - 1]) < LEVEL * Math.abs(at.factor()))) {
      return Kind.NEUTRAL;
    }
    if (Math.abs(one - other) > LOPSIDED * Math.abs(one + other)) {
      return Kind.ASYMMETRIC;
    }
    return exits.stream().allMatch(exit -> exit.unstable() == 0)
        ? Kind.STABLE_SYMMETRIC
        : Kind.UNSTABLE_SYMMETRIC;
  }
}
