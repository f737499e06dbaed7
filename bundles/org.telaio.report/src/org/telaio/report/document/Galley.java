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

  private Galley() {}

  public static List<Block> of(Report report, Typesetting formulas) {
    List<Block> blocks = new ArrayList<>();
    for (Report.Chapter chapter : report.chapters()) {
      Progress.report(chapter.title());
      if (!chapter.title().runs().isEmpty()) {
        blocks.add(new Block.Heading(chapter.title(), true));
      }
      blocks.addAll(Abreast.of(of(chapter.steps(), formulas), formulas));
    }
    return blocks;
  }

  public static List<Block> of(List<Step> steps, Typesetting formulas) {
    List<Block> blocks = new ArrayList<>();
    for (int first = 0, end = 0; first < steps.size(); first = end) {
      Cancellation.check();
      Step step = steps.get(first);
      while (end < steps.size() && steps.get(end).getClass() == step.getClass()) {
        end++;
      }
      List<Step> run = steps.subList(first, end);
      if (step instanceof Report.Picture) {
        blocks.addAll(PictureFit.of(run.stream().map(Report.Picture.class::cast).toList()));
      } else if (step instanceof Step.Plot) {
        blocks.addAll(PictureFit.plots(run.stream().map(Step.Plot.class::cast).toList()));
      } else {
        run.forEach(each -> blocks.addAll(of(each, formulas)));
      }
    }
    return blocks;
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
