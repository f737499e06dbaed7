package org.telaio.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.diagram.forms.DiagramHost;

/**
 * The select tool: clicks, a marquee, and drags of nodes, members and handles. A drag undoes as one
 * step.
 */
final class Selecting {
  /** In pixels; a shorter drag is a click. */
  private static final double LEAST_DRAG = 4;

  /** How things stood at the press. Every step of a drag starts from here. */
  private record Press(
      Xy at,
      Pointer pointer,
      String text,
      List<Source> under,
      Optional<Handle> handle,
      boolean adding,
      boolean again) {}

  private final DiagramPane pane;
  private final DiagramHost host;
  private Optional<Press> press = Optional.empty();
  private Optional<Gestures> gestures = Optional.empty();
  private List<Integer> places = List.of();
  private Xy mouse = Xy.ZERO;
  private boolean dragging;

  Selecting(DiagramPane pane, DiagramHost host) {
    this.pane = pane;
    this.host = host;
  }

  boolean isDragging() {
    return gestures.isPresent();
  }

  private List<Handle> handles() {
    return pane
        .pointer()
        .filter(any -> pane.isCurrent() && host.selection().places().size() == 1)
        .stream()
        .flatMap(
            pointer ->
                host.selection().statements().stream()
                    .flatMap(statement -> Handle.of(statement, pane.scene(), pointer).stream()))
        .toList();
  }

  private List<Source> chosenOf(List<Source> sources) {
    List<Statement> chosen = host.selection().statements();
    return sources.stream()
        .filter(source -> chosen.stream().anyMatch(statement -> statement.holds(source.offset())))
        .toList();
  }

  private List<Source> chosen() {
    return host.selection().places().stream().map(DiagramHost::place).toList();
  }

  /** Chooses what is under a point, unless some of it is chosen already. */
  void point(Xy page) {
    List<Source> under = pane.sourcesAt(page);
    if (chosenOf(under).isEmpty()) {
      host.select(under.stream().limit(1).toList());
    }
  }

  void press(Xy page, boolean adding) {
    // The last release may have gone to another window.
    release(false);
    mouse = page;
    if (!pane.isCurrent()) {
      pane.attempt(unchanged -> host.text());
      return;
    }
    List<Source> under = pane.sourcesAt(page);
    Optional<Handle> handle = handles().stream().filter(each -> each.isAt(page)).findFirst();
    press =
        pane.pointer()
            .map(
                pointer ->
                    new Press(
                        page,
                        pointer,
                        host.text(),
                        under,
                        handle,
                        adding,
                        !chosenOf(under).isEmpty()));
    if (adding && !under.isEmpty()) {
      List<Source> others =
          chosen().stream()
              .filter(
                  other ->
                      !host.selection()
                          .at(List.of(under.get(0).offset()))
                          .get(0)
                          .holds(other.offset()))
              .toList();
      host.select(
          others.size() < chosen().size()
              ? others
              : Stream.concat(others.stream(), Stream.of(under.get(0))).toList());
    } else if (handle.isEmpty() && !adding) {
      point(page);
    }
  }

  void drag(Xy page) {
    mouse = page;
    if (press.isEmpty() || !dragging && page.minus(press.get().at).length() < LEAST_DRAG) {
      return;
    }
    Press start = press.get();
    if (!dragging && (start.handle.isPresent() || !start.under.isEmpty())) {
      gestures = Optional.of(host.gestures());
      places = host.selection().places();
      pane.holdStill(true);
      host.group(true);
    }
    dragging = true;
    gestures.ifPresent(
        known -> {
          if (start.handle.isEmpty()) {
            Xy shift = start.pointer.shift(start.at, page);
            host.say(
                start
                    .pointer
                    .node(start.at)
                    .map(node -> Pointer.coordinates(node.at().plus(shift)))
                    .orElse("by " + Pointer.coordinates(shift)));
            host.change(known.moved(places, shift.x(), shift.y()));
          } else if (!start.handle.get().statement().isMember()) {
            host.change(start.handle.get().draggedTo(page, known));
          }
        });
  }

  /** A single click on what is chosen goes on to the next thing at that point. */
  void release(boolean single) {
    press.ifPresent(
        start -> {
          if (gestures.isPresent()) {
            drop(start, gestures.get());
          } else if (dragging) {
            host.select(
                Stream.concat(
                        start.adding ? chosen().stream() : Stream.empty(),
                        pane.sourcesWithin(Box.around(Stream.of(start.at, mouse))).stream())
                    .toList());
          } else if (start.again
              && single
              && !start.adding
              && start.handle.isEmpty()
              && !chosenOf(start.under).isEmpty()) {
            int step = host.selection().places().size() == 1 ? 1 : 0;
            host.select(
                List.of(
                    start.under.get(
                        (start.under.indexOf(chosenOf(start.under).get(0)) + step)
                            % start.under.size())));
          }
        });
    end();
  }

  private void drop(Press start, Gestures known) {
    try {
      host.change(
          start
              .handle
              .filter(handle -> handle.statement().isMember())
              .map(
                  handle ->
                      known.reconnect(
                          handle.statement().name(),
                          handle.start(),
                          start.pointer.hit(mouse).spot()))
              .orElseGet(() -> known.checked(host.text())));
    } catch (Refusal refusal) {
      host.change(start.text);
      pane.footer().refuse(refusal.getMessage());
    }
  }

  /** Tells whether there was a drag to take back. */
  boolean cancel() {
    boolean was = dragging;
    press.filter(any -> gestures.isPresent()).ifPresent(start -> host.change(start.text));
    end();
    return was;
  }

  private void end() {
    gestures.ifPresent(any -> host.group(false));
    gestures = Optional.empty();
    press = Optional.empty();
    dragging = false;
  }

  static List<Xy> outline(Box box) {
    return List.of(
        box.min(),
        new Xy(box.max().x(), box.min().y()),
        box.max(),
        new Xy(box.min().x(), box.max().y()),
        box.min());
  }

  List<Shape> feedback() {
    if (!dragging) {
      return handles().stream().flatMap(handle -> Handle.square(handle.at()).stream()).toList();
    }
    Press start = press.orElseThrow();
    if (gestures.isEmpty()) {
      List<Xy> marquee = outline(Box.around(Stream.of(start.at, mouse)));
      return List.of(
          new Shape.Area(marquee, Ink.N, true), new Shape.Stroke(marquee, Ink.N, 1, true));
    }
    return start.handle.stream()
        .flatMap(
            handle -> {
              Xy at =
                  handle.statement().isMember()
                      ? start.pointer.camera().toPage(start.pointer.hit(mouse).at())
                      : mouse;
              return Stream.concat(
                  Stream.of(new Shape.Stroke(List.of(handle.base(), at), Ink.N, 1, true)),
                  Handle.square(at).stream());
            })
        .toList();
  }
}
