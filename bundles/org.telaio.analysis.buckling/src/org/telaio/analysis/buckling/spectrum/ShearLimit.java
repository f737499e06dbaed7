package org.telaio.analysis.buckling.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.rod.GaussRule;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Segment;

/**
 * The factor at which a varying compression first reaches GAs. That one section then gives way in
 * shear, so no critical factor lies higher, and there may be few modes below or none. Cutting the
 * rods only creeps towards this factor, which is why it is found on its own.
 *
 * @param place of the section, as the axis's parameter
 */
public record ShearLimit(double factor, MemberProfile profile, double place) {
  /** A mode whose factor is relatively nearer than this is not told from the limit. */
  private static final double GAP = 1e-9;

  /** How many times the shear stiffness that is left may vary along a rod. */
  private static final double EVEN = 4;

  /** Relative to its member. */
  private static final double SHORTEST_ROD = 1e-11;

  /** Samples further below the greatest than this share cannot hide the peak. */
  private static final double NEAR_PEAK = 0.9;

  private static final int SAMPLES = 16;

  /** The compressions of one rod as shares of its GAs, at a share t of its length. */
  private record Usage(
      Segment segment,
      GaussRule.Polynomial fixed,
      GaussRule.Polynomial varied,
      GaussRule.Polynomial compliance) {
    static Usage of(BucklingPencil pencil, Rod rod) {
      Segment segment = rod.segment;
      double[] fixed = pencil.axial(rod, 0);
      double[] varied = pencil.variable.axial(rod);
      return new Usage(
          segment,
          segment.rule.through(i -> -fixed[i]),
          segment.rule.through(i -> -varied[i]),
          segment.rule.through(i -> 1 / segment.profile.stiffness(Strain.SHEAR, segment.place(i))));
    }

    /** The share of GAs that the compression leaves. */
    double reserve(double t, double factor) {
      return 1 - (fixed.at(t) + factor * varied.at(t)) * compliance.at(t);
    }

    /** One over the factor that uses the reserve up. */
    double demand(double t) {
      double reserve = reserve(t, 0);
      return reserve > 0 ? varied.at(t) * compliance.at(t) / reserve : Double.POSITIVE_INFINITY;
    }

    double[] demands() {
      return DoubleVectors.of(SAMPLES + 1, k -> demand((double) k / SAMPLES));
    }

    double share() {
      return (segment.to - segment.from) / segment.profile.extent;
    }

    ShearLimit limit() {
      double[] demands = demands();
      int top =
          IntStream.rangeClosed(0, SAMPLES)
              .boxed()
              .max(Comparator.comparingDouble(k -> demands[k]))
              .orElseThrow();
      double sampled = (double) top / SAMPLES;
      double t =
          new BrentOptimizer(GAP, GAP)
              .optimize(
                  MaxEval.unlimited(),
                  GoalType.MAXIMIZE,
                  new SearchInterval(
                      Math.max(0, sampled - 1.0 / SAMPLES),
                      Math.min(1, sampled + 1.0 / SAMPLES),
                      sampled),
                  new UnivariateObjectiveFunction(this::demand))
              .getPoint();
      return new ShearLimit(
          1 / demand(t), segment.profile, segment.from + t * (segment.to - segment.from));
    }
  }

  /** There is none where a whole stretch reaches GAs at once: that has modes without end. */
  static Optional<ShearLimit> of(BucklingPencil pencil) {
    List<Usage> usages =
        pencil.mesh.rods.stream()
            .filter(rod -> rod.segment.profile.yields(Strain.SHEAR))
            .map(rod -> Usage.of(pencil, rod))
            .toList();
    List<double[]> demands = usages.stream().map(Usage::demands).toList();
    double greatest = demands.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    boolean even =
        IntStream.range(0, usages.size())
            .anyMatch(
                i ->
                    Arrays.stream(demands.get(i))
                        .allMatch(own -> own > greatest * (1 - GAP * usages.get(i).share())));
    if (greatest <= 0 || even) {
      return Optional.empty();
    }
    return IntStream.range(0, usages.size())
        .filter(i -> Arrays.stream(demands.get(i)).anyMatch(own -> own >= NEAR_PEAK * greatest))
        .mapToObj(i -> usages.get(i).limit())
        .min(Comparator.comparingDouble(ShearLimit::factor));
  }

  /** The greatest factor that a mode may have. */
  double ceiling() {
    return factor * (1 - GAP);
  }

  /** How many of the wanted modes lie below, on rods that are graded towards the section. */
  static int modesBelow(BucklingPencil coarsest, int wanted) {
    BucklingPencil pencil = coarsest;
    while (pencil.shearLimit().isPresent()) {
      double ceiling = pencil.shearLimit().get().ceiling();
      int count = pencil.countBelow(ceiling);
      Set<Rod> coarse = tooLong(pencil, ceiling);
      if (count >= wanted || coarse.isEmpty()) {
        return Math.min(count, wanted);
      }
      pencil = new BucklingPencil(pencil.mesh.refined(coarse));
    }
    return wanted;
  }

  /** The rods that could hide a mode below a factor, as the last of GAs goes and waves shorten. */
  static Set<Rod> tooLong(BucklingPencil pencil, double factor) {
    Set<Rod> coarse = new HashSet<>();
    for (Rod rod : pencil.mesh.rods) {
      Usage usage = Usage.of(pencil, rod);
      double[] reserves =
          DoubleVectors.of(SAMPLES + 1, k -> usage.reserve((double) k / SAMPLES, factor));
      double[] axial = pencil.axial(rod, factor);
      double[] points = rod.segment.rule.points;
      double[] effective =
          DoubleVectors.of(axial.length, i -> axial[i] / usage.reserve(points[i], factor));
      boolean uneven =
          DoubleVectors.largest(reserves) > EVEN * Arrays.stream(reserves).min().orElse(0);
      if ((uneven || rod.segment.isTooLongFor(effective)) && usage.share() > SHORTEST_ROD) {
        coarse.add(rod);
      }
    }
    return coarse;
  }
}
