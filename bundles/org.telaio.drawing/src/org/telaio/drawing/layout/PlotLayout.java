package org.telaio.drawing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.frame.Source;

/**
 * Lays out a worksheet's plot: a frame with round ticks, its curves with their names, and its
 * marks.
 */
public final class PlotLayout {
  private static final Xy TOP_LEFT = new Xy(72, 38);
  private static final Xy BOTTOM_RIGHT = new Xy(90, 56);
  private static final double DIGIT_WIDTH = 9;

  /** Values that differ by less than this share are drawn as a constant. */
  private static final double ROUNDING = 1e-12;

  /** Keeps the numbers of the two axes apart where they meet. */
  private static final Xy BELOW_CORNER = new Xy(0, 9);

  /**
   * The structure at one point of a curve.
   *
   * @param extent around all the plot's poses, in the model
   */
  public record Posed(Xy onPlot, List<List<Xy>> members, Box extent, String caption) {
    public Scene.Part part(Camera camera) {
      return new Scene.Part(
          "pose",
          Source.NONE,
          members.stream()
              .<Shape>map(
                  line ->
                      new Shape.Stroke(
                          line.stream().map(camera::toPage).toList(), Ink.DEFORMED, 3, false))
              .toList());
    }
  }

  private final Step.Plot plot;
  private final Xy page;
  private final double[] xs;
  private final double[] ys;
  private final Box frame;

  public PlotLayout(Step.Plot plot, Xy page) {
    this.plot = plot;
    this.page = page;
    Box data =
        Box.around(
            Stream.concat(
                plot.series().stream()
                    .flatMap(series -> finite(points(series.x(), series.y())).stream()),
                plot.marks().stream()
                    .map(mark -> new Xy(mark.x(), mark.y()))
                    .filter(point -> Double.isFinite(point.length()))));
    Xy corner = page.minus(BOTTOM_RIGHT);
    this.ys = ticks(data.min().y(), data.max().y(), (corner.y() - TOP_LEFT.y()) / 28);
    int longest = DoubleStream.of(ys).mapToInt(y -> numeral(y, ys).length()).max().orElse(0);
    this.frame =
        new Box(new Xy(Math.max(TOP_LEFT.x(), DIGIT_WIDTH * (longest + 1)), TOP_LEFT.y()), corner);
    this.xs = ticks(data.min().x(), data.max().x(), frame.width() / 60);
  }

  /** With as many digits as tell one tick from the next. */
  private static String numeral(double tick, double[] ticks) {
    double size = Math.max(Math.abs(ticks[0]), Math.abs(ticks[ticks.length - 1]));
    int needed = 1 + (int) Math.ceil(Math.log10(size / (ticks[1] - ticks[0])));
    return new Style(Math.max(Style.DEFAULT.digits(), needed), true).number(tick);
  }

  /** Round numbers that cover a range, in about as many steps as there is room for. */
  private static double[] ticks(double low, double high, double room) {
    double most = Math.max(3, Math.min(7, room));
    double span = high - low > ROUNDING * Math.abs(low) ? high - low : Math.max(Math.abs(low), 1);
    double decade = Math.pow(10, Math.floor(Math.log10(span / 5)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5, 10, 20)
                .filter(multiple -> span / (multiple * decade) <= most)
                .findFirst()
                .orElse(10);
    // Rounding must not add a whole step.
    double first = Math.floor(low / step + 1e-6);
    return IntStream.rangeClosed(0, (int) Math.max(1, Math.ceil(high / step - 1e-6) - first))
        .mapToDouble(i -> (first + i) * step)
        .toArray();
  }

  private static List<Xy> points(List<Double> x, List<Double> y) {
    return IntStream.range(0, x.size()).mapToObj(i -> new Xy(x.get(i), y.get(i))).toList();
  }

  private static List<Xy> finite(List<Xy> points) {
    return points.stream().filter(point -> Double.isFinite(point.length())).toList();
  }

  private Xy toPage(Xy point) {
    return new Xy(
        frame.min().x() + frame.width() * (point.x() - xs[0]) / (xs[xs.length - 1] - xs[0]),
        frame.max().y() - frame.height() * (point.y() - ys[0]) / (ys[ys.length - 1] - ys[0]));
  }

  /** The nearest point that has a pose. */
  public Optional<Posed> poseNear(Xy mouse) {
    record Candidate(Xy at, Step.Pose pose) {}
    List<Candidate> all =
        plot.series().stream()
            .flatMap(
                series ->
                    IntStream.range(0, series.poses().size())
                        .mapToObj(
                            i ->
                                new Candidate(
                                    new Xy(series.x().get(i), series.y().get(i)),
                                    series.poses().get(i))))
            .toList();
    Function<Candidate, List<List<Xy>>> lines =
        each -> each.pose.members().stream().map(line -> points(line.x(), line.y())).toList();
    return all.stream()
        .min(Comparator.comparingDouble(each -> toPage(each.at).minus(mouse).length()))
        .map(
            near ->
                new Posed(
                    toPage(near.at),
                    lines.apply(near),
                    Box.around(
                        all.stream()
                            .flatMap(each -> lines.apply(each).stream())
                            .flatMap(List::stream)),
                    plot.xLabel()
                        + " = "
                        + Style.DEFAULT.number(near.at.x())
                        + ",  "
                        + plot.yLabel()
                        + " = "
                        + Style.DEFAULT.number(near.at.y())));
  }

  public Scene scene(Shape.Measure measure) {
    List<Shape> shapes = new ArrayList<>();
    LabelPlacer placer = new LabelPlacer(page, measure);
    axes(shapes, placer);
    List<String> names =
        plot.series().stream()
            .map(series -> Style.DEFAULT.of(series.name()))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    Map<String, Xy> ends = new LinkedHashMap<>();
    for (Step.Series series : plot.series()) {
      List<Xy> curve = finite(points(series.x(), series.y())).stream().map(this::toPage).toList();
      int index = names.indexOf(Style.DEFAULT.of(series.name()));
      if (!curve.isEmpty()) {
        shapes.add(
            new Shape.Stroke(
                curve,
                index < 0 ? Ink.QUIET : Ink.ofSeries(index),
                index < 0 ? 1 : 2,
                series.dashed()));
        placer.avoid(shapes.get(shapes.size() - 1));
        ends.merge(
            Style.DEFAULT.of(series.name()),
            curve.get(curve.size() - 1),
            (one, other) -> one.x() > other.x() ? one : other);
      }
    }
    for (Step.Mark mark : plot.marks()) {
      Xy at = toPage(new Xy(mark.x(), mark.y()));
      new Pen(shapes, at, Xy.RIGHT, Ink.STRUCTURE).ring(0, 0, 4);
      if (!Style.DEFAULT.of(mark.label()).isEmpty()) {
        placer
            .place(
                Style.DEFAULT.of(mark.label()), at, new Xy(1, -1), Ink.STRUCTURE, Shape.Face.VALUE)
            .ifPresent(shapes::add);
      }
    }
    names.stream()
        .filter(ends::containsKey)
        .forEach(
            name ->
                placer
                    .place(
                        name,
                        ends.getOrDefault(name, Xy.ZERO),
                        Xy.RIGHT,
                        Ink.ofSeries(names.indexOf(name)),
                        Shape.Face.VALUE)
                    .ifPresent(shapes::add));
    return new Scene(List.of(new Scene.Part("plot", Source.NONE, shapes)));
  }

  private void axes(List<Shape> shapes, LabelPlacer placer) {
    for (double x : xs) {
      Xy foot = toPage(new Xy(x, ys[0]));
      shapes.add(
          new Shape.Stroke(
              List.of(foot, new Xy(foot.x(), frame.min().y())),
              x == xs[0] || x == 0 ? Ink.FAINT : Ink.HIGHLIGHT,
              1,
              false));
      placer
          .place(numeral(x, xs), foot.plus(BELOW_CORNER), Xy.UP, Ink.NAME, Shape.Face.VALUE)
          .ifPresent(shapes::add);
    }
    for (double y : ys) {
      Xy foot = toPage(new Xy(xs[0], y));
      shapes.add(
          new Shape.Stroke(
              List.of(foot, new Xy(frame.max().x(), foot.y())),
              y == ys[0] || y == 0 ? Ink.FAINT : Ink.HIGHLIGHT,
              1,
              false));
      placer
          .place(numeral(y, ys), foot, Xy.RIGHT.times(-1), Ink.NAME, Shape.Face.VALUE)
          .ifPresent(shapes::add);
    }
    placer
        .place(
            Style.DEFAULT.of(plot.xLabel()),
            new Xy(frame.centre().x(), frame.max().y() + 28),
            Xy.UP,
            Ink.NAME,
            Shape.Face.VALUE)
        .ifPresent(shapes::add);
    placer
        .place(
            Style.DEFAULT.of(plot.yLabel()),
            frame.min().plus(new Xy(0, -12)),
            new Xy(1, -1),
            Ink.NAME,
            Shape.Face.VALUE)
        .ifPresent(shapes::add);
  }
}
