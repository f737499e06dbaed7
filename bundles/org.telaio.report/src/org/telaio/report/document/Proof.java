package org.telaio.report.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.picture.Lettering;
import org.telaio.report.picture.Plate;

/** Trial prints of one picture, to find the scale at which it is small and still clear. */
final class Proof {
  /** In pixels: a typical member needs so much for its name and values, and a stub so much. */
  static final double ROOMY = 72;

  private static final double STUB = 38;

  /** In pixels: a structure is no larger unless its labels need it, and never beyond the last. */
  private static final Xy AMPLE = new Xy(440, 170);

  private static final double AMPLE_MEMBER = 250;
  private static final double TALLEST = 660;

  /** In pixels, around the structure: where symbols, diagrams and labels may go. */
  private static final double SURROUND = 260;

  private static final double GROWTH = 1.22;
  private static final double MOST_GROWTH = 1.5;
  private static final int MOST_SHRINKS = 4;

  private record Print(Plate plate, int squeezed) {}

  private final Report.Picture picture;
  private final Sketch sketch;
  private final Box extent;
  private final Map<Double, Print> prints = new HashMap<>();

  Proof(Report.Picture picture) {
    this.picture = picture;
    this.sketch = picture.sketch();
    this.extent = Camera.extent(sketch);
  }

  Box extent() {
    return extent;
  }

  Set<Show> shown() {
    return sketch.layers().keySet();
  }

  /** A free body that has just one node is a joint, or a member's end. */
  private boolean isJoint() {
    return sketch.overlays().freeBody()
        && sketch.joints().size() == 1
        && sketch.members().size() > 1;
  }

  private double leastScale() {
    return (isJoint() ? STUB : ROOMY) / sketch.typicalLength();
  }

  private double usualScale() {
    double room = sketch.overlays().projected() ? 1.6 : 1;
    double member = sketch.overlays().freeBody() ? 0.55 * AMPLE_MEMBER : AMPLE_MEMBER;
    double ample = Math.min(fitting(AMPLE.times(room)), member / sketch.typicalLength());
    return isJoint() ? leastScale() : Math.max(ample, leastScale());
  }

  private double fitting(Xy room) {
    return Math.min(room.x() / extent.width(), room.y() / extent.height());
  }

  /** The usual scale, or a smaller one at which it fits a width and loses no clearness. */
  OptionalDouble scaleWithin(double width) {
    if (leastScale() * extent.width() > width || leastScale() * extent.height() > TALLEST) {
      return OptionalDouble.empty();
    }
    double scale = shrunk(Math.min(usualScale(), width / extent.width()), width);
    int squeezed = print(scale).squeezed;
    boolean clear =
        scale >= leastScale()
            && print(scale).plate.size().x() <= width
            && (squeezed <= 1
                || squeezed < Scene.LOST_LABEL
                    && squeezed <= print(GROWTH * usualScale()).squeezed + 1);
    return clear ? OptionalDouble.of(scale) : OptionalDouble.empty();
  }

  /** Symbols and labels keep their size, so only the structure can give way. */
  private double shrunk(double start, double width) {
    double scale = start;
    for (int i = 0; i < MOST_SHRINKS && extent.width() > 0; i++) {
      double excess = print(scale).plate.size().x() - width;
      if (excess > 0) {
        scale = Math.max(scale / 2, scale - (excess + 2) / (extent.width() + sketch.amplitude()));
      }
    }
    return scale;
  }

  /** With a row to itself, it grows for as long as that frees its labels. */
  Plate alone(double width) {
    double greatest = fitting(new Xy(width - 60, TALLEST));
    double best = Math.min(usualScale(), greatest);
    for (double scale = best * GROWTH;
        print(best).squeezed > 1
            && scale
                <= Math.min(
                    greatest,
                    (print(best).squeezed < Scene.LOST_LABEL ? MOST_GROWTH : 3) * usualScale());
        scale *= GROWTH) {
      best = print(scale).squeezed < print(best).squeezed ? scale : best;
    }
    return plate(shrunk(best, width));
  }

  Plate plate(double scale) {
    return captioned(picture, print(scale).plate);
  }

  private Print print(double scale) {
    return prints.computeIfAbsent(
        scale,
        any -> {
          Cancellation.check();
          double margin = 2 * (SURROUND + scale * sketch.amplitude());
          Xy page = new Xy(scale * extent.width() + margin, scale * extent.height() + margin);
          Scene scene =
              Layout.printed(sketch, new Camera(extent.centre(), scale, page), Lettering::measure);
          return new Print(
              Plate.of(scene, new Box(Xy.ZERO, page), picture.caption()), scene.squeezed());
        });
  }

  /** One line of legend joins the caption, or takes its place if it says as much. */
  static Plate captioned(Report.Picture picture, Plate plate) {
    Sketch sketch = picture.sketch();
    Map<Ink, String> legend = Layout.legend(sketch, sketch.layers().keySet());
    if (legend.size() != 1) {
      return plate.under(legend);
    }
    String caption = picture.caption().toString();
    String line = String.join("", legend.values());
    return new Plate(
        plate.shapes(),
        plate.size(),
        line.startsWith(caption) ? Text.of(line) : joined(picture.caption(), line));
  }

  /**
   * A diagram with a caption of its own needs no name, though it needs a warning. Nor does it get a
   * unit if the caption has a formula: M₁, or the moment of a unit rotation, is per unit of
   * something.
   */
  private static Text joined(Text caption, String legend) {
    for (Show show : List.of(Show.N, Show.V, Show.M)) {
      Matcher plain =
          Pattern.compile(Pattern.quote(Legends.text(show.name())) + "( \\[.*])?").matcher(legend);
      if (plain.matches()) {
        return plain.group(1) == null
                || caption.runs().stream().anyMatch(Text.Formula.class::isInstance)
            ? caption
            : Text.of(caption, plain.group(1));
      }
    }
    return Text.of(caption, ". ", legend);
  }
}
