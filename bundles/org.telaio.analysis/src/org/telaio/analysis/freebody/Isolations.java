package org.telaio.analysis.freebody;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.mechanics.frame.Node;

/**
 * The free bodies that a student might try: each structure as a whole, each body, and both sides of
 * every section through a few joints.
 *
 * <p>Sections are found without trying every set of joints. Each closed path gets a random label,
 * and each joint the exclusive or of the paths through it. A set of joints parts the structure when
 * its labels cancel, since every path then crosses it an even number of times.
 */
final class Isolations {
  /** Sections through four joints are looked for among no more than this many. */
  private static final int MOST_FOR_FOUR = 48;

  private record Edge(int one, int other) {
    int across(int body) {
      return body == one ? other : one;
    }
  }

  private final Assemblage assemblage;
  private final List<Edge> edges = new ArrayList<>();
  private final List<List<Integer>> edgesAt = new ArrayList<>();
  private final Map<BitSet, Isolation> found = new LinkedHashMap<>();

  private Isolations(Assemblage assemblage) {
    this.assemblage = assemblage;
  }

  static List<Isolation> of(Assemblage assemblage) {
    Isolations all = new Isolations(assemblage);
    BitSet feet = assemblage.beams().isEmpty() ? new BitSet() : all.feet();
    for (BitSet left : List.of(feet, new BitSet())) {
      all.connect(left);
      IntStream.range(0, assemblage.bodies().size())
          .filter(body -> !left.get(body))
          .forEach(body -> all.add(all.reached(body, List.of()), true));
    }
    for (int body = 0; body < assemblage.bodies().size(); body++) {
      BitSet one = new BitSet();
      one.set(body);
      all.add(one, false);
    }
    all.connect(feet);
    all.addSections();
    return List.copyOf(all.found.values());
  }

  /** The pins that only tie a link to the ground. In a truss they are joints like any other. */
  private BitSet feet() {
    BitSet feet = new BitSet();
    for (Node node : assemblage.frame().groundedNodes()) {
      boolean held =
          assemblage.unknowns().stream()
                  .filter(each -> each.isReaction() && each.on() == node.index())
                  .count()
              == 2;
      if (held
          && assemblage.frame().membersAt(node).size() == 1
          && assemblage.beamsAt(node).findAny().isEmpty()) {
        feet.set(assemblage.bodyOf(node.index()));
      }
    }
    return feet;
  }

  private void connect(BitSet leftOut) {
    edges.clear();
    edgesAt.clear();
    assemblage.bodies().forEach(body -> edgesAt.add(new ArrayList<>()));
    for (List<Integer> joint :
        assemblage.unknowns().stream()
            .filter(each -> !each.isReaction())
            .map(Interaction::joint)
            .distinct()
            .toList()) {
      Edge edge = new Edge(assemblage.bodyOf(joint.get(0)), assemblage.bodyOf(joint.get(1)));
      if (!leftOut.get(edge.one) && !leftOut.get(edge.other)) {
        edgesAt.get(edge.one).add(edges.size());
        edgesAt.get(edge.other).add(edges.size());
        edges.add(edge);
      }
    }
  }

  private void add(BitSet bodies, boolean whole) {
    BitSet pieces = new BitSet();
    bodies.stream().forEach(body -> assemblage.bodies().get(body).forEach(pieces::set));
    found.computeIfAbsent(pieces, key -> Isolation.of(pieces, assemblage, whole));
  }

  private BitSet reached(int first, List<Integer> cut) {
    BitSet reached = new BitSet();
    reached.set(first);
    for (Deque<Integer> next = new ArrayDeque<>(List.of(first)); !next.isEmpty(); ) {
      int body = next.pop();
      for (int edge : edgesAt.get(body)) {
        int other = edges.get(edge).across(body);
        if (!cut.contains(edge) && !reached.get(other)) {
          reached.set(other);
          next.push(other);
        }
      }
    }
    return reached;
  }

  private void addSections() {
    long[] labels = new long[edges.size()];
    BitSet seen = new BitSet();
    Random random = new Random(1);
    for (int body = 0; body < edgesAt.size(); body++) {
      if (!seen.get(body)) {
        label(body, -1, labels, seen, random);
      }
    }
    Map<Long, List<List<Integer>>> byLabel = new HashMap<>();
    for (int i = 0; i < labels.length; i++) {
      Cancellation.check();
      if (labels[i] == 0) {
        addSides(List.of(i));
        continue;
      }
      complete(List.of(i), byLabel.getOrDefault(labels[i], List.of()));
      for (int j = 0; j < i; j++) {
        if (labels[j] != 0 && labels[j] != labels[i]) {
          List<List<Integer>> same =
              byLabel.computeIfAbsent(labels[i] ^ labels[j], key -> new ArrayList<>());
          complete(List.of(i, j), same);
          same.add(List.of(i, j));
        }
      }
      byLabel.computeIfAbsent(labels[i], key -> new ArrayList<>()).add(List.of(i));
    }
  }

  private void complete(List<Integer> some, List<List<Integer>> rests) {
    for (List<Integer> rest : rests) {
      if (Collections.disjoint(some, rest)
          && (some.size() + rest.size() < 4 || edges.size() <= MOST_FOR_FOUR)) {
        addSides(Stream.concat(some.stream(), rest.stream()).toList());
      }
    }
  }

  /** Gives the label of the joint by which the body was reached. */
  private long label(int body, int entry, long[] labels, BitSet seen, Random random) {
    seen.set(body);
    long sum = 0;
    for (int edge : edgesAt.get(body)) {
      if (edge != entry) {
        int other = edges.get(edge).across(body);
        if (!seen.get(other)) {
          labels[edge] = label(other, edge, labels, seen, random);
        } else if (labels[edge] == 0) {
          labels[edge] = random.nextLong();
        }
        sum ^= labels[edge];
      }
    }
    return sum;
  }

  private void addSides(List<Integer> cut) {
    Edge first = edges.get(cut.get(0));
    for (int body : List.of(first.one, first.other)) {
      BitSet side = reached(body, cut);
      if (cut.stream()
          .map(edges::get)
          .allMatch(edge -> side.get(edge.one) != side.get(edge.other))) {
        add(side, false);
      }
    }
  }
}
