package org.telaio.report.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.type.MathLayout;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** Prints formulas in pieces that fit. Widths are in ems, as the PDF's type has them. */
public final class Typesetting {

  /** The sign and the brackets that a piece may gain. */
  private static final double LEAD_EMS = 2;

  private final Printer mathMl;
  private final Printer latex;
  private final Map<String, Double> widths = new HashMap<>();

  public Typesetting(int digits) {
    String otherwise = ReportWords.plain("otherwise");
    this.mathMl = Printer.MATHML.withDigits(digits).withOtherwise(otherwise);
    this.latex = Printer.LATEX.withDigits(digits).withOtherwise(otherwise);
  }

  public Printer latex() {
    return latex;
  }

  public List<String> mathMl(List<Expr> sides, double room) {
    return mathMl.pieces(sides, fitting(sides, room));
  }

  public List<String> latex(List<Expr> sides, double room) {
    return latex.pieces(sides, fitting(sides, room));
  }

  private Predicate<Expr> fitting(List<Expr> sides, double room) {
    return e -> width(e) <= (e == sides.get(0) ? room + 0.01 : room - LEAD_EMS);
  }

  /** For LaTeX that cannot break a line itself: the pieces, joined into lines. */
  public List<String> latexLines(List<Expr> sides, double room) {
    List<String> pieces = latex(sides, room);
    List<String> measured = mathMl(sides, room);
    List<String> lines = new ArrayList<>();
    double used = 0;
    for (int i = 0; i < pieces.size(); i++) {
      double width = width(measured.get(i));
      if (i == 0 || used + width > room) {
        lines.add(pieces.get(i));
        used = 0;
      } else {
        int last = lines.size() - 1;
        lines.set(last, lines.get(last) + pieces.get(i).replaceFirst("^\\{}", ""));
      }
      used += width;
    }
    return lines;
  }

  /** The named matrix, without its labels. */
  public String mathMl(Step.Matrix matrix) {
    StringBuilder rows = new StringBuilder();
    for (List<Expr> row : matrix.rows()) {
      rows.append("<mtr>");
      row.forEach(entry -> rows.append("<mtd>" + mathMl.print(entry) + "</mtd>"));
      rows.append("</mtr>");
    }
    return mathMl.print(matrix.name())
        + "<mo>=</mo><mrow><mo>[</mo><mtable>"
        + rows
        + "</mtable><mo>]</mo></mrow>";
  }

  public double width(Expr formula) {
    return width(mathMl.print(formula));
  }

  /** An equation's sides on one line. */
  double width(List<Expr> sides) {
    return mathMl(sides, Paper.EQUATION_EMS).stream().mapToDouble(this::width).sum();
  }

  double width(String mathMlText) {
    return widths.computeIfAbsent(
        mathMlText, text -> MathLayout.of(text, Paper.TYPE, true).width() / Paper.TYPE);
  }

  /** On one line. */
  public double width(Text text) {
    return text.runs().stream()
        .mapToDouble(
            run ->
                run instanceof Text.Formula formula
                    ? width(formula.expression())
                    : ofWords(((Text.Words) run).text()))
        .sum();
  }

  /** The widest word or formula. */
  double widestPart(Text text) {
    return text.runs().stream()
        .flatMapToDouble(
            run ->
                run instanceof Text.Formula formula
                    ? DoubleStream.of(width(formula.expression()))
                    : Stream.of(((Text.Words) run).text().split(" "))
                        .mapToDouble(Typesetting::ofWords))
        .max()
        .orElse(0);
  }

  private static double ofWords(String words) {
    return Tile.of(words, Typeface.SERIF, 1, Tile.BLACK).width();
  }
}
