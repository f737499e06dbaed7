package org.telaio.analysis.buckling.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.linear.DoubleVectors;

/** Finds the first equilibria on the branches that leave a branch point. */
final class BranchExits {
  /** How far from the point, in the path's measure, another branch is sought. */
  private static final double[] OFFSETS = {0.0113, 0.0023, 0.037};

  /** The same, where a further critical point may lie that near on the new branch. */
  private static final double[] NEARER = {0.0023, 4.7e-4, 9.7e-5};

  /** A motion, in the mesh's units, at which blends of several modes differ clearly. */
  private static final double TELLING_MOTION = 3e-3;

  private static final double GREATEST_OFFSET = 0.3;

  /** In offsets: an equilibrium that is further away is on some other branch. */
  private static final double FURTHEST = 8;

  /** How near to 1 or 2 the order of the determinant's zero must seem, and to the other side's. */
  private static final double WHOLE_ORDER = 0.25;

  private static final double SAME_ORDER = 0.1;

  /** The stiffness below which a mode could lead Newton's method astray; see {@link #exit}. */
  private static final double SOFT = 1e-3;

  /** The cosine between two exits that lie on one branch. */
  private static final double SAME_WAY = 0.995;

  private static final int MOST_SOFT = 12;
  private static final int RANDOM_BLENDS = 12;

  /** In the path's measure. */
  private static final double PROBE = 1e-4;

  private final Equilibria equilibria;
  private final PathPoint at;
  private final List<double[]> critical;
  private final List<double[]> soft;

  /** Takes a regular station right beside the point, and how many modes are critical there. */
  BranchExits(Equilibria equilibria, PathPoint at, PathPoint beside, int count) {
    this.equilibria = equilibria;
    this.at = at;
    TangentStiffness stiffness = equilibria.stiffness(beside.z()).restraining(at.neutral());
    this.critical = shapes(stiffness.softest(count, Double.POSITIVE_INFINITY));
    this.soft =
        Stream.concat(
                at.neutral().stream(),
                shapes(stiffness.restraining(critical).softest(MOST_SOFT, SOFT)).stream())
            .toList();
  }

  private static List<double[]> shapes(List<TangentStiffness.Mode> modes) {
    return modes.stream().map(TangentStiffness.Mode::shape).toList();
  }

  /** The two sides of the branch that leaves in a direction, or as many as can be found. */
  List<PathPoint> along(double[] way) {
    List<PathPoint> best = List.of();
    for (double offset : OFFSETS) {
      List<PathPoint> found = bothSides(way, offset, soft);
      if (found.size() == 2) {
        return found;
      }
      best = best.isEmpty() ? found : best;
    }
    return best;
  }

  /** The same sides, brought nearer if need be until no critical point lies before them. */
  List<PathPoint> nearEnough(double[] way, List<PathPoint> sides) {
    return Stream.concat(
            Stream.of(sides),
            DoubleStream.of(NEARER).mapToObj(offset -> bothSides(way, offset, soft)))
        .filter(this::isFirstZero)
        .findFirst()
        .orElse(sides);
  }

  /**
   * The determinant grows as the distance from an asymmetric point, and otherwise as its square.
   */
  private boolean isFirstZero(List<PathPoint> sides) {
    double[] orders =
        sides.stream()
            .mapToDouble(side -> Clearance.at(equilibria, side, side.distanceTo(at)).rise(at))
            .toArray();
    return orders.length == 2
        && Math.abs(orders[0] - orders[1]) < SAME_ORDER
        && Math.min(Math.abs(orders[0] - 1), Math.abs(orders[0] - 2)) < WHOLE_ORDER;
  }

  /**
   * The branches from a point with several modes. The blend that moves the monitor most is tried
   * first. If it is neutral, as a ring's oval is to turning, every other blend gives the same.
   */
  List<PathPoint> ofBlends(ToDoubleFunction<double[]> reading) {
    double offset =
        Math.max(OFFSETS[0], Math.min(GREATEST_OFFSET, TELLING_MOTION / at.metric().reach()));
    List<PathPoint> exits = new ArrayList<>();
    for (double[] weights : blends(reading)) {
      double[] shape = new double[equilibria.mesh.size()];
      IntStream.range(0, weights.length)
          .forEach(i -> DoubleVectors.addTo(shape, weights[i], critical.get(i)));
      List<double[]> held = new ArrayList<>(soft);
      held.addAll(others(weights, shape));
      List<PathPoint> sides = bothSides(across(shape), offset, held);
      if (exits.isEmpty()
          && sides.size() == 2
          && sides.get(0).neutral().size() >= at.neutral().size() + weights.length - 1) {
        return sides;
      }
      for (PathPoint side : sides) {
        if (exits.stream().allMatch(known -> cosine(known, side) < SAME_WAY)) {
          exits.add(side);
        }
      }
    }
    // Where a blend is almost free, a near miss passes for an equilibrium, but leads nowhere.
    List<PathPoint> lasting = exits.stream().filter(exit -> goesOn(exit, 2 * offset)).toList();
    return lasting.isEmpty() ? exits : lasting;
  }

  private double cosine(PathPoint one, PathPoint other) {
    return at.metric().dot(one.tangent(), other.tangent());
  }

  private boolean goesOn(PathPoint exit, double length) {
    double[] tangent = exit.tangent();
    return equilibria
        .correct(
            DoubleVectors.plus(exit.z(), length, tangent), tangent, exit.metric(), exit.neutral())
        .isPresent();
  }

  /** Unit vectors of weights for the critical modes. */
  private List<double[]> blends(ToDoubleFunction<double[]> reading) {
    int count = critical.size();
    List<double[]> blends = new ArrayList<>();
    double[] rises = new double[count];
    for (int i = 0; i < count; i++) {
      double[] mode = Equilibria.extended(critical.get(i), 0);
      double size = PROBE / at.metric().norm(mode);
      rises[i] =
          (reading.applyAsDouble(DoubleVectors.plus(at.z(), size, mode))
                  - reading.applyAsDouble(DoubleVectors.plus(at.z(), -size, mode)))
              / size;
    }
    blends.add(rises);
    Random random = new Random(1);
    for (int k = 0; k < RANDOM_BLENDS; k++) {
      blends.add(DoubleVectors.of(count, i -> random.nextGaussian()));
    }
    return blends.stream()
        .filter(weights -> DoubleVectors.largest(weights) > 0)
        .map(
            weights ->
                DoubleVectors.scaled(1 / Math.sqrt(DoubleVectors.dot(weights, weights)), weights))
        .toList();
  }

  /** What the critical modes hold besides one blend of them. */
  private List<double[]> others(double[] weights, double[] blend) {
    return IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(weights[i])))
        .skip(1)
        .map(i -> DoubleVectors.plus(critical.get(i), -weights[i], blend))
        .toList();
  }

  /** A motion less its part along the path, as a unit direction. */
  double[] across(double[] motion) {
    double[] way = motion.length < at.z().length ? Equilibria.extended(motion, 0) : motion;
    PathMetric metric = at.metric();
    return metric.unit(DoubleVectors.plus(way, -metric.dot(way, at.tangent()), at.tangent()));
  }

  private List<PathPoint> bothSides(double[] way, double offset, List<double[]> held) {
    return Stream.of(way, DoubleVectors.scaled(-1, way))
        .flatMap(side -> exit(side, offset, held).or(() -> exit(side, offset, List.of())).stream())
        .toList();
  }

  /** The other soft modes are held until the shape has settled, or its error would throw them. */
  private Optional<PathPoint> exit(double[] way, double offset, List<double[]> held) {
    PathMetric metric = at.metric();
    return equilibria
        .correct(DoubleVectors.plus(at.z(), offset, way), way, metric, held)
        .flatMap(
            settled ->
                held.isEmpty()
                    ? Optional.of(settled)
                    : equilibria.correct(
                        settled.z(), way, metric, NeutralShapes.atExit(equilibria, settled)))
        .filter(exit -> exit.neutral().isEmpty() || exit.balanced())
        .filter(exit -> at.distanceTo(exit) < FURTHEST * offset);
  }
}
