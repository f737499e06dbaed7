package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * The lowest factors by bisection on the count of negative eigenvalues, and their modes by inverse
 * iteration. It is slower than {@link Lanczos}, but ends however the factors crowd or spread.
 */
final class Slicing {
  /** Relative: factors within a slice this narrow are one. */
  private static final double NARROWEST = 1e-13;

  /** A slice is narrow enough when the other factors are so many of its widths away. */
  private static final double CLEARANCE = 30;

  /** Relative: iteration alone may not keep a mode apart from one with a nearer factor. */
  private static final double NEIGHBOURING = 1e-3;

  private static final int ITERATIONS = 9;

  private final MatrixPencil pencil;
  private final NavigableMap<Double, Integer> counts = new TreeMap<>();
  private final List<Eigenpair> modes = new ArrayList<>();
  private final Random random = new Random(1);

  private Slicing(MatrixPencil pencil) {
    this.pencil = pencil;
  }

  /** So many modes, which all lie between a stable factor and a ceiling. */
  static List<Eigenpair> lowest(MatrixPencil pencil, int count, double stable, double ceiling) {
    Slicing slicing = new Slicing(pencil);
    slicing.counts.put(stable, 0);
    slicing.counts.put(ceiling, pencil.countBelow(ceiling));
    for (int index = 0; index < count; index++) {
      slicing.addMode(index);
    }
    return slicing.modes;
  }

  private void addMode(int index) {
    double high =
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() > index)
            .findFirst()
            .orElseThrow()
            .getKey();
    double low = counts.headMap(high).lastKey();
    while (high - low > NARROWEST * high && !isAlone(index, low, high)) {
      double middle = Math.sqrt(low * high);
      int count = pencil.countBelow(middle);
      counts.put(middle, count);
      if (count > index) {
        high = middle;
      } else {
        low = middle;
      }
    }
    modes.add(modeBetween(low, high));
  }

  private boolean isAlone(int index, double low, double high) {
    double margin = CLEARANCE * (high - low);
    Map.Entry<Double, Integer> below = counts.floorEntry(low - margin);
    Map.Entry<Double, Integer> above = counts.ceilingEntry(high + margin);
    return below != null
        && above != null
        && below.getValue() == index
        && above.getValue() == index + 1;
  }

  private Eigenpair modeBetween(double low, double high) {
    BlockMatrix geometric = pencil.rate();
    double shift = (low + high) / 2;
    Factorisation solver = pencil.factorise(pencil.at(shift));
    double[] push = pencil.randomLoads(random);
    double[] shape = push;
    for (int k = 0; k < ITERATIONS; k++) {
      shape = pencil.withoutForces(solver.solveRoughly(push));
      for (Eigenpair other : modes) {
        if (other.factor() > (1 - NEIGHBOURING) * shift) {
          double[] work = geometric.times(other.shape());
          DoubleVectors.addTo(
              shape,
              -DoubleVectors.dot(work, shape) / DoubleVectors.dot(work, other.shape()),
              other.shape());
        }
      }
      shape = DoubleVectors.scaled(1 / pencil.size(shape), shape);
      push = geometric.times(shape);
    }
    double factor =
        shift - DoubleVectors.dot(push, shape) / DoubleVectors.dot(push, solver.solveRoughly(push));
    return new Eigenpair(Math.max(low, Math.min(high, factor)), shape);
  }
}
