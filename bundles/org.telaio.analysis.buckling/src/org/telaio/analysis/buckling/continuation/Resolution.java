package org.telaio.analysis.buckling.continuation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.RodState;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Scales;

/** Watches a path for stations that its mesh cannot describe, and for a path that leads nowhere. */
public final class Resolution {
  /**
   * Relative to the motion, or to a member if that is less: what an answer needs, and what is still
   * good enough to go on and see more.
   */
  private static final double RESOLVED = 1e-7;

  private static final double PASSABLE = 1e-3;

  /** Relative to a critical mode. The error of its factor is about the square. */
  private static final double MODE_RESOLVED = 1e-5;

  /** The share of GAs beyond which a compression has passed it. */
  private static final double SHEARED = 1 + 1e-6;

  /**
   * A path is given up at forces this many times the stiffest part, or at a motion this many times
   * its size.
   */
  private static final double GREATEST_FORCE = 1e4;

  private static final double GREATEST_MOTION = 30;

  /** The strain at which a member has all but lost its length. */
  private static final double CRUSHED = -0.95;

  /** The rods that should be cut in two. */
  public final Set<Rod> coarse = new HashSet<>();

  private final Mesh mesh;
  private final double reach;
  private final boolean strict;

  /** If strict, the path stops at the first station that is not resolved. */
  public Resolution(Mesh mesh, double reach, boolean strict) {
    this.mesh = mesh;
    this.reach = reach;
    this.strict = strict;
  }

  /** A reason not to go on to a station. */
  public Optional<Text> obstacle(Equilibria equilibria, PathPoint station) {
    double[] x = station.x();
    Scales scales = mesh.structure.scales;
    if (mesh.stress(x) * scales.force() > GREATEST_FORCE * scales.stiffest()) {
      return Optional.of(StabilityWords.text("stop.unbounded"));
    } else if (mesh.motion(x) > GREATEST_MOTION + 3 * reach) {
      return Optional.of(StabilityWords.text("stop.astray"));
    } else if (mesh.rods.stream()
        .anyMatch(
            rod ->
                Arrays.stream(rod.strain(Strain.AXIAL, DoubleVectors.gather(x, rod.unknowns())))
                    .anyMatch(strain -> strain < CRUSHED))) {
      return Optional.of(StabilityWords.text("stop.crushed"));
    }
    Theory theory = Theory.finite(equilibria.level(station.z()));
    Map<Rod, RodState> states = new HashMap<>();
    for (Rod rod : mesh.rods) {
      RodState state = new RodState(rod, x, theory);
      states.put(rod, state);
      if (state.shearUsed() > SHEARED) {
        return Optional.of(StabilityWords.text("stop.sheared", rod.segment.profile.member.name()));
      }
    }
    Set<Rod> tooLong = mesh.tooLong(rod -> Objects.requireNonNull(states.get(rod)).axialForces());
    Set<Rod> unresolved = unresolved(x, states, RESOLVED);
    coarse.addAll(tooLong);
    coarse.addAll(unresolved);
    Set<Rod> blocking =
        strict || unresolved.isEmpty() ? unresolved : unresolved(x, states, PASSABLE);
    return Stream.concat(tooLong.stream(), blocking.stream())
        .map(rod -> rod.segment.profile.member)
        .min(Comparator.comparingInt(member -> member.index()))
        .map(member -> StabilityWords.text("stop.unresolved", member.name()));
  }

  /** Even strains can wind a rod further than its rule follows, so its axis is judged as well. */
  private Set<Rod> unresolved(double[] x, Map<Rod, RodState> states, double tolerance) {
    double motion = mesh.motion(x);
    Set<Rod> rods = mesh.unresolved(x, tolerance / Math.max(1, motion));
    double allowed =
        tolerance
            * Math.min(1, Math.max(motion, tolerance * mesh.stress(x)))
            * mesh.structure.scales.length();
    states.forEach(
        (rod, state) -> {
          if (state.axisError() > allowed) {
            rods.add(rod);
          }
        });
    return rods;
  }

  /** An unbent path says nothing of the rods that its critical mode needs. */
  public void judge(CriticalPoint critical) {
    mesh.unresolved(critical.mode(), MODE_RESOLVED).stream()
        .filter(rod -> rod.segment.profile.yields(Strain.BENDING))
        .forEach(coarse::add);
  }
}
