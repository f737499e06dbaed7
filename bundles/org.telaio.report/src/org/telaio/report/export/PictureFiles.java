package org.telaio.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.extension.PictureExporter;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Contribution;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.report.picture.Plate;

/** Writes one picture to a file, in the installed format that its name ends in. */
public record PictureFiles(Catalogue catalogue) {
  private static final Xy PLOT = new Xy(800, 500);

  /** The endings of the files' names. */
  public List<String> formats() {
    return catalogue.pictures().stream().map(Contribution::id).toList();
  }

  /** Throws a {@link Refusal} if the format is unknown or the file cannot be written. */
  public void write(Step.Plot plot, Path target) {
    write(Plate.of(plot, PLOT), target);
  }

  /** Writes what a window of that size shows of a scene. */
  public void write(Scene scene, Xy window, Map<Ink, String> legend, String caption, Path target) {
    write(Plate.of(scene, new Box(Xy.ZERO, window), Text.of(caption)).under(legend), target);
  }

  void write(Plate plate, Path target) {
    Contribution<PictureExporter> format =
        catalogue.pictures().get(formats().indexOf(SafeFile.extension(target, formats())));
    SafeFile.write(
        target, format.use(exporter -> exporter.write(new PictureFormats.Drawn(plate.alone()))));
  }
}
