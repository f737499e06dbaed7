package org.telaio.acceptance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random frame on a small grid, where alignments and mechanisms are common, with every kind of
 * joint and load. It can write itself turned, shifted, rescaled, reversed, split or shuffled.
 */
public final class RandomFrame {
  /** How to write the frame. The angle, shift and scale are expressions. */
  public record Variant(
      String angle, String shift, String scale, boolean reversed, boolean split, boolean shuffled) {
    public static final Variant PLAIN = new Variant("0", "0", "1", false, false, false);
  }

  private record Span(int from, int to, String section, boolean bar, int release, int load) {}

  private static final List<String> SECTIONS =
      List.of(" with Full", " with Full", " with Stiff", " with Stiff", " with Plain", "");
  private static final List<String> SUPPORTS =
      List.of("fixed", "fixed", "pin", "pin", "roller", "slider", "rotation_lock");
  private static final List<String> RELEASES =
      List.of(
          "moment",
          "shear",
          "axial",
          "moment stiffness k*Z",
          "shear stiffness k/Z",
          "axial stiffness k/Z");

  private final long seed;
  private final List<int[]> nodes = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();

  public RandomFrame(long seed, int nodeCount) {
    this.seed = seed;
    Random random = new Random(seed * 7919);
    List<Integer> cells = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
    Collections.shuffle(cells, random);
    cells.subList(0, nodeCount).forEach(cell -> nodes.add(new int[] {cell % 3, cell / 3}));
    for (int i = 1; i < nodeCount + 2; i++) {
      int to = i < nodeCount ? i : 1 + random.nextInt(nodeCount - 1);
      int from = random.nextInt(to);
      if (spans.stream().noneMatch(span -> span.from == from && span.to == to)) {
        spans.add(
            new Span(
                from,
                to,
                SECTIONS.get(random.nextInt(SECTIONS.size())),
                random.nextInt(7) == 0,
                random.nextInt(30),
                random.nextInt(9)));
      }
    }
  }

  public int members() {
    return spans.size();
  }

  public int nodes() {
    return nodes.size();
  }

  /**
   * The query for a quantity at three tenths of a member, in the sense that the plain frame gives
   * it.
   */
  public String query(String quantity, int member, Variant variant) {
    boolean flips = variant.reversed && List.of("M", "ut", "un").contains(quantity);
    String part = variant.split ? "0.6" : variant.reversed ? "0.7" : "0.3";
    String power = List.of("M", "ut", "un").contains(quantity) ? "/Z" : "";
    return (flips ? "-" : "")
        + quantity
        + "(m"
        + member
        + ", "
        + part
        + "*length(m"
        + member
        + "))"
        + power;
  }

  public String text(Variant variant) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "param a = 2, b = 1.5, q = 3, F = 5, EI = 700, EA = 9000, k = 80",
                "let Z = %s, turn = %s, shift = %s"
                    .formatted(variant.scale, variant.angle, variant.shift),
                "section Full EI = EI*Z^2, EA = EA, GAs = EA/3, alpha = 1e-4, depth = Z/4",
                "section Stiff EI = 2*EI*Z^2, EA = EA, alpha = 1e-4, depth = Z/4",
                "section Plain EI = EI*Z^2, alpha = 1e-4, depth = Z/4"));
    Random random = new Random(seed * 104_729);
    for (int i = 0; i < nodes.size(); i++) {
      lines.add(node("n" + i, nodes.get(i)[0], nodes.get(i)[1]));
      joint(i, random, lines);
    }
    IntStream.range(0, spans.size()).forEach(i -> member(i, variant, lines));
    if (variant.shuffled) {
      Collections.shuffle(lines, random);
    }
    return String.join("\n", lines);
  }

  private static String turned(String keys, String x, String y) {
    return keys.formatted(
        "(" + x + ")*cos(turn) - (" + y + ")*sin(turn)",
        "(" + x + ")*sin(turn) + (" + y + ")*cos(turn)");
  }

  private static String node(String name, double i, double j) {
    return "node " + name + turned(" (shift + %s, %s - shift)", i + "*a*Z", j + "*b*Z");
  }

  private void joint(int i, Random random, List<String> lines) {
    String name = "n" + i;
    if (i == 0 || random.nextInt(5) < 3) {
      lines.add(
          "support "
              + name
              + " "
              + SUPPORTS.get(random.nextInt(i == 0 ? 4 : SUPPORTS.size()))
              + " angle turn + "
              + List.of("0", "pi/2", "pi/4", "atan(b/a)").get(random.nextInt(4)));
      if (random.nextInt(5) == 0) {
        lines.add("spring at " + name + " kx = k/Z, ky = k/Z, kr = k*Z");
        lines.add(
            "settlement at " + name + turned(" ux = %s, uy = %s, rz = 0.002", "0.01*Z", "-0.02*Z"));
      }
    }
    if (random.nextInt(7) == 0
        && spans.stream().noneMatch(span -> span.to == i && span.release < RELEASES.size())) {
      lines.add("hinge at " + name);
    }
    if (random.nextBoolean()) {
      lines.add("force at " + name + turned(" fx = %s, fy = %s", random.nextInt(3) + "*F", "-F"));
    }
  }

  private void member(int i, Variant variant, List<String> lines) {
    Span span = spans.get(i);
    String first = "m" + i;
    String last = variant.split ? "h" + i : first;
    String from = "n" + span.from;
    String to = "n" + span.to;
    if (variant.split) {
      lines.add(
          node(
              "c" + i,
              (nodes.get(span.from)[0] + nodes.get(span.to)[0]) / 2.0,
              (nodes.get(span.from)[1] + nodes.get(span.to)[1]) / 2.0));
      lines.add(
          "beam %s from %s to c%d%s beam %s from c%d to %s%s"
              .formatted(first, from, i, span.section, last, i, to, span.section));
      lines.add(
          span.bar
              ? "release %s at %s moment release %s at %s moment".formatted(first, from, last, to)
              : "");
    } else {
      lines.add(
          "%s %s from %s to %s%s"
              .formatted(
                  span.bar ? "bar" : "beam",
                  first,
                  variant.reversed ? to : from,
                  variant.reversed ? from : to,
                  span.section));
    }
    if (span.release < RELEASES.size() && !span.bar) {
      lines.add("release " + last + " at " + to + " " + RELEASES.get(span.release));
    }
    String sign = variant.reversed ? "-" : "";
    DoubleFunction<String> at =
        part ->
            BigDecimal.valueOf(variant.split ? 2 * part : variant.reversed ? 1 - part : part)
                    .round(new MathContext(6))
                + "*length("
                + first
                + ")";
    List<String> halves = Stream.of(first, last).distinct().toList();
    switch (span.load) {
      case 0 ->
          halves.forEach(
              half ->
                  lines.add("load on " + half + turned(" qx = %s, qy = %s", "q/(3*Z)", "-q/Z")));
      case 1 ->
          lines.add(
              variant.reversed
                  ? "load on %s from %s to %s qn = -2*q/Z to q/Z, qt = -q/Z"
                      .formatted(first, at.apply(0.45), at.apply(0.1))
                  : "load on %s from %s to %s qn = -q/Z to 2*q/Z, qt = q/Z"
                      .formatted(first, at.apply(0.1), at.apply(0.45)));
      case 2 ->
          lines.add(
              "force on %s at %s ft = %sF, fn = %s2*F".formatted(first, at.apply(0.2), sign, sign));
      case 3 -> lines.add("couple on %s at %s m = F*Z".formatted(first, at.apply(0.4)));
      case 4 ->
          halves.stream()
              .filter(half -> !span.section.isEmpty())
              .forEach(
                  half ->
                      lines.add(
                          "temperature on " + half + " uniform = 10, gradient = " + sign + "8"));
      case 5 ->
          halves.forEach(
              half -> lines.add("misfit on " + half + " length = 0.01*Z/" + halves.size()));
      case 6 ->
          lines.add(
              "misfit on %s at %s kink = %s0.003, slip = 0.004*Z"
                  .formatted(first, at.apply(0.25), sign));
      default -> lines.add("");
    }
  }
}
