package org.telaio.ui.diagram.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Painter;

/**
 * The picture of a view too crowded to paint shape by shape. It is laid out and painted on a thread
 * of its own; until it comes, the last one is shifted and stretched to follow the camera.
 */
public final class Backdrop {
  private static final ExecutorService PAINTING =
      Executors.newSingleThreadExecutor(Controls.daemons("Telaio painting"));

  /** Each letter is measured as one of this many, since widths come in whole pixels. */
  private static final int REPEATS = 10;

  private record Order(Subject subject, Camera camera, int zoom) {}

  private record Picture(Image image, List<Shape> labels, Camera camera) {}

  private final Control canvas;
  private final Display display;
  private final Consumer<Scene> arrival;
  private final Map<String, Xy> letters = new HashMap<>();
  private Optional<Order> wanted = Optional.empty();
  private Optional<Picture> picture = Optional.empty();
  private boolean busy;

  /** Reports the scene of each picture that is still wanted when it comes. */
  public Backdrop(Control canvas, Consumer<Scene> arrival) {
    this.canvas = canvas;
    this.display = canvas.getDisplay();
    this.arrival = arrival;
    canvas.addListener(SWT.Dispose, event -> clear());
  }

  public void show(Subject subject, Camera camera) {
    wanted = Optional.of(new Order(subject, camera, Math.max(100, canvas.getMonitor().getZoom())));
    if (!busy) {
      begin(wanted.get());
    }
  }

  public void clear() {
    wanted = Optional.empty();
    picture.ifPresent(old -> old.image.dispose());
    picture = Optional.empty();
  }

  public boolean isAwaited() {
    return busy && wanted.isPresent();
  }

  private void begin(Order order) {
    busy = true;
    CompletableFuture.supplyAsync(() -> painted(order), PAINTING)
        .whenComplete(
            (done, failure) -> {
              if (!display.isDisposed()) {
                display.asyncExec(() -> end(done, failure));
              }
            });
  }

  /** Gives what is left for the UI thread to do. */
  private Runnable painted(Order order) {
    Scene scene = order.subject.scene(order.camera, this::measure);
    ImageData pixels = Raster.of(scene, order.camera.page(), order.zoom);
    List<Shape> labels = List.copyOf(scene.labels());
    return () -> take(order, scene, labels, pixels);
  }

  private void end(@Nullable Runnable done, @Nullable Throwable failure) {
    busy = false;
    if (done != null) {
      done.run();
    } else if (wanted.isPresent()) {
      // An old picture would pass for the new one.
      clear();
      arrival.accept(new Scene(List.of()));
      ILog.of(Backdrop.class).error("The diagram could not be painted", failure);
    }
  }

  private void take(Order order, Scene scene, List<Shape> labels, ImageData pixels) {
    wanted.ifPresent(
        latest -> {
          picture.ifPresent(old -> old.image.dispose());
          ImageDataProvider atZoom =
              zoom ->
                  zoom == order.zoom
                      ? pixels
                      : pixels.scaledTo(
                          pixels.width * zoom / order.zoom, pixels.height * zoom / order.zoom);
          picture = Optional.of(new Picture(new Image(display, atZoom), labels, order.camera));
          if (latest == order) {
            arrival.accept(scene);
          } else {
            begin(latest);
            canvas.redraw();
          }
        });
  }

  /** By letters, since only the UI thread can measure, and each question waits for it. */
  private Xy measure(String text, Shape.Face face) {
    Xy size = Xy.ZERO;
    for (int letter : text.codePoints().toArray()) {
      String row = Character.toString(letter).repeat(REPEATS);
      Xy one =
          letters.computeIfAbsent(
              face + row, key -> display.syncCall(() -> Painter.measure(row, face)));
      size = new Xy(size.x() + one.x() / REPEATS, one.y());
    }
    return size;
  }

  void paint(Graphics graphics) {
    picture.ifPresent(last -> wanted.ifPresent(order -> paint(graphics, last, order.camera)));
  }

  private static void paint(Graphics graphics, Picture last, Camera camera) {
    // Only the piece that is in view, since a great zoom would stretch the whole beyond any size.
    Rectangle piece =
        between(
                last.camera.toPage(camera.toModel(Xy.ZERO)),
                last.camera.toPage(camera.toModel(camera.page())))
            .expand(1, 1)
            .intersect(between(Xy.ZERO, last.camera.page()));
    if (!piece.isEmpty()) {
      UnaryOperator<Xy> now = then -> camera.toPage(last.camera.toModel(then));
      graphics.drawImage(
          last.image,
          piece,
          between(
              now.apply(new Xy(piece.x, piece.y)),
              now.apply(new Xy(piece.right(), piece.bottom()))));
    }
    if (camera.scale() == last.camera.scale()) {
      Xy shift = camera.toPage(last.camera.toModel(Xy.ZERO));
      Painter.paint(graphics, last.labels.stream().map(label -> label.moved(shift)).toList());
    }
  }

  private static Rectangle between(Xy corner, Xy opposite) {
    Xy size = opposite.minus(corner);
    return new Rectangle(
        (int) Math.rint(corner.x()),
        (int) Math.rint(corner.y()),
        (int) Math.rint(size.x()),
        (int) Math.rint(size.y()));
  }
}
