package org.telaio.ui.solution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.Latex;
import org.telaio.report.document.Tables;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.live.Unfolding;
import org.telaio.ui.look.Settings;

/** One step with its formulas typeset, ready to be flowed to any width. Made off the UI thread. */
record StepBlock(
    Step step,
    List<Piece> body,
    List<Piece> remark,
    List<List<List<Piece>>> cells,
    Optional<Sketch> figure) {
  /** A formula wider than this, in pixels, is cut between its terms so that it can wrap. */
  private static final int WIDEST_WHOLE = 420;

  private static final int WIDEST_IN_CELL = 340;

  /** A word or a formula. A line may break before it if it is spaced. */
  record Piece(String word, Optional<Typesetter.Glyph> glyph, boolean spaced) {}

  static List<StepBlock> of(Snapshot.Page page) {
    Iterator<Sketch> figures = page.figures().stream().map(Snapshot.Picture::sketch).iterator();
    List<StepBlock> blocks = new ArrayList<>();
    for (Step step : page.steps()) {
      Cancellation.check();
      blocks.add(
          of(step, step instanceof Step.Figure ? Optional.of(figures.next()) : Optional.empty()));
    }
    return blocks;
  }

  private static StepBlock of(Step step, Optional<Sketch> figure) {
    if (step instanceof Step.Equation equation) {
      List<Piece> body = new ArrayList<>();
      equation
          .sides()
          .forEach(
              side -> body.addAll(formula(body.isEmpty() ? "" : "=", side, true, WIDEST_WHOLE)));
      return new StepBlock(step, body, pieces(equation.remark()), List.of(), figure);
    }
    if (step instanceof Step.Matrix matrix
        && matrix.rowLabels().isEmpty()
        && matrix.columnLabels().isEmpty()
        && Typesetter.set(Latex.matrix(matrix)).isPresent()) {
      return new StepBlock(
          step,
          List.of(new Piece("", Typesetter.set(Latex.matrix(matrix)), false)),
          List.of(),
          List.of(),
          figure);
    }
    if (step instanceof Step.Table || step instanceof Step.Matrix) {
      Step.Table table = step instanceof Step.Matrix matrix ? Tables.of(matrix) : (Step.Table) step;
      Stream<List<Text>> rows = Stream.concat(Stream.of(table.headers()), table.rows().stream());
      return new StepBlock(
          step,
          pieces(table.caption()),
          List.of(),
          rows.map(row -> row.stream().map(cell -> pieces(cell, WIDEST_IN_CELL)).toList()).toList(),
          figure);
    }
    if (step instanceof Unfolding.Link link) {
      return new StepBlock(
          step,
          pieces(Text.of(link.open() ? "▾ " : "▸ ", link.title())),
          List.of(),
          List.of(),
          figure);
    }
    Text text =
        step instanceof Step.Heading heading
            ? heading.text()
            : step instanceof Step.Sentence sentence
                ? sentence.text()
                : step instanceof Step.Figure picture
                    ? picture.caption()
                    : step instanceof Step.Plot plot ? plot.caption() : Text.EMPTY;
    return new StepBlock(step, pieces(text), List.of(), List.of(), figure);
  }

  private static List<Piece> pieces(Text text) {
    return pieces(text, WIDEST_WHOLE);
  }

  private static List<Piece> pieces(Text text, int widest) {
    List<Piece> pieces = new ArrayList<>();
    boolean spaced = false;
    for (Text.Run run : text.runs()) {
      if (run instanceof Text.Formula formula) {
        pieces.addAll(formula("", formula.expression(), spaced, widest));
        spaced = false;
        continue;
      }
      for (String part : ((Text.Words) run).text().split("(?<= )|(?= )")) {
        if (!part.isBlank()) {
          pieces.add(new Piece(part, Optional.empty(), spaced));
        }
        spaced = part.isBlank();
      }
    }
    return pieces;
  }

  private static List<Piece> formula(String sign, Expr formula, boolean spaced, int widest) {
    Printer latex = Latex.inLanguage(Settings.withDigits(Printer.LATEX));
    Map<Expr, Boolean> known = new HashMap<>();
    Predicate<Expr> fits =
        part -> known.computeIfAbsent(part, key -> Typesetter.width(latex.print(key)) <= widest);
    List<String> typeset = latex.pieces(List.of(formula), fits);
    List<String> plain = Settings.withDigits(Printer.UNICODE).pieces(List.of(formula), fits);
    return IntStream.range(0, typeset.size())
        .mapToObj(
            i ->
                new Piece(
                    ((i == 0 ? sign : "") + " " + plain.get(i)).strip(),
                    Typesetter.set((i > 0 || sign.isEmpty() ? "" : sign + "\\;") + typeset.get(i)),
                    spaced || i > 0))
        .toList();
  }
}
