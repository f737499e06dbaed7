package org.telaio.ui.diagram.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.eclipse.swt.widgets.Control;
import org.telaio.drawing.Shape;

/** Swings a sketch's motion to and fro, for as long as the canvas is in view. */
public final class Animation {
  private static final int FRAME_MILLIS = 40;
  private static final double PERIOD_MILLIS = 2400;

  private final Control canvas;
  private final Consumer<List<Shape>> painter;
  private final Runnable tick = this::tick;
  private Optional<DoubleFunction<List<Shape>>> shapes = Optional.empty();

  public Animation(Control canvas, Consumer<List<Shape>> painter) {
    this.canvas = canvas;
    this.painter = painter;
  }

  /** Takes the shapes at each phase, or none to stop. */
  public void play(Optional<DoubleFunction<List<Shape>>> atPhase) {
    shapes = atPhase;
    painter.accept(List.of());
    tick();
  }

  private void tick() {
    if (!canvas.isDisposed()) {
      canvas.getDisplay().timerExec(shapes.isPresent() ? FRAME_MILLIS : -1, tick);
      shapes
          .filter(any -> canvas.isVisible())
          .ifPresent(
              at ->
                  painter.accept(
                      at.apply(
                          Math.sin(2 * Math.PI * System.currentTimeMillis() / PERIOD_MILLIS))));
    }
  }
}
