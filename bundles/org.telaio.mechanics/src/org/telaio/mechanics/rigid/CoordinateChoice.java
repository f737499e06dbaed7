package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Chooses the coordinates of the mechanisms as a person would. It starts from the rotations of the
 * first bodies, then swaps one coordinate for another as long as fewer bodies move for it.
 */
final class CoordinateChoice {
  /** Beyond these nobody reads the mechanisms one by one, so the first choice stands. */
  private static final int MOST_MECHANISMS = 16;

  private static final int MOST_BODIES = 200;

  /** Relative. It only steers the choice: whether a coordinate moves is decided exactly. */
  private static final double SAME_RATIO = 1e-10;

  private final Linkage linkage;
  private final List<Coordinate> candidates = new ArrayList<>();
  private final List<List<RigidMotion>> modes = new ArrayList<>();
  private final List<Coordinate> chosen = new ArrayList<>();

  private CoordinateChoice(Linkage linkage) {
    this.linkage = linkage;
    Elimination elimination = linkage.elimination();
    elimination.freeColumns().stream()
        .forEach(column -> modes.add(linkage.motions(elimination.nullVector(column))));
    linkage
        .bodies()
        .forEach(body -> candidates.add(at(body, linkage.poles().get(body.index()), Quantity.RZ)));
    for (Body body : linkage.bodies()) {
      // Away from its pole, a body's translations tell something new only where it meets another.
      Stream.concat(
              Stream.of(linkage.poles().get(body.index())),
              body.nodes().stream().filter(node -> isShared(body, node)))
          .forEach(
              node ->
                  Stream.of(Quantity.UX, Quantity.UY)
                      .forEach(q -> candidates.add(at(body, node, q))));
    }
  }

  /** Takes a linkage in numbers. */
  static List<Coordinate> of(Linkage linkage) {
    if (linkage.lability() > MOST_MECHANISMS) {
      List<Quantity> freedoms = List.of(Quantity.UX, Quantity.UY, Quantity.RZ);
      return linkage.elimination().freeColumns().stream()
          .mapToObj(
              column -> {
                int body = column / Linkage.FREEDOMS;
                return at(
                    linkage.bodies().get(body),
                    linkage.poles().get(body),
                    freedoms.get(column % Linkage.FREEDOMS));
              })
          .toList();
    }
    return new CoordinateChoice(linkage).choose();
  }

  private static Coordinate at(Body body, Node node, Quantity quantity) {
    Member member =
        body.members().stream()
            .filter(m -> m.start().index() == node.index() || m.end().index() == node.index())
            .findFirst()
            .orElseThrow();
    return new Coordinate(member, node, quantity);
  }

  private boolean isShared(Body body, Node node) {
    return linkage.evaluator().frame().membersAt(node).stream()
        .anyMatch(member -> linkage.bodyOf(member).index() != body.index());
  }

  private List<Coordinate> choose() {
    for (Coordinate candidate : candidates) {
      for (int i = chosen.size(); i < modes.size(); i++) {
        if (!value(candidate, i).isZero()) {
          Collections.swap(modes, i, chosen.size());
          chosen.add(candidate);
          isolate(chosen.size() - 1);
          break;
        }
      }
    }
    boolean improving = modes.size() > 1 && linkage.bodies().size() <= MOST_BODIES;
    for (int round = 0; improving && round < MOST_BODIES; round++) {
      improving = false;
      for (int i = 0; i < modes.size(); i++) {
        improving |= improve(i);
      }
    }
    chosen.stream()
        .map(Coordinate::quantity)
        .filter(quantity -> quantity != Quantity.RZ)
        .findFirst()
        .ifPresent(this::prefer);
    chosen.sort(
        Comparator.<Coordinate>comparingInt(c -> linkage.bodyOf(c.member()).index())
            .thenComparing(Coordinate::quantity));
    return List.copyOf(chosen);
  }

  /** Where one translation is needed, its like serve for the rotations too, if no mode changes. */
  private void prefer(Quantity translation) {
    for (int i = 0; i < modes.size() && linkage.bodies().size() <= MOST_BODIES; i++) {
      int own = i;
      if (chosen.get(i).quantity() == Quantity.RZ) {
        candidates.stream()
            .filter(candidate -> candidate.quantity() == translation)
            .filter(
                candidate ->
                    IntStream.range(0, modes.size())
                        .allMatch(j -> value(candidate, j).isZero() == (j != own)))
            .findFirst()
            .ifPresent(candidate -> chosen.set(own, candidate));
      }
    }
  }

  private Scalar value(Coordinate coordinate, int mode) {
    RigidMotion motion = modes.get(mode).get(linkage.bodyOf(coordinate.member()).index());
    return motion.along(
        coordinate.term(motion.turn().field()), linkage.position(coordinate.node()));
  }

  /** Takes a mode out of all the others, so that they leave its coordinate at rest. */
  private void isolate(int i) {
    Cancellation.check();
    for (int j = 0; j < modes.size(); j++) {
      Scalar ratio = value(chosen.get(i), j).over(value(chosen.get(i), i));
      if (j != i && !ratio.isZero()) {
        List<RigidMotion> old = modes.get(j);
        modes.set(
            j,
            IntStream.range(0, old.size())
                .mapToObj(b -> old.get(b).minus(modes.get(i).get(b).times(ratio)))
                .toList());
      }
    }
  }

  /** Gives a mode the coordinate that brings most bodies to rest in the others, if any does. */
  private boolean improve(int i) {
    List<double[]> stopping =
        IntStream.range(0, modes.size()).mapToObj(j -> stoppingRatios(i, j)).toList();
    long best = 0;
    for (Coordinate candidate : candidates) {
      Scalar own = value(candidate, i);
      long gain = 0;
      for (int j = 0; j < modes.size() && !own.isZero(); j++) {
        gain += j == i ? 0 : gain(stopping.get(j), value(candidate, j).over(own).doubleValue());
      }
      if (gain > best) {
        best = gain;
        chosen.set(i, candidate);
      }
    }
    isolate(i);
    return best > 0;
  }

  private static long gain(double[] stopping, double ratio) {
    return Arrays.stream(stopping)
            .filter(r -> Math.abs(r - ratio) <= SAME_RATIO * Math.abs(ratio))
            .count()
        - Arrays.stream(stopping).filter(r -> r == 0).count();
  }

  /** For each body that mode i moves, the multiple of it that its motion in mode j is, if any. */
  private double[] stoppingRatios(int i, int j) {
    return IntStream.range(0, linkage.bodies().size())
        .mapToObj(body -> ratio(modes.get(j).get(body), modes.get(i).get(body)))
        .flatMap(Optional::stream)
        .mapToDouble(Scalar::doubleValue)
        .toArray();
  }

  private static Optional<Scalar> ratio(RigidMotion motion, RigidMotion unit) {
    if (unit.isRest()) {
      return Optional.empty();
    }
    Scalar ratio =
        unit.turn().isZero()
            ? motion.shift().dot(unit.shift()).over(unit.shift().dot(unit.shift()))
            : motion.turn().over(unit.turn());
    return Optional.of(ratio).filter(r -> motion.minus(unit.times(r)).isRest());
  }
}
