package org.telaio.ui.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.telaio.analysis.Step;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.study.Row;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** A finding's plot, with the present value, the failures and the point under the mouse. */
final class StudyCanvas {
  /** A click this near a sign change, in pixels, is a click on it. */
  private static final double SNAP = 6;

  private static final Xy SMALLEST = new Xy(260, 110);

  private static final int INSET = 40;

  private final Canvas canvas;
  private final Runnable pointed;
  private Optional<Finding> finding = Optional.empty();
  private Optional<Axes> axes = Optional.empty();
  private List<Shape> shapes = List.of();
  private Box frame = new Box(Xy.ZERO, Xy.ZERO);
  private Optional<Row> hovered = Optional.empty();
  private String explanation = "";

  /** Tells of each move of the mouse, and of the param's value, in its own unit, at a click. */
  StudyCanvas(Composite parent, Runnable pointed, DoubleConsumer clicked) {
    this.pointed = pointed;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> show(finding));
    canvas.addListener(SWT.MouseMove, event -> point(rowAt(event.x)));
    canvas.addListener(SWT.MouseEnter, event -> point(rowAt(event.x)));
    canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
    canvas.addListener(
        SWT.MouseDown,
        event -> valueAt(event.x).filter(any -> event.button == 1).ifPresent(clicked::accept));
  }

  Canvas control() {
    return canvas;
  }

  Optional<Row> hovered() {
    return hovered;
  }

  void show(Optional<Finding> next) {
    finding = next;
    hovered = Optional.empty();
    Xy page =
        new Xy(
            Math.max(SMALLEST.x(), canvas.getSize().x), Math.max(SMALLEST.y(), canvas.getSize().y));
    Optional<Step.Plot> plot = next.map(Finding::plot);
    axes = plot.map(known -> Axes.of(known, page));
    shapes =
        plot.map(known -> new PlotLayout(known, page).scene(Painter::measure).moved(0, 0))
            .orElse(List.of());
    frame =
        shapes.stream()
            .filter(Shape.Stroke.class::isInstance)
            .map(Shape.Stroke.class::cast)
            .filter(line -> line.ink() == Ink.FAINT || line.ink() == Ink.HIGHLIGHT)
            .map(line -> Box.around(line.points().stream()))
            .max(Comparator.comparingDouble(Box::height))
            .orElse(frame);
    canvas.redraw();
  }

  /** Where on the canvas the param has a value, given in the file's units. */
  double pageX(double value) {
    return axes.orElseThrow().pageX(value / finding.orElseThrow().unit().size());
  }

  private Optional<Row> rowAt(int mouse) {
    return finding
        .flatMap(
            known ->
                known.chart().rows().stream()
                    .min(
                        Comparator.comparingDouble(row -> Math.abs(pageX(Finding.x(row)) - mouse))))
        .filter(
            any ->
                mouse >= axes.orElseThrow().low().x() - SNAP
                    && mouse <= axes.orElseThrow().high().x() + SNAP);
  }

  /** The zero at the mouse, or else a round value within a step of it. */
  private Optional<Double> valueAt(int mouse) {
    return finding.flatMap(
        known ->
            known.roots().stream()
                .filter(root -> Math.abs(pageX(root.value()) - mouse) <= SNAP)
                .findFirst()
                .map(root -> root.value() / known.unit().size())
                .or(() -> rowAt(mouse).map(known::roundedPlace)));
  }

  private void point(Optional<Row> row) {
    if (!row.equals(hovered)) {
      hovered = row;
      // A long reason does not fit the line below.
      canvas.setToolTipText(row.map(known -> known.note(List.of()).replace("&", "&&")).orElse(""));
      canvas.redraw();
      pointed.run();
    }
  }

  /** What stands in the place of a plot while there is none. */
  void explain(String words) {
    explanation = words;
    canvas.redraw();
  }

  private void paintExplanation(GC gc) {
    TextLayout layout = new TextLayout(canvas.getDisplay());
    layout.setText(explanation);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(1, canvas.getSize().x - 2 * INSET));
    gc.setForeground(Theme.color(Ink.NAME));
    layout.draw(gc, INSET, Math.max(0, (canvas.getSize().y - layout.getBounds().height) / 2));
    layout.dispose();
  }

  private void paint(GC gc) {
    gc.setBackground(Theme.color(Ink.PAPER));
    gc.fillRectangle(canvas.getClientArea());
    if (finding.isEmpty()) {
      paintExplanation(gc);
    }
    finding.ifPresent(
        known -> {
          List<Shape> all = new ArrayList<>(troubles(known.chart().rows()));
          all.addAll(shapes);
          if (known.covers(Finding.x(known.present()))) {
            all.addAll(cursor(known.present(), Ink.REACTION));
          }
          hovered.ifPresent(row -> all.addAll(cursor(row, Ink.QUIET)));
          Painter.paint(gc, all);
        });
  }

  /** A band over each run of points that fail, and another colour for those with a warning. */
  private List<Shape> troubles(List<Row> rows) {
    Function<Row, Ink> ink =
        row -> row.hasFailed() ? Ink.M : row.warnings().isEmpty() ? Ink.PAPER : Ink.LOAD;
    double half = (pageX(Finding.x(rows.get(1))) - pageX(Finding.x(rows.get(0)))) / 2;
    List<Shape> bands = new ArrayList<>();
    for (int first = 0, last = 0; first < rows.size(); first = ++last) {
      Ink own = ink.apply(rows.get(first));
      while (last + 1 < rows.size() && ink.apply(rows.get(last + 1)) == own) {
        last++;
      }
      double left = pageX(Finding.x(rows.get(first))) - half;
      double right = pageX(Finding.x(rows.get(last))) + half;
      if (own != Ink.PAPER) {
        bands.add(
            new Shape.Area(
                List.of(
                    new Xy(left, frame.min().y()),
                    new Xy(right, frame.min().y()),
                    new Xy(right, frame.max().y()),
                    new Xy(left, frame.max().y())),
                own,
                true));
      }
    }
    return bands;
  }

  private List<Shape> cursor(Row row, Ink ink) {
    double x = pageX(Finding.x(row));
    Shape line =
        new Shape.Stroke(
            List.of(new Xy(x, frame.min().y()), new Xy(x, frame.max().y())), ink, 1, false);
    if (!axes.orElseThrow().shows(Finding.y(row))) {
      return List.of(line);
    }
    Xy at = new Xy(x, axes.orElseThrow().pageY(Finding.y(row)));
    return List.of(
        line,
        new Shape.Area(
            IntStream.range(0, 16)
                .mapToObj(i -> at.plus(Xy.polar(i * Math.PI / 8).times(4)))
                .toList(),
            ink,
            false));
  }
}
