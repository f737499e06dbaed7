package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A point of a path at which the second variation is singular.
 *
 * @param mode the shape in which it vanishes
 * @param exits the first equilibria on the branches that leave it, other than the path itself
 */
record Critical(Station at, Kind kind, double[] mode, List<Station> exits) {

  /** Relative to the factor: a branch whose slope is less is level. */
  private static final double LEVEL = 1e-11;

  /** How much the slopes on the two sides of a symmetric point may differ, relatively. */
  private static final double LOPSIDED = 0.05;

  private static final int BISECTIONS = 28;

  /** What happens there. */
  enum Kind {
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

  boolean isLimit() {
    return kind == Kind.MAXIMUM || kind == Kind.MINIMUM;
  }

  /** Locates and classes the point between two very near equilibria. */
  static Critical at(Equilibria equilibria, Goal goal, Crossing crossing) {
    Station before = crossing.before();
    Station after = crossing.after();
    Mesh mesh = equilibria.mesh;
    Metric metric = before.metric();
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
    double one = turns ? entering[last] : 1 / Vectors.dot(push, here.solve(push));
    double other = turns ? leaving[last] : 1 / Vectors.dot(push, there.solve(push));
    double share = one * other < 0 ? one / (one - other) : 0.5;
    double[] chord = Vectors.plus(after.z(), -1, before.z());
    double[] z = Vectors.plus(before.z(), share, chord);
    if (turns) {
      Vectors.addTo(
          z, metric.norm(chord) * share * (1 - share) / 2, Vectors.plus(entering, -1, leaving));
    }
    Station at = before.singularAt(z, turns ? chord : before.heading());
    int modes = crossing.modes();
    if (turns && modes > 0) {
      return new Critical(at, before.rises() ? Kind.MAXIMUM : Kind.MINIMUM, mode, List.of());
    }
    Branches branches = new Branches(equilibria, at, before, Math.max(1, modes));
    if (modes > 1) {
      return new Critical(at, Kind.MULTIPLE, mode, branches.ofBlends(goal.reading()));
    }
    List<Station> exits =
        turns ? branches.along(branches.across(loaded(equilibria, at))) : List.of();
    // The other branch leaves in the second null direction of the equations.
    double[] aside = branches.across(here.solve(push));
    if (turns) {
      exits = exits.isEmpty() ? branches.along(aside) : exits;
      return new Critical(sharpened(equilibria, at, exits), Kind.JUNCTION, mode, exits);
    }
    exits = branches.nearEnough(aside, branches.along(aside));
    return new Critical(at, kind(at, exits), mode, exits);
  }

  /**
   * A junction is a plain branch point of the branch that it joins, and is located better from
   * there.
   */
  private static Station sharpened(Equilibria equilibria, Station rough, List<Station> exits) {
    if (exits.size() < 2 || exits.get(0).unstable() == exits.get(1).unstable()) {
      return rough;
    }
    Station[] ends = {exits.get(0), exits.get(1)};
    for (int k = 0; k < BISECTIONS; k++) {
      double[] chord = Vectors.plus(ends[1].z(), -1, ends[0].z());
      Optional<Station> middle =
          equilibria.correct(
              Vectors.plus(ends[0].z(), 0.47, chord), chord, rough.metric(), ends[0].neutral());
      if (middle.isEmpty()) {
        break;
      }
      ends[middle.get().unstable() == ends[0].unstable() ? 0 : 1] = middle.get();
    }
    double[] z = Vectors.scaled(0.5, Vectors.plus(ends[0].z(), 1, ends[1].z()));
    boolean better =
        rough.metric().norm(Vectors.plus(ends[1].z(), -1, ends[0].z())) < 1e-8
            && rough.metric().norm(Vectors.plus(z, -1, rough.z())) < 1e-4;
    return better ? rough.singularAt(z, rough.heading()) : rough;
  }

  /** At a junction, the way that a change of load leads while weak springs keep the modes out. */
  private static double[] loaded(Equilibria equilibria, Station at) {
    Scales scales = equilibria.mesh.structure.scales;
    Mesh.Tangent tangent = equilibria.tangent(at.z());
    return Equilibria.velocity(
        tangent, equilibria.factorise(tangent, 1e-2 * scales.softest() / scales.force()).solver());
  }

  private static Kind kind(Station at, List<Station> exits) {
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
