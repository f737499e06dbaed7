package org.telaio.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.report.document.Tables;

/** A worksheet for a terminal or the clipboard. Pictures are left to the workbench. */
public final class PlainText {
  private static final int WIDTH = 100;
  private static final int LONGEST_INDENT = 12;
  private static final int PLOT_ROWS = 11;
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder();

  private PlainText() {}

  public static String of(String title, Worksheet worksheet) {
    return title + "\n" + "=".repeat(width(title)) + "\n\n" + of(worksheet.steps());
  }

  public static String of(List<Step> steps) {
    PlainText text = new PlainText();
    steps.forEach(text::step);
    return text.out.toString().replaceAll("\n{3,}", "\n\n").replaceFirst("^\n+", "").stripTrailing()
        + "\n";
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  private void step(Step step) {
    if (step instanceof Step.Heading heading) {
      out.append('\n')
          .append(heading.text())
          .append('\n')
          .append("-".repeat(width(heading.text().toString())))
          .append('\n');
    } else if (step instanceof Step.Sentence sentence) {
      wrap("", sentence.text().toString().split(" "));
    } else if (step instanceof Step.Equation equation) {
      String line =
          equation.sides().stream().map(Printer.UNICODE::print).collect(Collectors.joining(" = "));
      String remark = equation.remark().runs().isEmpty() ? "" : "   " + equation.remark();
      wrap(
          String.format(
              Locale.ROOT, "%6s  ", equation.number() == 0 ? "" : "(" + equation.number() + ")"),
          Stream.concat(Stream.of(terms(line)), Stream.of(remark).filter(words -> !words.isEmpty()))
              .toArray(String[]::new));
    } else if (step instanceof Step.Table table) {
      grid(table.caption().toString(), table.headers(), table.rows());
    } else if (step instanceof Step.Matrix matrix) {
      Step.Table table = Tables.of(matrix);
      grid(table.caption() + " =", table.headers(), table.rows());
    } else if (step instanceof Step.Plot plot) {
      plot(plot);
    }
  }

  /** A formula cut before its operators, but not inside brackets that fit on a line. */
  private static String[] terms(String formula) {
    List<String> terms = new ArrayList<>();
    List<String> bracketed = new ArrayList<>();
    long depth = 0;
    for (String part : formula.split(" (?=[=+−] )")) {
      bracketed.add(part);
      depth += part.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      if (depth <= 0) {
        String whole = String.join(" ", bracketed);
        terms.addAll(whole.length() < WIDTH - LONGEST_INDENT ? List.of(whole) : bracketed);
        bracketed.clear();
      }
    }
    terms.addAll(bracketed);
    return terms.toArray(String[]::new);
  }

  private void wrap(String lead, String[] parts) {
    StringBuilder line = new StringBuilder(lead + parts[0]);
    for (int i = 1; i < parts.length; i++) {
      if (line.length() + parts[i].length() >= WIDTH) {
        out.append(line).append('\n');
        line =
            new StringBuilder(lead.isEmpty() ? "" : " ".repeat(lead.length() + 4))
                .append(parts[i].stripLeading());
      } else {
        line.append(' ').append(parts[i]);
      }
    }
    out.append(line).append('\n');
  }

  /**
   * Some points of each curve, in one table. Nameless curves, such as contours, are only a
   * backdrop.
   */
  private void plot(Step.Plot plot) {
    List<Step.Series> named =
        plot.series().stream().filter(series -> !series.name().toString().isEmpty()).toList();
    List<Step.Series> curves = named.isEmpty() && plot.series().size() == 1 ? plot.series() : named;
    List<List<Text>> rows = new ArrayList<>();
    for (Step.Series series : curves) {
      int count =
          Math.min(
              Math.max(3, Math.min(PLOT_ROWS, 2 * PLOT_ROWS / curves.size())), series.x().size());
      for (int row = 0; row < count; row++) {
        int i = row * (series.x().size() - 1) / Math.max(1, count - 1);
        rows.add(
            point(
                row > 0 ? Text.EMPTY : Text.of(series.name(), series.dashed() ? " (dashed)" : ""),
                series.x().get(i),
                series.y().get(i)));
      }
    }
    plot.marks().forEach(mark -> rows.add(point(Text.of("• ", mark.label()), mark.x(), mark.y())));
    grid(plot.caption().toString(), List.of(Text.EMPTY, plot.xLabel(), plot.yLabel()), rows);
  }

  private static List<Text> point(Text name, double x, double y) {
    return List.of(name, Text.of(new Expr.Decimal(x)), Text.of(new Expr.Decimal(y)));
  }

  private void grid(String caption, List<Text> headers, List<List<Text>> body) {
    List<List<String>> rows =
        Stream.concat(headers.isEmpty() ? Stream.empty() : Stream.of(headers), body.stream())
            .map(row -> row.stream().map(Text::toString).toList())
            .toList();
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(j -> widths[j] = Math.max(widths[j], width(row.get(j)))));
    out.append('\n').append(caption).append('\n');
    if (Arrays.stream(widths).sum() + 2 * widths.length > WIDTH && !headers.isEmpty()) {
      rows.stream().skip(1).forEach(row -> asList(rows.get(0), row));
    } else {
      for (int i = 0; i < rows.size(); i++) {
        line(rows.get(i), widths);
        if (i == 0 && !headers.isEmpty()) {
          line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
        }
      }
    }
    out.append('\n');
  }

  private void line(List<String> cells, int[] widths) {
    out.append(
            IntStream.range(0, cells.size())
                .mapToObj(j -> INDENT + cells.get(j) + " ".repeat(widths[j] - width(cells.get(j))))
                .collect(Collectors.joining())
                .stripTrailing())
        .append('\n');
  }

  /** A row too wide for the terminal, one cell to a line. */
  private void asList(List<String> headers, List<String> row) {
    if (row.size() == 2) {
      wrap(INDENT, terms(row.get(0) + ": " + row.get(1)));
      return;
    }
    out.append(INDENT)
        .append(row.get(0).contains(" ") ? row.get(0) : (headers.get(0) + " " + row.get(0)).strip())
        .append('\n');
    for (int j = 1; j < row.size(); j++) {
      if (!row.get(j).isEmpty()) {
        wrap(INDENT + INDENT, terms(headers.get(j) + ": " + row.get(j)));
      }
    }
  }
}
