package org.example.collapse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.util.MathArrays;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/**
 * The two theorems of limit analysis, as two linear programmes.
 *
 * <p>The static one finds the greatest load factor with |M| ≤ Mp at some sections. Wherever the
 * moments then pass Mp, their peak becomes another such section, until they pass it nowhere. The
 * kinematic one finds a mechanism with hinges at those sections. The first gives a lower bound and
 * the second an upper one, and there is no result unless they meet.
 */
final class LimitAnalysis {
  /** These tolerances are all relative, to Mp or to a member's length. */
  private static final double CONVERGED = 1e-13;

  private static final double BOUNDS_MEET = 1e-8;
  private static final double BESIDE = 1e-14;
  private static final double SAME_HINGE = 1e-4;
  private static final double SAME_ROW = 1e-2;

  /** In units of the factor at which the twin first yields. */
  private static final double NEVER = 1e6;

  private static final int MOVING_ROUNDS = 15;
  private static final int MOST_ROUNDS = 100;

  /** The condition sign·M/Mp ≤ 1 at one section, as a row of coefficients for the weights. */
  private record Limit(Member member, double share, int sign, double[] row) {
    double use(double[] state) {
      return MathArrays.linearCombination(row, state);
    }
  }

  private final Moments moments;
  private final List<Limit> limits = new ArrayList<>();

  /** For each state, the weight at which it first reaches Mp. The programmes count in these. */
  private final double[] units;

  LimitAnalysis(Moments moments) {
    this.moments = moments;
    this.units = new double[1 + moments.selfStresses()];
    for (int k = 0; k < units.length; k++) {
      int state = k;
      double peak =
          moments.ratios().values().stream()
              .map(laws -> laws.get(state))
              .mapToDouble(
                  law ->
                      Math.max(law.max().value().doubleValue(), -law.min().value().doubleValue()))
              .max()
              .orElseThrow();
      units[k] = peak > 0 ? 1 / peak : 1;
    }
  }

  Collapse solve() {
    for (Member member : moments.ratios().keySet()) {
      for (double share : List.of(0.0, 0.5, 1.0)) {
        limits.add(limit(member, share, 1));
        limits.add(limit(member, share, -1));
      }
    }
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      Progress.report(Text.of("Plastic collapse: round ", round));
      double[] state = staticProgramme();
      List<Limit> peaks = peaks(state);
      double greatest = peaks.stream().mapToDouble(peak -> peak.use(state)).max().orElseThrow();
      peaks.removeIf(peak -> peak.use(state) < held(peak.member, state) + CONVERGED);
      for (Limit peak : peaks) {
        // Nearly equal rows cost the simplex method its digits, so a peak moves the limit beside
        // it. Later it stops doing so, since that alone may go round in circles.
        if (round <= MOVING_ROUNDS) {
          limits.removeIf(
              limit ->
                  limit.member == peak.member
                      && MathArrays.distanceInf(limit.row, peak.row) < SAME_ROW);
        }
        limits.add(peak);
      }
      if (peaks.isEmpty()) {
        if (state[0] > 0.999 * NEVER) {
          throw Refusal.unsolvable(
              "no-collapse",
              Text.of(
                      "No multiple of these loads up to ",
                      new Expr.Decimal(NEVER * units[0]),
                      " causes collapse by bending: there are none, or axial forces and stronger members carry them. Check the case. For axial forces, use the analyses strength and buckling.")
                  .toString(),
              Source.NONE);
        }
        return new Collapse(MathArrays.ebeMultiply(state, units), mechanism(state, greatest));
      }
    }
    throw inaccurate();
  }

  /** The weights with the greatest load factor that keep all the limits so far. */
  private double[] staticProgramme() {
    double[] factor = new double[units.length];
    factor[0] = 1;
    List<LinearConstraint> constraints = new ArrayList<>(List.of(atMost(factor, NEVER)));
    limits.forEach(limit -> constraints.add(atMost(limit.row, 1)));
    return maximise(factor, constraints, false);
  }

  /** The sections of greatest and of least M/Mp in each member. */
  private List<Limit> peaks(double[] state) {
    List<Limit> peaks = new ArrayList<>();
    for (Member member : moments.ratios().keySet()) {
      Piecewise ratio = ratio(member, state);
      for (int sign : List.of(1, -1)) {
        double share = share(sign > 0 ? ratio.max() : ratio.min(), ratio);
        // The peak may be on either side of a jump.
        Limit before = limit(member, share - BESIDE, sign);
        Limit after = limit(member, share + BESIDE, sign);
        peaks.add(before.use(state) > after.use(state) ? before : after);
      }
    }
    return peaks;
  }

  /** What the programme has held a member's |M|/Mp to: 1, but for rounding. */
  private double held(Member member, double[] state) {
    return limits.stream()
        .filter(limit -> limit.member == member)
        .mapToDouble(limit -> limit.use(state))
        .reduce(1, Math::max);
  }

  /**
   * Each yielding section gets its part of a unit of plastic work, so that no self-stress does any
   * and the loads do the most.
   */
  private List<Collapse.Hinge> mechanism(double[] state, double greatestRatio) {
    List<Limit> yielding = new ArrayList<>(limits);
    yielding.removeIf(limit -> limit.use(state) < 1 - BOUNDS_MEET);
    yielding.sort(
        Comparator.comparingInt((Limit limit) -> limit.member.index())
            .thenComparingDouble(Limit::share));
    IntFunction<double[]> work =
        k -> yielding.stream().mapToDouble(limit -> limit.row[k]).toArray();
    List<LinearConstraint> constraints = new ArrayList<>();
    constraints.add(atMost(yielding.stream().mapToDouble(limit -> 1).toArray(), 1));
    for (int k = 1; k < units.length; k++) {
      constraints.add(atMost(work.apply(k), CONVERGED));
      constraints.add(atMost(MathArrays.scale(-1, work.apply(k)), CONVERGED));
    }
    double[] parts = maximise(work.apply(0), constraints, true);
    double lower = state[0] / greatestRatio;
    double upper = 1 / MathArrays.linearCombination(parts, work.apply(0));
    if (!(Math.abs(upper / lower - 1) < BOUNDS_MEET && Math.abs(greatestRatio - 1) < BOUNDS_MEET)) {
      throw inaccurate();
    }
    List<Collapse.Hinge> hinges = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] > BOUNDS_MEET) {
        addHinge(hinges, yielding.get(i), parts[i], state);
      }
    }
    double most =
        hinges.stream().mapToDouble(hinge -> Math.abs(hinge.rotation())).max().orElseThrow();
    hinges.replaceAll(hinge -> hinge.turned(hinge.rotation() / most));
    return hinges;
  }

  /** Sections close to a smooth peak of the moment are one hinge, at that peak. */
  private void addHinge(List<Collapse.Hinge> hinges, Limit limit, double work, double[] state) {
    Piecewise ratio = ratio(limit.member, state);
    double share =
        ratio.stretches().stream()
            .flatMap(stretch -> stretch.turningPoints().stream())
            .map(peak -> share(peak, ratio))
            .filter(peak -> Math.abs(peak - limit.share) < SAME_HINGE)
            .findFirst()
            .orElse(limit.share);
    double moment = limit.sign * valueAt(moments.plasticMoment(limit.member), limit.share);
    Collapse.Hinge hinge = new Collapse.Hinge(limit.member, share, moment, work / moment);
    int last = hinges.size() - 1;
    if (last >= 0
        && hinges.get(last).member() == limit.member
        && hinges.get(last).share() == share) {
      hinge = hinge.turned(hinge.rotation() + hinges.remove(last).rotation());
    }
    hinges.add(hinge);
  }

  private Limit limit(Member member, double share, int sign) {
    double inside = Math.max(0, Math.min(1, share));
    List<Piecewise> laws = moments.ratios().get(member);
    double[] row = new double[units.length];
    Arrays.setAll(row, k -> sign * units[k] * valueAt(laws.get(k), inside));
    return new Limit(member, inside, sign, row);
  }

  private Piecewise ratio(Member member, double[] state) {
    List<Piecewise> laws = moments.ratios().get(member);
    return IntStream.range(0, state.length)
        .mapToObj(k -> laws.get(k).times(moments.field().approximately(state[k] * units[k])))
        .reduce(Piecewise::plus)
        .orElseThrow();
  }

  private static double valueAt(Piecewise law, double share) {
    Scalar length = law.length();
    return law.at(length.times(length.field().approximately(share))).doubleValue();
  }

  private static double share(Extreme point, Piecewise law) {
    return point.place().over(law.length()).doubleValue();
  }

  private static LinearConstraint atMost(double[] coefficients, double bound) {
    return new LinearConstraint(coefficients, Relationship.LEQ, bound);
  }

  private static double[] maximise(
      double[] objective, List<LinearConstraint> constraints, boolean nonNegative) {
    try {
      return new SimplexSolver(1e-11, 10, 1e-9)
          .optimize(
              new LinearObjectiveFunction(objective, 0),
              new LinearConstraintSet(constraints),
              GoalType.MAXIMIZE,
              new NonNegativeConstraint(nonNegative),
              new MaxIter(20 * constraints.size() + 100))
          .getPoint();
    } catch (MathIllegalStateException e) {
      throw inaccurate();
    }
  }

  private static Refusal inaccurate() {
    return Refusal.unsolvable(
        "digits-lost",
        "The lower and upper bounds of the collapse factor do not meet, since rounding has spoilt them. Look for an Mp or a length that is far from the others.",
        Source.NONE);
  }
}
