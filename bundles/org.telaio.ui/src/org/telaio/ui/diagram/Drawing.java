package org.telaio.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.PaletteTool;
import org.telaio.dsl.edit.Spot;
import org.telaio.ui.diagram.forms.DiagramHost;

/** Turns clicks with a tool of the palette into statements. Each is one step of the undo stack. */
final class Drawing {
  private final DiagramPane pane;
  private final DiagramHost host;
  private final List<Pointer.Hit> clicks = new ArrayList<>();

  Drawing(DiagramPane pane, DiagramHost host) {
    this.pane = pane;
    this.host = host;
  }

  /** Tells whether there was one. */
  boolean endChain() {
    boolean begun = !clicks.isEmpty();
    clicks.clear();
    return begun;
  }

  void click(PaletteTool tool, Xy page) {
    Optional<Pointer.Hit> hit = pane.pointer().map(pointer -> pointer.hit(page));
    if (hit.isEmpty()) {
      pane.attempt(gestures -> host.text());
      return;
    }
    // The second click of a double click ends the chain.
    if (!clicks.isEmpty() && clicks.get(clicks.size() - 1).at().equals(hit.get().at())) {
      clicks.clear();
      return;
    }
    clicks.add(hit.get());
    if (clicks.size() == tool.clicks()) {
      List<Spot> spots = clicks.stream().map(Pointer.Hit::spot).toList();
      clicks.clear();
      boolean drawn =
          pane.attempt(
              gestures -> {
                Gestures.Drawn result = gestures.draw(tool, spots, pane.loading());
                if (tool.clicks() > 1) {
                  clicks.add(new Pointer.Hit(new Spot.AtNode(result.lastNode()), hit.get().at()));
                }
                return result.text();
              });
      if (drawn) {
        pane.commands().selectNewest(tool.statement());
      }
    }
  }

  /** A cross where a click would land, and the line so far. */
  List<Shape> feedback(Pointer pointer, Optional<Xy> mouse) {
    List<Xy> line =
        Stream.concat(clicks.stream(), mouse.map(pointer::hit).stream())
            .map(hit -> pointer.camera().toPage(hit.at()))
            .toList();
    List<Shape> shapes = new ArrayList<>();
    for (Xy at : line) {
      Stream.of(Xy.RIGHT, Xy.UP)
          .forEach(
              axis ->
                  shapes.add(
                      new Shape.Stroke(
                          List.of(at.minus(axis.times(7)), at.plus(axis.times(7))),
                          Ink.N,
                          1,
                          false)));
    }
    if (line.size() > 1) {
      shapes.add(new Shape.Stroke(line, Ink.N, 2, true));
    }
    return shapes;
  }
}
