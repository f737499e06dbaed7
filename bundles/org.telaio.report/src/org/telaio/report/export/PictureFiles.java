package org.telaio.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.report.pdf.PdfFile;
import org.telaio.report.picture.Plate;
import org.telaio.report.picture.Png;
import org.telaio.report.picture.Svg;

/** Writes one picture to a file, in the format that its name ends in. */
public final class PictureFiles {

  public static final List<String> FORMATS = List.of("svg", "png", "pdf");

  private static final Xy PLOT = new Xy(800, 500);

  private PictureFiles() {}

  /** Throws a {@link Refusal} if the format is unknown or the file cannot be written. */
  public static void write(Step.Plot plot, Path target) {
    write(Plate.of(plot, PLOT), target);
  }

  /** Writes what a window of that size shows of a scene. */
  public static void write(
      Scene scene, Xy window, Map<Ink, String> legend, String caption, Path target) {
    write(Plate.of(scene, new Box(Xy.ZERO, window), Text.of(caption)).under(legend), target);
  }

  static void write(Plate plate, Path target) {
    Plate whole = plate.alone();
    SafeFile.write(
        target,
        switch (SafeFile.extension(target, FORMATS)) {
          case "svg" -> Svg.file(whole);
          case "png" -> Png.of(whole);
          default -> PdfFile.of(whole);
        });
  }
}
