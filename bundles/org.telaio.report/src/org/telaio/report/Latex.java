package org.telaio.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Steps as LaTeX, to paste into a document that loads amsmath. Pictures are left out. */
public final class Latex {
  private Latex() {}

  public static String of(List<Step> steps) {
    return steps.stream()
        .map(Latex::of)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String of(Step step) {
    if (step instanceof Step.Heading heading) {
      return "\\subsection*{" + text(heading.text()) + "}";
    } else if (step instanceof Step.Sentence sentence) {
      return text(sentence.text());
    } else if (step instanceof Step.Equation equation) {
      String remark =
          equation.remark().runs().isEmpty()
              ? ""
              : " \\qquad \\text{" + text(equation.remark()) + "}";
      return "\\[ "
          + equation.sides().stream().map(Printer.LATEX::print).collect(Collectors.joining(" = "))
          + remark
          + (equation.number() == 0 ? "" : " \\tag{" + equation.number() + "}")
          + " \\]";
    } else if (step instanceof Step.Matrix matrix) {
      return matrix.rowLabels().isEmpty() && matrix.columnLabels().isEmpty()
          ? "\\[ " + matrix(matrix) + " \\]"
          : table(Tables.of(matrix));
    }
    return step instanceof Step.Table table ? table(table) : "";
  }

  /** The named matrix in maths mode, without its labels. */
  public static String matrix(Step.Matrix matrix) {
    String rows =
        matrix.rows().stream()
            .map(row -> row.stream().map(Printer.LATEX::print).collect(Collectors.joining(" & ")))
            .collect(Collectors.joining(" \\\\ "));
    return Printer.LATEX.print(matrix.name()) + " = \\begin{bmatrix} " + rows + " \\end{bmatrix}";
  }

  private static String table(Step.Table table) {
    int columns =
        Stream.concat(Stream.of(table.headers()), table.rows().stream())
            .mapToInt(List::size)
            .max()
            .orElse(1);
    String head = table.headers().isEmpty() ? "" : row(table.headers()) + "\\hline\n";
    return text(table.caption())
        + "\n\n\\begin{tabular}{"
        + "l".repeat(columns)
        + "}\n"
        + head
        + table.rows().stream().map(Latex::row).collect(Collectors.joining())
        + "\\end{tabular}";
  }

  private static String row(List<Text> cells) {
    return cells.stream().map(Latex::text).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String text(Text text) {
    return text.write(Latex::escaped, formula -> "$" + Printer.LATEX.print(formula) + "$");
  }

  private static String escaped(String words) {
    StringBuilder out = new StringBuilder();
    for (char c : words.toCharArray()) {
      out.append(
          switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '^', '~' -> "\\" + c + "{}";
            case '{', '}', '$', '&', '#', '%', '_' -> "\\" + c;
            case '−' -> "$-$";
            case '×' -> "$\\times$";
            case '≤' -> "$\\le$";
            default -> String.valueOf(c);
          });
    }
    return out.toString();
  }
}
