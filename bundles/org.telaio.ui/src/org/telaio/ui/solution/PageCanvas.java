package org.telaio.ui.solution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.telaio.analysis.Step;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** Paints a typeset worksheet, scrolls it, and lets one step be chosen. */
final class PageCanvas {

  private final Canvas canvas;
  private final Map<String, Image> images = new HashMap<>();
  private List<StepBlock> blocks = List.of();
  private List<PageLayout.Band> bands = List.of();
  private Optional<Step> chosen = Optional.empty();
  private final Consumer<Optional<PlotLayout.Posed>> onPose;

  /** The point of a plot whose pose is shown, on the page. */
  private Optional<Xy> posed = Optional.empty();

  /** Reports each step that the user chooses, and each pose that they point at in a plot. */
  PageCanvas(
      Composite parent,
      Consumer<Optional<Step>> onChoice,
      Consumer<Optional<PlotLayout.Posed>> onPose) {
    this.onPose = onPose;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> flow());
    canvas.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
    canvas.addListener(SWT.KeyDown, this::scrollByKey);
    canvas.addListener(
        SWT.MouseMove,
        event ->
            point(
                new Xy(
                    event.x + canvas.getHorizontalBar().getSelection(),
                    event.y + canvas.getVerticalBar().getSelection())));
    canvas.addListener(SWT.MouseExit, event -> point(new Xy(-1, -1)));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          int y = event.y + canvas.getVerticalBar().getSelection();
          Optional<Step> hit =
              bands.stream()
                  .filter(
                      band ->
                          band.top() <= y
                              && y < band.bottom()
                              && band.left() <= event.x
                              && event.x < band.right())
                  .map(PageLayout.Band::step)
                  .findFirst();
          chosen =
              event.button == 1 && hit.orElse(null) == chosen.orElse(null) ? Optional.empty() : hit;
          canvas.redraw();
          onChoice.accept(chosen);
        });
    Stream.of(canvas.getVerticalBar(), canvas.getHorizontalBar())
        .forEach(bar -> bar.addListener(SWT.Selection, event -> canvas.redraw()));
  }

  private void point(Xy mouse) {
    Optional<PlotLayout.Posed> pose = Optional.empty();
    Optional<Xy> before = posed;
    posed = Optional.empty();
    for (PageLayout.Band band : bands) {
      if (band.top() <= mouse.y()
          && mouse.y() < band.bottom()
          && !band.items().isEmpty()
          && band.items().get(0) instanceof PageLayout.Picture picture) {
        Xy corner = new Xy(picture.x(), picture.y());
        pose = picture.plot().flatMap(plot -> plot.poseNear(mouse.minus(corner)));
        posed = pose.map(near -> near.onPlot().plus(corner));
      }
    }
    if (!posed.equals(before)) {
      onPose.accept(pose);
      canvas.redraw();
    }
  }

  Canvas control() {
    return canvas;
  }

  /** The chosen step, or else all of them. */
  List<Step> steps() {
    return chosen.map(List::of).orElseGet(() -> blocks.stream().map(StepBlock::step).toList());
  }

  /** The LaTeX of every formula that has been typeset. */
  List<String> formulas() {
    return bands.stream()
        .flatMap(band -> band.items().stream())
        .flatMap(
            item ->
                item instanceof PageLayout.Placed placed
                    ? placed.piece().glyph().stream()
                    : Stream.empty())
        .map(Typesetter.Glyph::latex)
        .toList();
  }

  void show(List<StepBlock> typeset) {
    blocks = typeset;
    chosen = Optional.empty();
    images.values().forEach(Image::dispose);
    images.clear();
    flow();
  }

  private void flow() {
    Rectangle area = canvas.getClientArea();
    GC gc = new GC(canvas);
    PageLayout layout = new PageLayout(blocks, area.width, gc);
    gc.dispose();
    bands = layout.bands();
    fit(canvas.getVerticalBar(), layout.size().y, area.height);
    fit(canvas.getHorizontalBar(), layout.size().x, area.width);
    canvas.redraw();
  }

  private static void fit(ScrollBar bar, int whole, int visible) {
    int thumb = Math.max(1, visible);
    bar.setValues(
        Math.min(bar.getSelection(), Math.max(0, whole - thumb)),
        0,
        Math.max(whole, thumb),
        thumb,
        24,
        thumb * 9 / 10 + 1);
    bar.setEnabled(whole > thumb);
  }

  private void scrollByKey(Event event) {
    ScrollBar bar = canvas.getVerticalBar();
    bar.setSelection(
        bar.getSelection()
            + switch (event.keyCode) {
              case SWT.ARROW_DOWN -> bar.getIncrement();
              case SWT.ARROW_UP -> -bar.getIncrement();
              case SWT.PAGE_DOWN -> bar.getPageIncrement();
              case SWT.PAGE_UP -> -bar.getPageIncrement();
              case SWT.HOME -> -bar.getMaximum();
              case SWT.END -> bar.getMaximum();
              default -> 0;
            });
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int left = canvas.getHorizontalBar().getSelection();
    int top = canvas.getVerticalBar().getSelection();
    gc.setBackground(Theme.color(Ink.PAPER));
    gc.fillRectangle(area);
    SWTGraphics graphics = new SWTGraphics(gc);
    graphics.translate(-left, -top);
    for (PageLayout.Band band : bands) {
      if (band.bottom() >= top && band.top() <= top + area.height) {
        if (band.step() == chosen.orElse(null)) {
          graphics.setBackgroundColor(Theme.color(Ink.HIGHLIGHT));
          graphics.fillRectangle(
              band.left(),
              band.top(),
              Math.min(band.right(), left + area.width) - band.left(),
              band.bottom() - band.top());
        }
        band.items().forEach(item -> paint(graphics, item));
      }
    }
    graphics.setBackgroundColor(Theme.color(Ink.DEFORMED));
    posed.ifPresent(at -> graphics.fillOval((int) at.x() - 5, (int) at.y() - 5, 11, 11));
    graphics.dispose();
  }

  private void paint(Graphics graphics, PageLayout.Item item) {
    if (item instanceof PageLayout.Rule rule) {
      graphics.setForegroundColor(Theme.color(Ink.FAINT));
      graphics.drawLine(rule.x(), rule.y(), rule.x() + rule.width(), rule.y());
    } else if (item instanceof PageLayout.Picture picture) {
      graphics.pushState();
      Painter.paint(graphics, picture.scene().moved(picture.x(), picture.y()));
      graphics.popState();
    } else if (item instanceof PageLayout.Placed placed) {
      graphics.setFont(placed.font());
      graphics.setForegroundColor(Theme.color(placed.ink()));
      placed
          .piece()
          .glyph()
          .ifPresentOrElse(
              glyph -> graphics.drawImage(image(glyph), placed.x(), placed.y()),
              () -> graphics.drawString(placed.piece().word(), placed.x(), placed.y()));
    }
  }

  private Image image(Typesetter.Glyph glyph) {
    return images.computeIfAbsent(
        glyph.latex(), key -> new Image(canvas.getDisplay(), (ImageDataProvider) glyph::at));
  }
}
