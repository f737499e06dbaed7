package org.telaio.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.report.document.Block;
import org.telaio.report.document.Paper;
import org.telaio.report.document.Typesetting;
import org.telaio.report.picture.Plate;
import org.telaio.report.type.MathLayout;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** A report as PDF. Measures are in points. */
public final class PdfReport {

  private static final double LEADING = 2.4;
  private static final double CELL_PADDING = 1.9;

  /** An equation of no more lines, or a table of no more rows, stays on one page. */
  private static final int SHORT = 6;

  private static final int GREY = Ink.GROUND.rgb(false);

  private final Typesetting formulas;
  private final Paper paper;
  private final Pages pages;

  /** The width of the page's text, or of a lane. */
  private final double measure;

  private boolean sharing;

  private PdfReport(Typesetting formulas, Paper paper, double measure) {
    this.formulas = formulas;
    this.paper = paper;
    this.pages = new Pages(paper);
    this.measure = measure;
  }

  public static byte[] of(String title, List<Block> blocks, Typesetting formulas, Paper paper) {
    PdfReport report = new PdfReport(formulas, paper, Paper.LINE);
    report.heading(Text.of(title), 16);
    for (int i = 0; i < blocks.size(); i++) {
      Cancellation.check();
      // A sentence that leads to an equation stays with it, and so does the first under a heading.
      if (i > 0
          && blocks.get(i - 1) instanceof Block.Paragraph
          && (isFormula(blocks.get(i))
              || i > 1
                  && blocks.get(i - 2) instanceof Block.Heading
                  && !(blocks.get(i) instanceof Block.Heading))) {
        report.pages.keep();
      }
      report.add(blocks.get(i));
    }
    return report.pages.write(title);
  }

  private static boolean isFormula(Block block) {
    return block instanceof Block.Equation
        || block instanceof Block.Matrix
        || block instanceof Block.Lanes lanes && isFormula(lanes.lanes().get(0).blocks().get(0));
  }

  /** Equations share a baseline, and a picture and its text a middle. */
  private void lanes(Block.Lanes lanes) {
    List<Tile> tiles = new ArrayList<>();
    for (Block.Lane lane : lanes.lanes()) {
      PdfReport inner = new PdfReport(formulas, paper, lane.width());
      inner.sharing = isFormula(lanes);
      lane.blocks().forEach(inner::add);
      Tile tile = inner.pages.stacked().withWidth(lane.width());
      tiles.add(tile.moved(0, isFormula(lanes) ? inner.pages.firstAscent() : tile.depth() / 2));
    }
    lines(List.of(Tile.row(tiles)), isFormula(lanes) ? 5 : 8, 0);
  }

  private void add(Block block) {
    if (block instanceof Block.Heading heading) {
      pages.skip(heading.chapter() ? 16 : 11);
      if (heading.chapter()) {
        pages.bookmark(heading.text().toString());
      }
      heading(heading.text(), heading.chapter() ? 13 : 10.5);
      if (heading.chapter()) {
        pages.add(rule(measure, 0.6).padded(4, 0));
        pages.keep();
      }
      pages.skip(heading.chapter() ? 6 : 4);
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph(paragraph);
    } else if (block instanceof Block.Equation equation) {
      equation(equation.step());
    } else if (block instanceof Block.Matrix matrix) {
      Tile tile = MathLayout.of(formulas.mathMl(matrix.step()), Paper.TYPE, true);
      lines(List.of(tile.within(measure - Paper.INDENT).moved(Paper.INDENT, 0)), 7, 0);
    } else if (block instanceof Block.Grid grid) {
      table(grid);
    } else if (block instanceof Block.Grids grids) {
      lines(
          List.of(
              Tile.row(grids.grids().stream().map(this::whole).toList()).moved(Paper.INDENT, 0)),
          10,
          0);
    } else if (block instanceof Block.Lanes lanes) {
      lanes(lanes);
    } else if (block instanceof Block.Pictures pictures) {
      pictures(pictures.plates());
    } else if (block instanceof Block.Listing listing) {
      lines(
          listing.wrapped().stream()
              .map(line -> Tile.of(line, Typeface.MONO, 8, Tile.BLACK).within(measure))
              .toList(),
          6,
          LEADING);
    }
  }

  private Flow flow(double size, double room) {
    return new Flow(formulas, Typeface.SERIF, size, room);
  }

  private static Tile rule(double width, double thickness) {
    return Tile.line(thickness, GREY, Xy.ZERO, new Xy(width, 0));
  }

  private void heading(Text text, double size) {
    for (Tile line :
        new Flow(formulas, Typeface.BOLD, size, measure).text(text, Tile.BLACK, false).lines(0)) {
      pages.add(line);
      pages.keep();
    }
  }

  /** No page begins with the last of several lines, or ends with the first. */
  private void lines(List<Tile> lines, double around, double between) {
    pages.skip(around);
    for (int i = 0; i < lines.size(); i++) {
      pages.add(lines.get(i));
      pages.skip(between);
      if (i + 1 < lines.size() && (lines.size() <= SHORT || i == 0 || i + 2 == lines.size())) {
        pages.keep();
      }
    }
    pages.skip(around);
  }

  private void paragraph(Block.Paragraph paragraph) {
    double inset = paragraph.notice() ? 10 : 0;
    List<Tile> lines =
        flow(Paper.TYPE, measure - inset).text(paragraph.text(), Tile.BLACK, false).lines(0);
    lines(
        lines.stream()
            .map(line -> paragraph.notice() ? barred(line.moved(inset, 0)) : line)
            .toList(),
        paragraph.notice() ? 9 : 4.5,
        LEADING);
  }

  private static Tile barred(Tile line) {
    return Tile.pile(
        List.of(
            Tile.line(
                2, Ink.LOAD.rgb(false), new Xy(1, line.ascent() + 1), new Xy(1, -line.depth() - 1)),
            line));
  }

  private void equation(Step.Equation equation) {
    double room = measure - Paper.INDENT - Paper.NUMBER_ROOM;
    List<Tile> lines =
        new ArrayList<>(
            flow(Paper.TYPE, room)
                .formula(equation.sides(), Paper.EQUATION_EMS, true)
                .space(Paper.INDENT)
                .phrase(equation.remark(), GREY)
                .lines(Paper.INDENT));
    if (equation.number() > 0) {
      Tile number = Tile.of("(" + equation.number() + ")", Typeface.SERIF, Paper.TYPE, GREY);
      Tile last = lines.remove(lines.size() - 1);
      // Among equations that share a line, a number at the edge would seem to belong to the next.
      double place = sharing ? last.width() + 8 : room + Paper.NUMBER_ROOM - number.width();
      lines.add(Tile.row(List.of(last.withWidth(place), number)));
    }
    lines(lines.stream().map(line -> line.moved(Paper.INDENT, 0)).toList(), 5, 3.5);
  }

  private Tile head(Block.Grid grid) {
    List<Tile> top = new ArrayList<>(List.of(rule(grid.width(), 0.7).padded(0, 1)));
    if (!grid.table().headers().isEmpty()) {
      top.add(row(grid, grid.table().headers()));
      top.add(rule(grid.width(), 0.35).padded(0.5, 1.5));
    }
    return Tile.stack(top, 0);
  }

  private static Tile foot(Block.Grid grid) {
    return rule(grid.width(), 0.7).padded(1, 0);
  }

  private List<Tile> caption(Block.Grid grid, double room) {
    Text caption = grid.table().caption();
    return flow(Paper.TABLE_TYPE, room).text(caption, GREY, false).lines(0).stream()
        .filter(any -> !caption.runs().isEmpty())
        .map(line -> line.padded(0, 3))
        .toList();
  }

  /** A short table in one piece, with the gap after it. */
  private Tile whole(Block.Grid grid) {
    List<Tile> lines = new ArrayList<>(caption(grid, measure));
    lines.add(head(grid));
    grid.table().rows().forEach(row -> lines.add(row(grid, row)));
    lines.add(foot(grid));
    Tile table = Tile.stack(lines, 0);
    return table.withWidth(table.width() + Paper.TABLE_GAP);
  }

  private void table(Block.Grid grid) {
    List<Tile> rows = grid.table().rows().stream().map(row -> row(grid, row)).toList();
    double left = Math.min(Paper.INDENT, measure - grid.width());
    Tile head = head(grid).moved(left, 0);
    pages.skip(10);
    for (Tile line : caption(grid, measure - left)) {
      pages.add(line.moved(left, 0));
      pages.keep();
    }
    pages.add(head);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.size() <= SHORT || i < 2 || i + 1 == rows.size()) {
        pages.keep();
      }
      pages.add(rows.get(i).moved(left, 0), Optional.of(head));
    }
    pages.keep();
    pages.add(foot(grid).moved(left, 0));
    pages.skip(10);
  }

  private Tile row(Block.Grid grid, List<Text> cells) {
    List<Tile> tiles = new ArrayList<>();
    for (int j = 0; j < grid.columns().size(); j++) {
      Block.Column column = grid.columns().get(j);
      double width = column.width() * Paper.TABLE_TYPE;
      List<Tile> lines =
          flow(Paper.TABLE_TYPE, width).text(cells.get(j), Tile.BLACK, true).lines(0).stream()
              .map(line -> column.numeric() ? line.moved(width - line.width(), 0) : line)
              .toList();
      tiles.add(Tile.space(j == 0 ? 0 : Paper.COLUMN_GAP));
      tiles.add(Tile.stack(lines, 1.5).withWidth(width));
    }
    return Tile.row(tiles).padded(CELL_PADDING, CELL_PADDING);
  }

  private void pictures(List<Plate> plates) {
    double room = measure / plates.size();
    List<Tile> drawn =
        plates.stream().map(plate -> plate.tile().scaled(Paper.PIXEL).within(room)).toList();
    double tallest = drawn.stream().mapToDouble(Tile::height).max().orElse(0);
    List<Tile> columns = new ArrayList<>();
    for (int i = 0; i < plates.size(); i++) {
      Tile raised = drawn.get(i).moved(0, (tallest - drawn.get(i).height()) / 2);
      List<Tile> column =
          new ArrayList<>(List.of(new Tile(raised.width(), tallest, 3, raised.marks())));
      Text caption = plates.get(i).caption();
      if (!caption.runs().isEmpty()) {
        column.addAll(flow(Paper.TABLE_TYPE, room - 10).text(caption, GREY, false).lines(0));
      }
      columns.add(Tile.stack(column.stream().map(tile -> tile.centredIn(room)).toList(), 1.5));
    }
    lines(List.of(Tile.row(columns)), 8, 0);
  }
}
