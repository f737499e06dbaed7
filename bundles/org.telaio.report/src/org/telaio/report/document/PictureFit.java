package org.telaio.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.picture.Plate;

/** Gives pictures their size, and stands small ones in pairs. */
public final class PictureFit {

  private static final double LINE = Paper.LINE / Paper.PIXEL;
  private static final Xy PLOT = new Xy(700, 340);
  private static final Xy SMALL = new Xy(LINE / 2 + 70, 380);
  private static final Xy MIDDLING = new Xy(680, 440);
  private static final Xy POSTER = new Xy(900, 640);
  private static final Xy LARGE = new Xy(LINE, 760);

  /** A typical member needs so many pixels for its name and values. */
  private static final double ROOMY = 76;

  private PictureFit() {}

  static Block of(Step.Plot plot) {
    return new Block.Pictures(List.of(Plate.of(plot, PLOT)));
  }

  static List<Block> of(List<Report.Picture> run) {
    List<Block> rows = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      List<Plate> pair = i + 1 < run.size() ? pair(run.subList(i, i + 2)) : List.of();
      if (pair.isEmpty()) {
        Report.Picture picture = run.get(i);
        boolean leftOver = i > 0 && i + 1 == run.size() && isRoomy(picture, SMALL);
        rows.add(new Block.Pictures(List.of(leftOver ? plate(picture, SMALL) : alone(picture))));
      } else {
        rows.add(new Block.Pictures(pair));
        i++;
      }
    }
    return rows;
  }

  /** The picture for a file of its own, which may be as large as a big frame needs. */
  public static Plate poster(Report.Picture picture) {
    Xy page = POSTER;
    while (!isRoomy(picture, page.times(0.6))
        && !picture.sketch().overlays().projected()
        && page.x() < 2400) {
      page = page.times(1.4);
    }
    return plate(picture, page);
  }

  /** The picture at the least size that shows it well. */
  private static Plate alone(Report.Picture picture) {
    Plate plate = plate(picture, isRoomy(picture, MIDDLING.times(0.85)) ? MIDDLING : LARGE);
    return plate.size().x() <= LINE ? plate : plate(picture, LARGE.minus(new Xy(120, 0)));
  }

  /**
   * Both at one scale, or none. A drawing seldom fills its margins, so a wider page comes first.
   */
  private static List<Plate> pair(List<Report.Picture> two) {
    for (Xy page = SMALL; page.x() > LINE / 2 - 10; page = page.minus(new Xy(35, 0))) {
      Xy tried = page;
      if (two.stream().allMatch(picture -> isRoomy(picture, tried) && !isMeasured(picture))) {
        List<Plate> plates = two.stream().map(picture -> plate(picture, tried)).toList();
        if (plates.stream().allMatch(plate -> plate.size().x() <= LINE / 2 - 12)) {
          return plates;
        }
      }
    }
    return List.of();
  }

  /** Dimension lines take the room of a second picture. */
  private static boolean isMeasured(Report.Picture picture) {
    return picture.sketch().layers().containsKey(Show.DIMENSIONS);
  }

  private static boolean isRoomy(Report.Picture picture, Xy page) {
    Sketch sketch = picture.sketch();
    return !sketch.overlays().projected()
        && Camera.fitting(sketch, sketch.layers().keySet(), page.x(), page.y()).scale()
                * sketch.typicalLength()
            >= ROOMY;
  }

  /** A legend that says all that the caption does takes its place. */
  private static Plate plate(Report.Picture picture, Xy page) {
    Sketch sketch = picture.sketch();
    Map<Ink, String> legend = Layout.legend(sketch, sketch.layers().keySet());
    String line = String.join("; ", legend.values());
    String caption = picture.caption().toString();
    Cancellation.check();
    return legend.size() == 1 && line.startsWith(caption)
        ? Plate.of(sketch, page, Text.of(line))
        : Plate.of(sketch, page, picture.caption()).under(legend);
  }
}
