package org.telaio.report.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.drawing.Xy;

/**
 * Sets the printer's MathML in the bundled fonts. JLaTeXMath would need the system's font
 * libraries, and would give outlines in place of text. Measures are in ems.
 */
public final class MathLayout {

  private static final double AXIS = 0.31;
  private static final double RULE = 0.05;
  private static final double SCRIPT = 0.72;
  private static final double SMALL_FRACTION = 0.85;
  private static final double LEAST_SIZE = 5.5;
  private static final String FENCES = "()[]{|";

  private final double size;
  private final boolean display;
  private final boolean script;

  private MathLayout(double size, boolean display, boolean script) {
    this.size = Math.max(size, LEAST_SIZE);
    this.display = display;
    this.script = script;
  }

  /** Fractions are smaller within a sentence than in a display. */
  public static Tile of(String mathMl, double size, boolean display) {
    return new MathLayout(size, display, false).row(MathNode.parse(mathMl));
  }

  private Tile row(List<MathNode> nodes) {
    List<Tile> tiles = new ArrayList<>();
    for (MathNode node : nodes) {
      tiles.add(node.tag().equals("mo") ? operator(node, tiles.isEmpty()) : set(node));
    }
    if (nodes.size() > 1 && nodes.get(0).isOperator(FENCES)) {
      Tile inner = Tile.pile(tiles);
      int last = nodes.size() - 1;
      tiles.set(0, fence(nodes.get(0).text(), inner.ascent(), inner.depth(), true));
      if (nodes.get(last).isOperator(FENCES)) {
        tiles.set(last, fence(nodes.get(last).text(), inner.ascent(), inner.depth(), false));
      }
    }
    return Tile.row(tiles);
  }

  private Tile set(MathNode node) {
    List<MathNode> parts = node.children();
    return switch (node.tag()) {
      case "mi" -> identifier(node);
      case "mn", "mtext", "mo" -> upright(node.text());
      case "mspace" -> Tile.space(0.17 * size);
      case "mfrac" -> fraction(parts.get(0), parts.get(1));
      case "msqrt" -> root(row(parts));
      case "msub" -> Tile.row(List.of(set(parts.get(0)), lowered(parts.get(1))));
      case "msup" -> power(parts.get(0), parts.get(1));
      case "msubsup" ->
          parts.get(0).isOperator("∫")
              ? integral(parts.get(1), parts.get(2))
              : indexedPower(parts.get(0), parts.get(1), parts.get(2));
      case "mtable" -> table(parts);
      default -> row(parts);
    };
  }

  private Tile upright(String text) {
    return Tile.of(text, Typeface.SERIF, size, Tile.BLACK);
  }

  private Tile identifier(MathNode node) {
    boolean italic =
        node.attributes().contains("italic")
            || node.attributes().isEmpty() && node.text().matches("[^Α-Ω]");
    Tile word =
        italic ? Tile.of(node.text(), Typeface.ITALIC, size, Tile.BLACK) : upright(node.text());
    return word.withWidth(word.width() + 0.04 * size);
  }

  private Tile operator(MathNode node, boolean first) {
    if (node.attributes().contains("minsize")) {
      double half = (node.attributes().contains("2.2em") ? 1.1 : 0.62) * size;
      return fence(node.text(), half + AXIS * size, half - AXIS * size, node.isOperator("(["));
    } else if (node.isOperator("∫")) {
      return integralSign();
    }
    boolean sign = first && !node.attributes().contains("infix");
    double room =
        script || sign ? 0 : node.isOperator("=<≤") ? 0.24 : node.isOperator("+−×·/") ? 0.15 : 0;
    double after = node.isOperator(",") ? 0.22 : room;
    return Tile.row(
        List.of(Tile.space(room * size), upright(node.text()), Tile.space(after * size)));
  }

  private Tile fence(String symbol, double ascent, double depth, boolean opens) {
    Tile plain = upright(symbol);
    if (ascent + depth < 1.5 * size) {
      return plain;
    } else if (!"[]|".contains(symbol)) {
      return stretched(symbol, 1.15 * size, ascent, depth);
    }
    double x = 0.2 * size;
    double serif = x + (symbol.equals("|") ? 0 : opens ? 0.25 * size : -0.25 * size);
    Tile bracket =
        Tile.line(
            RULE * size,
            Tile.BLACK,
            new Xy(serif, ascent),
            new Xy(x, ascent),
            new Xy(x, -depth),
            new Xy(serif, -depth));
    return bracket.padded(ascent, depth).withWidth(2 * x);
  }

  /** The font's brackets and its integral reach from about 0.17 below the line to 0.76 above. */
  private static Tile stretched(String symbol, double across, double ascent, double depth) {
    double height = (ascent + depth) / 0.93;
    Xy at = new Xy(0, 0.17 * height - depth);
    return new Tile(
        across * Typeface.SERIF.width(symbol),
        ascent,
        depth,
        List.of(new Mark.Glyphs(symbol, Typeface.SERIF, across, height, Tile.BLACK, at)));
  }

  private Tile integralSign() {
    double half = (display ? 1.05 : 0.7) * size;
    return stretched("∫", 1.35 * size, half + AXIS * size, half - AXIS * size);
  }

  private Tile integral(MathNode from, MathNode to) {
    Tile sign = integralSign();
    Tile upper = small().set(to);
    Tile limits =
        Tile.pile(
            List.of(
                small().set(from).moved(-0.2 * size, -sign.depth()),
                upper.moved(0.05 * size, sign.ascent() - 0.6 * size + upper.depth())));
    return Tile.row(List.of(sign, limits, Tile.space(0.15 * size)));
  }

  private MathLayout small() {
    return new MathLayout(SCRIPT * size, false, true);
  }

  private Tile lowered(MathNode index) {
    return small().set(index).moved(0, -0.2 * size);
  }

  private Tile indexedPower(MathNode base, MathNode index, MathNode exponent) {
    Tile above = small().set(exponent);
    Tile scripts =
        Tile.pile(
            List.of(
                lowered(index).moved(0, -0.05 * size),
                above.moved(0.03 * size, above.depth() + 0.26 * size)));
    return Tile.row(List.of(set(base), scripts));
  }

  private Tile power(MathNode base, MathNode exponent) {
    Tile below = set(base);
    if (exponent.tag().equals("mo")) {
      return Tile.row(List.of(below, Tile.space(0.05 * size), primes(exponent.text())));
    }
    Tile above = small().set(exponent);
    double rise = Math.max(below.ascent() - 0.38 * size, above.depth() + 0.2 * size);
    return Tile.row(List.of(below, above.moved(0.03 * size, rise)));
  }

  /** The font's own are too faint to count. */
  private Tile primes(String primes) {
    Tile large = upright(primes).scaled(1.35).moved(0, -0.22 * size);
    return new Tile(large.width(), 0.8 * size, 0, large.marks());
  }

  private Tile fraction(MathNode dividend, MathNode divisor) {
    MathLayout inner = new MathLayout(display ? size : SMALL_FRACTION * size, false, script);
    Tile above = inner.set(dividend);
    Tile below = inner.set(divisor);
    double width = Math.max(above.width(), below.width()) + 0.4 * size;
    double axis = AXIS * size;
    double gap = 0.13 * size;
    return Tile.pile(
        List.of(
            above.centredIn(width).moved(0, axis + gap + above.depth()),
            Tile.line(
                RULE * size,
                Tile.BLACK,
                new Xy(0.12 * size, axis),
                new Xy(width - 0.12 * size, axis)),
            below.centredIn(width).moved(0, axis - 1.3 * gap - below.ascent())));
  }

  private Tile root(Tile radicand) {
    double top = radicand.ascent() + 0.16 * size;
    double foot = 0.1 * size - radicand.depth();
    double hook = foot + Math.min(0.5 * (top - foot), 0.8 * size);
    Tile inner = radicand.moved(0.7 * size, 0);
    Tile sign =
        Tile.line(
            RULE * size,
            Tile.BLACK,
            new Xy(0.08 * size, hook - 0.08 * size),
            new Xy(0.2 * size, hook),
            new Xy(0.38 * size, foot),
            new Xy(0.64 * size, top),
            new Xy(inner.width() + 0.05 * size, top));
    return Tile.pile(List.of(sign, inner))
        .padded(0.22 * size, 0)
        .withWidth(inner.width() + 0.15 * size);
  }

  private Tile table(List<MathNode> rows) {
    List<List<Tile>> cells =
        rows.stream().map(row -> row.children().stream().map(this::set).toList()).toList();
    Map<Integer, Double> widths = new HashMap<>();
    for (List<Tile> row : cells) {
      IntStream.range(0, row.size())
          .forEach(j -> widths.merge(j, row.get(j).width() + size, Math::max));
    }
    List<Tile> lines = new ArrayList<>();
    for (List<Tile> row : cells) {
      lines.add(
          Tile.row(
              IntStream.range(0, row.size())
                  .mapToObj(j -> row.get(j).centredIn(widths.getOrDefault(j, 0.0)))
                  .toList()));
    }
    Tile all = Tile.stack(lines, 0.45 * size).padded(0.15 * size, 0.15 * size);
    return all.moved(0, AXIS * size + all.height() / 2 - all.ascent());
  }
}
