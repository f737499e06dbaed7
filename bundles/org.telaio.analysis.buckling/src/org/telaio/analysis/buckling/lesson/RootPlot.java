package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.TextbookForm;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.worksheet.Legibility;

/** The graphical solution: the two sides of an equation, and where they meet. */
final class RootPlot {
  private static final int SAMPLES = 600;

  /** The plot runs on past the last root by this factor, and rises above it by the next. */
  private static final double BEYOND = 1.2;

  private static final double ABOVE = 2;

  /** In characters: a longer side is called left or right. */
  private static final int LONGEST_NAME = 14;

  private final Alphabet alphabet;
  private final double width;
  private final double height;

  private RootPlot(Alphabet alphabet, TextbookForm form, List<Double> roots) {
    this.alphabet = alphabet;
    double last = roots.get(roots.size() - 1) * BEYOND;
    this.width = last < 1 ? last * ABOVE : last > 7 ? 2 * Math.ceil(last / 2) : Math.ceil(last);
    // A root near 0 on the vertical axis says nothing of the curves' size, so their median counts
    // too.
    double usual =
        Stream.of(form.left(), form.right())
            .mapToDouble(
                side ->
                    IntStream.rangeClosed(1, SAMPLES)
                        .mapToDouble(i -> Math.abs(side.value(alphabet, width * i / SAMPLES)))
                        .sorted()
                        .toArray()[SAMPLES / 2])
            .max()
            .orElseThrow();
    double needed =
        ABOVE
            * roots.stream()
                .mapToDouble(x -> Math.abs(form.left().value(alphabet, x)))
                .reduce(usual, Math::max);
    double decade = Math.pow(10, Math.floor(Math.log10(needed)));
    this.height =
        decade
            * DoubleStream.of(1, 2, 4, 6, 10)
                .filter(own -> own * decade >= needed * (1 - 1e-6))
                .findFirst()
                .orElse(10);
  }

  static Step of(
      Text caption, PageSymbols symbols, TextbookForm form, List<Expr> sides, List<Double> roots) {
    RootPlot plot = new RootPlot(symbols.alphabet, form, roots);
    List<Step.Series> curves =
        new ArrayList<>(plot.curves(form.left(), name(sides.get(0), "plot.left")));
    curves.addAll(plot.curves(form.right(), name(sides.get(1), "plot.right")));
    return new Step.Plot(
        caption,
        Text.of(symbols.of(Variable.ROOT)),
        Text.EMPTY,
        curves,
        roots.stream()
            .map(
                x ->
                    new Step.Mark(
                        x,
                        form.right().value(symbols.alphabet, x),
                        Text.of(Magnitude.NUMBER.rounded(x, symbols.frame))))
            .toList());
  }

  private static Text name(Expr side, String otherwise) {
    return Legibility.length(side) <= LONGEST_NAME ? Text.of(side) : LessonWords.text(otherwise);
  }

  /** One for each stretch that stays within the plot. */
  private List<Step.Series> curves(TextbookForm.Side side, Text name) {
    List<Step.Series> curves = new ArrayList<>();
    List<Double> xs = new ArrayList<>();
    DoubleUnaryOperator excess = x -> Math.abs(side.value(alphabet, x)) - height;
    double step = width / SAMPLES;
    for (int i = 1; i <= SAMPLES + 1; i++) {
      double x = i * step;
      boolean inside = i <= SAMPLES && excess.applyAsDouble(x) < 0;
      boolean wasInside = !xs.isEmpty();
      if (inside != wasInside && i > 1 && i <= SAMPLES) {
        xs.add(Bisection.crossing(excess, x - step, x));
      }
      boolean leaps =
          inside
              && wasInside
              && Math.abs(side.value(alphabet, x) - side.value(alphabet, x - step)) > height / 2;
      if (wasInside && (!inside || leaps)) {
        List<Double> ys =
            xs.stream()
                .map(own -> Math.max(-height, Math.min(height, side.value(alphabet, own))))
                .toList();
        curves.add(new Step.Series(name, List.copyOf(xs), ys, false));
        xs.clear();
      }
      if (inside) {
        xs.add(x);
      }
    }
    return curves;
  }
}
