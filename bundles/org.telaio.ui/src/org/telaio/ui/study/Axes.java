package org.telaio.ui.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Box;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.PlotLayout;

/** Turns a plot's own coordinates into those of its page. */
record Axes(Box data, Xy low, Xy high) {
  /** The layout tells where it puts a point that has a pose, so two corners are given one. */
  static Axes of(Step.Plot plot, Xy page) {
    Box data =
        Box.around(
            Stream.concat(
                plot.series().stream()
                    .flatMap(
                        series ->
                            IntStream.range(0, series.x().size())
                                .mapToObj(i -> new Xy(series.x().get(i), series.y().get(i)))),
                plot.marks().stream().map(mark -> new Xy(mark.x(), mark.y()))));
    Step.Pose pose = new Step.Pose(List.of(new Step.Outline(List.of(0.0), List.of(0.0))));
    Step.Series corners =
        new Step.Series(
            Text.EMPTY,
            List.of(data.min().x(), data.max().x()),
            List.of(data.min().y(), data.max().y()),
            false,
            List.of(pose, pose));
    PlotLayout layout =
        new PlotLayout(
            new Step.Plot(
                plot.caption(),
                plot.xLabel(),
                plot.yLabel(),
                Stream.concat(plot.series().stream(), Stream.of(corners)).toList(),
                plot.marks()),
            page);
    return new Axes(
        data,
        layout.poseNear(new Xy(-page.x(), 2 * page.y())).orElseThrow().onPlot(),
        layout.poseNear(new Xy(2 * page.x(), -page.y())).orElseThrow().onPlot());
  }

  double pageX(double x) {
    return low.x() + (high.x() - low.x()) * (x - data.min().x()) / data.width();
  }

  double pageY(double y) {
    return data.height() == 0
        ? low.y()
        : low.y() + (high.y() - low.y()) * (y - data.min().y()) / data.height();
  }

  boolean shows(double y) {
    return data.min().y() <= y && y <= data.max().y();
  }
}
