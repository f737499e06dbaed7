package org.telaio.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Loading;

/**
 * One block of a worked solution. Only the kinds declared here are shown; later releases may add
 * more.
 */
public interface Step {
  /** The title of what follows. */
  record Heading(Text text) implements Step {}

  /** A paragraph. */
  record Sentence(Text text) implements Step {}

  /**
   * Expressions that are all equal, with a number to refer to (0 for none) and a remark such as
   * their range.
   */
  record Equation(int number, List<Expr> sides, Text remark) implements Step {}

  /** An equation that ends in a result. Telaio adds its number, in the file's units. */
  record Finding(Equation equation, Magnitude magnitude) implements Step {}

  /**
   * Steps that are shown from some level of detail on. Below it, the Solution view offers a fold
   * that has a title, to be opened by a click.
   */
  record Fold(Detail from, Text title, List<Step> steps) implements Step {}

  /** A named matrix. Either list of labels may be empty. */
  record Matrix(Expr name, List<Text> rowLabels, List<Text> columnLabels, List<List<Expr>> rows)
      implements Step {}

  /** A table. */
  record Table(Text caption, List<Text> headers, List<List<Text>> rows) implements Step {}

  /**
   * A picture of a frame, which may be another than the file's, under a loading. Figures that
   * follow one another stand side by side where there is room.
   */
  record Figure(
      Text caption,
      Evaluator evaluator,
      Loading loading,
      Optional<Response> response,
      Set<Show> shown,
      List<Overlay> overlays)
      implements Step {
    /** A figure with no overlays. */
    public Figure(
        Text caption,
        Evaluator evaluator,
        Loading loading,
        Optional<Response> response,
        Set<Show> shown) {
      this(caption, evaluator, loading, response, shown, List.of());
    }
  }

  /** Curves over two axes, with some points marked. */
  record Plot(Text caption, Text xLabel, Text yLabel, List<Series> series, List<Mark> marks)
      implements Step {
    /** A plot with no marks. */
    public Plot(Text caption, Text xLabel, Text yLabel, List<Series> series) {
      this(caption, xLabel, yLabel, series, List.of());
    }
  }

  /**
   * One curve of a plot. Curves of one name share a colour and a label; those with none are grey.
   *
   * @param poses none, or the structure's shape at each point, which pointing at the curve shows
   */
  record Series(Text name, List<Double> x, List<Double> y, boolean dashed, List<Pose> poses) {
    /** A curve with no poses. */
    public Series(Text name, List<Double> x, List<Double> y, boolean dashed) {
      this(name, x, y, dashed, List.of());
    }
  }

  /** A marked point of a plot. */
  record Mark(double x, double y, Text label) {}

  /** Where the members are, in the model's coordinates and at true size. */
  record Pose(List<Outline> members) {}

  /** The points along one member. */
  record Outline(List<Double> x, List<Double> y) {}
}
