package org.telaio.ui.diagram.parts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.telaio.analysis.Show;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.ui.live.Snapshot;

/**
 * What the diagram shows at one moment: the structure, a worksheet's figure, or a pose from a plot.
 *
 * @param caption empty for the structure itself
 * @param motion the figure whose colours and motion the structure takes on
 */
public record Subject(
    Sketch sketch,
    Set<Show> layers,
    String caption,
    Optional<Sketch> motion,
    Optional<PlotLayout.Posed> pose) {
  public static Subject of(Snapshot.Picture figure) {
    return new Subject(
        figure.sketch(),
        figure.sketch().layers().keySet(),
        figure.caption(),
        Optional.empty(),
        Optional.empty());
  }

  public static Subject of(Snapshot.Solution solution, PlotLayout.Posed pose) {
    return new Subject(
        solution.numbers(), Set.of(), pose.caption(), Optional.empty(), Optional.of(pose));
  }

  public static Subject of(
      Snapshot.Solution solution, Set<Show> layers, boolean formulas, boolean moving) {
    Optional<Sketch> motion =
        solution.motions().stream()
            .filter(any -> moving)
            .findFirst()
            .flatMap(first -> solution.picture(first, false))
            .map(Snapshot.Picture::sketch);
    return new Subject(
        formulas ? solution.formulas() : solution.numbers(), layers, "", motion, Optional.empty());
  }

  /** Sketches are compared by identity: they are large, and each is made once. */
  public boolean isSameAs(Subject other) {
    return sketch == other.sketch
        && motion.orElse(null) == other.motion.orElse(null)
        && layers.equals(other.layers)
        && pose.equals(other.pose);
  }

  public Camera fitting(double width, double height) {
    return Camera.fitting(
        pose.map(known -> sketch.reaching(known.extent())).orElse(sketch), layers, width, height);
  }

  private Sketch whole() {
    return motion.map(sketch::movingAs).orElse(sketch);
  }

  public boolean isCrowded(Camera camera) {
    return Layout.isCrowded(sketch, layers, camera);
  }

  public Scene scene(Camera camera, Shape.Measure measure) {
    Scene still = Layout.of(whole(), layers, camera, measure);
    return pose.map(
            known ->
                new Scene(
                    Stream.concat(still.parts().stream(), Stream.of(known.part(camera))).toList()))
        .orElse(still);
  }

  /** The moving shapes at each phase, if there are any. */
  public Optional<DoubleFunction<List<Shape>>> animation(Camera camera) {
    return Optional.of(whole())
        .filter(known -> known.overlays().moves())
        .map(known -> phase -> Layout.motion(known, camera, phase));
  }
}
