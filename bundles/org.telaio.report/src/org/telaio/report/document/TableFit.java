package org.telaio.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/**
 * Makes a table fit the page: words wrap, then the columns are dealt into several tables that each
 * repeat the first, and only a formula wider than half the page is broken.
 */
final class TableFit {

  private static final double ROOM = Paper.LINE / Paper.TABLE_TYPE;
  private static final double GAP = Paper.COLUMN_GAP / Paper.TABLE_TYPE;
  private static final double WIDEST_UNBROKEN = 25;
  private static final double NARROWEST_PROSE = 10;

  /** A longer cell could outgrow the page, and rows do not break. */
  private static final double LONGEST_CELL = 250;

  private static final int MOST_ROWS = 2000;

  private final Step.Table table;
  private final double[] natural;
  private final double[] least;

  private TableFit(Step.Table table, int count, Typesetting formulas) {
    this.table = table;
    this.natural = new double[count];
    this.least = new double[count];
    for (int j = 0; j < count; j++) {
      Cancellation.check();
      int column = j;
      List<Text> cells = table.rows().stream().map(row -> cell(row, column)).toList();
      Text head = cell(table.headers(), j);
      double body = cells.stream().mapToDouble(formulas::width).max().orElse(0);
      double part =
          cells.stream()
              .mapToDouble(formulas::widestPart)
              .reduce(formulas.widestPart(head), Math::max);
      natural[j] = Math.max(1, Math.max(body, formulas.width(head)));
      least[j] =
          Math.min(WIDEST_UNBROKEN, Math.max(Math.max(1, part), Math.min(body, NARROWEST_PROSE)));
    }
  }

  static List<Block> of(Step.Table whole, Typesetting formulas) {
    int shown = Math.min(MOST_ROWS, whole.rows().size());
    Step.Table table =
        new Step.Table(whole.caption(), whole.headers(), whole.rows().subList(0, shown));
    int count =
        table.rows().stream().mapToInt(List::size).reduce(table.headers().size(), Math::max);
    TableFit fit = new TableFit(table, count, formulas);
    List<Block> blocks =
        count == 0 || Arrays.stream(fit.natural).anyMatch(width -> width > LONGEST_CELL)
            ? fit.asList(formulas)
            : fit.asTables();
    if (shown < whole.rows().size()) {
      blocks.add(
          new Block.Paragraph(ReportWords.text("rows.more", whole.rows().size() - shown), false));
    }
    return blocks;
  }

  private static Text cell(List<Text> row, int column) {
    return column < row.size() ? row.get(column) : Text.EMPTY;
  }

  /** A paragraph for each row, with its long formulas displayed. */
  private List<Block> asList(Typesetting formulas) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(table.caption(), false)));
    for (List<Text> row : table.rows()) {
      Text line = Text.EMPTY;
      for (int j = 0; j < row.size(); j++) {
        Text head = cell(table.headers(), j);
        List<Text.Run> runs = row.get(j).runs();
        if (!runs.isEmpty()) {
          line =
              Text.of(
                  line, line.runs().isEmpty() ? "" : "; ", head, head.runs().isEmpty() ? "" : ": ");
        }
        if (runs.size() == 1
            && runs.get(0) instanceof Text.Formula lone
            && formulas.width(lone.expression()) > NARROWEST_PROSE) {
          blocks.add(new Block.Paragraph(line, false));
          blocks.add(
              new Block.Equation(new Step.Equation(0, List.of(lone.expression()), Text.EMPTY)));
          line = Text.EMPTY;
        } else {
          line = Text.of(line, row.get(j));
        }
      }
      if (!line.runs().isEmpty()) {
        blocks.add(new Block.Paragraph(line, false));
      }
    }
    return blocks;
  }

  private List<Block> asTables() {
    List<Block> blocks = new ArrayList<>();
    int next = 1;
    do {
      List<Integer> chosen = new ArrayList<>(List.of(0));
      while (next < least.length
          && (chosen.size() == 1 || width(chosen, least) + GAP + least[next] <= ROOM)) {
        chosen.add(next++);
      }
      blocks.add(
          grid(
              blocks.isEmpty() ? table.caption() : ReportWords.text("continued", table.caption()),
              chosen));
    } while (next < least.length);
    return blocks;
  }

  private static double width(List<Integer> chosen, double[] widths) {
    return chosen.stream().mapToDouble(j -> widths[j] + GAP).sum() - GAP;
  }

  /** What room is spare goes first to the columns that lack least. */
  private Block grid(Text caption, List<Integer> chosen) {
    double[] widths = least.clone();
    double spare = ROOM - width(chosen, least);
    int waiting = chosen.size();
    for (int j :
        chosen.stream().sorted(Comparator.comparingDouble(k -> natural[k] - least[k])).toList()) {
      double share = Math.min(natural[j] - least[j], spare / waiting--);
      widths[j] += share;
      spare -= share;
    }
    UnaryOperator<List<Text>> part = row -> chosen.stream().map(j -> cell(row, j)).toList();
    return new Block.Grid(
        new Step.Table(
            caption,
            table.headers().isEmpty() ? List.of() : part.apply(table.headers()),
            table.rows().stream().map(part).toList()),
        chosen.stream()
            .map(j -> new Block.Column(widths[j], j > 0 && (isMatrix() || isNumeric(j))))
            .toList());
  }

  /** A matrix has an empty corner. Its entries line up on the right, so that signs stand out. */
  private boolean isMatrix() {
    return !table.headers().isEmpty()
        && table.headers().get(0).runs().isEmpty()
        && table.rows().stream()
            .flatMap(row -> row.stream().skip(1))
            .flatMap(cell -> cell.runs().stream())
            .allMatch(Text.Formula.class::isInstance);
  }

  private boolean isNumeric(int column) {
    List<Expr> formulas =
        table.rows().stream()
            .map(row -> cell(row, column).runs())
            .filter(runs -> runs.size() == 1 && runs.get(0) instanceof Text.Formula)
            .map(runs -> ((Text.Formula) runs.get(0)).expression())
            .toList();
    return 2 * formulas.size() > table.rows().size()
        && formulas.stream().allMatch(Expr.Decimal.class::isInstance);
  }
}
