package org.telaio.report;

import java.util.List;
import java.util.stream.Collectors;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.document.Block;
import org.telaio.report.document.Galley;
import org.telaio.report.document.ReportWords;
import org.telaio.report.document.Typesetting;
import org.telaio.report.markup.Tex;
import org.telaio.report.type.Characters;

/** Steps as LaTeX, to paste into a document that loads amsmath. Pictures are left out. */
public final class Latex {

  /** The line of a plain article, in ems. */
  private static final double LINE_EMS = 29;

  private static final int DIGITS = 6;

  private final Typesetting formulas = new Typesetting(DIGITS);
  private final Tex tex = new Tex(Characters::code);

  private Latex() {}

  public static String of(List<Step> steps) {
    Latex latex = new Latex();
    return Galley.of(
            steps.stream().filter(step -> !(step instanceof Step.Plot)).toList(), latex.formulas)
        .stream()
        .map(latex::of)
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  /** The printer, with its one word in the current language. */
  public static Printer inLanguage(Printer printer) {
    return printer.withOtherwise(ReportWords.plain("otherwise"));
  }

  /** The named matrix in maths mode, without its labels. */
  public static String matrix(Step.Matrix matrix) {
    return Tex.matrix(matrix, Printer.LATEX);
  }

  private String of(Block block) {
    if (block instanceof Block.Heading heading) {
      return "\\subsection*{" + text(heading.text()) + "}";
    } else if (block instanceof Block.Paragraph paragraph) {
      return text(paragraph.text());
    } else if (block instanceof Block.Equation display) {
      Step.Equation equation = display.step();
      return "\\[ "
          + tex.math(Tex.aligned(formulas.latexLines(equation.sides(), LINE_EMS)))
          + (equation.remark().runs().isEmpty()
              ? ""
              : " \\qquad \\text{" + text(equation.remark()) + "}")
          + (equation.number() == 0 ? "" : " \\tag{" + equation.number() + "}")
          + " \\]";
    } else if (block instanceof Block.Matrix matrix) {
      return "\\[ " + tex.math(Tex.matrix(matrix.step(), formulas.latex())) + " \\]";
    }
    return block instanceof Block.Grid grid ? table(grid) : "";
  }

  private String table(Block.Grid grid) {
    Step.Table table = grid.table();
    return text(table.caption())
        + "\n\n\\begin{tabular}{"
        + "l".repeat(grid.columns().size())
        + "}\n"
        + (table.headers().isEmpty() ? "" : row(table.headers()) + "\\hline\n")
        + table.rows().stream().map(this::row).collect(Collectors.joining())
        + "\\end{tabular}";
  }

  private String row(List<Text> cells) {
    String row = cells.stream().map(this::text).collect(Collectors.joining(" & ", "", " \\\\\n"));
    // Or it would be read as an option of the row before.
    return row.matches("(?s)\\s*[\\[*].*") ? "{}" + row : row;
  }

  private String text(Text text) {
    return text.write(tex::words, formula -> "$" + tex.math(formulas.latex().print(formula)) + "$");
  }
}
