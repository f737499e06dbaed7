package org.telaio.analysis.buckling.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.eigen.EigenSearch;
import org.telaio.algebra.eigen.Eigenpair;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.GaussRule;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;

/**
 * The lowest critical factors and their modes, on a mesh that has been cut until they no longer
 * depend on it. There are fewer than were wanted only if the structure has no more.
 *
 * @param limit what takes the place of the modes that are lacking
 */
public record Spectrum(BucklingPencil pencil, List<Eigenpair> modes, Optional<ShearLimit> limit) {
  /** Relative to a mode. The error of its factor is about the square. */
  private static final double RESOLVED = 1e-6;

  /** Factors that a finer mesh moves by less than this, relatively, have settled. */
  private static final double SETTLED = 1e-11;

  private static final int MOST_ROUNDS = 48;
  private static final int MOST_ADDED_RODS = 3000;

  /**
   * Gives nothing if the structure does not stand under the constant loads and the least of the
   * others.
   */
  public static Optional<Spectrum> of(Mesh coarsest, int wanted) {
    BucklingPencil pencil = new BucklingPencil(coarsest);
    List<Eigenpair> earlier = List.of();
    int sought = wanted;
    for (int round = 0;
        round < MOST_ROUNDS && pencil.mesh.rods.size() < 4 * coarsest.rods.size() + MOST_ADDED_RODS;
        round++) {
      if (!pencil.standsAtFirst()) {
        return Optional.empty();
      }
      sought = round == 0 ? ShearLimit.modesBelow(pencil, wanted) : sought;
      List<Eigenpair> modes =
          pencil.lowest(sought, earlier.stream().mapToDouble(Eigenpair::factor).findFirst());
      boolean settled = agree(earlier, modes);
      boolean lacking = modes.size() < sought;
      Set<Rod> coarse = coarse(pencil, modes, lacking, settled);
      if (coarse.isEmpty() || round > 3 && settled && lacking && pencil.shearLimit().isEmpty()) {
        return Optional.of(
            new Spectrum(pencil, modes, pencil.shearLimit().filter(any -> modes.size() < wanted)));
      }
      earlier = modes;
      pencil = new BucklingPencil(pencil.mesh.refined(coarse));
    }
    throw StabilityWords.unsolvable("no-convergence", "modes.unsettled", Source.NONE);
  }

  /** The rods that may hide a mode, or do not resolve one. */
  private static Set<Rod> coarse(
      BucklingPencil pencil, List<Eigenpair> modes, boolean lacking, boolean settled) {
    Mesh mesh = pencil.mesh;
    Set<Rod> coarse = mesh.tooLong(rod -> pencil.axial(rod, 0));
    Optional<ShearLimit> limit = pencil.shearLimit();
    if (lacking && limit.isPresent()) {
      coarse.addAll(ShearLimit.tooLong(pencil, limit.get().ceiling()));
    } else if (lacking) {
      mesh.rods.stream().filter(rod -> canBuckleAlone(pencil, rod)).forEach(coarse::add);
    } else if (!modes.isEmpty()) {
      double last = modes.get(modes.size() - 1).factor();
      if (limit.isPresent()) {
        coarse.addAll(ShearLimit.tooLong(pencil, last));
      } else if (!settled) {
        coarse.addAll(mesh.tooLong(rod -> pencil.axial(rod, last)));
      }
    }
    if (!settled) {
      modes.forEach(mode -> coarse.addAll(mesh.unresolved(mode.shape(), RESOLVED)));
    }
    return coarse;
  }

  private static boolean canBuckleAlone(BucklingPencil pencil, Rod rod) {
    MemberProfile profile = rod.segment.profile;
    if (!profile.yields(Strain.BENDING) && !profile.yields(Strain.SHEAR)) {
      return false;
    }
    // A short stretch of compression at an end may lie outside all the points.
    double[] axial = pencil.variable.axial(rod);
    GaussRule.Polynomial law = rod.segment.rule.through(i -> axial[i]);
    double least =
        Math.min(
            Math.min(law.at(0), law.at(1)) + RESOLVED * DoubleVectors.largest(axial),
            Arrays.stream(axial).min().orElse(0));
    return least < 0;
  }

  private static boolean agree(List<Eigenpair> one, List<Eigenpair> other) {
    return !one.isEmpty()
        && one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> Math.abs(one.get(i).factor() / other.get(i).factor() - 1) < SETTLED);
  }

  /** The first critical factor, if there is any. */
  public OptionalDouble lowest() {
    return modes.isEmpty() && limit.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(factor(0));
  }

  public double factor(int index) {
    return index < modes.size() ? modes.get(index).factor() : limit.orElseThrow().factor();
  }

  /** How many of these modes share a factor. */
  public int multiplicity(int index) {
    return (int)
        modes.stream()
            .filter(mode -> Math.abs(mode.factor() / factor(index) - 1) < EigenSearch.MARGIN)
            .count();
  }

  /** Whether the last factor belongs to further modes too. */
  public boolean endsInATie() {
    return pencil.countBelow(factor(modes.size() - 1) * (1 + EigenSearch.MARGIN)) > modes.size();
  }
}
