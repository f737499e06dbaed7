package org.telaio.analysis.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * Looks for the centres of a linkage with the alignment theorems alone. Two lines fix a centre. A
 * third that misses it shows that the two bodies have none, and so move as one.
 */
final class CentreSearch {
  static final int GROUND = -1;

  /** Two parts, each known by its first body's index; the ground comes first. */
  record Pair(int one, int other) {
    static Pair of(int a, int b) {
      return new Pair(Math.min(a, b), Math.max(a, b));
    }
  }

  /** A line on which a centre must lie: that of a constraint, or that through two other centres. */
  record Clue(Locus line, OptionalInt constraint, List<Found> through) {}

  /** A centre, where two clues meet; or with none, where the two others coincide. */
  record Found(Pair pair, Locus at, List<Clue> clues, List<Found> coinciding) {}

  /** A centre that another clue rules out. */
  record Conflict(Found centre, Clue clue) {}

  private final Linkage numbers;
  private final Pendulums pendulums;
  private final int[] parts;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final Map<Pair, Found> centres = new LinkedHashMap<>();
  private final Map<Pair, Clue> lines = new HashMap<>();
  private Optional<Conflict> conflict = Optional.empty();

  CentreSearch(Linkage numbers) {
    this.numbers = numbers;
    this.pendulums = new Pendulums(numbers);
    this.parts = IntStream.range(0, numbers.bodies().size()).toArray();
    for (search(); conflict.isPresent(); search()) {
      Pair joined = conflict.get().centre.pair;
      conflicts.add(conflict.get());
      Arrays.setAll(parts, i -> parts[i] == joined.other ? joined.one : parts[i]);
    }
  }

  /** In the order in which they were found. */
  List<Conflict> conflicts() {
    return conflicts;
  }

  Optional<Found> centre(int one, int other) {
    return Optional.ofNullable(centres.get(Pair.of(one, other)));
  }

  /** The parts that may still move, without the pendulums. */
  List<Integer> moving() {
    return Arrays.stream(parts)
        .distinct()
        .filter(part -> part != GROUND && !isPendulum(part))
        .boxed()
        .toList();
  }

  boolean isPendulum(int part) {
    return part != GROUND && pendulums.onlyConstrains(numbers.bodies().get(part));
  }

  boolean isBar(int part) {
    return part != GROUND && pendulums.has(numbers.bodies().get(part));
  }

  private void search() {
    centres.clear();
    lines.clear();
    conflict = Optional.empty();
    for (int i = 0; i < numbers.constraints().size(); i++) {
      Constraint constraint = numbers.constraints().get(i);
      List<Integer> ends =
          constraint.terms().stream()
              .map(term -> parts[numbers.bodyOf(term.member()).index()])
              .toList();
      // One that involves three ends says nothing of any two.
      if (ends.size() == (constraint.isExternal() ? 1 : 2)) {
        learn(
            Pair.of(ends.get(0), constraint.isExternal() ? GROUND : ends.get(1)),
            new Clue(Locus.of(constraint, numbers.evaluator()), OptionalInt.of(i), List.of()));
      }
    }
    List<Integer> all =
        IntStream.concat(IntStream.of(GROUND), Arrays.stream(parts)).distinct().boxed().toList();
    // Pendulums first, as the constraints that they are.
    List<Integer> middles =
        all.stream().sorted(Comparator.comparing(part -> !isPendulum(part))).toList();
    for (int known = -1; known < centres.size() + lines.size() && conflict.isEmpty(); ) {
      known = centres.size() + lines.size();
      for (int middle : middles) {
        Cancellation.check();
        all.forEach(
            one ->
                all.stream()
                    .filter(other -> one < other)
                    .forEach(other -> align(one, middle, other)));
      }
    }
  }

  private void align(int one, int middle, int other) {
    Found first = centres.get(Pair.of(one, middle));
    Found second = centres.get(Pair.of(middle, other));
    Pair pair = Pair.of(one, other);
    if (first == null || second == null || conflict.isPresent()) {
      return;
    }
    if (first.at.isSame(second.at)) {
      centres.putIfAbsent(pair, new Found(pair, first.at, List.of(), List.of(first, second)));
    } else if (!isPendulum(one) && !isPendulum(other)) {
      learn(pair, new Clue(first.at.with(second.at), OptionalInt.empty(), List.of(first, second)));
    }
  }

  private void learn(Pair pair, Clue clue) {
    if (pair.one == pair.other || conflict.isPresent()) {
      return;
    }
    Found known = centres.get(pair);
    Clue earlier = lines.putIfAbsent(pair, clue);
    if (known != null) {
      boolean missed =
          !known.at.liesOn(clue.line) && !isPendulum(pair.one) && !isPendulum(pair.other);
      conflict = missed ? Optional.of(new Conflict(known, clue)) : conflict;
    } else if (earlier != null && !earlier.line.isSame(clue.line)) {
      centres.put(
          pair, new Found(pair, earlier.line.with(clue.line), List.of(earlier, clue), List.of()));
    }
  }
}
