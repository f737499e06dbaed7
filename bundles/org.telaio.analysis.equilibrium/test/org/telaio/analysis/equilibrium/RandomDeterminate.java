package org.telaio.analysis.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.system.Structure;

/** Seeded determinate structures, as texts with a static analysis named st. */
final class RandomDeterminate {
  private static final List<String> SUPPORTS =
      List.of(
          "pin",
          "roller",
          "roller angle pi/2",
          "roller angle atan(b/a)",
          "slider",
          "slider angle pi/4",
          "rotation_lock",
          "");
  private static final List<String> LOADS =
      List.of(
          "load on @ qy = -q",
          "load on @ qx = q/3, qy = -q",
          "load on @ qy = -q projected",
          "load on @ qn = q",
          "load on @ qy = -q to q",
          "load on @ from length(@)/4 to 3*length(@)/4 qn = -q to -2*q, qt = q",
          "force on @ at length(@)/4 ft = F, fn = 2*F",
          "force on @ at 0 fy = -F",
          "couple on @ at length(@) m = F*b",
          "couple on @ at length(@)/2 m = F*a",
          "misfit on @ length = 0.01");

  private final Random random;
  private final List<int[]> points = new ArrayList<>();
  private final List<int[]> spans = new ArrayList<>();

  /** Statements, under keys by which a weaker one replaces them. */
  private final Map<String, String> parts = new LinkedHashMap<>();

  private RandomDeterminate(int seed, int nodes, int columns, int rows) {
    this.random = new Random(seed * 104_729L + 7);
    List<Integer> cells = new ArrayList<>(IntStream.range(0, columns * rows).boxed().toList());
    Collections.shuffle(cells, random);
    for (int cell : cells.subList(0, nodes)) {
      parts.put(
          "node" + cell,
          "node n%d (%d*a, %d*b)".formatted(points.size(), cell % columns, cell / columns));
      points.add(new int[] {cell % columns, cell / columns});
    }
  }

  /** A clamped frame, maybe with loops, whose constraints are taken away while it stays still. */
  static String frame(int seed, boolean curved) {
    for (int attempt = 0; ; attempt++) {
      RandomDeterminate frame = new RandomDeterminate(seed + 100_000 * attempt, 2 + seed % 5, 4, 3);
      frame.clamp(curved);
      if (frame.weaken()) {
        frame.load();
        return frame.text();
      }
    }
  }

  private void clamp(boolean curved) {
    for (int i = 1; i < points.size() + random.nextInt(2); i++) {
      int to = Math.min(i, points.size() - 1);
      join("beam", random.nextInt(to), to, curved);
    }
    IntStream.range(0, points.size())
        .filter(node -> node == 0 || random.nextInt(3) == 0)
        .forEach(node -> parts.put("support" + node, "support n" + node + " fixed"));
  }

  private void join(String kind, int one, int other, boolean curved) {
    if (one == other
        || spans.stream()
            .anyMatch(
                span -> span[0] + span[1] == one + other && span[0] * span[1] == one * other)) {
      return;
    }
    int[] span = random.nextBoolean() ? new int[] {one, other} : new int[] {other, one};
    int[] from = points.get(span[0]);
    int[] to = points.get(span[1]);
    int shape = curved ? random.nextInt(5) : 9;
    String bend =
        shape == 0
            ? " arc through (%d*a/2 + %d*b/5, %d*b/2 + %d*a/5)"
                .formatted(from[0] + to[0], from[1] - to[1], from[1] + to[1], to[0] - from[0])
            : shape == 1 && from[0] != to[0]
                ? " parabola through (%d*a/2, %d*b/2 + b/3)"
                    .formatted(from[0] + to[0], from[1] + to[1])
                : "";
    parts.put(
        "member" + spans.size(),
        "%s m%d from n%d to n%d%s".formatted(kind, spans.size(), span[0], span[1], bend));
    spans.add(span);
  }

  private boolean weaken() {
    int degree = degree();
    for (int tries = 0; tries < 60 && degree > 0; tries++) {
      Map<String, String> before = new LinkedHashMap<>(parts);
      weakenOnce();
      int now = degree();
      if (now < 0 || now > degree) {
        parts.clear();
        parts.putAll(before);
      } else {
        degree = now;
      }
    }
    return degree == 0;
  }

  private void weakenOnce() {
    int member = random.nextInt(spans.size());
    int node = spans.get(member)[random.nextInt(2)];
    String elastic = random.nextInt(6) == 0 ? " stiffness k" : "";
    switch (random.nextInt(8)) {
      case 0, 1, 2 -> {
        String kind = pick(SUPPORTS);
        parts.computeIfPresent(
            "support" + node, (key, old) -> kind.isEmpty() ? "" : "support n" + node + " " + kind);
        if (random.nextInt(5) == 0) {
          parts.put(
              "spring" + node,
              "spring at n" + node + " " + pick(List.of("kx", "ky", "kr")) + " = k");
        }
      }
      case 3, 4 -> parts.put("hinge" + node, "hinge at n" + node + elastic);
      case 5 -> parts.computeIfPresent("member" + member, (key, old) -> old.replace("beam", "bar"));
      default -> {
        String kind = pick(List.of("moment", "shear", "axial"));
        parts.put(
            kind + member + "at" + node,
            "release m%d at n%d %s%s".formatted(member, node, kind, elastic));
      }
    }
  }

  /** Negative for a mechanism, or for a text that is refused. */
  private int degree() {
    return Loader.load(text(), Solved.CATALOGUE, Map.of())
        .study()
        .map(study -> new Structure(new Evaluator(study.frame(), Field.doubles()), Set.of()))
        .filter(structure -> structure.mechanismWarning().isEmpty())
        .map(Structure::degree)
        .orElse(-1);
  }

  private void load() {
    for (int member = 0; member < spans.size(); member++) {
      for (int count = random.nextInt(3); count > 0; count--) {
        parts.put("load" + parts.size(), pick(LOADS).replace("@", "m" + member));
      }
    }
    loadNodes();
    parts.put("couple", "couple at n" + random.nextInt(points.size()) + " m = F*a");
    if (degree() < 0) {
      parts.remove("couple");
    }
  }

  private void loadNodes() {
    IntStream.range(0, points.size())
        .filter(node -> node == points.size() - 1 || random.nextInt(3) == 0)
        .forEach(
            node ->
                parts.put(
                    "force" + node,
                    "force at n%d fx = %d*F, fy = -F".formatted(node, random.nextInt(3))));
  }

  /**
   * A truss that grows by two bars to each joint. Unless it is to be simple, a joint may instead
   * split a bar and take three, which leads to every compound and complex truss.
   */
  static String truss(int seed, boolean simple) {
    for (int attempt = 0; ; attempt++) {
      RandomDeterminate truss =
          new RandomDeterminate(seed + 100_000 * attempt, (simple ? 4 : 6) + seed % 4, 5, 4);
      truss.grow(simple);
      if (truss.degree() == 0) {
        truss.loadNodes();
        return truss.text();
      }
    }
  }

  private void grow(boolean simple) {
    List<int[]> bars = new ArrayList<>(List.of(new int[] {0, 1}));
    for (int node = 2; node < points.size(); node++) {
      List<Integer> earlier = new ArrayList<>(IntStream.range(0, node).boxed().toList());
      Collections.shuffle(earlier, random);
      List<Integer> ends = new ArrayList<>();
      if (!simple && node > 3) {
        Arrays.stream(bars.remove(random.nextInt(bars.size()))).forEach(ends::add);
        earlier.removeAll(ends);
      }
      ends.addAll(earlier.subList(0, ends.isEmpty() ? 2 : 1));
      for (int end : ends) {
        bars.add(new int[] {end, node});
      }
    }
    bars.forEach(bar -> join("bar", bar[0], bar[1], false));
    parts.put("supports", "support n0 pin\nsupport n1 " + pick(SUPPORTS.subList(1, 4)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String text() {
    return "param a = 2, b = 1.5, q = 3, F = 5, k = 80\n"
        + String.join("\n", parts.values())
        + "\nanalysis st: static\n";
  }
}
