package org.telaio.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.live.LiveAnalysis;

/**
 * Turns the mouse and keys on the diagram into gestures. Each is one step of the text's undo stack.
 */
final class Drawing {
  private final DiagramPane pane;
  private final DiagramPane.Host host;
  private final Palette palette;
  private final List<Pointer.Hit> clicks = new ArrayList<>();
  private Optional<Tool> tool = Optional.empty();

  /** The node being dragged, and the text and picture from which every step of the drag starts. */
  private record Drag(String node, String text, Pointer pointer) {}

  private Optional<Drag> drag = Optional.empty();
  private boolean moved;
  private Xy pressed = new Xy(0, 0);

  Drawing(Composite paletteParent, DiagramPane pane, DiagramPane.Host host) {
    this.pane = pane;
    this.host = host;
    this.palette = new Palette(paletteParent, this::choose);
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .grab(false, true)
        .hint(SWT.DEFAULT, 50)
        .applyTo(palette.control());
  }

  void listenTo(Canvas canvas) {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.MouseExit, event -> host.say(""));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (tool.isEmpty()) {
            pane.fit();
          }
        });
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            escape();
          }
        });
  }

  boolean isSelecting() {
    return tool.isEmpty();
  }

  private void choose(Optional<Tool> chosen) {
    tool = chosen;
    clicks.clear();
    pane.holdStill(tool.isPresent());
    pane.hint(tool.map(each -> each.title() + ": " + each.hint()).orElse(""), false);
    pane.canvas().setFocus();
    showFeedback(Optional.empty());
  }

  private void escape() {
    if (clicks.isEmpty()) {
      palette.showSelecting();
      choose(Optional.empty());
    }
    clicks.clear();
    showFeedback(Optional.empty());
  }

  private void press(Event event) {
    pressed = new Xy(event.x, event.y);
    if (event.button == 3) {
      escape();
    } else if (event.button == 1 && tool.isPresent()) {
      pane.pointer()
          .ifPresentOrElse(
              pointer -> click(tool.get(), pointer.hit(pressed)),
              () -> attempt(host.text(), gestures -> host.text()));
    } else if (event.button == 1) {
      drag =
          pane.pointer()
              .flatMap(
                  pointer ->
                      pointer
                          .node(pressed)
                          .map(joint -> new Drag(joint.name(), host.text(), pointer)));
    }
  }

  private void click(Tool chosen, Pointer.Hit hit) {
    clicks.add(hit);
    if (clicks.size() == chosen.clicks()) {
      List<Spot> spots = clicks.stream().map(Pointer.Hit::spot).toList();
      clicks.clear();
      attempt(
          host.text(),
          gestures -> {
            String text = gestures.draw(chosen, spots, pane.loading());
            if (chosen.clicks() > 1) {
              clicks.add(new Pointer.Hit(new Spot.AtNode(gestures.lastNode()), hit.at()));
            }
            return text;
          });
    }
    showFeedback(Optional.of(hit));
  }

  private void attempt(String text, Function<Gestures, String> gesture) {
    try {
      host.change(gesture.apply(new Gestures(text, LiveAnalysis.catalogue())));
      pane.hint(tool.map(each -> each.title() + ": " + each.hint()).orElse(""), false);
    } catch (Refusal refusal) {
      pane.hint(refusal.getMessage(), true);
    }
  }

  /** The places are those of the text that was drawn, and mean nothing in a later one. */
  void delete(String drawnText, List<Source> selected) {
    if (drawnText.equals(host.text())) {
      attempt(drawnText, gestures -> gestures.delete(selected));
    }
  }

  private void move(Event event) {
    Xy page = new Xy(event.x, event.y);
    boolean held = (event.stateMask & SWT.BUTTON1) != 0;
    if (held && drag.isPresent()) {
      dragTo(drag.get(), page);
    } else if (held && tool.isEmpty() || (event.stateMask & SWT.BUTTON2) != 0) {
      pane.pan(page.x() - pressed.x(), page.y() - pressed.y());
      pressed = page;
    } else {
      pane.pointer()
          .ifPresent(
              pointer -> {
                Pointer.Hit hit = pointer.hit(page);
                host.say(
                    pointer
                        .member(page, false)
                        .filter(any -> tool.isEmpty())
                        .flatMap(on -> pane.readout((Spot.OnMember) on.spot()))
                        .orElse(coordinates(hit.at())));
                tool.ifPresent(any -> showFeedback(Optional.of(hit)));
              });
    }
  }

  private static String coordinates(Xy at) {
    return "x = "
        + Printer.UNICODE.print(new Expr.Decimal(at.x()))
        + "    y = "
        + Printer.UNICODE.print(new Expr.Decimal(at.y()));
  }

  private void dragTo(Drag current, Xy page) {
    if (!moved && page.distanceToSegment(pressed, pressed) < 4) {
      return;
    }
    if (!moved) {
      moved = true;
      pane.holdStill(true);
      host.group(true);
      showFeedback(Optional.empty());
    }
    Xy target = current.pointer.snapped(page);
    host.say(coordinates(target));
    attempt(current.text, gestures -> gestures.move(current.node, target.x(), target.y()));
  }

  private void release() {
    drag = Optional.empty();
    if (moved) {
      moved = false;
      host.group(false);
      showFeedback(Optional.empty());
    }
  }

  /** The grid while drawing or dragging, a cross where a click would land, and the line so far. */
  void showFeedback(Optional<Pointer.Hit> next) {
    List<Shape> shapes = new ArrayList<>();
    pane.pointer()
        .filter(any -> tool.isPresent() || moved)
        .ifPresent(
            pointer -> {
              shapes.addAll(pointer.grid());
              List<Xy> line =
                  Stream.concat(clicks.stream(), next.stream())
                      .map(hit -> pointer.camera().toPage(hit.at()))
                      .toList();
              for (Xy at : line) {
                shapes.add(
                    new Shape.Stroke(
                        List.of(
                            new Xy(at.x() - 6, at.y()),
                            new Xy(at.x() + 6, at.y()),
                            at,
                            new Xy(at.x(), at.y() - 6),
                            new Xy(at.x(), at.y() + 6)),
                        Ink.N,
                        1,
                        false));
              }
              if (line.size() > 1) {
                shapes.add(new Shape.Stroke(line, Ink.N, 2, true));
              }
            });
    pane.feedback(shapes);
  }
}
