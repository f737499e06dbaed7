package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;

/** Watches a path for stations that its mesh cannot describe, and for a path that leads nowhere. */
final class Resolution {
  /**
   * Relative to the motion: what an answer needs, and what is still good enough to go on and see
   * more.
   */
  private static final double RESOLVED = 1e-7;

  private static final double PASSABLE = 1e-3;

  /**
   * A path is given up at forces this many times the stiffest part, or at a motion this many times
   * its size.
   */
  private static final double GREATEST_FORCE = 1e4;

  private static final double GREATEST_MOTION = 30;

  /** The strain at which a member has all but lost its length. */
  private static final double CRUSHED = -0.95;

  /** The rods that should be cut in two. */
  final Set<Rod> coarse = new HashSet<>();

  private final Mesh mesh;
  private final double reach;
  private final boolean strict;

  /** If strict, the path stops at the first station that is not resolved. */
  Resolution(Mesh mesh, double reach, boolean strict) {
    this.mesh = mesh;
    this.reach = reach;
    this.strict = strict;
  }

  /** The key of a reason not to go on to a station. */
  Optional<String> obstacle(Equilibria equilibria, Station station) {
    double[] x = station.x();
    Scales scales = mesh.structure.scales;
    if (mesh.stress(x) * scales.force() > GREATEST_FORCE * scales.stiffest()) {
      return Optional.of("stop.unbounded");
    } else if (mesh.motion(x) > GREATEST_MOTION + 3 * reach) {
      return Optional.of("stop.astray");
    } else if (mesh.rods.stream()
        .anyMatch(
            rod ->
                Arrays.stream(rod.strain(Strain.AXIAL, Vectors.gather(x, rod.unknowns())))
                    .anyMatch(strain -> strain < CRUSHED))) {
      return Optional.of("stop.crushed");
    }
    Set<Rod> tooLong =
        Spectrum.tooLong(
            mesh,
            rod -> {
              RodState state = new RodState(rod, x, Theory.finite(equilibria.level(station.z())));
              return Vectors.of(
                  rod.segment.points, i -> state.at(Quantity.N, rod.segment.rule.points[i]));
            });
    Set<Rod> unresolved = mesh.unresolved(x, RESOLVED);
    coarse.addAll(tooLong);
    coarse.addAll(unresolved);
    boolean passable =
        tooLong.isEmpty()
            && (unresolved.isEmpty() || !strict && mesh.unresolved(x, PASSABLE).isEmpty());
    return passable ? Optional.empty() : Optional.of("stop.unresolved");
  }
}
