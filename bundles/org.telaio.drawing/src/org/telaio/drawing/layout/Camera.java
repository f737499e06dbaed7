package org.telaio.drawing.layout;

import java.util.Set;
import org.telaio.analysis.Show;
import org.telaio.drawing.Box;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;

/** Maps the model to a page: the model point at the page's centre, and pixels per unit. */
public record Camera(Xy centre, double scale, Xy page) {
  /** Room for symbols and labels, which keep their size at every scale. */
  private static final Xy MARGIN = new Xy(96, 84);

  private static final Box EMPTY_SHEET = new Box(Xy.ZERO, new Xy(8, 5));

  public static Camera fitting(Sketch sketch, Set<Show> shown, double width, double height) {
    Box bounds =
        sketch.members().isEmpty()
            ? sketch.bounds().union(EMPTY_SHEET)
            : OverlayLayout.extent(sketch);
    Xy aside = shown.contains(Show.DIMENSIONS) ? DimensionLines.ROOM : Xy.ZERO;
    boolean spare = sketch.overlays().projected() && !shown.contains(Show.LOADS);
    Xy margin = spare ? MARGIN.times(0.6) : MARGIN;
    double reach = sketch.overlays().projected() ? 0 : sketch.amplitude();
    double across =
        Math.max(width - 2 * margin.x() - aside.x(), width / 3) / (bounds.width() + reach);
    double down =
        Math.max(height - 2 * margin.y() - aside.y(), height / 3) / (bounds.height() + reach);
    return new Camera(
            bounds.centre(),
            Math.max(Math.min(across, down), Double.MIN_NORMAL),
            new Xy(width, height))
        .moved(-aside.x() / 2, -aside.y() / 2);
  }

  /** All that must be in view, in the model, apart from symbols, labels and diagrams. */
  public static Box extent(Sketch sketch) {
    return OverlayLayout.extent(sketch);
  }

  public Xy toModel(Xy point) {
    return centre.plus(point.minus(page.times(0.5)).flipped().times(1 / scale));
  }

  public Xy toPage(Xy model) {
    return model.minus(centre).times(scale).flipped().plus(page.times(0.5));
  }

  public Camera moved(double right, double down) {
    return new Camera(centre.minus(new Xy(right, -down).times(1 / scale)), scale, page);
  }

  /** Zooms about a point of the page, which stays where it is. */
  public Camera zoomed(double factor, Xy about) {
    Xy offset = about.minus(page.times(0.5)).flipped();
    return new Camera(centre.plus(offset.times((1 - 1 / factor) / scale)), scale * factor, page);
  }

  public Camera resized(double width, double height) {
    return new Camera(centre, scale, new Xy(width, height));
  }
}
