package org.telaio.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.telaio.analysis.Step;
import org.telaio.mechanics.frame.Source;

/** Lays out a worksheet's plot: a frame with round ticks, its curves, and their names. */
public final class PlotLayout {

  private static final Xy TOP_LEFT = new Xy(64, 28);
  private static final Xy BOTTOM_RIGHT = new Xy(90, 44);

  private PlotLayout() {}

  /** Round numbers that cover a range. */
  private static double[] ticks(double low, double high) {
    double span = high > low ? high - low : Math.max(Math.abs(low), 1);
    double decade = Math.pow(10, Math.floor(Math.log10(span / 5)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(multiple -> span / (multiple * decade) <= 7)
                .findFirst()
                .orElse(10);
    double first = Math.floor(low / step);
    return IntStream.rangeClosed(0, (int) Math.max(1, Math.ceil(high / step) - first))
        .mapToDouble(i -> (first + i) * step)
        .toArray();
  }

  private static List<Xy> points(Step.Series series) {
    return IntStream.range(0, series.x().size())
        .mapToObj(i -> new Xy(series.x().get(i), series.y().get(i)))
        .filter(point -> Double.isFinite(point.length()))
        .toList();
  }

  public static Scene of(Step.Plot plot, Xy page, Shape.Measure measure) {
    Box data = Box.around(plot.series().stream().flatMap(series -> points(series).stream()));
    double[] xs = ticks(data.min().x(), data.max().x());
    double[] ys = ticks(data.min().y(), data.max().y());
    Box frame = new Box(TOP_LEFT, page.minus(BOTTOM_RIGHT));
    UnaryOperator<Xy> toPage =
        p ->
            new Xy(
                frame.min().x() + frame.width() * (p.x() - xs[0]) / (xs[xs.length - 1] - xs[0]),
                frame.max().y() - frame.height() * (p.y() - ys[0]) / (ys[ys.length - 1] - ys[0]));
    List<Shape> shapes = new ArrayList<>();
    LabelPlacer placer = new LabelPlacer(page, measure);
    for (double x : xs) {
      Xy foot = toPage.apply(new Xy(x, ys[0]));
      shapes.add(
          new Shape.Stroke(
              List.of(foot, new Xy(foot.x(), frame.min().y())), Ink.FAINT, 1, x != xs[0]));
      placer
          .place(Style.DEFAULT.number(x), foot, Xy.UP, Ink.NAME, Shape.Face.VALUE)
          .ifPresent(shapes::add);
    }
    for (double y : ys) {
      Xy foot = toPage.apply(new Xy(xs[0], y));
      shapes.add(
          new Shape.Stroke(
              List.of(foot, new Xy(frame.max().x(), foot.y())), Ink.FAINT, 1, y != ys[0]));
      placer
          .place(Style.DEFAULT.number(y), foot, Xy.RIGHT.times(-1), Ink.NAME, Shape.Face.VALUE)
          .ifPresent(shapes::add);
    }
    placer
        .place(
            plot.xLabel().toString(),
            new Xy(frame.centre().x(), frame.max().y() + 19),
            Xy.UP,
            Ink.NAME,
            Shape.Face.VALUE)
        .ifPresent(shapes::add);
    placer
        .place(plot.yLabel().toString(), frame.min(), Xy.UP.times(-1), Ink.NAME, Shape.Face.VALUE)
        .ifPresent(shapes::add);
    for (int i = 0; i < plot.series().size(); i++) {
      Step.Series series = plot.series().get(i);
      List<Xy> curve = points(series).stream().map(toPage).toList();
      Ink ink = Ink.ofSeries(i);
      if (!curve.isEmpty()) {
        shapes.add(new Shape.Stroke(curve, ink, 2, series.dashed()));
        placer
            .place(
                series.name().toString(),
                curve.get(curve.size() - 1),
                Xy.RIGHT,
                ink,
                Shape.Face.VALUE)
            .ifPresent(shapes::add);
      }
    }
    return new Scene(List.of(new Scene.Part("plot", Source.NONE, shapes)));
  }
}
