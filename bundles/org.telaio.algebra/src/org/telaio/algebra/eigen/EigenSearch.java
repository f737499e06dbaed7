package org.telaio.algebra.eigen;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the lowest eigenvalues of a pencil, and misses none: what Lanczos's method gives is
 * confirmed by counting, and where it fails the count is bisected.
 */
public final class EigenSearch {
  /** How near to an eigenvalue, relatively, the others are counted. */
  public static final double MARGIN = 1e-6;

  /** Lanczos's method loses digits on an eigenvalue that is so many times its shift. */
  private static final double SPREAD = 1e6;

  /** Relative to the guess: a pencil that is not stable there is not stable at all. */
  private static final double LEAST = 1e-30;

  private static final int LARGEST_BASIS = 700;

  private final MatrixPencil pencil;

  public EigenSearch(MatrixPencil pencil) {
    this.pencil = pencil;
  }

  /**
   * As many eigenpairs as are wanted, or all those below the ceiling.
   *
   * @param shift a factor somewhat below the first eigenvalue
   * @param crowded above this they may lie too close for Lanczos's method; at most the ceiling
   */
  public List<Eigenpair> lowest(int wanted, double shift, double crowded, double ceiling) {
    double easy = Math.min(SPREAD * shift, crowded);
    int plain = Math.min(wanted, pencil.countBelow(easy));
    int count =
        plain == wanted || easy == ceiling ? plain : Math.min(wanted, pencil.countBelow(ceiling));
    if (count <= 0) {
      return List.of();
    }
    List<Eigenpair> modes = plain < count ? List.of() : byLanczos(count, shift);
    return modes.isEmpty() ? Slicing.lowest(pencil, count, shift, ceiling) : modes;
  }

  /** None if the search does not find them all. */
  private List<Eigenpair> byLanczos(int count, double shift) {
    Lanczos search = new Lanczos(pencil, shift);
    search.addStart();
    while (search.size() < LARGEST_BASIS) {
      pencil.searching(count, search.size());
      boolean grown = search.expand(Math.max(6, search.size() / 5));
      List<Eigenpair> modes = search.lowest(count);
      int missed = modes.isEmpty() ? grown ? 0 : 1 : missed(modes);
      if (!modes.isEmpty() && missed == 0) {
        return modes;
      }
      boolean started = false;
      for (int k = 0; k < Math.min(missed, count); k++) {
        started |= search.addStart();
      }
      if (!grown && !started) {
        break;
      }
    }
    return List.of();
  }

  /** A factor below the first eigenvalue, and within four times of it or of the ceiling. */
  public OptionalDouble stableFactor(double guess, double ceiling) {
    double factor = guess;
    if (pencil.countBelow(factor) == 0) {
      while (4 * factor < ceiling && pencil.countBelow(4 * factor) == 0) {
        factor *= 4;
      }
      return OptionalDouble.of(factor);
    }
    do {
      factor /= 4;
      if (factor < LEAST * guess) {
        return OptionalDouble.empty();
      }
    } while (pencil.countBelow(factor) > 0);
    return OptionalDouble.of(factor);
  }

  private int missed(List<Eigenpair> modes) {
    double below = modes.get(modes.size() - 1).factor() * (1 - MARGIN);
    return Math.abs(
        pencil.countBelow(below)
            - (int) modes.stream().filter(mode -> mode.factor() < below).count());
  }
}
