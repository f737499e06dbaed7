package org.telaio.ui.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.live.Unfolding;
import org.telaio.ui.look.Painter;
import org.telaio.ui.solution.StepBlock.Piece;

/** Flows blocks down a page of a given width, as a textbook sets them. */
final class PageLayout {
  private static final int MARGIN = 22;
  private static final int INDENT = 28;
  private static final int WIDEST_TEXT = 900;
  private static final int CELL_GAP = 30;
  private static final int NARROWEST_WRAPPED = 90;
  private static final int WIDEST_OF_TWO = 490;
  private static final int PLOT_HEIGHT = 300;
  private static final int LEAST_FOR_TWO = 840;
  private static final Xy FIGURE = new Xy(620, 360);

  /** Something placed: a piece, a rule, or a scene whose origin is at the given corner. */
  sealed interface Item {}

  record Placed(Piece piece, Font font, Ink ink, int x, int y) implements Item {}

  record Rule(int x, int y, int width) implements Item {}

  record Picture(Scene scene, int x, int y, Optional<PlotLayout> plot) implements Item {}

  /** The items of one step, and the band of the page that they take. */
  record Band(Step step, int top, int bottom, int left, int right, List<Item> items) {}

  private final GC gc;
  private final int right;
  private final Font plain = JFaceResources.getDefaultFont();
  private final List<Band> bands = new ArrayList<>();
  private List<Item> items = new ArrayList<>();
  private int y = 4;
  private int widest;

  PageLayout(List<StepBlock> blocks, int width, GC gc) {
    this.gc = gc;
    this.right = Math.max(240, Math.min(width, WIDEST_TEXT) - MARGIN);
    for (int i = 0; i < blocks.size(); i++) {
      int top = y;
      if (width >= LEAST_FOR_TWO
          && i + 1 < blocks.size()
          && isNarrow(blocks.get(i))
          && isNarrow(blocks.get(i + 1))) {
        int half = Math.min(width / 2, WIDEST_OF_TWO);
        List<Scene> scenes =
            blocks.subList(i, i + 2).stream().map(block -> figure(block, half)).toList();
        // One band for both, so that the same structure stands at the same height.
        Box both =
            new Scene(scenes.stream().flatMap(scene -> scene.parts().stream()).toList()).bounds();
        int bottom = y;
        for (int side = 0; side < 2; side++) {
          y = top;
          items = new ArrayList<>();
          place(blocks.get(i + side), scenes.get(side), Optional.empty(), both, side * half, half);
          bands.add(
              new Band(blocks.get(i + side).step(), top, y, side * half, (side + 1) * half, items));
          bottom = Math.max(bottom, y);
        }
        y = bottom;
        i++;
      } else {
        items = new ArrayList<>();
        add(blocks.get(i));
        bands.add(new Band(blocks.get(i).step(), top, y, 0, Integer.MAX_VALUE, items));
      }
    }
  }

  private static boolean isNarrow(StepBlock block) {
    return block.figure().filter(sketch -> !sketch.overlays().projected()).isPresent();
  }

  List<Band> bands() {
    return bands;
  }

  Point size() {
    return new Point(widest + 4, y + MARGIN);
  }

  private void add(StepBlock block) {
    if (block.step() instanceof Step.Heading) {
      y =
          flow(block.body(), JFaceResources.getHeaderFont(), Ink.STRUCTURE, MARGIN, right, y + 14)
              .y;
      items.add(new Rule(MARGIN, y, right - MARGIN));
      y += 6;
    } else if (block.step() instanceof Step.Equation equation) {
      equation(block, equation.number());
    } else if (!block.cells().isEmpty()) {
      y = flow(block.body(), plain, Ink.GROUND, MARGIN, right, y + 6).y + 4;
      tables(block.cells());
    } else if (block.step() instanceof Step.Figure || block.step() instanceof Step.Plot) {
      picture(block);
    } else {
      Ink ink = block.step() instanceof Unfolding.Link ? Ink.N : Ink.STRUCTURE;
      y = flow(block.body(), plain, ink, MARGIN, right, y + 3).y + 2;
    }
  }

  private void equation(StepBlock block, int number) {
    List<Piece> pieces = new ArrayList<>(block.body());
    if (!block.remark().isEmpty()) {
      pieces.add(new Piece("     ", Optional.empty(), true));
      pieces.addAll(block.remark());
    }
    int top = y + 3;
    Point end = flow(pieces, plain, Ink.STRUCTURE, MARGIN + INDENT, right - 50, top);
    if (number > 0) {
      Piece tag = new Piece("(" + number + ")", Optional.empty(), false);
      Point size = size(tag, plain);
      items.add(
          new Placed(
              tag,
              plain,
              Ink.GROUND,
              Math.max(right - size.x, end.x + 14),
              (top + end.y - size.y) / 2));
    }
    y = end.y + 3;
  }

  private static Scene figure(StepBlock block, int width) {
    Sketch sketch = block.figure().orElseThrow();
    Set<Show> shown = sketch.layers().keySet();
    Camera camera =
        Camera.fitting(sketch, shown, width, isNarrow(block) ? FIGURE.y() : 1.5 * FIGURE.y());
    if (Layout.isCrowded(sketch, shown, camera)) {
      String note = "Too large to draw here. Click to see it on the diagram.";
      Xy size = Painter.measure(note, Shape.Face.VALUE);
      Xy corner = new Xy((width - size.x()) / 2, 0);
      Shape label =
          new Shape.Label(note, new Box(corner, corner.plus(size)), Ink.QUIET, Shape.Face.VALUE);
      return new Scene(List.of(new Scene.Part("note", Source.NONE, List.of(label))));
    }
    return Layout.printed(sketch, camera, Painter::measure);
  }

  private void picture(StepBlock block) {
    int width =
        block.figure().isPresent() && !isNarrow(block)
            ? right - MARGIN
            : Math.min((int) FIGURE.x(), right - MARGIN);
    Optional<PlotLayout> plot =
        block.step() instanceof Step.Plot curves
            ? Optional.of(new PlotLayout(curves, new Xy(width, PLOT_HEIGHT)))
            : Optional.empty();
    Scene scene =
        plot.map(known -> known.scene(Painter::measure)).orElseGet(() -> figure(block, width));
    place(block, scene, plot, scene.bounds(), (MARGIN + right - width) / 2, width);
  }

  private void place(
      StepBlock block, Scene scene, Optional<PlotLayout> plot, Box band, int left, int width) {
    items.add(new Picture(scene, left, y + 12 - (int) band.min().y(), plot));
    int caption = Math.min(natural(block.body()), width - MARGIN);
    y =
        flow(
                    block.body(),
                    plain,
                    Ink.GROUND,
                    left + (width - caption) / 2,
                    left + (width + caption) / 2 + 2,
                    y + 18 + (int) band.height())
                .y
            + 8;
  }

  /** Columns that cannot stand side by side are dealt into several tables, each with the first. */
  private void tables(List<List<List<Piece>>> rows) {
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] least = IntStream.range(0, columns).map(j -> least(rows, j)).toArray();
    int first = 1;
    do {
      int end = first;
      int used = columns == 0 ? 0 : least[0];
      while (end < columns
          && (end == first || used + CELL_GAP + least[end] <= right - MARGIN - INDENT)) {
        used += CELL_GAP + least[end++];
      }
      List<Integer> chosen =
          IntStream.concat(IntStream.of(0), IntStream.range(first, end)).boxed().toList();
      table(
          rows.stream()
              .map(row -> chosen.stream().filter(j -> j < row.size()).map(row::get).toList())
              .toList());
      first = end;
    } while (first < columns);
  }

  /** The width below which a column's words and formulas cannot wrap, or should not. */
  private int least(List<List<List<Piece>>> rows, int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .mapToInt(
            cell ->
                cell.stream()
                    .mapToInt(piece -> size(piece, plain).x)
                    .reduce(Math.min(natural(cell), NARROWEST_WRAPPED), Math::max))
        .max()
        .orElse(0);
  }

  private void table(List<List<List<Piece>>> rows) {
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[columns];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(j -> widths[j] = Math.max(widths[j], natural(row.get(j)))));
    int[] least = IntStream.range(0, columns).map(j -> least(rows, j)).toArray();
    int spare = right - MARGIN - INDENT - CELL_GAP * (columns - 1) - Arrays.stream(least).sum();
    int wanted = Arrays.stream(widths).sum() - Arrays.stream(least).sum();
    for (int j = 0; j < columns && wanted > Math.max(0, spare); j++) {
      widths[j] = least[j] + (int) ((long) (widths[j] - least[j]) * Math.max(0, spare) / wanted);
    }
    int width = Arrays.stream(widths).sum() + CELL_GAP * (columns - 1);
    for (int i = 0; i < rows.size(); i++) {
      List<List<Piece>> row = rows.get(i);
      int baseline =
          row.stream()
              .flatMap(List::stream)
              .mapToInt(piece -> ascent(piece, plain))
              .max()
              .orElse(0);
      int x = MARGIN + INDENT;
      int bottom = y;
      for (int j = 0; j < row.size(); j++) {
        int own = row.get(j).stream().mapToInt(piece -> ascent(piece, plain)).max().orElse(0);
        bottom =
            Math.max(
                bottom,
                flow(row.get(j), plain, Ink.STRUCTURE, x, x + widths[j] + 1, y + 3 + baseline - own)
                    .y);
        x += widths[j] + CELL_GAP;
      }
      y = bottom + 3;
      if (i == 0 || i == rows.size() - 1) {
        items.add(new Rule(MARGIN + INDENT, y, width));
      }
    }
    y += 8;
  }

  private Point size(Piece piece, Font font) {
    gc.setFont(font);
    return piece
        .glyph()
        .map(glyph -> new Point(glyph.picture().width, glyph.picture().height))
        .orElseGet(() -> gc.stringExtent(piece.word()));
  }

  private int ascent(Piece piece, Font font) {
    gc.setFont(font);
    return piece
        .glyph()
        .map(Typesetter.Glyph::ascent)
        .orElseGet(() -> gc.getFontMetrics().getAscent());
  }

  private int space(Piece piece) {
    return piece.spaced() ? 4 : 0;
  }

  private int natural(List<Piece> pieces) {
    return pieces.stream().mapToInt(piece -> space(piece) + size(piece, plain).x).sum();
  }

  /** Sets pieces in lines on a common baseline, and gives their right and bottom edge. */
  private Point flow(List<Piece> pieces, Font font, Ink ink, int left, int limit, int top) {
    Point end = new Point(left, top);
    for (int first = 0, last = 0; first < pieces.size(); first = last) {
      int width = 0;
      int lastBreak = 0;
      for (; last < pieces.size() && (left + width <= limit || lastBreak == 0); last++) {
        lastBreak = last > first && pieces.get(last).spaced() ? last : lastBreak;
        width += (last > first ? space(pieces.get(last)) : 0) + size(pieces.get(last), font).x;
      }
      last = left + width > limit && lastBreak > 0 ? lastBreak : last;
      List<Piece> line = pieces.subList(first, last);
      int baseline = end.y + line.stream().mapToInt(piece -> ascent(piece, font)).max().orElse(0);
      int x = left - space(line.get(0));
      for (Piece piece : line) {
        x += space(piece);
        items.add(new Placed(piece, font, ink, x, baseline - ascent(piece, font)));
        x += size(piece, font).x;
        end =
            new Point(
                Math.max(end.x, x),
                Math.max(end.y, baseline - ascent(piece, font) + size(piece, font).y + 2));
      }
    }
    widest = Math.max(widest, end.x);
    return end;
  }
}
