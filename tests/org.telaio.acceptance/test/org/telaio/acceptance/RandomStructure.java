package org.telaio.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random structure on a small grid with everything that the language has: arcs and parabolas,
 * tapered and rigid members, every joint, and every load, some of them exactly at a section that is
 * asked about.
 */
public final class RandomStructure {
  /** From this seed on, structures also have the devices that an analysis must declare. */
  public static final long WITH_DEVICES = 1_000_000;

  /** Where loads stand and quantities are asked, as parts of a member's length. */
  private static final List<String> PLACES = List.of("0", "0.25", "0.6", "1");

  private static final List<String> SECTIONS =
      List.of(
          " with Full",
          " with Full",
          " with Stiff",
          " with Plain",
          " with Plain",
          " with Taper",
          " with Rod",
          "");
  private static final List<String> SUPPORTS =
      List.of("fixed", "pin", "fixed", "pin", "roller", "roller", "slider", "rotation_lock");

  private final Random random;
  private final boolean plain;
  private final List<int[]> cells = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final List<String> loads = new ArrayList<>();
  private final List<String> reactions = new ArrayList<>();
  private final Set<Integer> hinged = new HashSet<>();
  private final List<int[]> spans = new ArrayList<>();
  private final String options;

  /** A plain structure has only straight, uniform members, and so closed forms. */
  public RandomStructure(long seed, int nodes, boolean plain) {
    this.random = new Random(seed * 15_485_863 + 11);
    this.plain = plain;
    List<Integer> grid = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
    Collections.shuffle(grid, random);
    grid.subList(0, nodes).forEach(cell -> cells.add(new int[] {cell % 3, cell / 3}));
    int extra = random.nextInt(3);
    for (int i = 1; i < nodes + extra; i++) {
      int to = i < nodes ? i : 1 + random.nextInt(nodes - 1);
      int from = random.nextInt(to);
      if (spans.stream()
          .noneMatch(span -> span[0] + span[1] == from + to && span[0] * span[1] == from * to)) {
        spans.add(random.nextBoolean() ? new int[] {from, to} : new int[] {to, from});
      }
    }
    int supported = random.nextInt(4);
    IntStream.range(0, nodes).forEach(i -> node(i, supported));
    IntStream.range(0, spans.size()).forEach(this::member);
    if (seed >= WITH_DEVICES) {
      addDevices();
    }
    this.options =
        pick(
            List.of(
                "case = both",
                "case = both",
                "case = one",
                "case = both, ignore = [shear]",
                "case = both, ignore = [axial, shear]"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void node(int i, int supported) {
    String name = "n" + i;
    lines.add("node %s (%d*a, %d*b)".formatted(name, cells.get(i)[0], cells.get(i)[1]));
    String support =
        i == 0 || random.nextInt(5) < supported
            ? SUPPORTS.get(random.nextInt(i == 0 ? 3 : SUPPORTS.size()))
            : "";
    boolean slides = support.equals("roller") || support.equals("slider");
    if (!support.isEmpty()) {
      lines.add(
          "support "
              + name
              + " "
              + support
              + (slides ? " angle " + pick(List.of("0", "0", "pi/2", "pi/4", "atan(b/a)")) : ""));
    }
    boolean sprung = random.nextInt(7) == 0;
    if (sprung) {
      lines.add(
          "spring at "
              + name
              + " "
              + pick(
                  List.of(
                      "ky = k", "kx = k, ky = 2*k", "ky = k, kr = 3*k", "kx = k, ky = k, kr = k")));
    }
    if (sprung || !support.isEmpty()) {
      Stream.of("Rx", "Ry", "Rm", "R")
          .limit(slides ? 4 : 3)
          .forEach(reaction -> reactions.add(reaction + "(" + name + ")"));
      if (random.nextInt(4) == 0 && !support.equals("rotation_lock")) {
        loads.add(
            "settlement at "
                + name
                + (support.isEmpty() ? " uy = -0.02" : " ux = 0.01, uy = -0.02")
                + (support.equals("fixed") ? ", rz = 0.002" : ""));
      }
    }
    if (random.nextInt(6) == 0) {
      hinged.add(i);
      lines.add(
          "hinge at "
              + name
              + (spans.stream().filter(span -> span[0] == i || span[1] == i).count() == 2
                      && random.nextBoolean()
                  ? " stiffness 2*k"
                  : ""));
    }
    if (random.nextBoolean()) {
      loads.add("force at %s fx = %d*F, fy = -F".formatted(name, random.nextInt(3)));
    }
    if (support.equals("fixed") && !hinged.contains(i)) {
      loads.add("couple at " + name + " m = F*a");
    }
  }

  private void member(int i) {
    int[] from = cells.get(spans.get(i)[0]);
    int[] to = cells.get(spans.get(i)[1]);
    boolean bar = random.nextInt(6) == 0;
    int shape = plain || bar ? 9 : random.nextInt(9);
    String bend =
        shape == 0
            ? " arc through (%d*a/2 + %d*b/5, %d*b/2 + %d*a/5)"
                .formatted(from[0] + to[0], from[1] - to[1], from[1] + to[1], to[0] - from[0])
            : shape == 1 && from[0] != to[0]
                ? " parabola through (%d*a/2, %d*b/2 + b/3)"
                    .formatted(from[0] + to[0], from[1] + to[1])
                : "";
    String section = pick(SECTIONS).replace("Taper", plain ? "Stiff" : "Taper");
    String name = "m" + i;
    lines.add(
        "%s %s from n%d to n%d%s%s"
            .formatted(
                bar ? "bar" : "beam", name, spans.get(i)[0], spans.get(i)[1], bend, section));
    for (int node : spans.get(i)) {
      for (String kind :
          hinged.contains(node) ? List.of("shear", "axial") : List.of("moment", "shear", "axial")) {
        if (random.nextInt(28) == 0) {
          lines.add(
              "release %s at n%d %s%s"
                  .formatted(name, node, kind, random.nextBoolean() ? " stiffness k" : ""));
        }
      }
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      String at = " at " + place(i);
      loads.add(
          pick(List.of(
                  "load on @ qx = q/3, qy = -q",
                  "load on @ qy = -q projected",
                  "load on @ qn = q",
                  "load on @ from 0.1*length(@) to 0.6*length(@) qn = -q to 2*q, qt = q",
                  "force on @" + at + " ft = F, fn = 2*F",
                  "force on @" + at + " fy = -F",
                  "couple on @" + at + " m = F*b",
                  section.isEmpty()
                      ? "load on @ qt = q*s/a"
                      : "temperature on @ uniform = 10, gradient = 8*s/a",
                  "misfit on @ length = 0.01, curvature = 0.001",
                  "misfit on @" + at + " kink = 0.003, slip = 0.004, length = 0.002"))
              .replace("@", name));
    }
  }

  private void addDevices() {
    List<String> angles = List.of("30°", "-pi/4", "atan(b/a)", "120°", "90°", "180°");
    int one = random.nextInt(cells.size());
    int other = (one + 1 + random.nextInt(cells.size() - 1)) % cells.size();
    loads.add("force at n%d f = F, angle = %s".formatted(other, pick(angles)));
    if (random.nextBoolean()) {
      lines.add("spring at n%d k = k, angle = %s".formatted(one, pick(angles)));
      reactions.addAll(List.of("Rx(n" + one + ")", "Ry(n" + one + ")"));
    }
    if (random.nextInt(3) == 0) {
      lines.add("spring K from n%d to n%d k = 2*k".formatted(one, other));
      reactions.add("N(K, 0)");
    }
    if (random.nextInt(3) == 0 && turns(one) && turns(other)) {
      lines.add("spring C from n%d to n%d kr = 5*k".formatted(one, other));
    }
    int member = random.nextInt(spans.size());
    String end = "release m%d at n%d ".formatted(member, spans.get(member)[random.nextInt(2)]);
    if (random.nextBoolean() && lines.stream().noneMatch(line -> line.startsWith(end))) {
      lines.add(
          end + "slide angle " + pick(angles) + (random.nextInt(3) == 0 ? " stiffness k" : ""));
    }
  }

  /** Whether some beam is rigidly joined to the node. */
  private boolean turns(int node) {
    return !hinged.contains(node)
        && IntStream.range(0, spans.size())
            .anyMatch(
                i ->
                    (spans.get(i)[0] == node || spans.get(i)[1] == node)
                        && lines.stream()
                            .noneMatch(
                                line ->
                                    line.startsWith("bar m" + i + " ")
                                        || line.startsWith(
                                            "release m" + i + " at n" + node + " moment")));
  }

  private String place(int member) {
    return pick(PLACES) + "*length(m" + member + ")";
  }

  public int members() {
    return spans.size();
  }

  /** The options case and ignore. */
  public String options() {
    return options;
  }

  /** A random member and position, as the arguments of a quantity. */
  public String section() {
    int member = random.nextInt(members());
    return "m" + member + ", " + place(member);
  }

  public String force() {
    return random.nextInt(5) < 2
        ? pick(reactions)
        : pick(List.of("N", "V", "M", "M")) + "(" + section() + ")";
  }

  public String displacement() {
    return random.nextInt(3) == 0
        ? pick(List.of("ux", "uy", "rz")) + "(n" + random.nextInt(cells.size()) + ")"
        : pick(List.of("ux", "uy", "rz", "ut", "un")) + "(" + section() + ")";
  }

  public String text() {
    int half = loads.size() / 2;
    return """
        param a = 2, b = 1.5, q = 3, F = 5, EI = 700, EA = 9000, k = 80
        material Stuff alpha = 1e-4, allowable = 4000
        section Full material = Stuff, EI = EI, EA = EA, GAs = EA/3, depth = 0.25, A = 0.02, W = 0.003
        section Stiff material = Stuff, EI = 2*EI, EA = EA, depth = 0.25, A = 0.03, W = 0.004
        section Plain material = Stuff, EI = EI, depth = 0.25, A = 0.02, W = 0.003
        section Taper material = Stuff, EI = EI*(1 + s/a), EA = EA*(1 + s/a), depth = 0.25, A = 0.02*(1 + s/a), W = 0.001*(1 + s/a)^2
        section Rod material = Stuff, EA = EA, depth = 0.25, A = 0.01, W = 0.001
        %s
        case one {
        %s
        }
        case two {
        %s
        }
        combination both = 1.5*one - 0.5*two
        analysis st: static { %s }
        """
        .formatted(
            String.join("\n", lines),
            String.join("\n", loads.subList(0, half)),
            String.join("\n", loads.subList(half, loads.size())),
            options);
  }
}
