package org.telaio.report.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.drawing.Ink;
import org.telaio.report.document.Paper;
import org.telaio.report.document.ReportWords;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** Fills pages with lines, keeping together those that ask for it. */
final class Pages {

  private static final double BOTTOM = Paper.MARGIN + 6;
  private static final double FOOTER_TYPE = 8;

  /**
   * @param gap the space above it, which is dropped at the top of a page
   * @param head stands above it if it begins a page, as a table's does
   */
  private record Line(Tile tile, double gap, Optional<Tile> head) {}

  private final List<Line> lines = new ArrayList<>();
  private final BitSet keptWithNext = new BitSet();
  private final Map<Integer, String> titles = new HashMap<>();
  private final Paper paper;
  private final double top;
  private double gap;

  Pages(Paper paper) {
    this.paper = paper;
    this.top = paper.height() - Paper.MARGIN;
  }

  /** All the lines as one, for a lane that no page break parts. */
  Tile stacked() {
    List<Tile> tiles = new ArrayList<>(List.of(Tile.space(0)));
    lines.forEach(line -> tiles.add(line.tile.padded(tiles.size() == 1 ? 0 : line.gap, 0)));
    return Tile.stack(tiles, 0);
  }

  double firstAscent() {
    return lines.get(0).tile.ascent();
  }

  /** Of two gaps that meet, the greater counts. */
  void skip(double points) {
    gap = Math.max(gap, points);
  }

  void add(Tile tile) {
    add(tile, Optional.empty());
  }

  void add(Tile tile, Optional<Tile> head) {
    double room = top - BOTTOM - head.map(Tile::height).orElse(0.0);
    lines.add(new Line(tile.scaled(Math.min(1, room / tile.height())), gap, head));
    gap = 0;
  }

  /** No page is to end after the last line. */
  void keep() {
    keptWithNext.set(lines.size() - 1);
  }

  /** The next line goes into the outline. */
  void bookmark(String title) {
    titles.put(lines.size(), title);
  }

  /** The height of a line with all that is kept with it, unless no page could hold them. */
  private double needed(int first) {
    double all = 0;
    boolean begins = first == 0 || !keptWithNext.get(first - 1);
    for (int i = first; begins && i <= keptWithNext.nextClearBit(first) && i < lines.size(); i++) {
      all += lines.get(i).gap + lines.get(i).tile.height();
    }
    return begins && all <= top - BOTTOM
        ? all
        : lines.get(first).gap + lines.get(first).tile.height();
  }

  byte[] write(String title) {
    List<List<Tile>> pages = new ArrayList<>();
    List<PdfFile.Bookmark> bookmarks = new ArrayList<>();
    double y = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Tile tile = line.tile;
      if (y - needed(i) < BOTTOM) {
        pages.add(new ArrayList<>());
        y = top;
        tile = line.head.map(head -> Tile.stack(List.of(head, line.tile), 0)).orElse(tile);
      } else {
        y -= line.gap;
      }
      if (titles.containsKey(i)) {
        bookmarks.add(new PdfFile.Bookmark(titles.getOrDefault(i, ""), pages.size() - 1, y + 8));
      }
      pages.get(pages.size() - 1).add(tile.moved(paper.side(), y - tile.ascent()));
      y -= tile.height();
    }
    List<Tile> sheets = new ArrayList<>();
    for (List<Tile> page : pages) {
      page.add(footer(title, sheets.size() + 1, pages.size()));
      sheets.add(new Tile(paper.width(), paper.height(), 0, Tile.pile(page).marks()));
    }
    return PdfFile.of(title, sheets, bookmarks);
  }

  private Tile footer(String title, int page, int count) {
    Tile number = small(ReportWords.plain("page", page, count));
    double room = Paper.LINE - number.width();
    Tile name = small(title);
    for (int kept = Math.min(200, title.codePointCount(0, title.length()));
        name.width() > room - 20;
        kept--) {
      name = small(title.substring(0, title.offsetByCodePoints(0, kept)) + "…");
    }
    return Tile.row(List.of(name.withWidth(room), number)).moved(paper.side(), 0.65 * Paper.MARGIN);
  }

  private static Tile small(String text) {
    return Tile.of(text, Typeface.SERIF, FOOTER_TYPE, Ink.QUIET.rgb(false));
  }
}
