package org.telaio.drawing.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.drawing.sketch.Sketch.Band;
import org.telaio.drawing.sketch.Sketch.Ordinate;

/** Lays out the loads: arrows, and rows of arrows that stand one upon another. */
final class LoadLayout {
  private static final double LOAD_HEIGHT = 30;
  private static final double ARROW_SPACING = 20;

  /** Where each member has fewer pixels than this, rows of arrows would hide the structure. */
  private static final double LEAST_SPAN_FOR_ARROWS = 18;

  /** A distributed load already drawn: its extent on the page, and its top. */
  private record Tier(double from, double to, double top) {}

  private final Page page;
  private final Camera camera;
  private final double symbolSize;
  private final Map<String, List<Tier>> tiers = new HashMap<>();
  private int bands;

  LoadLayout(Page page) {
    this.page = page;
    this.camera = page.camera();
    this.symbolSize = page.symbolSize();
  }

  void add(Sketch.Layer layer) {
    double greatest = layer.greatest();
    page.visibleBands(layer).forEach(band -> distributed(band, greatest));
    page.marks("load", layer.marks(), Ink.LOAD);
  }

  private void distributed(Band band, double greatestOfAll) {
    List<Shape> shapes = page.part("band " + bands++, band.source());
    List<Ordinate> ordinates = band.ordinates();
    Ordinate peak =
        Collections.max(
            ordinates, Comparator.comparingDouble(ordinate -> ordinate.vector().length()));
    Xy chord = ordinates.get(ordinates.size() - 1).at().minus(ordinates.get(0).at()).unit();
    if (peak.vector().length() == 0) {
      return;
    }
    if (page.span() < LEAST_SPAN_FOR_ARROWS) {
      shapes.add(strip(ordinates, page.span() / 4 / peak.vector().length()));
      return;
    }
    Xy second = ordinates.get(1).at().minus(ordinates.get(0).at()).unit();
    boolean lengthwise =
        Math.abs(peak.vector().unit().dot(chord)) > 0.97 && Math.abs(second.dot(chord)) > 0.97
            || Math.abs(ordinates.get(0).vector().unit().dot(second)) > 0.99
                && Math.abs(ordinates.get(ordinates.size() / 2).vector().unit().dot(chord)) > 0.97;
    double height = symbolSize * LOAD_HEIGHT * (0.5 + 0.5 * peak.vector().length() / greatestOfAll);
    Xy upstream = lengthwise ? chord.normal().flipped() : peak.vector().unit().flipped().times(-1);
    // Loads that share a stretch of a member, and a side of it, stand one upon another.
    String place =
        band.member() + " " + Math.round(2 * upstream.x()) + " " + Math.round(2 * upstream.y());
    double lift =
        symbolSize * (lengthwise ? 10 : 5) + stack(place, ordinates, lengthwise ? 12 : height + 16);
    Pen pen = new Pen(shapes, Xy.ZERO, Xy.RIGHT.times(symbolSize), Ink.LOAD);
    List<Xy> tips =
        ordinates.stream().map(o -> camera.toPage(o.at()).plus(upstream.times(lift))).toList();
    List<Xy> vectors =
        ordinates.stream()
            .map(
                o ->
                    o.vector()
                        .flipped()
                        .times((lengthwise ? 14 * symbolSize : height) / peak.vector().length()))
            .toList();
    List<Xy> tails =
        IntStream.range(0, tips.size()).mapToObj(i -> tips.get(i).minus(vectors.get(i))).toList();
    if (!lengthwise) {
      pen.line(1, tails);
    }
    arrows(pen, tips, vectors);
    int highest = ordinates.indexOf(peak);
    page.grip(band.source(), tips.get(highest), tails.get(highest));
    IntStream.range(0, tips.size())
        .forEach(
            i ->
                page.wish(
                    1,
                    shapes,
                    ordinates.get(i).label(),
                    lengthwise ? tips.get(i) : tails.get(i),
                    lengthwise ? upstream : vectors.get(i).times(-1),
                    Ink.LOAD,
                    Shape.Face.VALUE));
  }

  /** A tint on the side that the load comes from, at so many pixels to its unit. */
  private Shape strip(List<Ordinate> ordinates, double scale) {
    Deque<Xy> outline = new ArrayDeque<>();
    for (Ordinate ordinate : ordinates) {
      Xy foot = camera.toPage(ordinate.at());
      outline.addFirst(foot);
      outline.addLast(foot.minus(ordinate.vector().flipped().times(scale)));
    }
    return new Shape.Area(List.copyOf(outline), Ink.LOAD, true);
  }

  private double stack(String place, List<Ordinate> ordinates, double height) {
    Box box = Box.around(ordinates.stream().map(ordinate -> camera.toPage(ordinate.at())));
    double from = box.width() > box.height() ? box.min().x() : box.min().y();
    double to = from + Math.max(box.width(), box.height());
    List<Tier> below = tiers.computeIfAbsent(place, key -> new ArrayList<>());
    double base =
        below.stream()
            .filter(tier -> tier.from < to - 1 && from < tier.to - 1)
            .mapToDouble(Tier::top)
            .max()
            .orElse(0);
    below.add(new Tier(from, to, base + height));
    return base;
  }

  /** Arrows at even distances along a line. */
  private void arrows(Pen pen, List<Xy> tips, List<Xy> vectors) {
    double[] distances = new double[tips.size()];
    Arrays.setAll(
        distances,
        i -> i == 0 ? 0 : distances[i - 1] + tips.get(i).minus(tips.get(i - 1)).length());
    double total = distances[distances.length - 1];
    int count = (int) Math.max(1, Math.min(400, Math.round(total / ARROW_SPACING)));
    int i = 1;
    for (int k = 0; k <= count; k++) {
      while (i + 1 < distances.length && distances[i] < total * k / count) {
        i++;
      }
      double share =
          distances[i] > distances[i - 1]
              ? (total * k / count - distances[i - 1]) / (distances[i] - distances[i - 1])
              : 0;
      Xy tip = tips.get(i - 1).times(1 - share).plus(tips.get(i).times(share));
      Xy vector = vectors.get(i - 1).times(1 - share).plus(vectors.get(i).times(share));
      if (vector.length() > 5 * symbolSize) {
        pen.arrow(1, tip.minus(vector), tip, 6.5);
      }
    }
  }
}
