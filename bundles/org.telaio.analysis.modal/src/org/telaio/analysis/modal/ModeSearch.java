package org.telaio.analysis.modal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.eigen.EigenSearch;
import org.telaio.algebra.eigen.Eigenpair;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Scales;

/**
 * Finds the lowest modes. Before the frequencies below a trial value are counted, the rods are cut
 * short enough for every wave below it, so the count is the structure's own and none is missed.
 */
final class ModeSearch {
  /** Relative to a mode. The error of its frequency is about the square. */
  private static final double RESOLVED = 1e-7;

  /** Values of ω² that a finer mesh moves by less than this, relatively, have settled. */
  private static final double SETTLED = 1e-11;

  /** Relative to the first ω²: none is sought beyond. */
  private static final double WIDEST = 1e30;

  /** Keeps trial values off the round numbers that the frequencies of an exercise have. */
  private static final double ASIDE = 0.913;

  /** The shift, relative to a trial value that has no mode below it. */
  private static final double SHIFT = 0.75;

  private static final int MOST_ROUNDS = 48;
  private static final int MOST_ADDED_RODS = 3000;

  private final Masses masses;
  private final int mostRods;
  private VibrationPencil pencil;
  private double guess;

  ModeSearch(Mesh coarsest, Masses masses) {
    this.masses = masses;
    this.mostRods = 4 * coarsest.rods.size() + MOST_ADDED_RODS;
    this.pencil = new VibrationPencil(coarsest, masses);
    Scales scales = coarsest.structure.scales;
    this.guess = scales.force() / scales.length() / pencil.usualMass;
  }

  /** That of the modes last found. */
  VibrationPencil pencil() {
    return pencil;
  }

  /** So many modes, and those that share the last one's frequency, up to a limit. */
  List<Eigenpair> lowest(int wanted, int limit) {
    int count = wanted;
    List<Eigenpair> earlier = List.of();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double ceiling = ceilingOver(count);
      List<Eigenpair> modes =
          new EigenSearch(pencil).lowest(count, SHIFT * belowFirst(), ceiling, ceiling);
      if (modes.size() < count) {
        break;
      }
      guess = modes.get(0).factor();
      Set<Rod> coarse = new HashSet<>();
      if (!agree(earlier, modes)) {
        modes.forEach(mode -> coarse.addAll(pencil.mesh.unresolved(mode.shape(), RESOLVED)));
      }
      if (coarse.isEmpty()) {
        int tied =
            Math.min(
                limit, pencil.countBelow(modes.get(count - 1).factor() * (1 + EigenSearch.MARGIN)));
        if (tied <= count) {
          return modes;
        }
        count = tied;
      } else {
        earlier = modes;
        refine(coarse);
      }
    }
    throw unsettled();
  }

  private double belowFirst() {
    return new EigenSearch(pencil)
        .stableFactor(ASIDE * guess, WIDEST * guess)
        .orElseThrow(ModeSearch::unsettled);
  }

  /** A value of ω² with so many modes below it, on a mesh that is fit to count them. */
  private double ceilingOver(int count) {
    double first = belowFirst();
    for (double ceiling = 4 * first; ceiling < WIDEST * first; ceiling *= 4) {
      for (Set<Rod> coarse = pencil.tooLong(ceiling);
          !coarse.isEmpty();
          coarse = pencil.tooLong(ceiling)) {
        refine(coarse);
      }
      if (pencil.countBelow(ceiling) >= count) {
        return ceiling;
      }
    }
    throw unsettled();
  }

  private void refine(Set<Rod> coarse) {
    if (pencil.mesh.rods.size() + coarse.size() > mostRods) {
      throw unsettled();
    }
    pencil = new VibrationPencil(pencil.mesh.refined(coarse), masses);
  }

  private static boolean agree(List<Eigenpair> one, List<Eigenpair> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> Math.abs(one.get(i).factor() / other.get(i).factor() - 1) < SETTLED);
  }

  private static Refusal unsettled() {
    return ModalWords.unsolvable("no-convergence", Source.NONE);
  }
}
