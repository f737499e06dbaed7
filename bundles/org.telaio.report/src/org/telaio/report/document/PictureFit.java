package org.telaio.report.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.drawing.Box;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.picture.Plate;

/** Draws each picture as small as it can be read, and stands as many in a row as then fit. */
public final class PictureFit {
  private static final double LINE = Paper.LINE / Paper.PIXEL;
  private static final Xy PLOT = new Xy(620, 290);
  private static final Xy HALF_PLOT = new Xy(470, 290);
  private static final Xy POSTER = new Xy(900, 640);
  private static final int MOST_ABREAST = 4;

  /** In pixels, between pictures. */
  private static final double GUTTER = 14;

  private PictureFit() {}

  /** In pairs, and a last one on its own. */
  static List<Block> plots(List<Step.Plot> run) {
    List<Block> rows = new ArrayList<>();
    for (int i = 0; i < run.size(); i += 2) {
      List<Step.Plot> row = run.subList(i, Math.min(i + 2, run.size()));
      rows.add(
          new Block.Pictures(
              row.stream()
                  .map(plot -> Plate.of(plot, row.size() == 1 ? PLOT : HALF_PLOT))
                  .toList()));
    }
    return rows;
  }

  static List<Block> of(List<Report.Picture> run) {
    List<Block> rows = new ArrayList<>();
    List<Proof> waiting = run.stream().map(Proof::new).toList();
    while (!waiting.isEmpty()) {
      List<Plate> row = widestRow(waiting);
      rows.add(new Block.Pictures(row));
      waiting = waiting.subList(row.size(), waiting.size());
    }
    return rows;
  }

  private static List<Plate> widestRow(List<Proof> waiting) {
    for (int count = Math.min(MOST_ABREAST, waiting.size()); count > 1; count--) {
      List<Plate> row =
          count == 3 && comeInPairs(waiting) ? List.of() : row(waiting.subList(0, count));
      if (!row.isEmpty()) {
        return row;
      }
    }
    return List.of(waiting.get(0).alone(LINE));
  }

  /** Two and two look better than three and one, and a system stays beside its diagram. */
  private static boolean comeInPairs(List<Proof> waiting) {
    return waiting.size() == 4
        || waiting.get(0).shown().equals(waiting.get(2).shown())
            && !waiting.get(0).shown().equals(waiting.get(1).shown());
  }

  /** None unless each can be read. Pictures of one frame share a scale. */
  private static List<Plate> row(List<Proof> proofs) {
    double width = LINE / proofs.size() - GUTTER;
    Map<Box, Double> scales = new HashMap<>();
    for (Proof proof : proofs) {
      OptionalDouble scale = proof.scaleWithin(width);
      if (scale.isEmpty()) {
        return List.of();
      }
      scales.merge(proof.extent(), scale.getAsDouble(), Math::min);
    }
    return proofs.stream()
        .map(proof -> proof.plate(scales.getOrDefault(proof.extent(), 1.0)))
        .toList();
  }

  /** The picture for a file of its own, which may be as large as a big frame needs. */
  public static Plate poster(Report.Picture picture) {
    Sketch sketch = picture.sketch();
    Set<Show> shown = sketch.layers().keySet();
    Xy page = POSTER;
    while (Camera.fitting(sketch, shown, 0.6 * page.x(), 0.6 * page.y()).scale()
                * sketch.typicalLength()
            < Proof.ROOMY
        && !sketch.overlays().projected()
        && page.x() < 2400) {
      page = page.times(1.4);
    }
    return Proof.captioned(picture, Plate.of(sketch, page, picture.caption()));
  }
}
