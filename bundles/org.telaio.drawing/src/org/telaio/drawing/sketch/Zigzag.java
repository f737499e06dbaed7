package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import org.telaio.drawing.Xy;

/** The line of a spring between two points. */
final class Zigzag {
  private static final int TEETH = 8;

  private Zigzag() {}

  /** Its teeth are sized for a picture of the given extent. */
  static List<Xy> between(Xy start, Xy end, double extent) {
    Xy run = end.minus(start);
    double half = Math.min(0.3, 0.06 * extent / run.length());
    Xy tooth = run.normal().times(0.3 * half);
    List<Xy> points = new ArrayList<>(List.of(start, start.plus(run.times(0.5 - half))));
    for (int i = 0; i < TEETH; i++) {
      points.add(
          start
              .plus(run.times(0.5 - half + (2 * i + 1) * half / TEETH))
              .plus(tooth.times(i % 2 == 0 ? 1 : -1)));
    }
    points.addAll(List.of(start.plus(run.times(0.5 + half)), end));
    return points;
  }
}
