package org.telaio.mechanics.deflection;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.rod.MemberProfile;

/**
 * The greatest ux or uy anywhere on a shape. Of equals, the leftmost counts, and then the lowest.
 */
public record Peak(Member member, Quantity quantity, double place, double value, double[] point) {
  /** Relative to a rod's length. */
  private static final double LOCATED = 1e-9;

  private static final int SAMPLES = 16;

  /** Relative to the value, and to the member's length. */
  private static final double EQUAL = 1e-7;

  public static Peak of(MeshResponse shape) {
    List<RodState> rods =
        shape.mesh.structure.frame.members().stream()
            .flatMap(member -> shape.rods(member).stream())
            .toList();
    List<Peak> peaks = new ArrayList<>();
    double greatest = 0;
    for (Quantity quantity : List.of(Quantity.UX, Quantity.UY)) {
      for (RodState rod : rods) {
        double[] sizes =
            DoubleVectors.of(SAMPLES + 1, k -> Math.abs(rod.at(quantity, (double) k / SAMPLES)));
        greatest = Math.max(greatest, DoubleVectors.largest(sizes));
        for (int k = 0; k <= SAMPLES; k++) {
          int before = Math.max(0, k - 1);
          int after = Math.min(SAMPLES, k + 1);
          if (sizes[k] >= 0.9 * greatest && sizes[k] >= Math.max(sizes[before], sizes[after])) {
            peaks.add(
                near(
                    rod,
                    quantity,
                    (double) before / SAMPLES,
                    (double) k / SAMPLES,
                    (double) after / SAMPLES));
          }
        }
      }
    }
    double top = peaks.stream().mapToDouble(peak -> Math.abs(peak.value)).max().orElseThrow();
    double gap = 1000 * EQUAL * shape.mesh.structure.scales.length();
    return peaks.stream()
        .filter(peak -> Math.abs(peak.value) >= (1 - EQUAL) * top)
        .reduce((best, peak) -> peak.precedes(best, gap) ? peak : best)
        .orElseThrow();
  }

  private boolean precedes(Peak other, double gap) {
    int axis = Math.abs(point[0] - other.point[0]) > gap ? 0 : 1;
    return point[axis] < other.point[axis] - gap;
  }

  private static Peak near(
      RodState rod, Quantity quantity, double from, double sampled, double to) {
    double t =
        rod.segment.points == 1
            ? Math.rint(sampled)
            : new BrentOptimizer(LOCATED, LOCATED)
                .optimize(
                    MaxEval.unlimited(),
                    GoalType.MAXIMIZE,
                    new SearchInterval(from, to, sampled),
                    new UnivariateObjectiveFunction(at -> Math.abs(rod.at(quantity, at))))
                .getPoint();
    MemberProfile profile = rod.segment.profile;
    return new Peak(
        profile.member, quantity, rod.place(t), rod.at(quantity, t), profile.point(rod.place(t)));
  }
}
