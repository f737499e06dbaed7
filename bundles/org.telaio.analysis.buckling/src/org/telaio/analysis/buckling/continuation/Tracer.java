package org.telaio.analysis.buckling.continuation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.rod.LoadLevel;

/**
 * Follows one branch by arc length. A step is halved until the branch is nearly straight over it,
 * until the determinant leaves no room for critical points that undo each other, and until any
 * change of stability within it has been pinned down. So a sharp bend beside a branch point, as a
 * small imperfection makes, is followed and not jumped.
 */
public final class Tracer {
  /** Relative: the factors on the two sides of a critical point that is pinned down. */
  private static final double SAME_FACTOR = 1e-4;

  /** Relative to the step: a point that is no further ahead has been reached. */
  private static final double ARRIVED = 1e-3;

  /** Lengths in the path's measure; none is round, so that no step lands on a critical point. */
  private static final double LONGEST = 0.0713;

  private static final double PINNED = 1e-5;

  /** Close to a junction rounding blurs the branch, so it is straddled widely and interpolated. */
  private static final double STRADDLE = 7e-4;

  private static final double SHORTEST = 1e-10;

  /** How far the way ahead is tried, to weigh it against a new branch. */
  private static final double GLANCE = 0.008;

  /** How far a section may turn in one step, in radians. */
  private static final double GREATEST_TURN = 0.4;

  /** The cosine of the sharpest turn in one step. */
  private static final double STRAIGHT = Math.cos(0.2);

  /** The greatest share of the monitor's range in one step, and the least that is no rounding. */
  private static final double GREATEST_GAIN = 0.06;

  private static final double LEAST_GAIN = 1e-10;

  /** Relative to the way from a branch point. */
  private static final double ALIKE = 1e-3;

  private static final int MOST_STATIONS = 2000;
  private static final int MOST_CRITICAL = 30;
  private static final int MOST_CRITICAL_UNMOVED = 5;

  /** What to do at a branch point. */
  public enum Policy {
    SWITCH,
    STRAIGHT_ON,
    STOP
  }

  /** A branch that was not taken, by its first two stations. */
  public record Fork(PathPoint origin, PathPoint next) {}

  public final List<PathPoint> stations = new ArrayList<>();
  public final List<CriticalPoint> criticals = new ArrayList<>();
  public final List<Fork> forks = new ArrayList<>();

  /** Where the path left its branch, and the first station of the new one. */
  private final Map<CriticalPoint, PathPoint> switches = new HashMap<>();

  private final Equilibria equilibria;
  private final Goal goal;
  private final Policy policy;
  private final Function<PathPoint, Optional<Text>> fence;
  private Optional<Text> obstacle = Optional.empty();
  private boolean ended;
  private double step = LONGEST / 2;

  /** The distance within which a critical point is known to lie; zero if none is. */
  private double ahead;

  private Optional<Clearance> clearance = Optional.empty();

  /**
   * Traces until the goal is reached, or something prevents it.
   *
   * @param fence a reason not to go on to a station
   */
  public Tracer(
      Equilibria equilibria,
      Goal goal,
      Policy policy,
      Function<PathPoint, Optional<Text>> fence,
      List<PathPoint> start) {
    this.equilibria = equilibria;
    this.goal = goal;
    this.policy = policy;
    this.fence = fence;
    stations.add(start.get(0));
    start.stream().skip(1).forEach(this::append);
    while (!ended) {
      Progress.report(StabilityWords.text("progress.path", stations.size(), last().factor()));
      advance();
    }
  }

  public PathPoint last() {
    return stations.get(stations.size() - 1);
  }

  /** The first station of the new branch, if the path took one there. */
  public Optional<PathPoint> exitFrom(CriticalPoint critical) {
    return Optional.ofNullable(switches.get(critical));
  }

  /** Whether the path left its branch at a station. */
  public boolean switchesAt(PathPoint station) {
    return switches.keySet().stream().anyMatch(critical -> critical.at() == station);
  }

  /** The reason why the goal was not reached. */
  public Optional<Text> obstacle() {
    return obstacle;
  }

  private void stop(Text reason) {
    obstacle = Optional.of(reason);
    ended = true;
  }

  private Optional<PathPoint> stepFrom(PathPoint from, double length) {
    double[] tangent = from.tangent();
    PathMetric metric = from.metric();
    return equilibria
        .correct(DoubleVectors.plus(from.z(), length, tangent), tangent, metric, from.neutral())
        .filter(
            to ->
                metric.dot(tangent, metric.unit(to.heading())) > STRAIGHT
                    && length > STRAIGHT * metric.norm(DoubleVectors.plus(to.z(), -1, from.z())));
  }

  private void advance() {
    PathPoint from = last();
    step = Math.min(step, GREATEST_TURN / equilibria.mesh.turn(from.tangent()));
    Optional<PathPoint> found =
        stepFrom(from, step)
            .filter(
                to ->
                    Math.abs(goal.gain(from, to))
                        <= GREATEST_GAIN * Math.max(1, Math.abs(1 - goal.left(from))));
    if (found.isEmpty()) {
      step *= 0.47;
      if (step < SHORTEST) {
        stop(StabilityWords.text("stop.diverged"));
      }
      return;
    }
    PathPoint to = found.get();
    boolean turns = to.rises() != from.rises();
    boolean changes =
        to.unstable() != from.unstable() || turns && unstableAcross(to) != unstableAcross(from);
    if (!changes && !turns) {
      goOn(from, to);
    } else if (!changes && step > 2.6 * STRADDLE) {
      double entering = Math.abs(from.tangent()[from.z().length - 1]);
      double distance =
          step
              * entering
              / (entering + Math.abs(from.metric().unit(to.heading())[from.z().length - 1]));
      ahead = 0;
      step = distance > 1.5 * STRADDLE ? distance - STRADDLE : distance + STRADDLE;
    } else if (changes
        && (step > PINNED
            || Math.abs(to.factor() - from.factor()) > SAME_FACTOR * Math.abs(to.factor())
                && step > 100 * SHORTEST)) {
      ahead = step;
      step /= 2;
    } else {
      ahead = 0;
      Crossing crossing = Crossing.within(equilibria, from, to);
      pass(CriticalPoint.at(equilibria, goal, crossing), crossing.beyond());
    }
  }

  /** A junction leaves this alone; a branch point beside a limit point does not. */
  private int unstableAcross(PathPoint station) {
    return equilibria.stiffnessAcross(station).restraining(station.neutral()).unstable();
  }

  /** Takes a step whose ends are alike, unless critical points could hide in it. */
  private void goOn(PathPoint from, PathPoint to) {
    if (step > PINNED) {
      Clearance here =
          clearance
              .filter(known -> known.station() == from)
              .orElseGet(() -> Clearance.at(equilibria, from, step));
      Clearance there = Clearance.at(equilibria, to, step);
      boolean clear = here.leavesNoRoomBefore(there);
      clearance = Optional.of(clear ? there : here);
      if (!clear) {
        step *= 0.47;
        return;
      }
    }
    Optional<PathPoint> reviewed = NeutralShapes.reviewed(equilibria, to, step);
    if (reviewed.isEmpty()) {
      stop(StabilityWords.text("stop.diverged"));
      return;
    }
    PathPoint next = reviewed.get();
    if (next.neutral().size() < to.neutral().size() && next.unstable() != to.unstable()) {
      NeutralShapes.amend(equilibria, stations, next).ifPresent(criticals::add);
    }
    append(next);
    ahead = Math.max(0, ahead - step);
    step =
        ahead < ARRIVED * step
            ? Math.min(LONGEST, (step < LONGEST / 20 ? 2.9 : 1.7) * step)
            : ahead > PINNED / 2 ? ahead / 2 : 1.3 * ahead;
  }

  private void pass(CriticalPoint critical, PathPoint beyond) {
    append(critical.at());
    if (ended) {
      return;
    }
    PathPoint at = critical.at();
    if (criticals.stream()
            .filter(
                earlier ->
                    earlier.isLimit() == critical.isLimit()
                        && at.metric().norm(DoubleVectors.plus(at.z(), -1, earlier.at().z()))
                            < 10 * PINNED)
            .count()
        > 1) {
      stop(StabilityWords.text("stop.loop"));
    }
    criticals.add(critical);
    boolean unmoved = Math.abs(goal.gain(stations.get(0), at)) < LEAST_GAIN;
    if (critical.kind() == CriticalPoint.Kind.NEUTRAL) {
      stop(StabilityWords.text("stop.neutral"));
    } else if (policy == Policy.STOP
        || criticals.size() > (unmoved ? MOST_CRITICAL_UNMOVED : MOST_CRITICAL)) {
      stop(StabilityWords.text("stop.critical"));
    }
    if (ended) {
      return;
    }
    Optional<PathPoint> exit = Optional.empty();
    if (policy == Policy.SWITCH && !critical.exits().isEmpty()) {
      exit = choose(critical, beyond);
    }
    append(exit.orElse(beyond));
    step = exit.map(at::distanceTo).orElse(PINNED);
  }

  /** The new branch to take, if any. The others are kept as forks. */
  private Optional<PathPoint> choose(CriticalPoint critical, PathPoint beyond) {
    PathPoint at = critical.at();
    PathPoint onwards =
        stepFrom(beyond, GLANCE)
            .filter(next -> next.unstable() == beyond.unstable())
            .orElse(beyond);
    boolean stays = onwards.unstable() == 0 && goal.gain(at, onwards) > LEAST_GAIN;
    // Mirror images gain alike; rounding the gain leaves the choice to the shape.
    Optional<PathPoint> exit =
        critical.exits().stream()
            .filter(next -> goal.gain(at, next) > LEAST_GAIN && (!stays || next.unstable() == 0))
            .max(
                Comparator.<PathPoint, Boolean>comparing(next -> next.unstable() == 0)
                    .thenComparing(
                        next -> new BigDecimal(goal.gain(at, next)).round(new MathContext(2)))
                    .thenComparing(next -> peak(DoubleVectors.plus(next.x(), -1, at.x()))));
    critical.exits().stream()
        .filter(other -> exit.filter(taken -> looksLike(at, taken, other)).isEmpty())
        .forEach(other -> forks.add(new Fork(at, other)));
    if (exit.isPresent()) {
      switches.put(critical, exit.get());
      if (critical.kind() != CriticalPoint.Kind.JUNCTION) {
        forks.add(new Fork(at, onwards));
      }
    }
    return exit;
  }

  private double peak(double[] motion) {
    return Peak.of(new MeshResponse(equilibria.mesh, motion, Theory.linear(LoadLevel.NONE)))
        .value();
  }

  /** A mirror image that the monitor cannot tell apart would be plotted over the path. */
  private boolean looksLike(PathPoint at, PathPoint taken, PathPoint other) {
    return Math.abs(goal.gain(taken, other)) <= ALIKE * goal.gain(at, taken)
        && Math.abs(other.factor() - taken.factor())
            <= ALIKE * Math.abs(taken.factor() - at.factor());
  }

  private void append(PathPoint next) {
    PathPoint from = last();
    Optional<Text> reason =
        next.balanced() ? fence.apply(next) : Optional.of(StabilityWords.text("stop.locked"));
    if (next.balanced() && goal.left(next) <= 0) {
      PathPoint end = equilibria.locate(from, next, goal::left);
      reason = fence.apply(end);
      if (reason.isEmpty()) {
        stations.add(end);
        ended = true;
        return;
      }
    }
    if (reason.isPresent()
        || stations.size() >= MOST_STATIONS + 2 * equilibria.mesh.turn(next.z()) / GREATEST_TURN) {
      stop(reason.orElseGet(() -> StabilityWords.text("stop.long")));
    } else {
      stations.add(next);
    }
  }
}
