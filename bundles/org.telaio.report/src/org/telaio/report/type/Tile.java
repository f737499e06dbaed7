package org.telaio.report.type;

import java.util.ArrayList;
import java.util.List;
import org.telaio.drawing.Xy;

/** Marks in a rectangle, whose origin is the left end of its baseline. */
public record Tile(double width, double ascent, double depth, List<Mark> marks) {

  public static final int BLACK = 0x111111;

  private static final double ASCENT = 0.76;
  private static final double DEPTH = 0.22;

  public static Tile space(double width) {
    return new Tile(width, 0, 0, List.of());
  }

  /** Any text. What the typeface lacks comes from the fullest one, or is given by its code. */
  public static Tile of(String text, Typeface face, double size, int rgb) {
    List<Tile> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (int character : Characters.printable(text).codePoints().toArray()) {
      if (face.has(character)) {
        run.appendCodePoint(character);
      } else if (Typeface.SANS.has(character)) {
        runs.add(run(run.toString(), face, size, rgb));
        runs.add(run(Character.toString(character), Typeface.SANS, size, rgb));
        run.setLength(0);
      } else {
        run.append(Characters.code(character));
      }
    }
    runs.add(run(run.toString(), face, size, rgb));
    return row(runs);
  }

  private static Tile run(String text, Typeface face, double size, int rgb) {
    return new Tile(
        size * face.width(text),
        ASCENT * size,
        DEPTH * size,
        text.isEmpty()
            ? List.of()
            : List.of(new Mark.Glyphs(text, face, size, size, rgb, Xy.ZERO)));
  }

  /** A line through some points, which takes no room. */
  public static Tile line(double thickness, int rgb, Xy... points) {
    return new Tile(0, 0, 0, List.of(new Mark.Line(List.of(points), thickness, List.of(), rgb)));
  }

  /** Tiles side by side. */
  public static Tile row(List<Tile> tiles) {
    List<Tile> placed = new ArrayList<>();
    double x = 0;
    for (Tile tile : tiles) {
      placed.add(tile.moved(x, 0));
      x += tile.width;
    }
    return pile(placed).withWidth(x);
  }

  /** Tiles on one origin. */
  public static Tile pile(List<Tile> tiles) {
    double width = 0;
    double ascent = 0;
    double depth = 0;
    List<Mark> marks = new ArrayList<>();
    for (Tile tile : tiles) {
      width = Math.max(width, tile.width);
      ascent = Math.max(ascent, tile.ascent);
      depth = Math.max(depth, tile.depth);
      marks.addAll(tile.marks);
    }
    return new Tile(width, ascent, depth, marks);
  }

  /** Tiles one below another, on the first one's baseline. */
  public static Tile stack(List<Tile> tiles, double gap) {
    List<Tile> placed = new ArrayList<>();
    for (Tile tile : tiles) {
      placed.add(
          placed.isEmpty()
              ? tile
              : tile.moved(0, -placed.get(placed.size() - 1).depth - gap - tile.ascent));
    }
    return pile(placed);
  }

  public double height() {
    return ascent + depth;
  }

  public Tile withWidth(double other) {
    return new Tile(other, ascent, depth, marks);
  }

  public Tile padded(double above, double below) {
    return new Tile(width, ascent + above, depth + below, marks);
  }

  public Tile centredIn(double room) {
    return moved((room - width) / 2, 0).withWidth(room);
  }

  public Tile moved(double right, double up) {
    return right == 0 && up == 0
        ? this
        : new Tile(width + right, ascent + up, depth - up, placed(new Xy(right, up), 1));
  }

  public Tile scaled(double scale) {
    return scale == 1
        ? this
        : new Tile(width * scale, ascent * scale, depth * scale, placed(Xy.ZERO, scale));
  }

  /** This, made smaller if it must be. */
  public Tile within(double room) {
    return width > room ? scaled(room / width) : this;
  }

  private List<Mark> placed(Xy shift, double scale) {
    return marks.stream().map(mark -> mark.placed(shift, scale)).toList();
  }
}
