package org.telaio.ui.diagram.parts;

import java.util.Optional;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;

/** The user's zoom and pan. Until there is one, the picture keeps fitting itself. */
public final class Viewpoint {
  private static final double ZOOM_STEP = 1.25;

  /** How far the user may zoom in and out from the fitted view. */
  private static final double GREATEST_ZOOM = 2000;

  private static final double LEAST_ZOOM = 0.05;

  private Optional<Camera> fitted = Optional.empty();
  private Optional<Camera> chosen = Optional.empty();

  public Camera camera(Camera fitting) {
    fitted = Optional.of(fitting);
    chosen = chosen.map(own -> own.resized(fitting.page().x(), fitting.page().y()));
    return chosen.orElse(fitting);
  }

  public void fit() {
    chosen = Optional.empty();
  }

  public void pan(Xy shift) {
    chosen = chosen.or(() -> fitted).map(camera -> camera.moved(shift.x(), shift.y()));
  }

  public void zoom(int steps, Xy about) {
    double scale = fitted.map(Camera::scale).orElse(1.0);
    chosen
        .or(() -> fitted)
        .map(camera -> camera.zoomed(Math.pow(ZOOM_STEP, steps), about))
        .filter(
            camera ->
                steps > 0
                    ? camera.scale() < GREATEST_ZOOM * scale
                    : camera.scale() > LEAST_ZOOM * scale)
        .ifPresent(camera -> chosen = Optional.of(camera));
  }
}
