package org.telaio.report.markup;

import static org.telaio.report.type.Characters.decimal;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.document.Block;
import org.telaio.report.document.Paper;
import org.telaio.report.document.Typesetting;
import org.telaio.report.picture.Plate;
import org.telaio.report.type.Characters;
import org.telaio.report.type.Typeface;

/** A report as one LaTeX file, which one run of pdflatex compiles. */
public final class LatexReport {

  /** TeX's formulas are a little wider than those that were measured. */
  private static final double ALLOWANCE = 1.12;

  private static final double SLACK = 0.4;

  private static final String PREAMBLE =
      """
      \\documentclass[10pt,SHEETpaper]{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[utf8]{inputenc}
      \\usepackage{lmodern,amsmath,array,booktabs,longtable,graphicx,tikz}
      \\usepackage[textwidth=17cm,vmargin=2cm]{geometry}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{4pt}
      \\setlength{\\tabcolsep}{7pt}
      \\setlength{\\LTleft}{0pt}
      \\setlength{\\LTpre}{6pt}
      \\setlength{\\LTpost}{6pt}
      \\raggedright
      \\raggedbottom
      \\clubpenalty=10000
      \\widowpenalty=10000
      % Ends the page unless there is this much room on it.
      \\newcommand{\\need}[1]{\\par\\penalty-100\\ifdim\\pagegoal<\\maxdimen
        \\ifdim\\dimexpr\\pagegoal-\\pagetotal\\relax<#1\\newpage\\fi\\fi}
      % A box, made smaller if it is wider than the line.
      \\newsavebox{\\fitted}
      \\newcommand{\\fit}[1]{\\leavevmode\\sbox{\\fitted}{#1}%
        \\ifdim\\wd\\fitted>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\fitted}}\\else\\usebox{\\fitted}\\fi}
      % One piece of a formula. Lines break between pieces.
      \\newcommand{\\piece}[1]{\\fit{\\raisebox{0pt}[\\dimexpr\\height+2pt][\\dimexpr\\depth+2pt]{$\\displaystyle#1$}}}
      \\newcommand{\\formula}[2]{\\par{\\leftskip=2.5em\\rightskip=2.4em plus 1fil\\advance\\linewidth-4.9em
        \\noindent\\hskip-1.5em #2\\nobreak\\hfill\\rlap{\\makebox[2.4em][r]{#1}}\\par}}
      % An equation that shares its line keeps its number beside it.
      \\newcommand{\\sharing}[2]{\\leavevmode\\hskip1em\\fit{#2\\enspace#1}}
      \\newcommand{\\notice}[1]{\\par{\\leftskip=1em\\noindent\\llap{\\color{inkLOAD}\\rule{5pt}{6pt}\\hskip5pt}\\bfseries #1\\par}}
      \\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{#1}}
      \\newcolumntype{R}[1]{>{\\raggedleft\\arraybackslash}p{#1}}
      \\tikzset{
        drawing/.style={x=PIXELpt,y=-PIXELpt,line cap=round,line join=round,
          baseline=(current bounding box.center),every node/.style={anchor=base,inner sep=0pt}},
        value label/.style={font=\\sffamily\\footnotesize,fill=white,fill opacity=HALO,text opacity=1},
        node label/.style={font=\\sffamily\\bfseries\\footnotesize},
        member label/.style={font=\\sffamily\\slshape\\scriptsize}}
      """
          .replace("PIXEL", decimal(Paper.PIXEL))
          .replace("HALO", decimal(Plate.HALO));

  private final Typesetting formulas;
  private final SortedSet<Integer> drawnLetters = new TreeSet<>();
  private final Tex tex = new Tex(this::foreign);

  private LatexReport(Typesetting formulas) {
    this.formulas = formulas;
  }

  public static String of(String title, List<Block> blocks, Typesetting formulas, Paper paper) {
    LatexReport report = new LatexReport(formulas);
    StringBuilder body =
        new StringBuilder("{\\LARGE\\bfseries " + report.tex.words(title) + "\\par}\n");
    for (int i = 0; i < blocks.size(); i++) {
      Cancellation.check();
      body.append('\n').append(room(blocks, i)).append(report.block(blocks.get(i))).append('\n');
    }
    return PREAMBLE.replace("SHEET", paper.name().toLowerCase(Locale.ROOT))
        + Tikz.colours()
        + report.drawnLetters.stream()
            .map(
                letter ->
                    String.format(
                        Locale.ROOT,
                        "\\DeclareUnicodeCharacter{%04X}{%s}\n",
                        letter,
                        Tikz.letter(letter)))
            .collect(Collectors.joining())
        + "\\begin{document}\n"
        + body
        + "\n\\end{document}\n";
  }

  /** A long table lets the page end above it, so the headings that lead to one ask for room. */
  private static String room(List<Block> blocks, int index) {
    int next = index;
    while (next < blocks.size() && blocks.get(next) instanceof Block.Heading) {
      next++;
    }
    boolean first = index == 0 || !(blocks.get(index - 1) instanceof Block.Heading);
    return first && next < blocks.size() && blocks.get(next) instanceof Block.Grid
        ? "\\need{" + (90 + 45 * (next - index)) + "pt}\n"
        : "";
  }

  private String foreign(int character) {
    if (!Typeface.SANS.has(character) && !Typeface.SERIF.has(character)) {
      return Characters.code(character);
    }
    drawnLetters.add(character);
    return Character.toString(character);
  }

  private String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return (heading.chapter() ? "\\section*{" : "\\subsection*{") + text(heading.text()) + "}";
    } else if (block instanceof Block.Paragraph paragraph) {
      return paragraph.notice()
          ? "\\notice{" + text(paragraph.text()) + "}"
          : text(paragraph.text());
    } else if (block instanceof Block.Equation equation) {
      Step.Equation step = equation.step();
      return ("\\formula{" + (step.number() == 0 ? "" : "(" + step.number() + ")") + "}{")
          + pieces(formulas.latex(step.sides(), Paper.EQUATION_EMS))
          + remark(step.remark())
          + "}";
    } else if (block instanceof Block.Matrix matrix) {
      return "\\formula{}{\\renewcommand{\\arraystretch}{1.4}"
          + pieces(List.of(Tex.matrix(matrix.step(), formulas.latex())))
          + "}";
    } else if (block instanceof Block.Grid grid) {
      return "\\medskip{\\small "
          + text(grid.table().caption())
          + "\\par\n"
          + table(grid, true)
          + "}";
    } else if (block instanceof Block.Grids grids) {
      return grids.grids().stream()
          .map(
              grid ->
                  "\\vtop{\\hbox{\\strut "
                      + text(grid.table().caption())
                      + ("}\\kern2pt\\hbox{" + table(grid, false) + "}}"))
          .collect(Collectors.joining("\\qquad\n", "\\smallskip\\fit{\\small\n", "}\\medskip"));
    } else if (block instanceof Block.Lanes lanes) {
      return lanes.lanes().stream()
          .map(this::lane)
          .collect(Collectors.joining("%\n", "\\smallskip\\leavevmode", "\\par"));
    } else if (block instanceof Block.Pictures pictures) {
      return pictures(pictures.plates());
    }
    return ((Block.Listing) block)
        .wrapped().stream()
            .map(line -> "\\fit{\\strut " + tex.words(line).replace(' ', '~') + "}\\par\n")
            .collect(Collectors.joining("", "{\\footnotesize\\ttfamily\\parskip=0pt\n", "}"));
  }

  private String lane(Block.Lane lane) {
    boolean single = lane.blocks().size() == 1 && lane.blocks().get(0) instanceof Block.Equation;
    return lane.blocks().stream()
        .map(this::block)
        .collect(
            Collectors.joining(
                "\n\n",
                "\\begin{minipage}["
                    + (single ? "t" : "c")
                    + "]{"
                    + decimal(0.995 * lane.width())
                    + "pt}\\raggedright\\parskip=4pt"
                    + (single ? "\\let\\formula\\sharing\n" : "\n"),
                "\\end{minipage}"));
  }

  private String remark(Text remark) {
    boolean whole = formulas.width(remark) <= Paper.INLINE_EMS;
    return remark.runs().isEmpty()
        ? ""
        : "\\qquad" + (whole ? "\\mbox{" + text(remark) + "}" : " " + text(remark));
  }

  private String pieces(List<String> pieces) {
    return pieces.stream()
        .map(piece -> "\\piece{" + tex.math(piece) + "}")
        .collect(Collectors.joining("\\allowbreak\n  "));
  }

  private String text(Text text) {
    return text.write(
        tex::words,
        formula ->
            formulas.latex(List.of(formula), Paper.INLINE_EMS).stream()
                .map(piece -> "\\(" + tex.math(piece) + "\\)")
                .collect(Collectors.joining("\\allowbreak\n")));
  }

  private String table(Block.Grid grid, boolean breaks) {
    Step.Table table = grid.table();
    double room = Paper.LINE - Paper.COLUMN_GAP * (grid.columns().size() - 1);
    double scale =
        Math.min(
            ALLOWANCE * Paper.TABLE_TYPE,
            room / grid.columns().stream().mapToDouble(column -> column.width() + SLACK).sum());
    String columns =
        grid.columns().stream()
            .map(
                column ->
                    (column.numeric() ? "R{" : "L{")
                        + decimal((column.width() + SLACK) * scale)
                        + "pt}")
            .collect(Collectors.joining());
    return (breaks ? "\\begin{longtable}" : "\\begin{tabular}")
        + ("{@{}" + columns + "@{}}\n\\toprule\n")
        + (table.headers().isEmpty() ? "" : row(grid, table.headers()) + "\\midrule\n")
        + (breaks ? "\\endhead\n\\bottomrule\n\\endfoot\n" : "")
        + table.rows().stream().map(row -> row(grid, row)).collect(Collectors.joining())
        + (breaks ? "\\end{longtable}" : "\\bottomrule\n\\end{tabular}");
  }

  /**
   * It begins with a group, so that a first [ or * is not taken for an option of the row before.
   */
  private String row(Block.Grid grid, List<Text> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            j ->
                cells
                    .get(j)
                    .write(
                        tex::words,
                        formula ->
                            pieces(
                                formulas.latex(List.of(formula), grid.columns().get(j).width()))))
        .collect(Collectors.joining(" & ", "{}", " \\\\\n"));
  }

  private String pictures(List<Plate> plates) {
    Function<String, String> box =
        content ->
            "\\parbox[t]{"
                + decimal(0.98 / plates.size())
                + "\\linewidth}{\\centering "
                + content
                + "}";
    return "\\medskip\\parbox{\\linewidth}{\\centering\n"
        + plates.stream()
            .map(plate -> box.apply("\\fit{" + Tikz.of(plate, tex) + "}"))
            .collect(Collectors.joining("\\hfil\n"))
        + "\\par\\smallskip\\small\n"
        + plates.stream()
            .map(plate -> box.apply("\\strut " + text(plate.caption())))
            .collect(Collectors.joining("\\hfil\n"))
        + "}\\medskip";
  }
}
