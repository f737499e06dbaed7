package org.telaio.report.type;

import java.util.List;
import java.util.stream.IntStream;
import org.telaio.drawing.Xy;

/** Something to paint, in points, with y up. */
public sealed interface Mark {

  /** This, scaled about the origin and then shifted. */
  Mark placed(Xy shift, double scale);

  /**
   * Characters that the typeface has, from a point of their baseline.
   *
   * @param height the size upwards, which is greater than that across for a tall bracket
   */
  record Glyphs(String text, Typeface face, double size, double height, int rgb, Xy at)
      implements Mark {
    @Override
    public Mark placed(Xy shift, double scale) {
      return new Glyphs(text, face, size * scale, height * scale, rgb, at.times(scale).plus(shift));
    }
  }

  /** A polyline, with the lengths of its dashes and gaps if it has any. */
  record Line(List<Xy> points, double width, List<Double> dashes, int rgb) implements Mark {
    @Override
    public Mark placed(Xy shift, double scale) {
      return new Line(
          moved(points, shift, scale),
          width * scale,
          dashes.stream().map(dash -> dash * scale).toList(),
          rgb);
    }

    public float[] pattern() {
      float[] pattern = new float[dashes.size()];
      IntStream.range(0, pattern.length).forEach(i -> pattern[i] = dashes.get(i).floatValue());
      return pattern;
    }
  }

  /** A filled polygon. */
  record Fill(List<Xy> points, int rgb, double opacity) implements Mark {
    @Override
    public Mark placed(Xy shift, double scale) {
      return new Fill(moved(points, shift, scale), rgb, opacity);
    }
  }

  private static List<Xy> moved(List<Xy> points, Xy shift, double scale) {
    return points.stream().map(point -> point.times(scale).plus(shift)).toList();
  }
}
