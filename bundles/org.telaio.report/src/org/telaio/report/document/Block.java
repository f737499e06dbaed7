package org.telaio.report.document;

import java.util.ArrayList;
import java.util.List;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.picture.Plate;

/** One thing on the page. Every format writes these, and none decides what fits. */
public sealed interface Block {

  /** The title of a chapter, or of a part of one. */
  record Heading(Text text, boolean chapter) implements Block {}

  /** Running text; a notice stands out. */
  record Paragraph(Text text, boolean notice) implements Block {}

  /** An equation, which may take several lines. */
  record Equation(Step.Equation step) implements Block {}

  /** A matrix that fits between its brackets. */
  record Matrix(Step.Matrix step) implements Block {}

  /** A table that fits the page, with as many cells in each row as it has columns. */
  record Grid(Step.Table table, List<Column> columns) implements Block {

    /** In points. */
    public double width() {
      return columns.stream().mapToDouble(column -> column.width * Paper.TABLE_TYPE).sum()
          + Paper.COLUMN_GAP * (columns.size() - 1);
    }
  }

  /** Short tables that fit side by side. */
  record Grids(List<Grid> grids) implements Block {}

  /** The width of a column, in ems of a table's type, and whether it holds numbers. */
  record Column(double width, boolean numeric) {}

  /** Pictures side by side. */
  record Pictures(List<Plate> plates) implements Block {}

  /** Blocks that stand side by side. Each lane's width is in points. */
  record Lanes(List<Lane> lanes) implements Block {}

  /** Paragraphs, equations or one picture. */
  record Lane(double width, List<Block> blocks) {}

  /** Lines of the source. */
  record Listing(List<String> lines) implements Block {

    private static final int COLUMNS = 96;

    /** For formats that cannot wrap a line themselves. */
    public List<String> wrapped() {
      List<String> wrapped = new ArrayList<>();
      for (String line : lines) {
        String rest = line;
        while (rest.codePointCount(0, rest.length()) > COLUMNS) {
          int edge = rest.offsetByCodePoints(0, COLUMNS);
          int space = rest.lastIndexOf(' ', edge);
          int cut = space > COLUMNS / 2 ? space : edge;
          wrapped.add(rest.substring(0, cut));
          rest = "    " + rest.substring(cut).stripLeading();
        }
        wrapped.add(rest);
      }
      return wrapped;
    }
  }
}
