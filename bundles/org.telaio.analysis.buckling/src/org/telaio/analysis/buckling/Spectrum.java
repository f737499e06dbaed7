package org.telaio.analysis.buckling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Source;

/**
 * The lowest critical factors and their modes, on a mesh that has been cut until they no longer
 * depend on it. There are fewer than were wanted only if the structure has no more.
 */
record Spectrum(Pencil pencil, List<Lanczos.Mode> modes) {
  /** Relative to a mode. The error of its factor is about the square. */
  private static final double RESOLVED = 1e-6;

  /** Factors that a finer mesh moves by less than this, relatively, have settled. */
  private static final double SETTLED = 1e-11;

  /** The most radians of a buckling wave that one rod may hold, for each point of its rule. */
  private static final double PHASE_PER_POINT = 0.55;

  private static final int MOST_ROUNDS = 24;
  private static final int MOST_ADDED_RODS = 3000;

  /**
   * Gives nothing if the structure does not stand under the constant loads and the least of the
   * others.
   */
  static Optional<Spectrum> of(Mesh coarsest, int wanted) {
    Mesh mesh = coarsest;
    List<Lanczos.Mode> earlier = List.of();
    for (int round = 0;
        round < MOST_ROUNDS && mesh.rods.size() < 4 * coarsest.rods.size() + MOST_ADDED_RODS;
        round++) {
      Pencil pencil = new Pencil(mesh);
      Set<Rod> coarse = tooLong(mesh, rod -> pencil.axial(rod, 0));
      if (!pencil.standsAtFirst()) {
        return Optional.empty();
      }
      List<Lanczos.Mode> modes =
          pencil.lowest(wanted, earlier.stream().mapToDouble(Lanczos.Mode::factor).findFirst());
      if (modes.size() < wanted) {
        mesh.rods.stream().filter(rod -> canBuckleAlone(pencil, rod)).forEach(coarse::add);
      } else if (!agree(earlier, modes)) {
        coarse.addAll(tooLong(mesh, rod -> pencil.axial(rod, modes.get(wanted - 1).factor())));
      }
      if (!agree(earlier, modes)) {
        modes.forEach(mode -> coarse.addAll(pencil.mesh.unresolved(mode.shape(), RESOLVED)));
      }
      if (coarse.isEmpty() || round > 3 && agree(earlier, modes) && modes.size() < wanted) {
        return Optional.of(new Spectrum(pencil, modes));
      }
      earlier = modes;
      mesh = mesh.refined(coarse);
    }
    throw Words.unsolvable("no-convergence", "modes.unsettled", Source.NONE);
  }

  private static boolean canBuckleAlone(Pencil pencil, Rod rod) {
    Profile profile = rod.segment.profile;
    if (!profile.yields(Strain.BENDING) && !profile.yields(Strain.SHEAR)) {
      return false;
    }
    // A short stretch of compression at an end may lie outside all the points.
    double[] axial = pencil.variable.axial(rod);
    Gauss.Polynomial law = rod.segment.rule.through(i -> axial[i]);
    double least =
        Math.min(
            Math.min(law.at(0), law.at(1)) + RESOLVED * Vectors.largest(axial),
            Arrays.stream(axial).min().orElse(0));
    return least < 0;
  }

  /** The rods that are too long to show the waves which their compression could raise. */
  static Set<Rod> tooLong(Mesh mesh, Function<Rod, double[]> axialForces) {
    Set<Rod> coarse = new HashSet<>();
    for (Rod rod : mesh.rods) {
      Segment segment = rod.segment;
      double[] axial = axialForces.apply(rod);
      double phase =
          Vectors.dot(
              segment.weights,
              Vectors.of(
                  axial.length,
                  i ->
                      Math.sqrt(
                          Math.max(0, -axial[i])
                              / segment.profile.stiffness(Strain.BENDING, segment.place(i)))));
      if (phase > PHASE_PER_POINT * segment.points) {
        coarse.add(rod);
      }
    }
    return coarse;
  }

  private static boolean agree(List<Lanczos.Mode> one, List<Lanczos.Mode> other) {
    return !one.isEmpty()
        && one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> Math.abs(one.get(i).factor() / other.get(i).factor() - 1) < SETTLED);
  }

  double factor(int index) {
    return modes.get(index).factor();
  }

  /** How many of these modes share a factor. */
  int multiplicity(int index) {
    return (int)
        modes.stream()
            .filter(mode -> Math.abs(mode.factor() / factor(index) - 1) < Pencil.MARGIN)
            .count();
  }

  /** Whether the last factor belongs to further modes too. */
  boolean endsInATie() {
    return pencil.countBelow(factor(modes.size() - 1) * (1 + Pencil.MARGIN)) > modes.size();
  }
}
