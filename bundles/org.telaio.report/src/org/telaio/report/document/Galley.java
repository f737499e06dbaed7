package org.telaio.report.document;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Step;

/** Turns steps into blocks that fit the page. */
public final class Galley {

  /** The most that amsmath takes, and that leave room for a heading on the page. */
  private static final int MOST_MATRIX_COLUMNS = 10;

  private static final int MOST_MATRIX_ROWS = 16;

  private static final int MOST_ROWS_ABREAST = 14;

  private Galley() {}

  public static List<Block> of(Report report, Typesetting formulas) {
    List<Block> blocks = new ArrayList<>();
    for (Report.Chapter chapter : report.chapters()) {
      Progress.report(chapter.title());
      blocks.add(new Block.Heading(chapter.title(), true));
      blocks.addAll(abreast(of(chapter.steps(), formulas), formulas));
    }
    return blocks;
  }

  public static List<Block> of(List<Step> steps, Typesetting formulas) {
    List<Block> blocks = new ArrayList<>();
    List<Report.Picture> run = new ArrayList<>();
    for (Step step : steps) {
      Cancellation.check();
      if (step instanceof Report.Picture picture) {
        run.add(picture);
      } else {
        blocks.addAll(PictureFit.of(run));
        run.clear();
        blocks.addAll(of(step, formulas));
      }
    }
    blocks.addAll(PictureFit.of(run));
    return blocks;
  }

  /** Stands short tables that follow one another side by side, as far as they fit. */
  private static List<Block> abreast(List<Block> blocks, Typesetting formulas) {
    List<Block> joined = new ArrayList<>();
    for (int first = 0, end = 0; first < blocks.size(); first = end) {
      List<Block.Grid> row = new ArrayList<>();
      double used = 0;
      while (end < blocks.size()
          && blocks.get(end) instanceof Block.Grid grid
          && grid.table().rows().size() <= MOST_ROWS_ABREAST) {
        used +=
            Math.max(grid.width(), Paper.TABLE_TYPE * formulas.width(grid.table().caption()))
                + Paper.TABLE_GAP;
        if (used > Paper.LINE - Paper.TABLE_GAP) {
          break;
        }
        row.add(grid);
        end++;
      }
      end = Math.max(end, first + 1);
      joined.add(row.size() > 1 ? new Block.Grids(row) : blocks.get(first));
    }
    return joined;
  }

  private static List<Block> of(Step step, Typesetting formulas) {
    if (step instanceof Step.Heading heading) {
      return List.of(new Block.Heading(heading.text(), false));
    } else if (step instanceof Step.Sentence sentence) {
      return List.of(new Block.Paragraph(sentence.text(), false));
    } else if (step instanceof Report.Notice notice) {
      return List.of(new Block.Paragraph(notice.text(), true));
    } else if (step instanceof Report.Listing listing) {
      return List.of(new Block.Listing(listing.lines()));
    } else if (step instanceof Step.Equation equation && !equation.sides().isEmpty()) {
      return List.of(new Block.Equation(equation));
    } else if (step instanceof Step.Plot plot) {
      return List.of(PictureFit.of(plot));
    } else if (step instanceof Step.Matrix matrix) {
      return matrix(matrix, formulas);
    }
    return step instanceof Step.Table table ? TableFit.of(table, formulas) : List.of();
  }

  /** One that has labels, or is too large for brackets, is set as a table. */
  private static List<Block> matrix(Step.Matrix matrix, Typesetting formulas) {
    int columns = matrix.rows().stream().mapToInt(List::size).max().orElse(0);
    if (matrix.rowLabels().isEmpty()
        && matrix.columnLabels().isEmpty()
        && columns <= MOST_MATRIX_COLUMNS
        && matrix.rows().size() <= MOST_MATRIX_ROWS
        && formulas.width(formulas.mathMl(matrix)) <= Paper.EQUATION_EMS + 4) {
      return List.of(new Block.Matrix(matrix));
    }
    return TableFit.of(Tables.numbered(matrix), formulas);
  }
}
