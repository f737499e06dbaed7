package org.telaio.algebra.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The multifrontal factorisation L·D·Lᵀ. For statics its pivots are fixed beforehand, and one that
 * rounding has wiped out shows as a solution that is not finite. Past a critical load they must be
 * chosen by size. The result does not depend on the number of cores.
 */
public final class SparseLdl {
  /** In operations: less is not worth a second thread. */
  private static final double LEAST_SHARED_WORK = 2e7;

  private static final int SUBTREES_PER_CORE = 6;

  private final int[] positions;
  private final List<Front> fronts;
  private final int largestFront;

  /**
   * Unknowns of one group, such as a node's displacements, stay together. Those beyond the end of
   * the groups are multipliers. Each is eliminated after all that it ties, which the matrix must
   * also tie to each other.
   */
  public SparseLdl(SymmetricMatrix matrix, int[] groups) {
    this(matrix, new FrontTree(matrix, groups), false);
  }

  /**
   * Takes the plan of any matrix with the same pattern, and entries that are scaled to about one.
   */
  public static SparseLdl pivoting(SymmetricMatrix matrix, FrontTree plan) {
    return new SparseLdl(matrix, plan, true);
  }

  private SparseLdl(SymmetricMatrix matrix, FrontTree plan, boolean pivoting) {
    this.positions = plan.positions();
    this.fronts = plan.fronts();
    double work = work();
    if (pivoting) {
      fronts.forEach(front -> front.factorisePivoting(matrix, plan));
    } else if (work < LEAST_SHARED_WORK) {
      fronts.forEach(front -> front.factorise(matrix, plan, false));
    } else {
      factoriseOnAllCores(
          matrix, plan, work / SUBTREES_PER_CORE / Runtime.getRuntime().availableProcessors());
    }
    this.largestFront = fronts.stream().mapToInt(Front::size).max().orElse(0);
  }

  /** False if the entries overflowed, so that some unknowns found no pivot. */
  public boolean isComplete() {
    return fronts.stream().noneMatch(Front::isStuck);
  }

  /** By Sylvester's law, those of D. */
  public int negativeEigenvalues() {
    int[] count = {0};
    fronts.forEach(
        front ->
            front.forEachPivot(
                (order, determinant, first) ->
                    count[0] += determinant < 0 ? 1 : first < 0 ? order : 0));
    return count[0];
  }

  /** Of the determinant's magnitude. */
  public double logDeterminant() {
    double[] sum = {0};
    fronts.forEach(
        front ->
            front.forEachPivot(
                (order, determinant, first) -> sum[0] += Math.log(Math.abs(determinant))));
    return sum[0];
  }

  /** Small subtrees go to one core each; the fronts above them are large enough to share. */
  private void factoriseOnAllCores(SymmetricMatrix matrix, FrontTree plan, double mostPerTask) {
    List<Integer> subtrees = new ArrayList<>();
    Deque<Front> large = new ArrayDeque<>();
    for (int k = fronts.size() - 1; k >= 0; ) {
      if (fronts.get(k).work() > mostPerTask) {
        large.push(fronts.get(k--));
      } else {
        subtrees.add(k);
        k -= fronts.get(k).subtreeSize();
      }
    }
    subtrees.sort(Comparator.comparingDouble(root -> -fronts.get(root).work()));
    Workers.forEach(
        subtrees.size(),
        task -> {
          int root = subtrees.get(task);
          for (int k = root + 1 - fronts.get(root).subtreeSize(); k <= root; k++) {
            fronts.get(k).factorise(matrix, plan, false);
          }
        });
    large.forEach(front -> front.factorise(matrix, plan, true));
  }

  /** About how many operations it takes. */
  double work() {
    double work = 0;
    for (int k = fronts.size() - 1; k >= 0; k -= fronts.get(k).subtreeSize()) {
      work += fronts.get(k).work();
    }
    return work;
  }

  /** How many entries L has below its diagonal. */
  long entries() {
    return fronts.stream().mapToLong(Front::entries).sum();
  }

  public double[] solve(double[] rightSide) {
    double[] x = new double[positions.length];
    for (int i = 0; i < x.length; i++) {
      x[positions[i]] = rightSide[i];
    }
    double[] scratch = new double[largestFront];
    for (Front front : fronts) {
      front.forward(x, scratch);
    }
    for (int k = fronts.size() - 1; k >= 0; k--) {
      fronts.get(k).backward(x, scratch);
    }
    double[] solution = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      solution[i] = x[positions[i]];
    }
    return solution;
  }
}
