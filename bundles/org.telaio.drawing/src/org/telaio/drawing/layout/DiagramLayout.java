package org.telaio.drawing.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.drawing.sketch.Sketch.Band;
import org.telaio.drawing.sketch.Sketch.Ordinate;
import org.telaio.mechanics.frame.Source;

/** Lays out the diagram of an internal action, so that each value is read at its own ordinate. */
final class DiagramLayout {
  /** In pixels: what lies farther from a value's point cannot be taken for that point. */
  private static final double NEIGHBOURHOOD = 70;

  /** A band on the page. The outline runs from the axis's start, over the tips, to its end. */
  private record Drawn(Band band, List<Xy> axis, List<Xy> outline, Box extent) {
    Xy tip(int ordinate) {
      return outline.get(ordinate + 1);
    }
  }

  private record Axis(String name, List<Xy> points, Box extent) {}

  private final List<Axis> members = new ArrayList<>();
  private final Page page;
  private final Ink ink;
  private final List<Drawn> bands;

  DiagramLayout(Page page, Sketch.Layer layer, Ink ink) {
    double scale = layer.greatest() == 0 ? 0 : page.sketch().amplitude() / layer.greatest();
    this.page = page;
    this.ink = ink;
    this.bands = page.visibleBands(layer).map(band -> drawn(band, page.camera(), scale)).toList();
  }

  private static Drawn drawn(Band band, Camera camera, double scale) {
    List<Xy> axis = band.ordinates().stream().map(each -> camera.toPage(each.at())).toList();
    List<Xy> outline = new ArrayList<>(List.of(axis.get(0)));
    band.ordinates()
        .forEach(each -> outline.add(camera.toPage(each.at().plus(each.vector().times(scale)))));
    outline.add(axis.get(axis.size() - 1));
    return new Drawn(band, axis, outline, Box.around(outline));
  }

  void add() {
    for (Drawn drawn : bands) {
      List<Shape> shapes = page.part(ink + " " + drawn.band.member(), Source.NONE);
      List<Xy> back = new ArrayList<>(drawn.axis);
      Collections.reverse(back);
      shapes.add(
          new Shape.Area(Stream.concat(drawn.outline.stream(), back.stream()).toList(), ink, true));
      if (page.span() >= Page.LABELLED_LENGTH) {
        shapes.add(new Shape.Stroke(drawn.outline, ink, 1, false));
        label(drawn, shapes);
      } else {
        // Outlines would crowd a dense picture, and take most of its time.
        shapes.add(shapes.get(0));
      }
    }
  }

  private void label(Drawn drawn, List<Shape> shapes) {
    int last = drawn.axis.size() - 1;
    Xy middle = drawn.axis.get(0).towards(drawn.axis.get(last), 0.5);
    for (int i = 0; i <= last; i++) {
      Ordinate ordinate = drawn.band.ordinates().get(i);
      if (!ordinate.label().isEmpty()) {
        // Leaning inwards shows to which member a value at a joint belongs.
        Xy lean = i == 0 || i == last ? middle.minus(drawn.axis.get(i)).unit().times(0.5) : Xy.ZERO;
        page.wishValue(
            shapes,
            ordinate.label(),
            ordinate.vector().flipped().unit().plus(lean),
            ink,
            claim(drawn, i));
      }
    }
  }

  private Claim claim(Drawn own, int index) {
    Xy point = own.tip(index);
    String text = own.band.ordinates().get(index).label();
    Box around = new Box(point, point).grown(NEIGHBOURHOOD);
    Set<String> owners = new HashSet<>();
    List<Xy> otherValues = new ArrayList<>();
    for (Drawn drawn : bands) {
      if (drawn.extent.overlaps(around)) {

        for (int i = 0; i < drawn.axis.size(); i++) {
          String label = drawn.band.ordinates().get(i).label();
          if (label.equals(text) && drawn.tip(i).minus(point).length() <= Claim.SAME_PLACE) {
            owners.add(drawn.band.member());
          } else if (!label.isEmpty() && !label.equals(text)) {
            otherValues.add(drawn.tip(i));
          }
        }
      }
    }
    List<List<Xy>> otherAxes =
        members().stream()
            .filter(member -> !owners.contains(member.name) && member.extent.overlaps(around))
            .map(Axis::points)
            .toList();
    return new Claim(point, own.axis, otherAxes, otherValues);
  }

  /** Those in view, with or without a band. */
  private List<Axis> members() {
    if (members.isEmpty()) {
      for (Sketch.Stick stick : page.sketch().members()) {
        if (page.isVisible(stick.points())) {
          List<Xy> points = stick.points().stream().map(page.camera()::toPage).toList();
          members.add(new Axis(stick.name(), points, Box.around(points)));
        }
      }
    }
    return members;
  }
}
