package org.telaio.analysis.displacement.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;

/**
 * Cross's iteration, as it is done by hand: every entry is rounded to the table's last digit, so
 * each column adds up exactly. Moments are counted in units of that digit.
 */
final class MomentDistribution {
  /** The release of one joint, with what it adds to each action. */
  record Round(int unknown, long[] added) {}

  private static final int DIGITS = 4;
  private static final int MOST_ROUNDS = 40;

  private final List<EndAction> actions;
  private final List<Integer> joints;
  private final FrameStages stages;
  private final int scale;
  private final long[] locked;
  private final long[] sums;
  private final Map<Integer, Long> applied = new HashMap<>();
  private final List<Round> rounds = new ArrayList<>();

  /** The joints are unknowns that are plain rotations, and some moment acts. */
  MomentDistribution(FrameStages stages, List<EndAction> actions, List<Integer> joints) {
    this.stages = stages;
    this.actions = actions;
    this.joints = joints;
    Function<Integer, Scalar> couple = j -> BalanceSteps.rest(stages, actions, j, 0).negate();
    double greatest =
        Stream.concat(actions.stream().map(EndAction::locked), joints.stream().map(couple))
            .mapToDouble(value -> Math.abs(value.doubleValue()))
            .max()
            .orElseThrow();
    this.scale = DIGITS - 1 - (int) Math.floor(Math.log10(greatest));
    this.locked = actions.stream().mapToLong(action -> rounded(action.locked())).toArray();
    this.sums = locked.clone();
    joints.forEach(j -> applied.put(j, rounded(couple.apply(j))));
    while (!isBalanced() && rounds.size() < MOST_ROUNDS) {
      release(worst());
    }
    if (isBalanced()) {
      joints.stream().filter(joint -> unbalance(joint) != 0).forEach(this::release);
    }
  }

  long rounded(Scalar moment) {
    return Math.round(moment.doubleValue() * Math.pow(10, scale));
  }

  double moment(long units) {
    return BigDecimal.valueOf(units, scale).doubleValue();
  }

  private long sign(int action, int joint) {
    return Math.round(actions.get(action).weights().get(joint).doubleValue());
  }

  private long unbalance(int joint) {
    return IntStream.range(0, sums.length).mapToLong(a -> sign(a, joint) * sums[a]).sum()
        - applied.getOrDefault(joint, 0L);
  }

  private int worst() {
    return Collections.max(joints, Comparator.comparingLong(joint -> Math.abs(unbalance(joint))));
  }

  /**
   * One unit of the last digit could be passed to and fro for ever, so it is shared out only once.
   */
  boolean isBalanced() {
    return Math.abs(unbalance(worst())) <= 1;
  }

  /** What an action takes of the moment that balances a joint, at that joint or beyond. */
  double share(int action, int joint) {
    return actions.get(action).perUnit(joint).doubleValue()
        / stages.stage(joint + 1).along()[joint].doubleValue();
  }

  private void release(int joint) {
    long unbalance = unbalance(joint);
    long[] added = new long[sums.length];
    Arrays.setAll(added, a -> Math.round(-unbalance * share(a, joint)));
    // The stiffest end takes up the rounding, so that the joint balances exactly.
    int stiffest =
        IntStream.range(0, sums.length)
            .boxed()
            .max(Comparator.comparingDouble(a -> sign(a, joint) * share(a, joint)))
            .orElseThrow();
    long left =
        unbalance + IntStream.range(0, sums.length).mapToLong(a -> sign(a, joint) * added[a]).sum();
    added[stiffest] -= left * sign(stiffest, joint);
    Arrays.setAll(sums, a -> sums[a] + added[a]);
    rounds.add(new Round(joint, added));
  }

  long[] locked() {
    return locked;
  }

  List<Round> rounds() {
    return rounds;
  }

  long[] sums() {
    return sums;
  }
}
